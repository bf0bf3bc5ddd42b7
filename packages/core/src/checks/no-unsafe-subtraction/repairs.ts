// Writes a sound subtraction with < and >, for `{ flag: "always" }`.
import { keyOf } from "../../edits/parts/branches.ts";
import { ladder } from "../../edits/parts/comparisons.ts";
import { withKeysReadOnce } from "../../edits/parts/hoisting.ts";
import type { Generator } from "../../edits/scene.ts";
import { asBinary } from "../../edits/source/expression-forms.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import { replace } from "../../edits/source/text-edits.ts";
import { contains } from "../../syntax/nodes.ts";

export const subtractionAsLadder: Generator = (scene) => {
  const { ts, host, code, request } = scene;
  const node = asBinary(ts, request.node, ["-"]);
  if (!node || !contains(code, node)) return [];
  const key = keyOf(scene, node.left, node.right);
  const edits = isRepeatable(host, node)
    ? [replace(ts, node, ladder(key))]
    : withKeysReadOnce(scene, node, node, (left, right) => ladder({ ...key, left, right }));
  return [{ description: "Compare with < and >", spellings: [edits], standing: "choice", isGuess: true }];
};
