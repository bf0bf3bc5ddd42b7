// Text that is subtracted.
import type ts from "typescript";
import { isOnly, mayBe } from "../../../ir/shape.ts";
import { contains, unwrap } from "../../../syntax/nodes.ts";
import { keyOf } from "../../parts/branches.ts";
import { collation, isAlways } from "../../parts/comparisons.ts";
import type { Generator, Scene } from "../../scene.ts";
import { call, type Code } from "../../source/code.ts";
import { asBinary } from "../../source/expression-forms.ts";
import { type Edits, replace } from "../../source/text-edits.ts";

/** Without types, only the witness shows that the keys are text. */
function isText({ ts, shapes, request }: Scene, side: ts.Expression): boolean {
  const shape = shapes.ofNode(unwrap(ts, side));
  const lowered = request.fault.term?.args[0]?.shape;
  return isAlways(shape, "string") || (mayBe(shape, "any") && lowered !== undefined && isOnly(lowered, "string"));
}

export const subtractedText: Generator = (scene) => {
  const { ts, request, onlySigns } = scene;
  const node = asBinary(ts, request.node, ["-"]);
  if (!node || !contains(scene.code, node) || !isText(scene, node.left) || !isText(scene, node.right)) return [];
  const key = keyOf(scene, unwrap(ts, node.left), unwrap(ts, node.right));
  const spell = (result: Code): Edits[] => [[replace(ts, node, onlySigns ? call("Math.sign", result) : result)]];
  return [
    {
      description: "Compare the text with localeCompare",
      spellings: spell(collation(key)),
      standing: "choice",
      isWitnessed: true,
    },
    {
      description: "Compare the text with localeCompare, reading digits as numbers",
      spellings: spell(collation(key, ", undefined, { numeric: true }")),
      standing: "choice",
      isWitnessed: true,
    },
  ];
};
