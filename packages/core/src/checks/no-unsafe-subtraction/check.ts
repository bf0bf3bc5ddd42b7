// Finds a difference that wraps, is rounded, loses precision or is NaN.
import { misjoinedKeys } from "../../edits/causes/keys/typos.ts";
import { lossyConversions } from "../../edits/causes/results/lossy-differences.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { isTextName } from "../../evidence/values/names.ts";
import { directUsesOf, isEqualityOperand } from "../../flow/direct-uses.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import type { Host } from "../../host.ts";
import { characterIn, keyComparisonsIn } from "../../ir/keys.ts";
import { isBuiltin, isSubtraction, isTypeTest } from "../../ir/operators.ts";
import { type Cell, isMissingPick } from "../../ir/scenes.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { overlap, slotsDenoted, slotsUsed } from "../../ir/slots.ts";
import { argOf, BOTH, isConst, type Term } from "../../ir/term.ts";
import { cellsOf, type Trace } from "../../ir/traces.ts";
import { branchLeaves, reachable, resultLeaves } from "../../ir/walk.ts";
import { isGeneric, outside } from "../../report/blame.ts";
import { missingName } from "../../report/law-causes.ts";
import { keyName, quoted } from "../../report/names.ts";
import { consequenceIn, harmOf, pairClause, type ShownViolation } from "../../report/wording.ts";
import { type Check, unless } from "../check.ts";
import { characterCodes, lostPrecision, NOT_A_NUMBER, subtractionAsLadder } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

/** The texts that a field is made with, or tested against, in the comparator's file. */
function textsOf({ ts }: Host, { made }: Evidence, text: Term): string[] {
  const written = slotsDenoted(text).flatMap((slot) => made(slot).origins.map(({ node }) => node));
  const tested = (text.op === "get" ? mentionsNamed(ts, text.at.node.getSourceFile(), text.name) : [])
    .flatMap((mention) => (ts.isPropertyAccessExpression(mention) ? directUsesOf(ts, mention) : []))
    .flatMap((use) => (use.kind === "operand" && isEqualityOperand(use) ? (use.other ?? []) : []));
  return [...written, ...tested].flatMap((node) => (ts.isStringLiteralLike(node) ? node.text : []));
}

function subtractedCharactersIn(host: Host, evidence: Evidence, root: Term): OwnFault | undefined {
  for (const { term, key, by } of keyComparisonsIn(root)) {
    const character = by === "difference" ? characterIn(key) : undefined;
    if (!character) continue;
    const { text, place } = character;
    const samples = text.name.endsWith("Case")
      ? ["a"]
      : textsOf(host, evidence, text).map((it) => it.charAt(Number(place?.value ?? 0)));
    const sample = samples.find((it) => Number.isNaN(Number(it)));
    // A comparator that tests the text or the difference may keep such characters away.
    const isGuarded = reachable(root).some(({ name }) => /is(NaN|Finite)$|^pattern\./.test(name));
    if (sample === undefined || isGuarded) continue;
    const data = { difference: quoted(term.at.node) ?? "This difference", sample: JSON.stringify(sample) };
    return { messageId: "characters", data, at: term.at, term };
  }
  return undefined;
}

function subtractedNamesIn({ policy }: Evidence, root: Term): OwnFault | undefined {
  if (policy.holds("subtracted-are-numbers")) return undefined;
  const comparisons = keyComparisonsIn(root);
  const mayBeText = (key: Term): boolean => key.op === "get" && mayBe(key.shape, "any") && isTextName(key.name);
  const found = comparisons.find(({ key, by }) => by === "difference" && mayBeText(key));
  // A comparator that also collates the field, or asks what it holds, expects both kinds.
  const expectsText = (term: Term): boolean => isTypeTest(term) || isBuiltin(term, /is(NaN|Finite)$/);
  const isCollated = comparisons.some(({ key, by }) => by !== "difference" && key.key === found?.key.key);
  if (!found || isCollated || reachable(root).some(expectsText)) return undefined;
  const { term, key } = found;
  return { messageId: "namedText", data: { key: keyName(key) }, at: term.at, term };
}

function causeOfNaN(trace: Trace, difference: Term): { culprit: string; advice: string } {
  const slots = [...slotsUsed(difference)];
  const feeds = ({ slot, role }: Cell): boolean => role !== "identity" && slots.some((it) => overlap(it, slot));
  const values = cellsOf(trace).filter(feeds);
  const has = (matches: (value: unknown) => boolean): boolean => values.some((cell) => matches(cell.pick.value));
  const lookUps = [...trace.world.cells.values()].filter(({ role }) => role === "entry");
  if ([...values, ...lookUps].some((cell) => isMissingPick(cell.pick))) {
    return { culprit: `a missing ${missingName(trace)}`, advice: "Sort missing values to one end before subtracting." };
  }
  const leaves = difference.args.flatMap(branchLeaves);
  const isOfTables = leaves.every(
    ({ op, value }) => op === "absent" || op === "abort" || (op === "const" && typeof value !== "string"),
  );
  if (reachable(difference).some(({ op, name }) => op === "absent" && (name === "gap" || isOfTables)))
    return {
      culprit: "a key that the table lacks",
      advice: "Add that key to the table, or give the look-up a default.",
    };
  if (leaves.some((leaf) => isConst(leaf, undefined)))
    return { culprit: "a key that is undefined", advice: "Give every item a number." };
  if (has((value) => typeof value === "string" && Number.isNaN(Number(value)))) {
    return {
      culprit: "text that is not a number or date",
      advice: "Compare text with localeCompare, or sort such values to one end.",
    };
  }
  const isOfObjects = values.every((cell) => cell.pick.variant.kind === "object");
  if (isOfObjects) return { culprit: "objects", advice: "Subtract a numeric field of each." };
  return { culprit: "some values", advice: "Compare with < and >, and sort values that are not numbers to one end." };
}

function subtractionFault(given: ShownViolation): OwnFault | undefined {
  const { consumer, search, violation } = given;
  const { trace, law, kind } = violation;
  const consequence = consequenceIn(consumer);
  const lossy = trace.runs.find((run) => run.lossy?.wraps)?.lossy ?? trace.runs.find((run) => run.lossy)?.lossy;
  if (lossy && law) {
    const data = { harm: harmOf(given, law) };
    return { messageId: lossy.wraps ? "wraps" : "rounded", data, at: lossy.term.at, term: lossy.term };
  }
  // A NaN that the code tests for is a way to choose a branch, not an accident.
  const run = trace.runs.find(
    (it) => it.nanDifference && (Number.isNaN(it.outcome) || !search.hints.testsNaN(it.nanDifference)),
  );
  const term = run?.nanDifference ?? (kind === "nan" ? trace.runs[0]?.leaf : undefined);
  if (!term || kind === "crash" || kind === "ties") return undefined;
  const cause = causeOfNaN(trace, term);
  const difference = quoted(term.at.node) ?? "This difference";
  const at = outside(term.at, isGeneric);
  if (law)
    return {
      messageId: "nan",
      data: { cause: `${difference} is NaN for ${cause.culprit}`, harm: harmOf(given, law), advice: cause.advice },
      at,
      term,
    };
  const tie = run?.skipsLaterKey
    ? "which is returned as if it were not 0, so the later keys are skipped"
    : "so they tie and stay unsorted";
  const effect = consumer.readsNaNAsTie ? tie : `which ${consumer.name} cannot use, so ${consequence}`;
  const advice = run?.skipsLaterKey ? "Chain the keys with ||, or compare with < and >." : cause.advice;
  return { messageId: "nanResult", data: { difference, pair: pairClause(trace), effect, advice }, at, term };
}

/** `Number(a.big) - Number(b.big)`. */
function precisionLossIn(result: Term): OwnFault | undefined {
  const isConverted = (key: Term): boolean => isBuiltin(key, "Number") && isOnly(argOf(key, 0).shape, "bigint");
  const { term } = keyComparisonsIn(result).find(({ by, key }) => by === "difference" && isConverted(key)) ?? {};
  return term && { messageId: "precision", data: {}, at: term.at, term };
}

export const check: Check<OwnFault> = {
  inCode: ({ host, lowered, reading }) =>
    subtractedCharactersIn(host, lowered.evidence, reading.result) ??
    subtractedNamesIn(lowered.evidence, reading.result) ??
    unless(lowered, "small-bigints", precisionLossIn(reading.result)),
  inViolation: subtractionFault,
  styles: ({ reading: { result } }) =>
    resultLeaves(result)
      .filter((leaf) => isSubtraction(leaf) && leaf.sides === BOTH && !leaf.at.isModel)
      .map((term) => ({ messageId: "always", data: {}, at: term.at, term })),
  generators: {
    wraps: [lossyConversions, misjoinedKeys],
    rounded: [lossyConversions, misjoinedKeys],
    namedText: NOT_A_NUMBER,
    characters: [characterCodes],
    precision: [lostPrecision],
    nan: NOT_A_NUMBER,
    nanResult: NOT_A_NUMBER,
    always: [subtractionAsLadder],
  },
};
