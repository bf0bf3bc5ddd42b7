import type { Slot } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import { flatMap } from "../lists.ts";
import { append } from "../memo.ts";
import { canMeet, constraintsOf, isPossible } from "./compatibility.ts";
import { isSamePick, type Pick } from "./picks.ts";
import type { Search } from "./search.ts";
import { type Cell, cellAt, ITEM_PATH, Subject } from "./subject.ts";
import { type Run, trace, type Trace } from "./trace.ts";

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

/** The same calls, with these cells set to one value. */
export function retrace(search: Search, term: Term, original: Trace, changed: readonly Cell[], pick: Pick): Trace {
  if (changed.every((cell) => isSamePick(cell.pick, pick))) return original;
  const items = original.items.map((item) => {
    const own = changed.filter((cell) => item.cells.get(cell.path) === cell);
    return own.length === 0
      ? item
      : new Subject(
          own.reduce((cells, cell) => cells.set(cell.path, cellAt(cell, cell.domain, pick)), new Map(item.cells)),
        );
  });
  return trace(search, term, { world: original.world, pairs: original.pairs, items });
}

function canOccur({ assume }: Search, { world, items }: Trace): boolean {
  const captured = constraintsOf(world, new Set());
  const all = items.map((item) => constraintsOf(item, assume.unique));
  return all.every(
    (one, index) => isPossible(one, captured) && all.slice(0, index).every((other) => canMeet(one, other)),
  );
}

/** Items that share no object can be written down as they are. */
function withDistinctObjects(search: Search, term: Term, original: Trace): Trace {
  const isShareable = (cell: Cell): boolean => cell.role === "identity" && cell.parent !== ITEM_PATH;
  if (!original.items.some((item) => [...item.cells.values()].some(isShareable))) return original;
  const items = original.items.map((item, index) => {
    const own = (cell: Cell): Cell =>
      isShareable(cell) ? cellAt(cell, cell.domain, cell.domain.picks[index] ?? cell.pick) : cell;
    return new Subject(new Map([...item.cells].map(([path, cell]) => [path, own(cell)])));
  });
  return trace(search, term, { world: original.world, pairs: original.pairs, items });
}

/** Makes the items agree wherever the fault does not need them to differ. */
export function shrink(search: Search, term: Term, original: Trace, holds: (runs: readonly Run[]) => boolean): Trace {
  const apart = withDistinctObjects(search, term, original);
  let best = holds(apart.runs) && canOccur(search, apart) ? apart : original;
  for (const { slot } of groupsOf(original).filter((group) => !isUniform(group))) {
    const cells = groupsOf(best).find((group) => group.slot === slot)?.cells ?? [];
    for (const [index, { pick }] of cells.entries()) {
      if (cells.findIndex((cell) => isSamePick(cell.pick, pick)) < index) continue;
      // One slot may stand for fields of different types, as `row[numberColumn]` and `row[textColumn]` do.
      const alike = cells.filter(({ domain }) => domain.picks.some((own) => isSamePick(own, pick)));
      const simpler = retrace(search, term, best, alike, pick);
      if (simpler === best || !holds(simpler.runs) || !canOccur(search, simpler)) continue;
      best = simpler;
      break;
    }
  }
  return best;
}
