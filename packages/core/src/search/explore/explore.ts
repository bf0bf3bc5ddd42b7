// Makes a pool of items and evaluates a term on every pair of them.
import { NOTHING_UNIQUE } from "../../evidence/evidence.ts";
import { identifies, noteUniqueness } from "../../evidence/witnesses/related-values.ts";
import {
  type CellAddress,
  cellAt,
  type Domain,
  isMissingPick,
  literalPick,
  type Outcome,
  type Pick,
  REJECTED,
  Stop,
  Subject,
} from "../../ir/scenes.ts";
import { overlap, type Slot } from "../../ir/slots.ts";
import type { Term } from "../../ir/term.ts";
import { LIMITS } from "../../limits.ts";
import { getOrAdd } from "../../memo.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import { Inputs } from "../evaluate/inputs.ts";
import type { Search } from "../search.ts";
import { canMeet, constraintsOf, isPossible } from "./compatibility.ts";

/** A term's value on every pair from a pool of items, under one choice of captured values. */
export interface Table {
  readonly world: Subject;
  readonly items: readonly Subject[];
  /** The items have every combination of the values tried. */
  readonly isWhole: boolean;
  /** Rejected if the two cannot be in one sort. On the diagonal, an item meets an equal copy. */
  readonly outcome: (first: number, second: number) => Outcome;
  /** The item meets itself. */
  readonly withItself: (index: number) => Outcome;
}

export interface Coverage {
  /** Every combination of the values tried was evaluated. */
  isExhaustive: boolean;
  /** And the values tried were all that the types allow. */
  isComplete: boolean;
  /** Some pair got a result. */
  hasResults: boolean;
  /** Some pair ran past a bound. */
  wasCut: boolean;
  unknown: string | undefined;
}

interface Exploration {
  readonly term: Term;
  /** Only these vary between items, which keeps a long chain of keys cheap. By default all do. */
  readonly free?: ReadonlySet<Slot> | undefined;
  /** Inputs that are known not to be missing. */
  readonly present?: ReadonlySet<Slot>;
  /** A multiple of the usual budget. */
  readonly effort?: number;
  /** How many random rounds to try, if there are too many items for one. */
  readonly rounds?: (soFar: Coverage) => number | undefined;
  /** Returns true to stop. */
  readonly inspect: (table: Table) => boolean;
  /** The same, on the first items of a large pool, where most faults already show. */
  readonly glance?: (table: Table) => boolean;
}

type Narrow = (address: CellAddress, domain: Domain) => readonly Pick[];

const DEFAULT_ROUNDS = 60;
const ROUNDS_WITHOUT_RESULTS = 4;
const SAMPLED_POOL = 24;
/** Steps charged for making an item, apart from evaluating it. */
const ITEM_COST = 100;
const VARIED_SLOTS = 3;
/** The numbers of items at which to glance, if half as many again are waiting. */
const GLANCES: readonly number[] = [12, 30];

interface Sweep {
  readonly request: Exploration;
  readonly search: Search;
  readonly coverage: Coverage;
  readonly isSpent: () => boolean;
}

export function explore(search: Search, request: Exploration): Coverage {
  const lastStep = search.steps + LIMITS.searchSteps * (request.effort ?? 1);
  const isSpent = (): boolean => search.isSpent || search.steps > lastStep;
  const coverage: Coverage = {
    isExhaustive: true,
    isComplete: true,
    hasResults: false,
    wasCut: false,
    unknown: undefined,
  };
  const sweep: Sweep = { request, search, coverage, isSpent };
  const allowed = ({ slot }: CellAddress, { picks }: Domain): readonly Pick[] =>
    request.present?.has(slot) && !picks.every(isMissingPick) ? picks.filter((pick) => !isMissingPick(pick)) : picks;
  const varying = new Set<Slot>();
  const freedom = new Map<Slot, boolean>();
  const isFree = ({ slot }: CellAddress): boolean =>
    getOrAdd(freedom, slot, () => [...(request.free ?? [slot])].some((it) => overlap(it, slot)));
  const mustVary = (address: CellAddress): boolean =>
    address.role === "identity" || Boolean(identifies(address, search.evidence.uniqueness));
  const all: Narrow = (address, domain) => {
    const picks = allowed(address, domain);
    if (!mustVary(address) && !isFree(address)) return picks.slice(0, 1);
    if (picks.length > 1) varying.add(address.slot);
    return picks;
  };
  const isDone = runWorlds(sweep, all, undefined);
  if (isDone || coverage.isExhaustive) return coverage;

  const random = seededRandom();
  const rounds = request.rounds?.(coverage) ?? DEFAULT_ROUNDS;
  for (let round = 0; round < rounds && !isSpent(); round++) {
    if (!coverage.hasResults && round >= ROUNDS_WITHOUT_RESULTS) break;
    const varied = new Set(shuffled([...varying], random).slice(0, VARIED_SLOTS));
    const chosen = new Map<Domain | Slot, readonly Pick[]>();
    const some: Narrow = (address, domain) => {
      if (!mustVary(address) && !isFree(address)) return domain.picks.slice(0, 1);
      if (domain.picks.length > 1) varying.add(address.slot);
      const count = mustVary(address) ? 3 : varied.has(address.slot) ? 2 + (round % 3) : 1;
      const id = address.role === "identity" || address.key === "length" ? `${address.role} ${address.slot}` : domain;
      const draw = (picks: readonly Pick[]): Pick[] =>
        (count === 1 && random() < 0.5 ? picks : shuffled(picks, random)).slice(0, count);
      return getOrAdd(chosen, id, () => draw(allowed(address, domain)));
    };
    if (runWorlds(sweep, some, random)) break;
  }
  return coverage;
}

/** Without `random`, tries every choice of captured values; with it, one. */
function runWorlds(sweep: Sweep, narrow: Narrow, random: (() => number) | undefined): boolean {
  const { search, coverage, isSpent } = sweep;
  const worlds = [new Subject()];
  for (const world of worlds) {
    const items = [new Subject()];
    // Whoever reads a cell first keeps its first value, and leaves a copy of itself behind for each of the others.
    const choose = (owner: Subject, address: CellAddress, domain: Domain): Pick => {
      const isWorld = owner === world;
      const picks = !isWorld
        ? narrow(address, domain)
        : random
          ? shuffled(domain.picks, random).slice(0, 1)
          : domain.picks;
      const [queue, limit] = isWorld ? [worlds, LIMITS.worlds] : [items, random ? SAMPLED_POOL : LIMITS.poolSize];
      coverage.isComplete &&= domain.isComplete;
      for (const pick of picks.slice(1)) {
        if (queue.length >= limit) coverage.isExhaustive = false;
        else queue.push(owner.fork(cellAt(address, domain, pick)));
      }
      return picks[0] ?? literalPick(undefined);
    };
    const evaluator = new Evaluator(search, new Inputs(search.domains, world, choose));
    const table = tabulate(sweep, evaluator, items, random !== undefined);
    if (!table) {
      coverage.isExhaustive = false;
      return true;
    }
    if (sweep.request.inspect(table)) return true;
    if (isSpent() && world !== worlds.at(-1)) coverage.isExhaustive = false;
    if (!coverage.isExhaustive) break;
  }
  return false;
}

/** Nothing, if a glance has ended the search. */
function tabulate(sweep: Sweep, evaluator: Evaluator, pool: Subject[], isSample: boolean): Table | undefined {
  const { search, coverage, isSpent } = sweep;
  const { term, free, glance } = sweep.request;
  const outcomes: Outcome[][] = [];
  for (const [index, item] of pool.entries()) {
    // A pool that has overflowed is lopsided, so it is left to the random rounds.
    if (isSpent() || (!isSample && !coverage.isExhaustive && index >= SAMPLED_POOL / 2)) {
      coverage.isExhaustive = false;
      break;
    }
    search.steps += ITEM_COST + index;
    const isWorthGlance = !isSample && GLANCES.includes(index) && pool.length - index >= index / 2;
    const copies = (): Outcome[][] => outcomes.map((row) => [...row]);
    if (isWorthGlance && glance?.(tableOf(sweep, evaluator, pool, copies(), false))) return undefined;
    const row: Outcome[] = [];
    for (let earlier = 0; earlier < index; earlier++) {
      const other = pool[earlier] ?? item;
      outcomes[earlier]?.push(evaluator.run(term, other, item));
      row.push(evaluator.run(term, item, other));
    }
    row.push(evaluator.run(term, item, item.copy()));
    outcomes.push(row);
  }
  return tableOf(sweep, evaluator, pool, outcomes, !free && !isSample && coverage.isExhaustive);
}

/** Strikes out the pairs that cannot be in one sort. */
function tableOf(
  { search, coverage, request: { term } }: Sweep,
  evaluator: Evaluator,
  pool: readonly Subject[],
  outcomes: readonly Outcome[][],
  isWhole: boolean,
): Table {
  const { world } = evaluator.inputs;
  const items = pool.slice(0, outcomes.length);
  const captured = constraintsOf(world, NOTHING_UNIQUE);
  const constraints = items.map((item) => constraintsOf(item, search.evidence.uniqueness));
  const possible = constraints.map((item) => isPossible(item, captured));
  for (const [first, one] of constraints.entries()) {
    const row = outcomes[first] ?? [];
    noteUniqueness(search.evidence, one.identifiers, row[first]);
    for (let second = 0; second < row.length; second++) {
      if (!possible[first] || !possible[second] || !canMeet(one, constraints[second] ?? one)) row[second] = REJECTED;
      const outcome = row[second];
      if (!(outcome instanceof Stop)) coverage.hasResults = true;
      else if (outcome.kind === "unknown") coverage.unknown ??= outcome.message;
      else if (outcome.kind === "cut") coverage.wasCut = true;
    }
  }
  return {
    world,
    items,
    isWhole,
    outcome: (first, second) => outcomes[first]?.[second],
    withItself: (index) => {
      const item = items[index];
      return item && possible[index] ? evaluator.run(term, item, item) : REJECTED;
    },
  };
}

/** Park and Miller's generator, from a fixed seed so that results repeat. */
function seededRandom(): () => number {
  let state = 20_240_101;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  return items
    .map((item) => ({ item, lot: random() }))
    .sort((one, other) => one.lot - other.lot)
    .map(({ item }) => item);
}
