// Names the cause of a broken law, and so the rule that reports it.
import type { Consumer } from "../consumers.ts";
import type { TypeScript } from "../host.ts";
import { refusalOf } from "../ir/builtins.ts";
import { isMissingPick } from "../ir/scenes/picks.ts";
import type { Run, Trace } from "../ir/scenes/runs.ts";
import { type Cell, PROMISE } from "../ir/scenes/subject.ts";
import { isWithin, slotsUsed } from "../ir/slots.ts";
import { argOf, BOTH, FIRST, type Frame, HAS_UNKNOWN, isOneSided, NEITHER, sidesOf, type Term } from "../ir/term.ts";
import { branchLeaves, contains, reachable } from "../ir/walk.ts";
import type { Law } from "../results.ts";
import type { Violation } from "../search/explore/violations.ts";
import type { Search } from "../search/search.ts";
import { atUse, isGivenMismatch, isOtherHelper, outside, partingPoint } from "./blame.ts";
import type { Fault } from "./fault.ts";
import { mismatchesIn } from "../ir/mismatches.ts";
import { constantResults, missingSign, wrongTypeFault } from "./result-faults.ts";
import { witnessOf } from "./witness.ts";
import {
  breachClause,
  consequenceIn,
  consumerName,
  pairClause,
  resultClause,
  sortsOf,
  tieConsequenceIn,
  unsortedClause,
} from "./wording.ts";
import { causeOfMisorder, causeOnTies, missingName, mixesTypes, slipIn } from "./law-causes.ts";
import { quoted } from "./names.ts";
import type { Sorted } from "./short-sort.ts";

export interface Case {
  readonly ts: TypeScript;
  readonly search: Search;
  /** The sign that the consumer ends up with. */
  readonly sign: Term;
  /** The comparator as written. */
  readonly result: Term;
  /** The part of it in which the search found the violation. */
  readonly stage: Term;
  readonly consumer: Consumer;
  readonly violation: Violation;
}

interface Shown extends Case {
  readonly sorts: readonly [Sorted, Sorted] | undefined;
}

const cellsOf = (trace: Trace): Cell[] => trace.items.flatMap((item) => [...item.cells.values()]);

/** The items, and what goes wrong with them. */
function harmOf({ sorts, consumer, violation: { trace } }: Shown, law: Law): string {
  return unsortedClause(trace, sorts?.[0]) ?? `${breachClause(law, trace)}, so ${consequenceIn(consumer)}`;
}

/** A slip of the pen says more than the general cause does, under whichever rule it falls. */
function withSlip({ ts, violation }: Case, fault: Fault): Fault {
  const slip = "cause" in fault.data ? slipIn(ts, violation.trace) : undefined;
  if (!slip) return fault;
  const at = slip.at && slip.at.frame?.callee === fault.at.frame?.callee ? slip.at : fault.at;
  return { ...fault, data: { ...fault.data, cause: slip.cause, advice: slip.advice }, at };
}

const isGeneric = (frame: Frame): boolean =>
  frame.isGeneric && sidesOf(frame.inputs) === BOTH && frame.inputs.every((input) => input.op !== "item");

/** Finds the cause of a violation, and so the rule that reports it. */
export function explainViolation(found: Case): Fault | undefined {
  const { kind, law, trace } = found.violation;
  const [run] = trace.runs;
  if (!run) return undefined;
  const misorders = law !== undefined && law !== "reflexive" && kind !== "ties";
  const given = { ...found, sorts: misorders ? sortsOf(found.search, found.sign, found.consumer, trace) : undefined };
  const fault =
    kind === "result"
      ? resultFault(given, trace.runs.find((it) => typeof it.outcome !== "number") ?? run)
      : (subtractionFault(given) ??
        (law
          ? (constantsFault(given, law) ?? mismatchFault(given, law) ?? orderingFault(given, law))
          : crashFault(trace, run)));
  return fault && { ...withSlip(given, fault), trace, witness: witnessOf(trace, law, given.sorts) };
}

function resultFault({ sorts, consumer, violation: { trace, law } }: Shown, { outcome, leaf }: Run): Fault {
  const example = law ? `: ${unsortedClause(trace, sorts?.[0]) ?? breachClause(law, trace)}` : resultClause(trace);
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

function subtractionFault(given: Shown): Fault | undefined {
  const { consumer, search, violation } = given;
  const { trace, law, kind } = violation;
  const rule = "no-unsafe-subtraction";
  const consequence = consequenceIn(consumer);
  const lossy = trace.runs.find((run) => run.lossy?.wraps)?.lossy ?? trace.runs.find((run) => run.lossy)?.lossy;
  if (lossy && law) {
    const data = { harm: harmOf(given, law) };
    return { rule, messageId: lossy.wraps ? "wraps" : "rounded", data, at: lossy.term.at, term: lossy.term };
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
      rule,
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
  return { rule, messageId: "nanResult", data: { difference, pair: pairClause(trace), effect, advice }, at, term };
}

/** The comparator as it is for the one sort in which the witness occurs. */
function underCapturedFlags(result: Term, run: Run | undefined): Term {
  const step =
    result.op === "cond" && argOf(result, 0).sides === NEITHER
      ? run?.path.find(({ cond }) => cond.key === result.key)
      : undefined;
  return step ? underCapturedFlags(argOf(result, step.taken ? 1 : 2), run) : result;
}

function constantsFault(given: Shown, law: Law): Fault | undefined {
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

function mismatchFault(given: Shown, law: Law): Fault | undefined {
  const { search, result, stage, violation } = given;
  const rule = "no-mismatched-operands";
  if (isOneSided(result) && !(result.flags & HAS_UNKNOWN)) {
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

function orderingFault(given: Shown, law: Law): Fault | undefined {
  const {
    ts,
    stage,
    consumer,
    result,
    violation: { trace, kind },
  } = given;
  const isLessThan = consumer.protocol === "less-than";
  const term = isLessThan ? result : kind === "ties" ? trace.runs[0]?.leaf : partingPoint(trace);
  if (!term) return undefined;
  if (kind !== "ties") {
    const { cause, advice } = causeOfMisorder(ts, trace, law, stage);
    const data = { cause, harm: harmOf(given, law), advice };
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
  const [cause, example] = [causeOnTies(ts, trace, isLessThan ? "false" : "0"), breachClause(law, trace)];
  const advice = isLessThan
    ? "Return false for equal items: use < rather than <=."
    : "Return 0 when neither item goes first.";
  if (consumer.kind === "collection") {
    return {
      rule: "valid-sorted-keys",
      messageId: "tiesNotZero",
      data: { cause, example, consumer: consumer.name, advice },
      at: term.at,
      term,
    };
  }
  const data = { cause, example, consequence: tieConsequenceIn(consumer), advice };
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
    data: { name: missingName(trace), pair: pairClause(trace) },
    at: outside(term.at, isGivenMissing),
    term,
  };
}
