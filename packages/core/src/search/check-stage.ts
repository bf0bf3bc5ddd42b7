// Proves the part of a comparator that handles one key, or else searches it.
import { type Outcome, Stop } from "../ir/scenes.ts";
import type { Slot } from "../ir/slots.ts";
import { HAS_VOLATILE, isAbort, isConst, NEITHER, type Term } from "../ir/term.ts";
import { hasPair } from "./explore/breaches.ts";
import { explore, type Table } from "./explore/explore.ts";
import { type Demands, isSuspect } from "./explore/violations.ts";
import { keyFactsOf } from "./prove/key-facts.ts";
import { peel } from "./prove/peel.ts";
import { presentBy } from "./prove/present-inputs.ts";
import type { Stage } from "./prove/stages.ts";
import type { Search } from "./search.ts";
import { BOUNDED, type Clean, PROVED, undecided, verdictFrom, weaker } from "./verdicts.ts";

/** Where little is at stake: on a stage that orders one key, or once a fault is in hand. */
export const FEW_ROUNDS = 4;
export const SMALL_EFFORT = 0.2;
/** More than these are likely to overlap, so that one search of the stage is cheaper. */
const MAX_REMAINDERS = 3;
const SUSPECT = undecided("taken alone, a part of it breaks a law");

interface Searched {
  readonly clean: Clean;
  /** The table in which the stage, taken alone, went wrong. */
  readonly suspect?: Table;
}

export interface StageCheck extends Searched {
  readonly term: Term;
  /** It is proved right but for giving a sign to items that agree on all it looks at. */
  readonly failsOnlyOnTies?: boolean;
  /** Inputs that are never missing in a pair that goes on to the later stages. */
  readonly present: ReadonlySet<Slot>;
}

export function isAlwaysNaN(table: Table): boolean {
  const isResult = (outcome: Outcome): boolean => !Number.isNaN(outcome) && !(outcome instanceof Stop);
  return !hasPair(table, isResult) && hasPair(table, Number.isNaN);
}

export function checkStage(search: Search, stage: Stage, demands: Demands, guarded: ReadonlySet<Slot>): StageCheck {
  const { term } = stage;
  if (isAbort(term, "cut")) return { clean: BOUNDED, term, present: guarded };
  if (isConst(term, 0) || isAbort(term, "throw")) return { clean: PROVED, term, present: guarded };
  const keys = keyFactsOf(search, stage, guarded);
  const proof = demands.exact || term.flags & HAS_VOLATILE ? undefined : peel(term, keys);
  const ways = proof?.passedOn.map(({ facts }) => presentBy(search, facts)) ?? [];
  const added = ways[0]?.filter((slot) => ways.every((way) => way.includes(slot))) ?? [];
  const present = added.length > 0 ? new Set([...guarded, ...added]) : guarded;

  const searchPart = (part: Term): Searched => {
    let suspect: Table | undefined;
    const inspect = (table: Table, isGlance = false): boolean => {
      // A glance at a few items cannot show that all pairs give NaN.
      if (isAlwaysNaN(table) ? !isGlance : isSuspect(table, demands, stage.absorbsNaN)) suspect = table;
      return suspect !== undefined;
    };
    // With too many items to try, samples will do for a part that is lawful if all its keys are totally ordered.
    const trusting = { ...keys, isSound: keys.mayBeSound };
    const samplesSuffice = part.sides !== NEITHER && peel(part, trusting).remainders.length === 0;
    const coverage = explore(search, {
      term: part,
      present: guarded,
      effort: samplesSuffice ? SMALL_EFFORT : 1,
      rounds: ({ unknown }) => (unknown !== undefined ? 2 * FEW_ROUNDS : samplesSuffice ? FEW_ROUNDS : undefined),
      inspect,
      glance: (table) => inspect(table, true),
    });
    return suspect ? { clean: SUSPECT, suspect } : { clean: verdictFrom(coverage, samplesSuffice) };
  };

  if (!proof?.decisions.length) return { ...searchPart(term), term, present };
  const { remainders, failsOnlyOnTies, wasCut } = proof;
  // A part that is lawful among all items is so among those that get to it. Any other needs the tests before it.
  if (remainders.length <= MAX_REMAINDERS && remainders.every(({ key }) => key !== term.key)) {
    const clean = remainders.map((part) => searchPart(part).clean).reduce(weaker, wasCut ? BOUNDED : PROVED);
    if (clean.verdict !== "unknown") return { clean, term, present };
  }
  return { ...searchPart(term), term, failsOnlyOnTies, present };
}
