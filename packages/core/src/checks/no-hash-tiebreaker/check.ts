// Finds an order whose last key is a hash, or an object's text.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { choice } from "../../edits/candidate.ts";
import { identityIn, listed } from "../../edits/causes/keys/identity.ts";
import { firstBranchOn, replaceFrom } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import { keepsTies } from "../../edits/safety/reach.ts";
import type { RepairGenerator, Scene } from "../../edits/scene.ts";
import { type Code, codeOf, type Edits, replace, ZERO } from "../../edits/source/code.ts";
import type { Host } from "../../host.ts";
import { areMirrors, argOf, BOTH, NEITHER, type Term } from "../../ir/term.ts";
import { comparedPair, hasPart, reachable } from "../../ir/walk.ts";
import { isHashCodeName } from "../../lower/calls/function-names.ts";
import { inKeyFunction, outside } from "../../report/blame.ts";
import { type Stage, stagesOf } from "../../search/prove/stages.ts";
import { argumentOf, asBinary, comparedSides, findAll } from "../../syntax/expressions.ts";
import { contains, withWrappers } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import { isCachedHash } from "./cached-hashes.ts";
import type { OwnFault } from "./rule.ts";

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

const hashTiebreaks: RepairGenerator = (scene) => {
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

const isHash = (host: Host, term: Term): boolean => term.detail.role === "hash" || isCachedHash(host, term);

function isObjectText(term: Term): boolean {
  if (term.op !== "builtin" || term.name !== "String") return false;
  const { variants } = argOf(term, 0).shape;
  return variants.length > 0 && variants.every((variant) => variant.kind === "object" && variant.isPlain());
}

const isArbitrary = (host: Host, term: Term): boolean => isHash(host, term) || isObjectText(term);

/** A hash that is followed by real keys only speeds up the comparison, so only the last stage counts. */
function hashTiebreakIn(host: Host, stages: readonly Stage[], consumer: Consumer): OwnFault | undefined {
  const ordering = stages.filter((stage) => stage.term.sides !== NEITHER);
  const last = ordering.at(-1);
  for (const term of last ? reachable(last.term) : []) {
    const pair = comparedPair(term);
    const parts = pair && areMirrors(...pair) ? reachable(pair[0], (part) => (part.op === "get" ? [] : part.args)) : [];
    const source = parts.find((part) => isArbitrary(host, part));
    if (!source) continue;
    const isSeeded = reachable(source).some(
      (part) =>
        part.op === "outer" || (typeof part.value === "string" && part.value !== "" && source.args.includes(part)),
    );
    const isShuffle =
      ordering.length === 1 && consumer.kind === "sort" && isSeeded && !isHashCodeName(source.detail.label ?? "");
    if (isShuffle) return undefined;
    const effect = consumer.ties === "dropped" ? `${consumer.name} drops one of the two` : "the tie remains";
    const compared = outside(term.at, (frame) => frame.inputs.some((input) => hasPart(input, source)));
    const at = inKeyFunction(host.ts, compared, source) ?? compared;
    const messageId = isHash(host, source) ? "hash" : "objectText";
    return { messageId, data: { effect }, at, term };
  }
  return undefined;
}

export const check: Check<OwnFault> = {
  inCode: ({ host, lowered: { terms, operands }, site, reading: { result } }) =>
    reachable(result).some((part) => isArbitrary(host, part))
      ? hashTiebreakIn(host, stagesOf(terms, result, operands), site.consumer)
      : undefined,
  generators: { hash: [hashTiebreaks], objectText: [hashTiebreaks] },
};
