// Gives the verdict on a three-way comparator, one key at a time.
import { isSubtraction } from "../ir/operators.ts";
import { type Slot, slotsUsed } from "../ir/slots.ts";
import { isAbort, type Term } from "../ir/term.ts";
import { checkStage, FEW_ROUNDS, isAlwaysNaN, SMALL_EFFORT } from "./check-stage.ts";
import { sceneOf } from "./explore/breaches.ts";
import { type Coverage, explore, type Table } from "./explore/explore.ts";
import { trace } from "./explore/trace.ts";
import { type Demands, Inspector, isWorse, type Violation } from "./explore/violations.ts";
import { type Stage, stagesOf } from "./prove/stages.ts";
import type { Search } from "./search.ts";
import { BOUNDED, type Clean, PAST_BOUND, PROVED, undecided, verdictFrom, weaker } from "./verdicts.ts";

interface Broken {
  readonly verdict: "broken";
  readonly violation: Violation;
  readonly stage: Stage | undefined;
  /** The inputs that were varied to find it. */
  readonly free: ReadonlySet<Slot> | undefined;
}

export type OrderVerdict = Clean | Broken;

export const DEPENDENT_VALUES = undecided("it depends on how some values relate to each other");

/** A search of the whole comparator pays for the earlier stages on every pair, so it gets more steps for each of these. */
const STAGES_PER_BUDGET = 8;

/** A difference that is NaN for every pair breaks no law, since everything ties, but it cannot be what was meant. */
function alwaysNaN(search: Search, result: Term, stage: Stage, table: Table): Broken | undefined {
  if (!isSubtraction(stage.term) || !table.isWhole || !isAlwaysNaN(table)) return undefined;
  const traced = trace(search, stage.term, sceneOf(table, [0, Math.min(1, table.items.length - 1)]));
  const keys = traced.runs[0]?.nanDifference?.args;
  const isInfinite = (key: Term): boolean =>
    trace(search, key, traced).runs.every(({ outcome }) => outcome === Infinity || outcome === -Infinity);
  // Two infinite keys are a true tie, and may be the only pair whose keys could be worked out.
  if (!keys || keys.every(isInfinite)) return undefined;
  // The witness shows what the comparator returns, and `||` passes over a NaN.
  const whole = trace(search, result, traced);
  const violation = { kind: "nan", trace: whole.runs[0]?.nanDifference ? whole : traced } as const;
  return { verdict: "broken", violation, stage, free: undefined };
}

/** Proves a three-way comparator lawful stage by stage, and searches the whole of it only where a stage is in doubt. */
export function checkOrder(search: Search, result: Term, demands: Demands): OrderVerdict {
  if (isAbort(result, "cut")) return undecided(PAST_BOUND);
  if (isAbort(result, "throw")) return undecided("it always throws");
  const stages = stagesOf(search.terms, result, search.operands);
  const presentAfter = new Map<Stage | undefined, ReadonlySet<Slot>>();
  let clean = PROVED;
  let failsOnlyOnTies = true;
  const suspects: number[] = [];
  for (const [index, stage] of stages.entries()) {
    const absorbsNaN = stage.absorbsNaN || (demands.coerces && index === stages.length - 1);
    const check = checkStage(search, { ...stage, absorbsNaN }, demands, presentAfter.get(stage.guard) ?? new Set());
    presentAfter.set(stage, check.present);
    const broken = check.suspect && alwaysNaN(search, result, stage, check.suspect);
    if (broken) return broken;
    // The table of the only stage is one of the whole comparator, so it need not be made again.
    const violation =
      check.suspect && stage.term === result && new Inspector(search, result, demands).worstIn(check.suspect, false);
    if (violation && (violation.kind !== "ties" || check.failsOnlyOnTies))
      return { verdict: "broken", violation, stage, free: undefined };
    if (check.clean) clean = weaker(clean, check.clean);
    else suspects.push(index);
    failsOnlyOnTies &&= check.clean ? check.clean.verdict !== "unknown" : check.failsOnlyOnTies === true;
  }
  return suspects.length > 0 ? confirm(search, result, demands, { stages, suspects, failsOnlyOnTies }) : clean;
}

interface Suspicion {
  readonly stages: readonly Stage[];
  readonly suspects: readonly number[];
  /** There is nothing worse to look for than a fault on ties. */
  readonly failsOnlyOnTies: boolean;
}

/** A stage may be unlawful alone and yet never misbehave, so the witness has to come from the whole comparator. */
function confirm(
  search: Search,
  result: Term,
  demands: Demands,
  { stages, suspects, failsOnlyOnTies }: Suspicion,
): OrderVerdict {
  const inspector = new Inspector(search, result, demands);
  const allSlots = [...slotsUsed(result)];
  const effort = Math.max(1, stages.length / STAGES_PER_BUDGET);
  const found: { worst?: Broken } = {};
  const isSettled = (): boolean =>
    inspector.hasGivenUp || (found.worst !== undefined && (failsOnlyOnTies || found.worst.violation.kind !== "ties"));
  const hasFault = (): boolean => found.worst !== undefined || inspector.doubtfulWitnesses > 0;
  const attempt = (free: ReadonlySet<Slot> | undefined, stage: Stage | undefined): Coverage => {
    let tablesSinceFault = 0;
    const glance = (table: Table): boolean => {
      const violation = inspector.worstIn(table, found.worst !== undefined);
      if (violation && isWorse(violation, found.worst?.violation))
        found.worst = { verdict: "broken", violation, stage, free };
      return isSettled();
    };
    const inspect = (table: Table): boolean => glance(table) || (hasFault() && ++tablesSinceFault > FEW_ROUNDS);
    const share = hasFault() ? SMALL_EFFORT : 1;
    return explore(search, { term: result, free, effort: effort * share, inspect, glance });
  };

  let whole: Coverage | undefined;
  for (const index of suspects) {
    if (isSettled() || whole) break;
    const free = new Set(stages.slice(index, index + 2).flatMap((stage) => [...slotsUsed(stage.term)]));
    if (allSlots.every((slot) => free.has(slot))) whole = attempt(undefined, stages[index]);
    else attempt(free, stages[index]);
  }
  // Also after a fault on ties, since any later key may show that those items are not meant to tie.
  if (!isSettled()) whole ??= attempt(undefined, stages[suspects[0] ?? 0]);
  if (found.worst) return found.worst;
  if (inspector.doubtfulWitnesses > 0 || !whole) return DEPENDENT_VALUES;
  return weaker(verdictFrom(whole, false), BOUNDED);
}
