// Names the cause of a broken law, and so the rule that reports it.
import type { Consumer } from "../consumers.ts";
import type { Hints } from "../evidence/comparator/hints.ts";
import { refusalOf } from "../ir/builtins.ts";
import { RELATIONAL } from "../ir/operators.ts";
import { isMissingPick } from "../ir/scenes/picks.ts";
import { type Group, groupsOf, type Run, type Trace } from "../ir/scenes/runs.ts";
import { type Cell, PROMISE } from "../ir/scenes/subject.ts";
import { kindOf } from "../ir/shape.ts";
import { isWithin, slotsUsed } from "../ir/slots.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import { argOf, BOTH, FIRST, type Frame, HAS_UNKNOWN, isOneSided, NEITHER, sidesOf, type Term } from "../ir/term.ts";
import { contains, reachable } from "../ir/walk.ts";
import type { Law } from "../report.ts";
import type { Violation } from "../search/explore/violations.ts";
import { atUse, isGivenMismatch, isOtherHelper, outside, partingPoint } from "./blame.ts";
import type { Fault } from "./fault.ts";
import { mismatchesIn } from "./mismatches.ts";
import { constantResults, missingSign, wrongTypeFault } from "./result-faults.ts";
import { witnessOf } from "./witness.ts";
import {
  breachClause,
  consequenceIn,
  consumerName,
  LAW_TITLES,
  pairClause,
  resultClause,
  tieConsequenceIn,
} from "./wording.ts";

export interface Case {
  readonly terms: TermBuilder;
  readonly hints: Hints;
  /** The comparator as written. */
  readonly result: Term;
  /** The part of it in which the search found the violation. */
  readonly stage: Term;
  readonly consumer: Consumer;
  readonly violation: Violation;
}

const cellsOf = (trace: Trace): Cell[] => trace.items.flatMap((item) => [...item.cells.values()]);

function mixesTypes(trace: Trace): boolean {
  const kindsIn = ({ cells }: Group): Set<string> =>
    new Set(cells.map((cell) => kindOf(cell.pick.variant)).filter((kind) => kind !== "missing"));
  return groupsOf(trace).some((group) => kindsIn(group).size > 1);
}

const isGeneric = (frame: Frame): boolean =>
  frame.isGeneric && sidesOf(frame.inputs) === BOTH && frame.inputs.every((input) => input.op !== "item");

/** Finds the cause of a violation, and so the rule that reports it. */
export function explainViolation(given: Case): Fault | undefined {
  const { kind, law, trace } = given.violation;
  const [run] = trace.runs;
  if (!run) return undefined;
  const fault =
    kind === "result"
      ? resultFault(given, trace.runs.find((it) => typeof it.outcome !== "number") ?? run)
      : (subtractionFault(given) ??
        (law
          ? (constantsFault(given, law) ?? mismatchFault(given, law) ?? orderingFault(given, law))
          : crashFault(trace, run)));
  return fault && { ...fault, trace, witness: witnessOf(trace, law) };
}

function resultFault({ consumer, violation: { trace, law } }: Case, { outcome, leaf }: Run): Fault {
  const example = law ? `: ${breachClause(law, trace)}` : resultClause(trace);
  if (typeof outcome === "number")
    return {
      rule: "valid-result",
      messageId: "notExact",
      data: { consumer: consumer.name, example },
      at: atUse(leaf.at),
      term: leaf,
    };
  if (outcome === undefined) {
    const effect = consumer.readsNaNAsTie
      ? `which ${consumerName(consumer)} reads as a tie`
      : `which ${consumer.name} cannot use`;
    const data = { effect, example: leaf === trace.runs[0]?.leaf && trace.runs[0].path.length === 0 ? "" : example };
    return { rule: "valid-result", messageId: "noReturn", data, at: leaf.at, term: leaf };
  }
  const type =
    outcome === PROMISE
      ? "promise"
      : typeof outcome === "string"
        ? "text"
        : typeof outcome === "bigint"
          ? "bigint"
          : "boolean";
  return wrongTypeFault(type, leaf, consumer, example);
}

function causeOfNaN(trace: Trace, difference: Term): { culprit: string; advice: string } {
  const slots = [...slotsUsed(difference)];
  const feeds = ({ slot, role }: Cell): boolean =>
    role !== "identity" && slots.some((it) => isWithin(it, slot) || isWithin(slot, it));
  const values = cellsOf(trace).filter(feeds);
  const has = (matches: (value: unknown) => boolean): boolean => values.some((cell) => matches(cell.pick.value));
  if (values.some((cell) => isMissingPick(cell.pick))) {
    return { culprit: "a missing value", advice: "Sort missing values to one end before subtracting." };
  }
  const hasGap = reachable(difference).some(({ op, name }) => op === "absent" && name === "gap");
  if (hasGap)
    return {
      culprit: "a key that the table lacks",
      advice: "Add that key to the table, or give the look-up a default.",
    };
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

function subtractionFault({ consumer, hints, violation: { trace, law, kind } }: Case): Fault | undefined {
  const rule = "no-unsafe-subtraction";
  const consequence = consequenceIn(consumer);
  const lossy = trace.runs.find((run) => run.lossy?.wraps)?.lossy ?? trace.runs.find((run) => run.lossy)?.lossy;
  if (lossy && law) {
    const data = { example: breachClause(law, trace), consequence };
    return { rule, messageId: lossy.wraps ? "wraps" : "rounded", data, at: lossy.term.at, term: lossy.term };
  }
  // A NaN that the code tests for is a way to choose a branch, not an accident.
  const run = trace.runs.find(
    (it) => it.nanDifference && (Number.isNaN(it.outcome) || !hints.testsNaN(it.nanDifference)),
  );
  const term = run?.nanDifference ?? (kind === "nan" ? trace.runs[0]?.leaf : undefined);
  if (!term || kind === "crash" || kind === "ties") return undefined;
  const cause = causeOfNaN(trace, term);
  const at = outside(term.at, isGeneric);
  if (law)
    return {
      rule,
      messageId: "nan",
      data: { ...cause, example: breachClause(law, trace), consequence },
      at,
      term,
    };
  const tie = run?.skipsLaterKey
    ? "which is returned as if it were not 0, so the later keys are skipped"
    : "so they tie and stay unsorted";
  const effect = consumer.readsNaNAsTie ? tie : `which ${consumer.name} cannot use, so ${consequence}`;
  const advice = run?.skipsLaterKey ? "Chain the keys with ||, or compare with < and >." : cause.advice;
  return { rule, messageId: "nanResult", data: { pair: pairClause(trace), effect, advice }, at, term };
}

/** The comparator as it is for the one sort in which the witness occurs. */
function underCapturedFlags(result: Term, run: Run | undefined): Term {
  const step =
    result.op === "cond" && argOf(result, 0).sides === NEITHER
      ? run?.path.find(({ cond }) => cond.key === result.key)
      : undefined;
  return step ? underCapturedFlags(argOf(result, step.taken ? 1 : 2), run) : result;
}

function constantsFault({ result: whole, consumer, violation }: Case, law: Law): Fault | undefined {
  const rule = "no-unsafe-constants";
  const result = underCapturedFlags(whole, violation.trace.runs[0]);
  const values = constantResults(result);
  const sign = values && missingSign(values);
  if (!sign) return undefined;
  const at = outside(result.at, (frame) => isOtherHelper(frame) && result.sides !== BOTH);
  if (new Set(values).size === 1)
    return { rule, messageId: "constant", data: { value: String(values[0]) }, at, term: result };
  const data = { sign, example: breachClause(law, violation.trace), consequence: consequenceIn(consumer) };
  return { rule, messageId: "oneSided", data, at, term: result };
}

function mismatchFault({ terms, result, stage, consumer, violation }: Case, law: Law): Fault | undefined {
  const rule = "no-mismatched-operands";
  const example = breachClause(law, violation.trace);
  const consequence = consequenceIn(consumer);
  if (isOneSided(result) && !(result.flags & HAS_UNKNOWN)) {
    const data = { which: result.sides === FIRST ? "second" : "first", example: `: ${example}`, consequence };
    return { rule, messageId: "ignoredOperand", data, at: outside(result.at, isGivenMismatch), term: result };
  }
  const decides = (term: Term): boolean =>
    violation.trace.runs.some(({ path, leaf }) =>
      [leaf, ...path.map(({ cond }) => argOf(cond, 0))].some((part) => contains(part, term)),
    );
  const isCause = (term: Term): boolean => violation.kind === "misorder" || (law === "reflexive" && decides(term));
  const term = mismatchesIn(terms, stage).find((it) => !it.isMutual && isCause(it.term))?.term;
  return (
    term && {
      rule,
      messageId: "differentKeys",
      data: { example, consequence },
      at: outside(term.at, isGivenMismatch),
      term,
    }
  );
}

const isDistance = (term: Term): boolean => term.name === "Math.abs" && term.sides === BOTH;

function adviceFor({ stage, violation: { trace } }: Case, law: Law): string {
  const isBlank = ({ pick }: Cell): boolean => isMissingPick(pick) || pick.value === "";
  // What three items all lack does not set them apart.
  const isCause = ({ cells }: Group): boolean => cells.some(isBlank) && (cells.length < 3 || !cells.every(isBlank));
  if (groupsOf(trace).some(isCause)) return "Sort missing values to one end.";
  if (reachable(stage).some(({ name, args }) => name === "collate" && (args[3]?.sides ?? NEITHER) !== NEITHER))
    return "Use one locale for the whole sort.";
  if (mixesTypes(trace)) return "Order by type first, then by value.";
  if (law === "reflexive" || law === "antisymmetric")
    return "Treat both operands alike, so that swapping them flips the sign.";
  const hasTolerance = reachable(stage).some(
    ({ name, args }) => RELATIONAL.has(name) && args.some((arg) => reachable(arg).some(isDistance)),
  );
  return hasTolerance
    ? "Round each value to a band, and compare the bands."
    : "Compare the same keys, in the same order, for every pair.";
}

function orderingFault(given: Case, law: Law): Fault | undefined {
  const {
    consumer,
    result,
    violation: { trace, kind },
  } = given;
  const example = breachClause(law, trace);
  const isLessThan = consumer.protocol === "less-than";
  const term = isLessThan ? result : kind === "ties" ? trace.runs[0]?.leaf : partingPoint(trace);
  if (!term) return undefined;
  if (kind !== "ties") {
    const data = { law: LAW_TITLES[law], example, consequence: consequenceIn(consumer), advice: adviceFor(given, law) };
    const isSymmetric = term.op !== "cond" && (law === "reflexive" || law === "antisymmetric");
    const at = outside(
      term.at,
      (frame) =>
        (isSymmetric && isOtherHelper(frame)) ||
        frame.inputs.every((input) => input.sides === NEITHER) ||
        isGivenMismatch(frame) ||
        (isGeneric(frame) && mixesTypes(trace)),
    );
    return { rule: "valid-ordering", messageId: "brokenLaw", data, at, term };
  }
  const advice = isLessThan
    ? "Return false for equal items: use < rather than <=."
    : "Return 0 when neither item goes first.";
  if (consumer.kind === "collection") {
    return {
      rule: "valid-sorted-keys",
      messageId: "tiesNotZero",
      data: { example, consumer: consumer.name, advice },
      at: term.at,
      term,
    };
  }
  const data = { law: LAW_TITLES[law], example, consequence: tieConsequenceIn(consumer), advice };
  return { rule: "require-zero-on-ties", messageId: "tiesNotZero", data, at: term.at, term };
}

function crashFault(trace: Trace, { outcome }: Run): Fault | undefined {
  const term = outcome instanceof Object && "term" in outcome ? outcome.term : undefined;
  if (!term) return undefined;
  const data = refusalOf(term);
  if (data) return { rule: "valid-ordering", messageId: "refused", data, at: outside(term.at, isGeneric), term };
  const isGivenMissing = (frame: { inputs: readonly Term[] }): boolean =>
    frame.inputs.some((input) => input.key === term.args[0]?.key && input.op !== "item");
  return {
    rule: "valid-ordering",
    messageId: "throws",
    data: { pair: pairClause(trace) },
    at: outside(term.at, isGivenMissing),
    term,
  };
}
