// The last key of an order: a hash that should not be there, or an identifying key that should.
import type ts from "typescript";
import { BOTH } from "../../../ir/term.ts";
import { contains, isFunctionLiteral, unwrap, withWrappers } from "../../../syntax/nodes.ts";
import { firstBranchOn, replaceFrom } from "../../parts/branches.ts";
import type { Candidate } from "../../candidate.ts";
import { identifyingKeys, listed, missingKeys, type NamedKey } from "../../parts/identity.ts";
import { goesFirst, inTurn } from "../../parts/comparisons.ts";
import { dropsTies, keepsTies } from "../../safety/reach.ts";
import { resultsOf, returnedBy } from "../../parts/returned.ts";
import type { Generator, Scene } from "../../scene.ts";
import { arrow, binary, type Code, ZERO } from "../../source/code.ts";
import { codeOf, type Edits, overwrite, replace } from "../../source/text-edits.ts";

import { isRepeatable } from "../../source/purity.ts";
import { argumentOf, asBinary, comparedSides, findAll, literalNumber } from "../../source/expression-forms.ts";
import { asInequality, keyFor } from "../results/three-way.ts";

export function identityIn({ host, shapes, operands: { items }, code }: Scene): NamedKey[] {
  return items ? identifyingKeys(host, shapes, shapes.ofNode(items.declaration), items.names, code) : [];
}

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

/** Makes `result`, where it would be 0, give `tiebreak`. */
function followedBy({ ts }: Scene, result: ts.Expression, tiebreak: Code): Edits {
  const value = literalNumber(ts, result);
  if (value !== undefined) return value === 0 ? [replace(ts, result, tiebreak)] : [];
  return [replace(ts, result, binary(codeOf(ts, result), "||", tiebreak))];
}

export function appending(scene: Scene, keys: readonly NamedKey[]): Candidate {
  const tiebreak = inTurn(keys, scene.onlySigns);
  const results = keys.length > 0 ? resultsOf(scene) : [];
  const sets = [results.slice(-1), results.filter((it) => literalNumber(scene.ts, it) === 0), results];
  const spellings = sets.map((set) => set.flatMap((result) => followedBy(scene, result, tiebreak)));
  return { description: `Break ties on ${listed(keys)}, ascending`, spellings, standing: "choice" };
}

export const omittedFields: Generator = (scene) => {
  const { request, shapes, operands, code, site } = scene;
  const { items } = operands;
  if (!items || site.consumer.protocol === "less-than") return [];
  return [appending(scene, missingKeys(request, shapes, shapes.ofNode(items.declaration), items.names, code))];
};

/** `a.cost < b.cost` in a set that takes a less-than function. */
export const lessThanTiebreaks: Generator = (scene) => {
  const { ts, host, site } = scene;
  const [result, other] = site.consumer.protocol === "less-than" && dropsTies(scene.request) ? returnedBy(scene) : [];
  const inequality = result && !other ? asInequality(scene, result) : undefined;
  const keys = inequality && isRepeatable(host, inequality) ? identityIn(scene) : [];
  if (!inequality || keys.length === 0) return [];
  const spellings = [[replace(ts, inequality, goesFirst([keyFor(scene, inequality, -1), ...keys]))]];
  return [
    { description: `Return false for equal items, and break ties on ${listed(keys)}`, spellings, standing: "choice" },
  ];
};

/** Gives up the order as written, where no added key can make it agree with `equals`. */
export const identityOnly: Generator = (scene) => {
  const { ts, host, shapes, code, site, onlySigns } = scene;
  const names = ["a", "b"] as const;
  const takesNothing = isFunctionLiteral(ts, code) && code.parameters.length === 0;
  const keys =
    takesNothing && site.itemType
      ? identifyingKeys(host, shapes, shapes.ofType(site.itemType), names, code)
      : identityIn(scene);
  const [result, other] = returnedBy(scene);
  if (keys.length === 0 || !result || other || site.consumer.protocol === "less-than") return [];
  const order = inTurn(keys, onlySigns);
  const edit = takesNothing ? overwrite(code, arrow(names, order).text) : replace(ts, unwrap(ts, result), order);
  return [{ description: `Order by ${listed(keys)} alone, ascending`, spellings: [[edit]], standing: "choice" }];
};
