import { kindOf } from "../ir/shape.ts";
import { isWithin, type Slot, slotsDenoted, slotsUsed } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { identifies } from "./compatibility.ts";
import { isMissingPick, isSamePick, type Pick } from "./domains.ts";
import type { Search } from "./search.ts";
import { type Cell, Subject } from "./subject.ts";
import { type Run, trace, type Trace } from "./trace.ts";

export interface Claim {
  readonly term: Term;
  readonly trace: Trace;
  /** Whether these calls still show the fault. */
  readonly holds: (runs: readonly Run[]) => boolean;
  /** The fault is a missing value that the code did not expect at that point. */
  readonly restsOnMissing?: boolean;
  /** The fault is that some field goes unread, and a function without a body might well read it. */
  readonly restsOnUnreadField?: boolean;
}

const COMPUTED: ReadonlySet<string> = new Set(["answer", "hash", "rank", "found-index"]);

const isOrdinaryText = ({ pick }: Cell): boolean => typeof pick.value === "string" && /^[a-h]$/.test(pick.value);

/**
 * `isEmpty()` has no visible body and may be computed from `size`, so no witness may need particular values of both.
 * The same goes for a missing field and a flag beside it that may say whether the field is set.
 */
export function isIndependent(search: Search, claim: Claim): boolean {
  const bySlot = new Map<Slot, Cell[]>();
  for (const cell of claim.trace.items.flatMap((item) => [...item.cells.values()])) {
    if (cell.role !== "identity") bySlot.set(cell.slot, [...(bySlot.get(cell.slot) ?? []), cell]);
  }
  const groups = [...bySlot].flatMap(([slot, cells]) => (cells[0] ? [{ slot, cells, first: cells[0] }] : []));
  const computed = groups.filter(({ first }) => COMPUTED.has(first.role));
  const checksMissing = claim.restsOnMissing && !search.assume.potential;
  if (computed.length === 0 && !checksMissing) return true;

  const inert = new Map<Slot, boolean>();
  const matters = ({ slot, cells }: { slot: Slot; cells: readonly Cell[] }): boolean => {
    if (!inert.has(slot)) inert.set(slot, isInert(search, claim, cells));
    return !inert.get(slot);
  };
  const direct = slotsUsed(claim.term, true);
  if (checksMissing) {
    const isFlag = (cell: Cell): boolean =>
      cell.domain.picks.length > 1 && cell.domain.isComplete && cell.pick.variant.kind === "literal";
    const flags = groups.filter(({ cells }) =>
      cells.every((cell) => isFlag(cell) && !cell.domain.picks.some(isMissingPick)),
    );
    const hasMissing = groups.some(({ cells }) => cells.some((cell) => isMissingPick(cell.pick)));
    if (hasMissing && flags.some((flag) => direct.has(flag.slot) && matters(flag))) return false;
  }
  return computed.every((call) => {
    const sources = sourcesOf(call.first);
    const isPredicate = call.cells.every((cell) => kindOf(cell.pick.variant) === "boolean");
    const related = groups.filter(({ slot, cells, first }) => {
      if (slot === call.slot || isWithin(slot, call.slot) || isWithin(call.slot, slot)) return false;
      if (COMPUTED.has(first.role))
        return sourcesOf(first).some((it) => sources.some((source) => isWithin(it, source) || isWithin(source, it)));
      const isFree =
        (identifies(first, search.assume.unique) && !claim.restsOnUnreadField) ||
        (isPredicate && cells.every(isOrdinaryText));
      const isUsed = direct.has(slot) || cells.some((cell) => cell.domain.picks.length > 1 && !sources.includes(slot));
      return !isFree && isUsed && sources.some((source) => isWithin(slot, source));
    });
    if (claim.restsOnUnreadField) return !matters(call) && !related.some(matters);
    return related.length === 0 || !matters(call) || !related.some(matters);
  });
}

/** The inputs that an opaque call is given. */
function sourcesOf({ term }: Cell): Slot[] {
  const isInput = (part: Term): boolean => slotsDenoted(part).length > 0 && part.op !== "cond";
  const below = (part: Term): readonly Term[] => (isInput(part) && part.op !== "opaque" ? [] : part.args);
  return (term?.args ?? []).flatMap((arg) =>
    reachable(arg, below)
      .filter((part) => part.sides !== 0 && isInput(part))
      .flatMap(slotsDenoted),
  );
}

/** All the items agree on this input, and the fault stays whichever value they agree on. */
function isInert(search: Search, claim: Claim, cells: readonly Cell[]): boolean {
  const [first] = cells;
  if (!first || !cells.every((cell) => isSamePick(cell.pick, first.pick))) return false;
  const withPick = (item: Subject, pick: Pick): Subject =>
    new Subject(
      new Map([...item.cells].map(([path, cell]) => [path, cells.includes(cell) ? { ...cell, pick } : cell])),
    );
  const others = first.domain.picks.filter((pick) => !isSamePick(pick, first.pick));
  return others.every((pick) => {
    const items = claim.trace.items.map((item) => withPick(item, pick));
    return claim.holds(trace(search, claim.term, { ...claim.trace, items }).runs);
  });
}
