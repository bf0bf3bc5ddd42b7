// Writes a sound subtraction with < and >, for `{ flag: "always" }`.
import { choice } from "../../edits/candidate.ts";
import { keyOf, withKeysReadOnce } from "../../edits/parts/branches.ts";
import { ladder } from "../../edits/parts/comparisons.ts";
import type { Generator } from "../../edits/scene.ts";
import { replace } from "../../edits/source/code.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import { asBinary } from "../../syntax/expressions.ts";
import { contains } from "../../syntax/nodes.ts";

export const subtractionAsLadder: Generator = (scene) => {
  const { ts, host, code, request } = scene;
  const node = asBinary(ts, request.node, ["-"]);
  if (!node || !contains(code, node)) return [];
  const key = keyOf(scene, node.left, node.right);
  const edits = isRepeatable(host, node)
    ? [replace(ts, node, ladder(key))]
    : withKeysReadOnce(scene, node, node, (left, right) => ladder({ ...key, left, right }));
  return [choice("Compare with < and >", [edits], { isGuess: true })];
};
