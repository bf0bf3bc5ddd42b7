// Proves what it can of the part of a comparator that handles one key, and searches the rest.
import { isMissingPick, Stop } from "../ir/scenes.ts";
import { HAS_VOLATILE, isAbort, isConst, NEITHER, type Term } from "../ir/term.ts";
import type { Slot } from "../ir/walk.ts";
import { type Coverage, explore, type Table } from "./explore/explore.ts";
import { type Demands, isSuspect } from "./explore/violations.ts";
import { isCaptured, type KeyFacts, peel, type Peeled, type Remainder } from "./prove/peel.ts";
import { type Pairs, pairsLeft, presentBy } from "./prove/remaining-pairs.ts";
import { StageKeys } from "./prove/stage-keys.ts";
import { REST_SLOT, type Stage } from "./prove/stages.ts";
import { withFreeKeys } from "./prove/total-keys.ts";
import { Search } from "./search.ts";
import { BOUNDED, type Clean, PROVED, verdictFrom, weaker, withoutResults } from "./verdicts.ts";

/** Where little is at stake: on a stage that orders one key, or once a fault is in hand. */
export const FEW_ROUNDS = 4;
export const SMALL_EFFORT = 0.2;
/** More than these are likely to overlap, so that one search of the stage is cheaper. */
const MAX_REMAINDERS = 6;

export interface StageCheck {
  readonly clean?: Clean;
  /** The table in which the stage, taken alone, went wrong. */
  readonly suspect?: Table;
  /** It is proved right but for giving a sign to items that agree on all it looks at. */
  readonly failsOnlyOnTies?: boolean;
  /** No pair gets a result, so none gets to the later stages. */
  readonly letsNothingThrough?: boolean;
  /** Inputs that are never missing in a pair that goes on to the later stages. */
  readonly present: ReadonlySet<Slot>;
}

interface StageRequest {
  readonly search: Search;
  readonly stage: Stage;
  readonly demands: Demands;
  readonly present: ReadonlySet<Slot>;
  readonly isLast: boolean;
}

export function isAlwaysNaN({ items, outcome }: Table): boolean {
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

/** Proves as much of a stage as it can, and searches the rest. */
export function checkStage(request: StageRequest): StageCheck {
  const { search, stage, demands, present } = request;
  if (isAbort(stage.term, "cut")) return { clean: BOUNDED, present };
  if (isConst(stage.term, 0) || isAbort(stage.term, "throw")) return { clean: PROVED, present };
  const keys = new StageKeys(search, stage, present);
  const peeled = demands.exact || stage.term.flags & HAS_VOLATILE ? undefined : peel(stage.term, keys);
  const isOfUse = peeled?.isOrdering && peeled.remainders.length <= MAX_REMAINDERS;
  if (isOfUse && keys.surveys.every((it) => it.unknown === undefined)) return checkRemainders(request, keys, peeled);

  const { coverage, suspect, clean, guarded } = searchTerm(request, keys, { term: stage.term });
  const after = guarded?.length ? new Set([...present, ...guarded]) : present;
  if (suspect) return { suspect, present: after };
  if (coverage.hasResults) return { clean, present: after };
  return { clean: weaker(clean, withoutResults(coverage.wasCut)), letsNothingThrough: true, present };
}

/** Its items were put in order by a key or a test before they came to be ties. */
const isTieAmongOrdered = ({ neverTies, pairs }: Remainder): boolean =>
  neverTies && pairs.facts.some(({ question }) => !isCaptured(question));

function checkRemainders(request: StageRequest, keys: StageKeys, peeled: Peeled): StageCheck {
  const { search, present } = request;
  const guardedOnEachWay = peeled.passedOn.map(({ facts }) => presentBy(search, facts));
  let clean = keys.surveys.reduce((all, it) => weaker(all, verdictFrom(it, true)), peeled.wasCut ? BOUNDED : PROVED);
  let suspect: Table | undefined;
  let failsOnlyOnTies = true;
  for (const remainder of peeled.remainders) {
    if (suspect && isTieAmongOrdered(remainder)) continue;
    const found = searchTerm(request, keys, pairsLeft(search.terms, remainder, keys.tieOn));
    if (found.guarded) guardedOnEachWay.push([...found.guarded, ...presentBy(search, remainder.pairs.facts)]);
    if (found.suspect && !isTieAmongOrdered(remainder)) return { suspect: found.suspect, present };
    suspect ??= found.suspect;
    if (!found.suspect) clean = weaker(clean, found.clean);
    // Such pairs would be a fault, so a search that was cut short of all of them shows nothing.
    if (remainder.neverTies && found.coverage.wasCut && !found.coverage.hasResults)
      clean = weaker(clean, withoutResults(true));
    failsOnlyOnTies &&= clean.verdict !== "unknown";
  }
  const guarded = guardedOnEachWay[0]?.filter((slot) => guardedOnEachWay.every((way) => way.includes(slot))) ?? [];
  const after = guarded.length > 0 ? new Set([...present, ...guarded]) : present;
  return suspect ? { suspect, failsOnlyOnTies, present: after } : { clean, present: after };
}

interface Searched {
  readonly coverage: Coverage;
  readonly clean: Clean;
  readonly suspect: Table | undefined;
  /** Unset if no pair goes on to the later stages. */
  readonly guarded: readonly Slot[] | undefined;
}

function searchTerm(
  { search, stage, demands, present, isLast }: StageRequest,
  keys: StageKeys,
  { term, admits }: Pairs,
): Searched {
  const found: { suspect?: Table; goesOn?: boolean } = {};
  const [stopped, passed] = [new Set<Slot>(), new Set<Slot>()];
  const absorbsNaN = stage.absorbsNaN || (demands.coerces && isLast);
  const inspect = (table: Table): boolean => {
    for (const item of table.items) {
      const cells = [...item.cells.values()];
      const goesOn = cells.some((cell) => cell.slot === REST_SLOT);
      found.goesOn ||= goesOn;
      for (const cell of cells) if (isMissingPick(cell.pick)) (goesOn ? passed : stopped).add(cell.slot);
    }
    if (isSuspect(table, demands, absorbsNaN) || isAlwaysNaN(table)) found.suspect = table;
    return found.suspect !== undefined;
  };
  const glance = (table: Table): boolean => {
    if (isSuspect(table, demands, absorbsNaN) && !isAlwaysNaN(table)) found.suspect = table;
    return found.suspect !== undefined;
  };
  // With too many items to try, the keys are only sampled, provided that the stage combines them soundly.
  let isSound = ordersSoundKeys(term, keys);
  const effort = isSound ? SMALL_EFFORT : 1;
  const rounds = ({ unknown }: Coverage): number | undefined => {
    if (unknown !== undefined) return 2 * FEW_ROUNDS;
    isSound ||= combinesKeysSoundly(search, term, demands, stage.absorbsNaN);
    return isSound ? FEW_ROUNDS : undefined;
  };
  const coverage = explore(search, { term, admits, present, inspect, glance, rounds, effort });
  const guarded = found.goesOn ? [...stopped].filter((slot) => !passed.has(slot)) : undefined;
  return { coverage, suspect: found.suspect, guarded, clean: verdictFrom(coverage, isSound && coverage.hasResults) };
}

/** Whether it would be lawful if all its keys were totally ordered. */
function ordersSoundKeys(term: Term, keys: StageKeys): boolean {
  const trusting: KeyFacts = {
    isBoolean: keys.isBoolean,
    isSound: ({ topic, term: key }) => topic !== "key" || keys.kindsOrdered(key).length > 0,
    tiesOnlyIfSame: (key) => keys.tiesOnlyIfSame(key),
  };
  return term.sides !== NEITHER && peel(term, trusting).remainders.length === 0;
}

function combinesKeysSoundly(search: Search, stage: Term, demands: Demands, absorbsNaN: boolean): boolean {
  const term = withFreeKeys(search, stage);
  if (term === stage) return false;
  let isSound = true;
  const inspect = (table: Table): boolean => !(isSound &&= !isSuspect(table, demands, absorbsNaN));
  const coverage = explore(new Search(search, term, search.evidence), { term, rounds: () => 0, inspect });
  return coverage.isExhaustive && coverage.unknown === undefined && isSound;
}
