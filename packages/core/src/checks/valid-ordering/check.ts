// Reports a contradiction or a throw that no more specific rule explains.
import { BROKEN_LAW, TYPOS } from "../../edits/causes/broken-laws.ts";
import { mismatchedSides } from "../../edits/causes/keys/mismatched-sides.ts";
import { optionalText } from "../../edits/causes/keys/text-keys.ts";
import { missingValues } from "../../edits/causes/keys/unordered-values.ts";
import { dateIdentities, looseInequalities } from "../../edits/causes/results/ties.ts";
import { refusalOf } from "../../ir/builtins.ts";
import { isLanguageTag } from "../../ir/locales.ts";
import type { Run, Trace } from "../../ir/scenes/runs.ts";
import { NEITHER, type Reading, type Term } from "../../ir/term.ts";
import { readsRows } from "../../lower/row-arguments.ts";
import { isGeneric, isGivenMismatch, isOtherHelper, outside, partingPoint } from "../../report/blame.ts";
import { causeOfMisorder, missingName, mixesTypes } from "../../report/law-causes.ts";
import { harmOf, type ShownViolation } from "../../report/violation.ts";
import { pairClause } from "../../report/wording.ts";
import type { Law } from "../../results.ts";
import type { Check } from "../check.ts";
import { negatedTwiceIn } from "./double-negation.ts";
import { doubledDirection } from "./repairs.ts";
import { type OwnFault, RULE } from "./rule.ts";

function crashFault(trace: Trace, { outcome }: Run): OwnFault | undefined {
  const term = outcome instanceof Object && "term" in outcome ? outcome.term : undefined;
  if (!term) return undefined;
  const data = refusalOf(term);
  if (data) return { rule: "valid-ordering", messageId: "refused", data, at: outside(term.at, isGeneric), term };
  const isGivenMissing = (frame: { inputs: readonly Term[] }): boolean =>
    frame.inputs.some((input) => input.key === term.args[0]?.key && input.op !== "item");
  return {
    rule: "valid-ordering",
    messageId: "throws",
    data: { name: missingName(trace), pair: pairClause(trace) },
    at: outside(term.at, isGivenMissing),
    term,
  };
}

function badLocaleIn({ notes }: Reading): OwnFault | undefined {
  const note = notes.find((it) => it.kind === "bad-locale");
  if (!note || notes.some(({ kind }) => kind === "catch")) return undefined;
  const meant = note.tag.replaceAll("_", "-");
  const advice = isLanguageTag(meant) ? `Write "${meant}".` : 'Pass a tag such as "en-US", or undefined.';
  return {
    rule: "valid-ordering",
    messageId: "badLocale",
    data: { tag: JSON.stringify(note.tag), advice },
    at: note.at,
  };
}

function misorderFault(given: ShownViolation, law: Law): OwnFault | undefined {
  const { ts, stage, consumer, result } = given;
  const { trace } = given.violation;
  const term = consumer.protocol === "less-than" ? result : partingPoint(trace);
  if (!term) return undefined;
  const { cause, advice } = causeOfMisorder(ts, trace, law, stage);
  const isSymmetric = term.op !== "cond" && (law === "reflexive" || law === "antisymmetric");
  const at = outside(
    term.at,
    (frame) =>
      (isSymmetric && isOtherHelper(frame)) ||
      frame.inputs.every((input) => input.sides === NEITHER) ||
      isGivenMismatch(frame) ||
      (isGeneric(frame) && mixesTypes(trace)),
  );
  return { rule: RULE.name, messageId: "brokenLaw", data: { cause, harm: harmOf(given, law), advice }, at, term };
}

export const check: Check<OwnFault> = {
  inCode: ({ reading }) => badLocaleIn(reading),
  inViolation(given) {
    const { law, trace } = given.violation;
    return law ? misorderFault(given, law) : trace.runs[0] && crashFault(trace, trace.runs[0]);
  },
  inUse: ({ host, site, lowered, variation }) =>
    readsRows(host, site, lowered) ? undefined : negatedTwiceIn(lowered, site.consumer, variation),
  generators: {
    brokenLaw: [dateIdentities, looseInequalities, ...TYPOS, ...BROKEN_LAW],
    throws: [optionalText, missingValues, mismatchedSides],
    negatedTwice: [doubledDirection],
  },
};
