// Example items, and the calls of a comparator on them.
import { flatMap } from "../../lists.ts";
import { append } from "../../memo.ts";
import type { Slot } from "../slots.ts";
import type { Term } from "../term.ts";
import { isMissingPick, isSamePick } from "./picks.ts";
import type { Cell, Outcome, Subject } from "./subject.ts";

/** Items to compare, and which to compare with which. The same index twice means an item and itself. */
export interface Scene {
  readonly world: Subject;
  readonly items: readonly Subject[];
  readonly pairs: readonly (readonly [number, number])[];
}

export interface Step {
  readonly cond: Term;
  readonly taken: boolean;
}

/** One call of the comparator, step by step. */
export interface Run {
  readonly pair: readonly [number, number];
  readonly outcome: Outcome;
  /** The conditionals that led to the result, and the branch each took. */
  readonly path: readonly Step[];
  readonly leaf: Term;
  /** A difference between the operands that was NaN. */
  readonly nanDifference: Term | undefined;
  /** That NaN was returned as "not 0", although there are later keys to try. */
  readonly skipsLaterKey: boolean;
  /** A conversion that changed the sign of a difference, or made it 0. */
  readonly lossy: { readonly term: Term; readonly wraps: boolean } | undefined;
}

/** A scene cut down to the cells that its calls read. */
export interface Trace extends Scene {
  readonly runs: readonly Run[];
  /** The reads that found nothing: past the end of a list, or of a pattern that does not match. */
  readonly failedReads: readonly Term[];
}

/** One input, as the items of a witness have it. */
export interface Group {
  readonly slot: Slot;
  readonly first: Cell;
  readonly cells: readonly Cell[];
}

export function groupsOf({ items }: Trace): Group[] {
  const bySlot = new Map<Slot, Cell[]>();
  for (const item of items) {
    for (const cell of item.cells.values()) if (cell.role !== "identity") append(bySlot, cell.slot, cell);
  }
  return flatMap(bySlot, ([slot, cells]) => (cells[0] ? [{ slot, cells, first: cells[0] }] : []));
}

export const isUniform = ({ first, cells }: Group): boolean => cells.every((cell) => isSamePick(cell.pick, first.pick));

export const cellsOf = ({ items }: Scene): Cell[] => items.flatMap((item) => [...item.cells.values()]);

/** Whether some item has a `null` or an `undefined`. */
export const hasMissingCell = (trace: Trace | undefined): boolean =>
  trace !== undefined && cellsOf(trace).some(({ pick }) => isMissingPick(pick));
