// Gives the verdict on a three-way comparator, one key at a time.
import { isSubtraction } from "../ir/operators.ts";
import { type Slot, slotsUsed } from "../ir/slots.ts";
import { isAbort, type Term } from "../ir/term.ts";
import { checkStage, FEW_ROUNDS, isAlwaysNaN, SMALL_EFFORT, type StageCheck } from "./check-stage.ts";
import { sceneOf } from "./explore/breaches.ts";
import { type Coverage, explore, type Table } from "./explore/explore.ts";
import { trace } from "./explore/trace.ts";
import { type Demands, Inspector, type Violation } from "./explore/violations.ts";
import { type Stage, stagesOf } from "./prove/stages.ts";
import type { Search } from "./search.ts";
import { BOUNDED, type Clean, PAST_BOUND, PROVED, undecided, verdictFrom, weaker } from "./verdicts.ts";

interface Broken {
  readonly verdict: "broken";
  readonly violation: Violation;
  /** The part of the comparator in which it was found. */
  readonly stage: Term;
  /** The inputs that were varied to find it. */
  readonly free?: ReadonlySet<Slot> | undefined;
}

export type OrderVerdict = Clean | Broken;

export const DEPENDENT_VALUES = undecided("it depends on how some values relate to each other");

/** A search of the whole comparator pays for the earlier stages on every pair, so it gets more steps for each of these. */
const STAGES_PER_BUDGET = 8;

/** A difference that is NaN for every pair breaks no law, since everything ties, but it cannot be what was meant. */
function alwaysNaN(search: Search, result: Term, stage: Term, table: Table): Violation | undefined {
  if (!isSubtraction(stage) || !table.isWhole || !isAlwaysNaN(table)) return undefined;
  const traced = trace(search, stage, sceneOf(table, [0, Math.min(1, table.items.length - 1)]));
  const keys = traced.runs[0]?.nanDifference?.args;
  const isInfinite = (key: Term): boolean =>
    trace(search, key, traced).runs.every(({ outcome }) => outcome === Infinity || outcome === -Infinity);
  // Two infinite keys are a true tie, and may be the only pair whose keys could be worked out.
  if (!keys || keys.every(isInfinite)) return undefined;
  // The witness shows what the comparator returns, and `||` passes over a NaN.
  const whole = trace(search, result, traced);
  return { kind: "nan", trace: whole.runs[0]?.nanDifference ? whole : traced };
}

/** Proves a three-way comparator lawful stage by stage, and searches the whole of it only where a stage is in doubt. */
export function checkOrder(search: Search, result: Term, demands: Demands): OrderVerdict {
  if (isAbort(result, "cut")) return undecided(PAST_BOUND);
  if (isAbort(result, "throw")) return undecided("it always throws");
  const stages = stagesOf(search.terms, result, search.operands);
  const checks: StageCheck[] = [];
  const presentAfter = new Map<Stage | undefined, ReadonlySet<Slot>>();
  for (const stage of stages) {
    const absorbsNaN = stage.absorbsNaN || (demands.coerces && stage === stages.at(-1));
    const check = checkStage(search, { ...stage, absorbsNaN }, demands, presentAfter.get(stage.guard) ?? new Set());
    const violation = check.suspect && alwaysNaN(search, result, stage.term, check.suspect);
    if (violation) return { verdict: "broken", violation, stage: stage.term };
    presentAfter.set(stage, check.present);
    checks.push(check);
  }
  if (checks.some(({ suspect }) => suspect)) return confirm(search, result, demands, checks);
  return checks.map(({ clean }) => clean).reduce(weaker, PROVED);
}

/** A stage may be unlawful alone and yet never misbehave, so the witness has to come from the whole comparator. */
function confirm(search: Search, result: Term, demands: Demands, checks: readonly StageCheck[]): OrderVerdict {
  const failsOnlyOnTies = checks.every((it) => (it.suspect ? it.failsOnlyOnTies : it.clean.verdict !== "unknown"));
  const isWorst = ({ kind }: Violation): boolean => failsOnlyOnTies || kind !== "ties";
  const first = checks.find(({ suspect }) => suspect);
  // The table of the only stage is one of the whole comparator, so it need not be made again.
  const early =
    first?.term === result && first.suspect && new Inspector(search, result, demands).inspect(first.suspect);
  if (early && isWorst(early)) return { verdict: "broken", violation: early, stage: result };

  const inspector = new Inspector(search, result, demands);
  const effort = Math.max(1, checks.length / STAGES_PER_BUDGET);
  let broken: Broken | undefined;
  const isSettled = (): boolean => inspector.hasGivenUp || (broken !== undefined && isWorst(broken.violation));
  const hasFault = (): boolean => broken !== undefined || inspector.doubtfulWitnesses > 0;
  const attempt = (stage: Term, free?: ReadonlySet<Slot>): Coverage => {
    let tablesSinceFault = 0;
    const glance = (table: Table): boolean => {
      const violation = inspector.inspect(table);
      if (violation) broken = { verdict: "broken", violation, stage, free };
      return isSettled();
    };
    const inspect = (table: Table): boolean => glance(table) || (hasFault() && ++tablesSinceFault > FEW_ROUNDS);
    const share = hasFault() ? SMALL_EFFORT : 1;
    return explore(search, { term: result, free, effort: effort * share, inspect, glance });
  };

  const allSlots = [...slotsUsed(result)];
  let whole: Coverage | undefined;
  for (const [index, { term, suspect }] of checks.entries()) {
    if (!suspect || isSettled() || whole) continue;
    const free = new Set(checks.slice(index, index + 2).flatMap((it) => [...slotsUsed(it.term)]));
    if (allSlots.every((slot) => free.has(slot))) whole = attempt(term);
    else attempt(term, free);
  }
  // Also after a fault on ties, since any later key may show that those items are not meant to tie.
  if (!isSettled()) whole ??= attempt(first?.term ?? result);
  return broken ?? (hasFault() || !whole ? DEPENDENT_VALUES : weaker(verdictFrom(whole, false), BOUNDED));
}
