// Finds a comparison whose two sides do not read the same key of different items.
import { takesOrder } from "../../consumers.ts";
import { BROKEN_LAW } from "../../edits/causes/broken-laws.ts";
import { keyAsComparator, mismatchedSides } from "../../edits/causes/keys/mismatched-sides.ts";
import { oneSidedFlags, pinnedItems } from "../../edits/causes/keys/pins.ts";
import { optionalText } from "../../edits/causes/keys/text-keys.ts";
import { mismatchesIn } from "../../ir/mismatches.ts";
import { argOf, FIRST, HAS_UNKNOWN, isOneSided, type Reading, type Term } from "../../ir/term.ts";
import { contains, selfComparisons } from "../../ir/walk.ts";
import { isGivenMismatch, outside } from "../../report/blame.ts";
import { quoted } from "../../report/names.ts";
import { harmOf, type ShownViolation } from "../../report/violation.ts";
import type { Law } from "../../results.ts";
import { type Check, unless } from "../check.ts";
import { localeOptions, strayReads } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";
import { strayOperandIn } from "./stray-operands.ts";
import { otherItem, slipInTwinKeys } from "./twin-keys.ts";
import { keyFunctionAt, unreadOperandsIn } from "./unread-operands.ts";

function mismatchFault(given: ShownViolation, law: Law): OwnFault | undefined {
  const { search, result, stage, violation } = given;
  const rule = "no-mismatched-operands";
  if (isOneSided(result) && !(result.flags & HAS_UNKNOWN)) {
    // `(x) => (x.pinned ? -1 : 1)` does put the pinned items first.
    if (violation.kind === "ties") return undefined;
    const data = { which: result.sides === FIRST ? "second" : "first", harm: harmOf(given, law) };
    return { rule, messageId: "ignoredOperand", data, at: outside(result.at, isGivenMismatch), term: result };
  }
  const decides = (term: Term): boolean =>
    violation.trace.runs.some(({ path, leaf }) =>
      [leaf, ...path.map(({ cond }) => argOf(cond, 0))].some((part) => contains(part, term)),
    );
  const isCause = (term: Term): boolean => violation.kind === "misorder" || (law === "reflexive" && decides(term));
  const term = mismatchesIn(search.terms, stage).find((it) => !it.isMutual && isCause(it.term))?.term;
  if (!term) return undefined;
  const at = outside(term.at, isGivenMismatch);
  const data = {
    cause: `${quoted(at.node) ?? "This comparison"} reads the two items differently`,
    harm: harmOf(given, law),
    advice: "Read the same key from both.",
  };
  return { rule, messageId: "differentKeys", data, at, term };
}

function sameOperandIn(result: Term): OwnFault | undefined {
  const term = selfComparisons(result).find(({ isDeliberate }) => !isDeliberate)?.term;
  return (
    term && {
      rule: "no-mismatched-operands",
      messageId: "sameOperand",
      data: {},
      at: outside(term.at, isGivenMismatch),
      term,
    }
  );
}

function misplacedOptionsIn({ notes }: Reading): OwnFault | undefined {
  const note = notes.find((it) => it.kind === "locale-options");
  return note && { rule: "no-mismatched-operands", messageId: "localeOptions", data: {}, at: note.at };
}

export const check: Check<OwnFault> = {
  inCode: ({ host, site, reading }) =>
    sameOperandIn(reading.result) ??
    strayOperandIn(reading.result, "fallback") ??
    misplacedOptionsIn(reading) ??
    unreadOperandsIn(host, site.comparator, reading.result),
  atSorting: keyFunctionAt,
  inViolation: (given) => given.violation.law && mismatchFault(given, given.violation.law),
  inUndecided: ({ host, lowered, reading, variation }) =>
    variation.patch ? undefined : slipInTwinKeys(host, lowered.entry, reading.result),
  inUse: ({ lowered, site, reading }) =>
    takesOrder(site.consumer)
      ? unless(lowered, "shared-fields", strayOperandIn(reading.result, "anywhere"))
      : undefined,
  generators: {
    sameOperand: [mismatchedSides],
    strayOperand: [otherItem, strayReads, mismatchedSides],
    differentKeys: [optionalText, mismatchedSides, ...BROKEN_LAW],
    ignoredOperand: [oneSidedFlags, mismatchedSides, keyAsComparator, pinnedItems],
    localeOptions: [localeOptions],
  },
};
