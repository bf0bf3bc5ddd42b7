import { type Slot, slotsUsed } from "../ir/slots.ts";
import { isAbort, isConst, type Term } from "../ir/term.ts";
import { isSubtraction } from "../ir/walk.ts";
import { withFreeKeys } from "./abstraction.ts";
import { isMissingPick } from "./picks.ts";
import { type Coverage, explore, type Table } from "./explore.ts";
import { pairScene } from "./laws.ts";
import { asKeyOrder } from "./prove.ts";
import { Search } from "./search.ts";
import { REST_SLOT, type Stage, stagesOf } from "./stages.ts";
import { Stop } from "./subject.ts";
import { isTotalKey } from "./total-keys.ts";
import { trace } from "./trace.ts";
import { type Demands, Inspector, isSuspect, isWorse, type Violation } from "./violations.ts";

type Clean = { readonly verdict: "proved" | "bounded" } | { readonly verdict: "unknown"; readonly reason: string };

interface Broken {
  readonly verdict: "broken";
  readonly violation: Violation;
  readonly stage: Stage | undefined;
  /** The inputs that were varied to find it. */
  readonly free: ReadonlySet<Slot> | undefined;
}

export type OrderVerdict = Clean | Broken;

export const DEPENDENT_VALUES = "it depends on how some values relate to each other";

const PAST_BOUND = "past the limit on loop rounds, recursion or value size";

/** Where little is at stake: on a stage that orders one key, or once a fault is in hand. */
const FEW_ROUNDS = 4;
const SMALL_EFFORT = 0.2;
/** A search of the whole comparator pays for the earlier stages on every pair, so it gets more steps for each of these. */
const STAGES_PER_BUDGET = 8;

function verdictFrom(coverage: Coverage, samplesSuffice: boolean): Clean {
  if (coverage.unknown !== undefined) return { verdict: "unknown", reason: coverage.unknown };
  if (!coverage.isExhaustive && !(samplesSuffice && coverage.hasResults)) {
    return { verdict: "unknown", reason: "past the limit on combinations of values" };
  }
  if (!coverage.hasResults)
    return { verdict: "unknown", reason: coverage.wasCut ? PAST_BOUND : "no value tried gets through the comparator" };
  return { verdict: coverage.isExhaustive && coverage.isComplete && !coverage.wasCut ? "proved" : "bounded" };
}

const weaker = (one: Clean, other: Clean): Clean =>
  one.verdict === "unknown" || other.verdict === "proved" ? one : other;

function isAlwaysNaN({ items, outcome }: Table): boolean {
  const isVoid = (first: number, second: number): boolean => {
    const value = outcome(first, second);
    return Number.isNaN(value) || value instanceof Stop;
  };
  const indices = [...items.keys()];
  return (
    indices.every((first) => indices.every((second) => isVoid(first, second))) &&
    indices.some((first) => indices.some((second) => Number.isNaN(outcome(first, second))))
  );
}

interface StageCheck {
  readonly clean?: Clean;
  /** The table in which the stage, taken alone, went wrong. */
  readonly suspect?: Table;
  /** Inputs that are never missing in a pair that goes on to the later stages. */
  readonly present: ReadonlySet<Slot>;
}

function combinesKeysSoundly(search: Search, stage: Stage, demands: Demands): boolean {
  const term = withFreeKeys(search, stage.term);
  if (term === stage.term) return false;
  let isSound = true;
  const inspect = (table: Table): boolean => !(isSound &&= !isSuspect(table, demands, stage.absorbsNaN));
  const coverage = explore(new Search(search, term, search.assume), { term, rounds: () => 0, inspect });
  return coverage.isExhaustive && coverage.unknown === undefined && isSound;
}

function checkStage(
  search: Search,
  stage: Stage,
  demands: Demands,
  present: ReadonlySet<Slot>,
  isLast: boolean,
): StageCheck {
  const keyOrder = asKeyOrder(stage);
  if (isAbort(stage.term, "cut")) return { clean: { verdict: "bounded" }, present };
  const isTrivial = isConst(stage.term, 0) || isAbort(stage.term, "throw");
  if (isTrivial || (keyOrder && !demands.exact && isTotalKey(search, keyOrder, present))) {
    return { clean: { verdict: "proved" }, present };
  }
  const found: { suspect?: Table } = {};
  const [stopped, passed] = [new Set<Slot>(), new Set<Slot>()];
  const absorbsNaN = stage.absorbsNaN || (demands.coerces && isLast);
  const inspect = (table: Table): boolean => {
    for (const item of table.items) {
      const cells = [...item.cells.values()];
      const goesOn = cells.some((cell) => cell.slot === REST_SLOT);
      for (const cell of cells) if (isMissingPick(cell.pick)) (goesOn ? passed : stopped).add(cell.slot);
    }
    if (isSuspect(table, demands, absorbsNaN) || isAlwaysNaN(table)) found.suspect = table;
    return found.suspect !== undefined;
  };
  // With too many items to try, the keys are only sampled, provided that the stage combines them soundly.
  let isSound = keyOrder !== undefined;
  const rounds = (): number | undefined => {
    isSound ||= combinesKeysSoundly(search, stage, demands);
    return isSound ? FEW_ROUNDS : undefined;
  };
  const coverage = explore(search, { term: stage.term, present, inspect, rounds, effort: keyOrder ? SMALL_EFFORT : 1 });
  const guarded = [...stopped].filter((slot) => !passed.has(slot));
  return {
    ...(found.suspect ? found : { clean: verdictFrom(coverage, isSound) }),
    present: guarded.length > 0 ? new Set([...present, ...guarded]) : present,
  };
}

/** A difference that is NaN for every pair breaks no law, since everything ties, but it cannot be what was meant. */
function alwaysNaN(search: Search, stage: Stage, table: Table): Broken | undefined {
  if (!isSubtraction(stage.term) || !table.isWhole || !isAlwaysNaN(table)) return undefined;
  const traced = trace(search, stage.term, pairScene(table, 0, Math.min(1, table.items.length - 1)));
  const violation = { kind: "nan", trace: traced } as const;
  return traced.runs[0]?.nanDifference && { verdict: "broken", violation, stage, free: undefined };
}

/** Proves a three-way comparator lawful stage by stage, and searches the whole of it only where a stage is in doubt. */
export function checkOrder(search: Search, result: Term, demands: Demands): OrderVerdict {
  if (isAbort(result, "cut")) return { verdict: "unknown", reason: PAST_BOUND };
  if (isAbort(result, "throw")) return { verdict: "unknown", reason: "it always throws" };
  const stages = stagesOf(search.terms, result, search.operands);
  const presentAfter = new Map<Stage | undefined, ReadonlySet<Slot>>();
  let clean: Clean = { verdict: "proved" };
  const suspects: number[] = [];
  for (const [index, stage] of stages.entries()) {
    const check = checkStage(
      search,
      stage,
      demands,
      presentAfter.get(stage.guard) ?? new Set(),
      index === stages.length - 1,
    );
    presentAfter.set(stage, check.present);
    const broken = check.suspect && alwaysNaN(search, stage, check.suspect);
    if (broken) return broken;
    if (check.clean) clean = weaker(clean, check.clean);
    else suspects.push(index);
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
  const allSlots = [...slotsUsed(result)];
  const effort = Math.max(1, stages.length / STAGES_PER_BUDGET);
  const found: { worst?: Broken } = {};
  const isSettled = (): boolean =>
    inspector.hasGivenUp || (found.worst !== undefined && found.worst.violation.kind !== "ties");
  const attempt = (free: ReadonlySet<Slot> | undefined, stage: Stage | undefined): Coverage => {
    let tablesSinceFault = 0;
    const inspect = (table: Table): boolean => {
      const violation = inspector.worstIn(table, found.worst !== undefined);
      if (violation && isWorse(violation, found.worst?.violation))
        found.worst = { verdict: "broken", violation, stage, free };
      return isSettled() || (found.worst !== undefined && ++tablesSinceFault > 2 * FEW_ROUNDS);
    };
    return explore(search, { term: result, free, effort: found.worst ? effort * SMALL_EFFORT : effort, inspect });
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
  if (inspector.doubtfulWitnesses > 0 || !whole) return { verdict: "unknown", reason: DEPENDENT_VALUES };
  return weaker({ verdict: "bounded" }, verdictFrom(whole, false));
}
