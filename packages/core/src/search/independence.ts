import { kindOf } from "../ir/shape.ts";
import { isWithin, type Slot, slotsDenoted, slotsUsed } from "../ir/slots.ts";
import { NEITHER, type Term } from "../ir/term.ts";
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

/** One input, as the items of a witness have it. */
interface Group {
  readonly slot: Slot;
  readonly first: Cell;
  readonly cells: readonly Cell[];
}

const COMPUTED: ReadonlySet<string> = new Set(["answer", "hash", "rank", "found-index"]);

const isComputed = ({ first }: Group): boolean => COMPUTED.has(first.role);
const isUniform = ({ first, cells }: Group): boolean => cells.every((cell) => isSamePick(cell.pick, first.pick));
const isOrdinaryText = ({ pick }: Cell): boolean => typeof pick.value === "string" && /^[a-h]$/.test(pick.value);

function isFlag({ first: { domain } }: Group): boolean {
  const isPresentLiteral = (pick: Pick): boolean => pick.variant.kind === "literal" && !isMissingPick(pick);
  return domain.isComplete && domain.picks.every(isPresentLiteral);
}

function groupsOf({ items }: Trace): Group[] {
  const bySlot = new Map<Slot, Cell[]>();
  for (const cell of items.flatMap((item) => [...item.cells.values()])) {
    if (cell.role !== "identity") bySlot.set(cell.slot, [...(bySlot.get(cell.slot) ?? []), cell]);
  }
  return [...bySlot].flatMap(([slot, cells]) => (cells[0] ? [{ slot, cells, first: cells[0] }] : []));
}

/** The inputs that an opaque call is given. */
function sourcesOf({ first: { term } }: Group): Slot[] {
  const isInput = (part: Term): boolean => part.op !== "cond" && slotsDenoted(part).length > 0;
  const below = (part: Term): readonly Term[] => (isInput(part) && part.op !== "opaque" ? [] : part.args);
  const parts = (term?.args ?? []).flatMap((arg) => reachable(arg, below));
  return parts.filter((part) => part.sides !== NEITHER && isInput(part)).flatMap(slotsDenoted);
}

/**
 * `isEmpty()` has no visible body and may be computed from `size`, so no witness may need particular values of both.
 * The same goes for a missing field and a flag beside it that may say whether the field is set.
 */
export function isIndependent(search: Search, claim: Claim): boolean {
  const groups = groupsOf(claim.trace);
  const hasMissing = groups.some(({ cells }) => cells.some((cell) => isMissingPick(cell.pick)));
  const checksFlags = claim.restsOnMissing && hasMissing && !search.assume.potential;
  if (!checksFlags && !groups.some(isComputed)) return true;

  const survives = (changed: readonly Cell[]): boolean =>
    (changed[0]?.domain.picks ?? []).every((pick) => {
      const swap = ([path, cell]: [string, Cell]): [string, Cell] => [
        path,
        changed.includes(cell) ? { ...cell, pick } : cell,
      ];
      const items = claim.trace.items.map((item) => new Subject(new Map([...item.cells].map(swap))));
      return claim.holds(trace(search, claim.term, { ...claim.trace, items }).runs);
    });
  /** The items agree on it, and the fault stays whichever value they agree on. */
  const isInert = (group: Group): boolean => isUniform(group) && survives(group.cells);
  /** The fault stays whatever value any one item has for it. */
  const isIrrelevant = (group: Group): boolean => group.cells.every((cell) => survives([cell]));

  const direct = slotsUsed(claim.term, true);
  if (checksFlags && !groups.every((group) => !isFlag(group) || !direct.has(group.slot) || isInert(group)))
    return false;
  return groups.filter(isComputed).every((call) => {
    const related = groups.filter((group) => mayDependOn(search, claim, call, group, direct));
    if (claim.restsOnUnreadField) return isInert(call) && related.every(isInert);
    if (related.length === 0 || isInert(call)) return true;
    return related.every((group) => (isUniform(call) ? isInert(group) : isIrrelevant(group)));
  });
}

function mayDependOn(search: Search, claim: Claim, call: Group, other: Group, direct: ReadonlySet<Slot>): boolean {
  const { slot } = other;
  if (isWithin(slot, call.slot) || isWithin(call.slot, slot)) return false;
  const sources = sourcesOf(call);
  if (isComputed(other))
    return sourcesOf(other).some((it) => sources.some((source) => isWithin(it, source) || isWithin(source, it)));
  // An id is arbitrary, and a predicate such as `isDirectory()` does not follow from where a name sorts.
  const isPredicate = kindOf(call.first.pick.variant) === "boolean";
  const isArbitrary = identifies(other.first, search.assume.unique) && !claim.restsOnUnreadField;
  if (isArbitrary || (isPredicate && other.cells.every(isOrdinaryText))) return false;
  const isUsed = direct.has(slot) || (other.first.domain.picks.length > 1 && !sources.includes(slot));
  return isUsed && sources.some((source) => isWithin(slot, source));
}
