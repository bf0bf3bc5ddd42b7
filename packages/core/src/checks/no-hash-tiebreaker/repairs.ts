// Replaces a hash that ends an order with the identifying keys, or drops it where ties are kept.
import type ts from "typescript";
import { choice } from "../../edits/candidate.ts";
import { identityIn, listed } from "../../edits/causes/keys/identity.ts";
import { firstBranchOn, replaceFrom } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import { keepsTies } from "../../edits/safety/reach.ts";
import type { Generator, Scene } from "../../edits/scene.ts";
import { type Code, codeOf, type Edits, replace, ZERO } from "../../edits/source/code.ts";
import { BOTH } from "../../ir/term.ts";
import { argumentOf, asBinary, comparedSides, findAll } from "../../syntax/expressions.ts";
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
    choice(
      `Break ties on ${listed(keys)} instead`,
      keys.length > 0 ? [replacingStage(scene, stage, inTurn(keys, onlySigns))] : [],
    ),
    choice(
      "Drop the last key, and let such items tie",
      hasOtherKey && keepsTies(request, code) ? [replacingStage(scene, stage, ZERO)] : [],
      { addsTies: true },
    ),
  ];
};
