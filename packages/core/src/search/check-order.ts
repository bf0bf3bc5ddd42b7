import { type Slot, slotsUsed } from "../ir/slots.ts";
import { isConst, type Term } from "../ir/term.ts";
import { isSubtraction } from "../ir/walk.ts";
import { type Coverage, explore, type Table } from "./explore.ts";
import { pairScene } from "./laws.ts";
import { asKeyOrder } from "./prove.ts";
import type { Search } from "./search.ts";
import { type Stage, stagesOf } from "./stages.ts";
import { Stop } from "./subject.ts";
import { isTotalKey } from "./total-keys.ts";
import { trace } from "./trace.ts";
import { type Demands, Inspector, isSuspect, isWorse, type Violation } from "./violations.ts";

export type OrderVerdict =
  | { readonly verdict: "proved" | "bounded" }
  | { readonly verdict: "unknown"; readonly reason: string }
  | {
      readonly verdict: "broken";
      readonly violation: Violation;
      readonly stage: Stage | undefined;
      readonly free: ReadonlySet<Slot> | undefined;
    };

type Clean = Exclude<OrderVerdict, { verdict: "broken" }>;

export const DEPENDENT_VALUES = "it depends on how some values relate to each other";

const KEY_ORDER_ROUNDS = 4;

function verdictFrom(coverage: Coverage, isKeyOrder: boolean): Clean {
  if (coverage.unknown !== undefined) return { verdict: "unknown", reason: coverage.unknown };
  if (!coverage.hasResults) return { verdict: "unknown", reason: "no value tried gets through the comparator" };
  if (!coverage.isExhaustive && !isKeyOrder)
    return { verdict: "unknown", reason: "past the limit on combinations of values" };
  return { verdict: coverage.isExhaustive && coverage.isComplete ? "proved" : "bounded" };
}

const weaker = (one: Clean, other: Clean): Clean =>
  one.verdict === "unknown" || other.verdict === "proved" ? one : other;

function isAlwaysNaN(table: Table): boolean {
  const outcomes = table.items.flatMap((_one, first) =>
    table.items.map((_other, second) => table.outcome(first, second)),
  );
  return outcomes.every((outcome) => Number.isNaN(outcome) || outcome instanceof Stop) && outcomes.some(Number.isNaN);
}

/** Proves a three-way comparator lawful stage by stage, and searches the whole of it only where a stage is in doubt. */
export function checkOrder(search: Search, result: Term, demands: Demands): OrderVerdict {
  const stages = stagesOf(search.terms, result, search.operands);
  let clean: Clean = { verdict: "proved" };
  const suspects: number[] = [];
  for (const [index, stage] of stages.entries()) {
    if (isConst(stage.term, 0) || (stage.term.op === "abort" && stage.term.name !== "unknown")) continue;
    const keyOrder = asKeyOrder(stage);
    if (keyOrder && !demands.exact && isTotalKey(search, keyOrder)) continue;
    const found: { table?: Table } = {};
    const absorbsNaN = stage.absorbsNaN || (demands.coerces && index === stages.length - 1);
    const inspect = (table: Table): boolean => {
      if (isSuspect(table, demands, absorbsNaN) || isAlwaysNaN(table)) found.table = table;
      return found.table !== undefined;
    };
    const coverage = explore(search, { term: stage.term, inspect, ...(keyOrder && { rounds: KEY_ORDER_ROUNDS }) });
    const { table } = found;
    if (table && isSubtraction(stage.term) && isAlwaysNaN(table) && coverage.isExhaustive) {
      const scene = pairScene(table, 0, Math.min(1, table.items.length - 1));
      const traced = trace(search, stage.term, scene);
      if (traced.runs[0]?.nanDifference)
        return { verdict: "broken", violation: { kind: "nan", trace: traced }, stage, free: undefined };
    }
    if (table) suspects.push(index);
    else clean = weaker(clean, verdictFrom(coverage, keyOrder !== undefined));
  }
  return suspects.length > 0 ? confirm(search, result, demands, stages, suspects) : clean;
}

/** A stage may be unlawful alone and yet never misbehave, so the witness has to come from the whole comparator. */
function confirm(
  search: Search,
  result: Term,
  demands: Demands,
  stages: readonly Stage[],
  suspects: readonly number[],
): OrderVerdict {
  const inspector = new Inspector(search, result, demands);
  const slotsOf = (from: number, count: number): Set<Slot> =>
    new Set(stages.slice(from, from + count).flatMap((stage) => [...slotsUsed(stage.term)]));
  const found: { worst?: Extract<OrderVerdict, { verdict: "broken" }> } = {};
  const isSettled = (): boolean => found.worst !== undefined && found.worst.violation.kind !== "ties";
  const attempt = (free: ReadonlySet<Slot> | undefined, stage: Stage | undefined): Coverage => {
    const inspect = (table: Table): boolean => {
      const violation = inspector.worstIn(table);
      if (violation && isWorse(violation, found.worst?.violation))
        found.worst = { verdict: "broken", violation, stage, free };
      return isSettled();
    };
    return explore(search, { term: result, free, inspect, ...(found.worst && { rounds: KEY_ORDER_ROUNDS }) });
  };

  let coverage: Coverage | undefined;
  for (const index of suspects) {
    if (isSettled()) break;
    const free = slotsOf(index, 2);
    const isWhole = [...slotsUsed(result)].every((slot) => free.has(slot));
    const covered = attempt(isWhole ? undefined : free, stages[index]);
    if (isWhole) coverage = covered;
  }
  if (!found.worst) coverage ??= attempt(undefined, stages[suspects[0] ?? 0]);
  if (found.worst) return found.worst;
  if (inspector.sawDoubtfulWitness || !coverage) return { verdict: "unknown", reason: DEPENDENT_VALUES };
  return weaker({ verdict: "bounded" }, verdictFrom(coverage, false));
}
