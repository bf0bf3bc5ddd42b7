// Finds constant results that lack one of the signs.
import { takesThreeWays } from "../../consumers.ts";
import { TWO_WAY, TYPOS, withTies } from "../../edits/causes/broken-laws.ts";
import { identityOnly } from "../../edits/causes/keys/identity.ts";
import { keyAsComparator } from "../../edits/causes/keys/mismatched-sides.ts";
import { guardedPairs, oneSidedFlags } from "../../edits/causes/keys/pins.ts";
import { constantResults, isLadder, missingSign } from "../../ir/constant-results.ts";
import type { Run } from "../../ir/scenes/runs.ts";
import { argOf, BOTH, isConst, NEITHER, type Term } from "../../ir/term.ts";
import { isOtherHelper, outside } from "../../report/blame.ts";
import { quoted } from "../../report/names.ts";
import { harmOf, type ShownViolation } from "../../report/violation.ts";
import { consequenceIn } from "../../report/wording.ts";
import type { Law } from "../../results.ts";
import type { Check } from "../check.ts";
import { idleCases, ladderAsSubtraction } from "./repairs.ts";
import { type OwnFault, RULE } from "./rule.ts";
import { oneSidedChoiceIn } from "./unknown-tests.ts";

/** The comparator as it is for the one sort in which the witness occurs. */
function underCapturedFlags(result: Term, run: Run | undefined): Term {
  const step =
    result.op === "cond" && argOf(result, 0).sides === NEITHER
      ? run?.path.find(({ cond }) => cond.key === result.key)
      : undefined;
  return step ? underCapturedFlags(argOf(result, step.taken ? 1 : 2), run) : result;
}

function constantsFault(given: ShownViolation, law: Law): OwnFault | undefined {
  const { result: whole, violation } = given;
  const rule = "no-unsafe-constants";
  const result = underCapturedFlags(whole, violation.trace.runs[0]);
  const values = constantResults(result);
  const sign = values && missingSign(values);
  if (!sign) return undefined;
  const at = outside(result.at, (frame) => isOtherHelper(frame) && result.sides !== BOTH);
  if (new Set(values).size === 1)
    return { rule, messageId: "constant", data: { value: String(values[0]) }, at, term: result };
  const data = {
    cause: `${quoted(at.node) ?? "The result"} is never ${sign}`,
    harm: harmOf(given, law),
    advice: "Return a negative number, 0 or a positive number.",
  };
  return { rule, messageId: "oneSided", data, at, term: result };
}

export const check: Check<OwnFault> = {
  inCode({ site: { consumer }, reading: { result } }) {
    const keepsOneEntry = isConst(result, consumer.protocol === "less-than" ? false : 0) && consumer.ties === "dropped";
    const data = { consumer: consumer.name };
    return keepsOneEntry ? { rule: RULE.name, messageId: "alwaysZero", data, at: result.at } : undefined;
  },
  inViolation: (given) => given.violation.law && constantsFault(given, given.violation.law),
  inSigns({ site, reading: { result } }) {
    const sign = missingSign(constantResults(result) ?? []);
    if (!sign) return undefined;
    const data = { sign, consequence: consequenceIn(site.consumer) };
    return { rule: RULE.name, messageId: "neverTaken", data, at: result.at, term: result };
  },
  inUndecided({ site: { consumer, knownBy }, reading }) {
    // A heap may only ask whether the result is above 0.
    const needsBothSigns = takesThreeWays(consumer) && knownBy !== "name" && consumer.kind !== "heap";
    return needsBothSigns ? oneSidedChoiceIn(reading.result, consumer) : undefined;
  },
  styles: ({ reading: { result } }) =>
    isLadder(result) ? [{ rule: RULE.name, messageId: "always", data: {}, at: result.at, term: result }] : [],
  generators: {
    oneSided: [...TYPOS, ...TWO_WAY, guardedPairs, keyAsComparator, withTies(oneSidedFlags)],
    constant: [idleCases],
    neverTaken: TWO_WAY,
    alwaysZero: [identityOnly],
    always: [ladderAsSubtraction],
  },
};
