// Replaces a hash that ends an order with the identifying keys, or drops it where ties are kept.
import type ts from "typescript";
import { identityIn } from "../../edits/causes/keys/tiebreaks.ts";
import { firstBranchOn, replaceFrom } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import { listed } from "../../edits/parts/identity.ts";
import { keepsTies } from "../../edits/safety/reach.ts";
import type { Generator, Scene } from "../../edits/scene.ts";
import { type Code, ZERO } from "../../edits/source/code.ts";
import { argumentOf, asBinary, comparedSides, findAll } from "../../edits/source/expression-forms.ts";
import { codeOf, type Edits, replace } from "../../edits/source/text-edits.ts";
import { BOTH } from "../../ir/term.ts";
import { contains, withWrappers } from "../../syntax/nodes.ts";

/** All that decides by the keys of `comparison`: an expression, or the first of the statements that end a block. */
function stageOf(scene: Scene, comparison: ts.Node): ts.Node {
  const { ts } = scene;
  const stage = firstBranchOn(scene, comparison)?.node ?? comparison;
  const { parent } = withWrappers(ts, stage);
  return argumentOf(ts, parent, /^Math\.sign$/) ? parent : stage;
}

function replacingStage({ ts }: Scene, stage: ts.Node, result: Code): Edits | undefined {
  const chain = asBinary(ts, withWrappers(ts, stage).parent, ["||"]);
  const isDropped = result === ZERO && chain && contains(chain.right, stage);
  return isDropped ? [replace(ts, chain, codeOf(ts, chain.left))] : replaceFrom(ts, stage, result);
}

export const hashTiebreaks: Generator = (scene) => {
  const { ts, code, operands, request, onlySigns, suspects } = scene;
  const comparison = suspects.find((node) => comparedSides(ts, node) && operands.sideOf(node) === BOTH);
  if (!comparison) return [];
  const stage = stageOf(scene, comparison);
  const keys = identityIn(scene);
  const hasOtherKey = findAll(ts, code.body, ts.isExpression).some(
    (node) => node.end <= stage.pos && comparedSides(ts, node) && operands.sideOf(node) === BOTH,
  );
  return [
    {
      description: `Break ties on ${listed(keys)} instead`,
      spellings: keys.length > 0 ? [replacingStage(scene, stage, inTurn(keys, onlySigns))] : [],
      standing: "choice",
    },
    {
      description: "Drop the last key, and let such items tie",
      spellings: hasOtherKey && keepsTies(request, code) ? [replacingStage(scene, stage, ZERO)] : [],
      standing: "choice",
      addsTies: true,
    },
  ];
};
