// Text that is subtracted, or that may be missing where it is collated.
import type ts from "typescript";
import { isOnly, mayBe } from "../../../ir/shape.ts";
import { asBinary, literalNumber, partsOf } from "../../../syntax/expressions.ts";
import { asMethodCall, contains, isFallback, unwrap, withWrappers } from "../../../syntax/nodes.ts";
import { type Candidate, choice } from "../../candidate.ts";
import { keyOf } from "../../parts/branches.ts";
import { collation, flaggedLast, isAlways } from "../../parts/comparisons.ts";
import { suspectComparisons } from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import {
  atom,
  binary,
  call,
  type Code,
  codeOf,
  conditional,
  orElse,
  prefix,
  PRIMARY,
  replace,
  textAt,
} from "../../source/code.ts";
import { quoted } from "../../source/layout.ts";

/** Without types, only the witness shows that the keys are text. */
function isText({ ts, shapes, request }: Scene, side: ts.Expression): boolean {
  const shape = shapes.ofNode(unwrap(ts, side));
  const lowered = request.fault.term?.args[0]?.shape;
  return isAlways(shape, "string") || (mayBe(shape, "any") && lowered !== undefined && isOnly(lowered, "string"));
}

export const subtractedText: RepairGenerator = (scene) => {
  const { ts, request, onlySigns } = scene;
  const node = asBinary(ts, request.node, ["-"]);
  if (!node || !contains(scene.code, node) || !isText(scene, node.left) || !isText(scene, node.right)) return [];
  const key = keyOf(scene, unwrap(ts, node.left), unwrap(ts, node.right));
  const collating = (description: string, options?: string): Candidate => {
    const result = collation(key, options);
    return choice(description, [[replace(ts, node, onlySigns ? call("Math.sign", result) : result)]], {
      isWitnessed: true,
    });
  };
  return [
    collating("Compare the text with localeCompare"),
    collating("Compare the text with localeCompare, reading digits as numbers", ", undefined, { numeric: true }"),
  ];
};

/** A path such as `a.owner?.name`, which the compiler narrows when it is tested. */
const PATH = /^[\p{ID_Continue}$]+(\??\.#?[\p{ID_Continue}$]+)*$/u;

function withoutEmptyDefault({ ts }: Scene, side: ts.Expression): ts.Expression {
  const bare = unwrap(ts, side);
  if (!isFallback(ts, bare) || !ts.isStringLiteralLike(bare.right) || bare.right.text !== "") return side;
  return bare.left;
}

function readingsOf(scene: Scene, comparison: ts.Expression): Candidate[] {
  const { ts, operands, onlySigns, tie } = scene;
  const method = asMethodCall(ts, comparison);
  if (method?.method !== "localeCompare" || !ts.isCallExpression(comparison)) return [];
  const [argument, ...options] = comparison.arguments;
  if (!argument) return [];
  const [own, other] = [withoutEmptyDefault(scene, method.receiver), withoutEmptyDefault(scene, argument)];
  if (!operands.areMirrors(own, other)) return [];
  const [left, right] = [codeOf(ts, own), codeOf(ts, other)];

  const outer = withWrappers(ts, comparison);
  const guarded = asBinary(ts, outer.parent, ["&&"]);
  const guards = guarded?.right === outer ? partsOf(ts, guarded.left, "&&") : [];
  if (!guards.every((guard) => [left.text, right.text].includes(guard.getText()))) return [];
  if (guards.length === 0 && !ts.isOptionalChain(comparison)) return [];
  const inner = guards.length > 0 ? outer.parent : comparison;
  const { parent } = withWrappers(ts, inner);
  const target = isFallback(ts, parent) && literalNumber(ts, parent.right) === 0 ? parent : inner;

  const collate = (one: Code, two: Code): Code =>
    call(`${textAt(one, PRIMARY)}.localeCompare`, two, ...options.map((option) => codeOf(ts, option)));
  const orEmpty = (key: Code): Code => binary(key, guards.length > 0 ? "||" : "??", atom(quoted(ts, comparison, "")));
  const apart = flaggedLast(prefix("!", left), prefix("!", right), onlySigns);
  const tested = conditional(binary(left, "&&", right), collate(left, right), apart);
  const reading = (isLast: boolean, code: Code | undefined): Candidate =>
    choice(`Sort missing values ${isLast ? "last" : "first"}`, [code && [replace(ts, target, orElse(code, tie))]], {
      addsTies: true,
    });
  const isAscending = operands.isFirst(own);
  const readings = [
    reading(!isAscending, collate(orEmpty(left), orEmpty(right))),
    reading(isAscending, PATH.test(left.text) ? tested : undefined),
  ];
  // An author who tests both sides has half written the second already.
  return guards.length > 1 ? readings.reverse() : readings;
}

export const optionalText: RepairGenerator = (scene) =>
  suspectComparisons(scene)
    .map((comparison) => readingsOf(scene, comparison))
    .find((readings) => readings.length > 0) ?? [];
