// Finds two items on which a test is true.
import { isWithin, type Slot, slotsUsed } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import type { Run, Trace } from "../ir/traces.ts";
import { pairsWhere } from "./explore/breaches.ts";
import { explore, type Table } from "./explore/explore.ts";
import { trace } from "./explore/trace.ts";
import { isIndependent } from "./explore/violations.ts";
import type { Search } from "./search.ts";

export interface PairQuery {
  /** Looks for two items on which this is `true`. */
  readonly test: Term;
  /** Sets of slots to vary first, one set at a time. */
  readonly likely?: readonly ReadonlySet<Slot>[];
  readonly restsOnUnreadField?: boolean;
  readonly accepts?: (found: Trace) => boolean;
}

const MAX_CANDIDATES = 12;
const ROUNDS = 3;

/** Varies one slot at a time before all together, so that a type with many fields stays cheap. */
export function findPair(search: Search, query: PairQuery): Trace | undefined {
  const { test, restsOnUnreadField = false, accepts = (): boolean => true } = query;
  const holds = (runs: readonly Run[]): boolean => runs.every((run) => run.outcome === true);
  let found: Trace | undefined;
  const inspect = (table: Table): boolean => {
    for (const scene of pairsWhere(table, (outcome) => outcome === true, MAX_CANDIDATES)) {
      // The item with the first values reads better as `a`, if the test holds that way round too.
      const items = table.items.filter((item) => scene.items.includes(item));
      const traced = trace(search, test, items.length < 2 ? scene : { ...scene, items });
      const oriented = holds(traced.runs) ? traced : trace(search, test, scene);
      if (!accepts(oriented) || !isIndependent(search, { term: test, trace: oriented, holds, restsOnUnreadField }))
        continue;
      found = oriented;
      return true;
    }
    return false;
  };
  const likely = query.likely ?? [];
  const slots = [...slotsUsed(test)];
  // A slot is varied along with each one inside it.
  const isCovered = (slot: Slot): boolean =>
    likely.some((free) => free.size === 1 && free.has(slot)) ||
    slots.some((other) => other !== slot && isWithin(other, slot));
  const singly = slots.filter((slot) => !isCovered(slot)).map((slot) => new Set([slot]));
  for (const free of [...likely, ...singly, undefined]) {
    if (found ?? search.isSpent) break;
    explore(search, { term: test, free, rounds: () => ROUNDS, effort: free ? 1 : 0.25, inspect });
  }
  return found;
}
