// The calls of a comparator on example items, and what those calls read.
import { append, distinct, flatMap } from "../memo.ts";
import { asksMembership } from "./operators.ts";
import { type Cell, isMissingPick, isSamePick, type Outcome, type Subject } from "./scenes.ts";
import { type Kind, kindOf } from "./shape.ts";
import { type Slot, slotsDenoted } from "./slots.ts";
import { argOf, type Term } from "./term.ts";
import { reachable } from "./walk.ts";

/** Items to compare, and which to compare with which. The same index twice means an item and itself. */
export interface Pairing {
  readonly world: Subject;
  readonly items: readonly Subject[];
  readonly pairs: readonly (readonly [number, number])[];
}

export interface TakenBranch {
  readonly cond: Term;
  readonly taken: boolean;
}

/** One call of the comparator, step by step. */
export interface Run {
  readonly pair: readonly [number, number];
  readonly outcome: Outcome;
  /** The conditionals that led to the result, and the branch each took. */
  readonly path: readonly TakenBranch[];
  readonly leaf: Term;
  /** A difference between the operands that was NaN. */
  readonly nanDifference: Term | undefined;
  /** That NaN was returned as "not 0", although there are later keys to try. */
  readonly skipsLaterKey: boolean;
  /** A conversion that changed the sign of a difference, or made it 0. */
  readonly lossy: { readonly term: Term; readonly wraps: boolean } | undefined;
}

/** A scene cut down to the cells that its calls read. */
export interface Trace extends Pairing {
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

/** The kinds of value that the items have for an input, where they have one. */
export const kindsIn = ({ cells }: Group): readonly Kind[] =>
  distinct(cells.map(({ pick }) => kindOf(pick.variant))).filter((kind) => kind !== "missing");

export const cellsOf = ({ items }: Pairing): Cell[] => items.flatMap((item) => [...item.cells.values()]);

/** The captured values too. */
export const allCellsOf = (scene: Pairing): Cell[] => [...scene.world.cells.values(), ...cellsOf(scene)];

/** The conditionals that a witness's calls pass. */
export const condsOf = ({ runs }: Trace): Term[] => runs.flatMap(({ path }) => path.map(({ cond }) => cond));

/** Every term in the tests and results that a witness's calls reach. */
export function termsOf({ runs }: Trace): readonly Term[] {
  const roots = runs.flatMap(({ path, leaf }) => [...path.map(({ cond }) => argOf(cond, 0)), leaf]);
  return distinct(distinct(roots).flatMap((root) => reachable(root)));
}

/** Those of them that read this input. */
export const readsOf = (trace: Trace, slot: Slot): Term[] =>
  termsOf(trace).filter((term) => term.op !== "cond" && !asksMembership(term) && slotsDenoted(term).includes(slot));

/** How many inputs a scene sets, captured ones included. */
export const cellCount = ({ world, items }: Pairing): number =>
  [world, ...items].reduce((sum, it) => sum + it.cells.size, 0);

/** Whether some item has a `null` or an `undefined`. */
export const hasMissingCell = (trace: Trace | undefined): boolean =>
  trace !== undefined && cellsOf(trace).some(({ pick }) => isMissingPick(pick));
