// Makes the items that show a fault as alike as they can be.
import { NOTHING_UNIQUE } from "../../evidence/evidence.ts";
import {
  type Cell,
  cellAt,
  groupsOf,
  isSamePick,
  isUniform,
  ITEM_PATH,
  type Pick,
  type Run,
  Subject,
  type Trace,
} from "../../ir/scenes.ts";
import type { Term } from "../../ir/term.ts";
import type { Search } from "../search.ts";
import { canMeet, constraintsOf, isPossible } from "./compatibility.ts";
import { trace } from "./trace.ts";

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

function canOccur({ evidence }: Search, { world, items }: Trace): boolean {
  const captured = constraintsOf(world, NOTHING_UNIQUE);
  const all = items.map((item) => constraintsOf(item, evidence.uniqueness));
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
