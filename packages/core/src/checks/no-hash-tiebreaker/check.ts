// Finds an order whose last key is a hash, or an object's text.
import type { Consumer } from "../../consumers.ts";
import type { Host } from "../../host.ts";
import { areMirrors, argOf, NEITHER, type Term } from "../../ir/term.ts";
import { comparedPair, contains, reachable } from "../../ir/walk.ts";
import { isHashCodeName } from "../../lower/calls/function-names.ts";
import { inKeyFunction, outside } from "../../report/blame.ts";
import { type Stage, stagesOf } from "../../search/prove/stages.ts";
import type { Check } from "../check.ts";
import { isCachedHash } from "./cached-hashes.ts";
import { hashTiebreaks } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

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
    const compared = outside(term.at, (frame) => frame.inputs.some((input) => contains(input, source)));
    const at = inKeyFunction(host.ts, compared, source) ?? compared;
    const messageId = isHash(host, source) ? "hash" : "objectText";
    return {
      rule: "no-hash-tiebreaker",
      messageId,
      data: { effect },
      at,
      term,
    };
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
