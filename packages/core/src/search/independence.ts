import { kindOf } from "../ir/shape.ts";
import { isWithin, type Slot, slotsDenoted, slotsUsed } from "../ir/slots.ts";
import { NEITHER, type Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { identifies } from "./compatibility.ts";
import { isMissingPick, type Pick } from "./domains.ts";
import type { Search } from "./search.ts";
import { type Group, groupsOf, isUniform, retrace } from "./shrink.ts";
import type { Cell } from "./subject.ts";
import type { Run, Trace } from "./trace.ts";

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

const isComputed = ({ first }: Group): boolean =>
  COMPUTED.has(first.role) || (first.holder?.kind === "object" && first.holder.isDerived(first.key as string));
const isOrdinaryText = ({ pick }: Cell): boolean => typeof pick.value === "string" && /^[a-h]$/.test(pick.value);

function isFlag({ first: { domain } }: Group): boolean {
  const isPresentLiteral = (pick: Pick): boolean => pick.variant.kind === "literal" && !isMissingPick(pick);
  return domain.isComplete && domain.picks.every(isPresentLiteral);
}

/** The inputs that an opaque call is given, or the object of a derived field. */
function sourcesOf({ slot, first: { term } }: Group): Slot[] {
  if (!term) return [slot.slice(0, slot.lastIndexOf("."))];
  const isInput = (part: Term): boolean => part.op !== "cond" && slotsDenoted(part).length > 0;
  const below = (part: Term): readonly Term[] => (isInput(part) && part.op !== "opaque" ? [] : part.args);
  const parts = (term?.args ?? []).flatMap((arg) => reachable(arg, below));
  return parts.filter((part) => part.sides !== NEITHER && isInput(part)).flatMap(slotsDenoted);
}

/** The fields of an object that an opaque call returns are as much its answer as the object is. */
function withAnswerFields(groups: readonly Group[]): Group[] {
  const calls = groups.filter(({ first }) => COMPUTED.has(first.role));
  return groups.map((group) => {
    const call = calls.find(({ slot }) => group.slot.startsWith(`${slot}.`))?.first;
    return call?.term ? { ...group, first: { ...group.first, role: call.role, term: call.term } } : group;
  });
}

const MAX_DIFFERING_INPUTS = 3;
const MAX_PICKS_TRIED = 6;

/** The more values a fault has to line up, the likelier that something the types do not show keeps them apart. */
function isContrived({ items }: Trace, groups: readonly Group[]): boolean {
  const identities = items.flatMap((item) => [...item.cells.values()].filter((cell) => cell.role === "identity"));
  const isInsideAnswer = (cell: Cell): boolean =>
    groups.some(({ slot, first }) => first.term?.op === "opaque" && cell.slot.startsWith(`${slot}.`));
  const differing = groups.filter((group) => !isUniform(group) && group.first.role !== "root");
  return identities.some(isInsideAnswer) || differing.length > MAX_DIFFERING_INPUTS;
}

/**
 * `isEmpty()` has no visible body and may be computed from `size`, so no witness may need particular values of both.
 * The same goes for a missing field and a flag beside it that may say whether the field is set.
 */
export function isIndependent(search: Search, claim: Claim): boolean {
  const groups = withAnswerFields(groupsOf(claim.trace));
  const hasMissing = groups.some(({ cells }) => cells.some((cell) => isMissingPick(cell.pick)));
  const checksFlags = claim.restsOnMissing && hasMissing && !search.assume.potential;
  if (!search.assume.potential && isContrived(claim.trace, groups)) return false;
  if (!checksFlags && !groups.some(isComputed)) return true;

  const survives = (changed: readonly Cell[]): boolean =>
    (changed[0]?.domain.picks ?? []).every((pick) =>
      claim.holds(retrace(search, claim.term, claim.trace, changed, pick).runs),
    );
  /** The items agree on it, and the fault stays whichever value they agree on. */
  const isInert = (group: Group): boolean => isUniform(group) && survives(group.cells);
  /** The fault stays whatever values the items have for it. */
  const isIrrelevant = (group: Group): boolean => survivesAll(search, claim, claim.trace, group.cells);

  const direct = slotsUsed(claim.term, true);
  if (checksFlags && !groups.every((group) => !isFlag(group) || !direct.has(group.slot) || isInert(group)))
    return false;
  return groups.filter(isComputed).every((call) => {
    const related = groups.filter((group) => mayDependOn(search, claim, call, group, direct));
    if (claim.restsOnUnreadField) return isInert(call) && related.every(isInert);
    if (related.length === 0) return true;
    // Items may well share a score. But a shared kind may be what says which of their fields are set.
    if (isInert(call))
      return (
        !related.some((group) => new Set(group.cells.map((cell) => isMissingPick(cell.pick))).size > 1) ||
        !call.first.domain.isComplete
      );
    // A value that only one item has to show is not one that they agree on.
    const isShared = isUniform(call) && call.cells.length === claim.trace.items.length;
    const isCopy = groups.every(isUniform) && claim.trace.runs.length === 1;
    return related.every((group) => (isShared || isCopy ? isInert(group) : isIrrelevant(group)));
  });
}

function survivesAll(search: Search, claim: Claim, from: Trace, [cell, ...rest]: readonly Cell[]): boolean {
  if (!cell) return true;
  return cell.domain.picks.slice(0, MAX_PICKS_TRIED).every((pick) => {
    const changed = retrace(search, claim.term, from, [cell], pick);
    return claim.holds(changed.runs) && survivesAll(search, claim, changed, rest.slice(0, 2));
  });
}

function mayDependOn(search: Search, claim: Claim, call: Group, other: Group, direct: ReadonlySet<Slot>): boolean {
  const { slot } = other;
  if (
    isWithin(slot, call.slot) ||
    isWithin(call.slot, slot) ||
    (call.first.term && call.first.term.name === other.first.term?.name)
  )
    return false;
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
