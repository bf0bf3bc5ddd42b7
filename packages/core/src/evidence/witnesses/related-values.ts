// Whether the values that a fault needs can occur together, and vary on their own.
import { isUnseenConstructor } from "../../ir/operators.ts";
import type { Cell, Outcome } from "../../ir/scenes.ts";
import { kindOf } from "../../ir/shape.ts";
import {
  isWithin,
  ITEM_SLOT,
  lastStep,
  overlap,
  parentSlot,
  readsInput,
  type Slot,
  slotsDenoted,
  slotsUsed,
} from "../../ir/slots.ts";
import { argOf, NEITHER, type Term } from "../../ir/term.ts";
import { cellsOf, type Group, groupsOf, isUniform, type Run, type Trace } from "../../ir/traces.ts";
import { reachable } from "../../ir/walk.ts";
import type { AssumptionId } from "../assumptions.ts";
import { hasUse, type Hint, type Hints, MISSING_TESTS } from "../comparator/hints.ts";
import type { Evidence, Uniqueness } from "../evidence.ts";
import { isIdName } from "../values/names.ts";

/** Tries a claim with other values, to see which of them it needs. */
export interface Probe {
  /** The items agree on this input, and the fault stays whichever value they agree on. */
  isInert(input: Group): boolean;
  /** The fault stays whatever values the items have for this input. */
  isIrrelevant(input: Group): boolean;
}

export interface WitnessClaim {
  readonly term: Term;
  readonly trace: Trace;
  /** Whether these calls still show the fault. */
  readonly holds: (runs: readonly Run[]) => boolean;
  /** The fault is that some field goes unread, and a function without a body might well read it. */
  readonly restsOnUnreadField?: boolean;
}

const COMPUTED: ReadonlySet<string> = new Set(["answer", "hash", "rank", "found-index"]);

/** An input of a witness, and the call or constructor that works it out, if one does. */
interface Input extends Group {
  readonly computed?: { readonly call?: Term; readonly from: readonly Slot[] };
}

const isOrdinaryText = ({ pick }: Cell): boolean => typeof pick.value === "string" && /^[a-h]$/.test(pick.value);

function inputsGivenTo(call: Term): Slot[] {
  const below = (part: Term): readonly Term[] => (readsInput(part) && part.op !== "opaque" ? [] : part.args);
  const parts = call.args.flatMap((arg) => reachable(arg, below));
  return parts.filter((part) => part.sides !== NEITHER && readsInput(part)).flatMap(slotsDenoted);
}

function inputsOf(witness: Trace): Input[] {
  const groups = groupsOf(witness);
  const calls = groups.filter(({ first }) => COMPUTED.has(first.role));
  return groups.map((group) => {
    // The fields of an object that a call returns are as much its answer as the object is.
    const call = calls.find(({ slot }) => isWithin(group.slot, slot))?.first.term;
    if (call) return { ...group, computed: { call, from: inputsGivenTo(call) } };
    const { slot, first } = group;
    const isDerived = first.holder?.kind === "object" && first.holder.isDerived(first.key as string);
    return isDerived ? { ...group, computed: { from: [parentSlot(slot)] } } : group;
  });
}

/** Whether the fault needs two calls to give the same object, or different ones, inside their results. */
function restsOnIdentityInAnswer(witness: Trace, inputs: readonly Input[]): boolean {
  const identities = cellsOf(witness).filter((cell) => cell.role === "identity");
  return identities.some((cell) =>
    inputs.some(({ slot, first }) => first.term?.op === "opaque" && cell.slot.startsWith(`${slot}.`)),
  );
}

/** In `{ kind, value }` the tag is likely to say which type the value has, so the two are not chosen apart. */
function restsOnTag(hints: Hints, inputs: readonly Input[]): boolean {
  const isTag = (input: Input): boolean => /^(kind|type|tag)$/.test(lastStep(input.slot)) && !isUniform(input);
  const isTypedByTag = (input: Input, tag: Input): boolean =>
    input !== tag && parentSlot(input.slot) === parentSlot(tag.slot) && hasUse(hints.of(input.slot), "typeof");
  return inputs.filter(isTag).some((tag) => inputs.some((input) => isTypedByTag(input, tag)));
}

/** `isEmpty()` has no visible body and may be computed from `size`, so no witness may need particular values of both. */
export function areIndependent(claim: WitnessClaim, probe: Probe, evidence: Evidence, hints: Hints): boolean {
  const { policy } = evidence;
  const inputs = inputsOf(claim.trace);
  if (restsOnIdentityInAnswer(claim.trace, inputs) && policy.setsAside("related-values")) return false;
  if (restsOnTag(hints, inputs) && policy.setsAside("tag-tells-type")) return false;
  if (!inputs.some((input) => input.computed)) return true;
  const direct = slotsUsed(claim.term, true);
  const isOneItem = claim.trace.runs.length === 1 && inputs.every(isUniform);
  const isFree = (input: Input): boolean => {
    if (!input.computed) return true;
    const related = inputs.filter(
      (other) =>
        mayDependOn(evidence, claim, input, other, direct) &&
        !isOnlyGuarded(claim, hints, input, other) &&
        !isOnlyGuarded(claim, hints, other, input),
    );
    if (claim.restsOnUnreadField) return [input, ...related].every((it) => probe.isInert(it));
    if (related.length === 0) return true;
    // A derived field, a comparator and a function of that very value may each tell apart all values that differ.
    const { role } = input.first;
    const { from } = input.computed;
    const mayFollow = (other: Input): boolean => role === "rank" || !COMPUTED.has(role) || from.includes(other.slot);
    if (related.some((other) => mayFollow(other) && !isUniform(other) && !probe.isIrrelevant(other))) return false;
    // But items may well share a score.
    if (probe.isInert(input)) return true;
    const isShared = isOneItem || (isUniform(input) && input.cells.length === claim.trace.items.length);
    return related.every((other) => (isShared ? probe.isInert(other) : probe.isIrrelevant(other)));
  };
  return inputs.every(isFree) || !policy.setsAside("related-values");
}

/** In `a.due && b.due ? compare(a.due, b.due) : 0`, that the argument is there says nothing of the call's answer. */
function isOnlyGuarded(
  { trace, restsOnUnreadField }: WitnessClaim,
  hints: Hints,
  call: Input,
  argument: Input,
): boolean {
  const isFlagged = kindOf(call.first.pick.variant) === "boolean" || kindOf(argument.first.pick.variant) === "boolean";
  if (restsOnUnreadField || isFlagged || !call.computed?.from.includes(argument.slot)) return false;
  if (call.first.term?.op !== "opaque" || argument.first.role === "root") return false;
  const isGuard = (hint: Hint): boolean => hint.type === "kind" || hasUse([hint], ...MISSING_TESTS, "ranked", "called");
  if (!hints.of(argument.slot).every(isGuard)) return false;
  const isThere = ({ pick }: Cell): boolean => pick.variant.kind !== "literal" || Boolean(pick.value);
  return trace.items.every((item) => {
    const own = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => item.cells.get(cell.path) === cell);
    return own(call.cells).length === 0 || own(argument.cells).every(isThere);
  });
}

function mayDependOn(
  evidence: Evidence,
  claim: WitnessClaim,
  input: Input,
  other: Input,
  direct: ReadonlySet<Slot>,
): boolean {
  const { call, from = [] } = input.computed ?? {};
  const { slot, first, cells, computed } = other;
  if (overlap(slot, input.slot)) return false;
  // A constructor that is not followed may work one field out from the others, as a version's text from its parts.
  if (call && computed?.call?.name === call.name) return isUnseenConstructor(call);
  if (computed) return computed.from.some((theirs) => from.some((source) => overlap(theirs, source)));
  // An id is arbitrary. Neither `isDirectory()`, `score()` nor what a parser gives follows from where a name sorts.
  const isMeasure =
    call?.detail.role === "answer" &&
    input.cells.every(({ pick }) => ["boolean", "number", "object", "missing"].includes(kindOf(pick.variant)));
  const isArbitrary = identifies(first, evidence.uniqueness) !== false && !claim.restsOnUnreadField;
  if (isArbitrary || (isMeasure && !claim.restsOnUnreadField && cells.every(isOrdinaryText))) return false;
  // An argument that is read only to be passed to the call constrains nothing.
  const isUsed = direct.has(slot) || (first.domain.picks.length > 1 && !from.includes(slot));
  return isUsed && from.some((source) => isWithin(slot, source));
}

/** An identifying field, or the getter for one. */
export function identifies(cell: Omit<Cell, "pick" | "domain">, uniqueness: Uniqueness): AssumptionId | boolean {
  const { term } = cell;
  if (cell.role !== "answer" || !term) return cell.role !== "identity" && uniqueness(cell.slot);
  if (term.args.length !== 1 || term.args[0]?.op !== "item") return false;
  const field = term.detail.label?.replace(/^get(.)/, (_all, initial: string) => initial.toLowerCase());
  return uniqueness(`${ITEM_SLOT}.${field ?? ""}`);
}

/** Whoever breaks ties on `shape.id` or `commandId` knows it to be unique, although it is not the item's own `id`. */
export function endsOnIdentifier({ runs, items }: Trace): boolean {
  const tests = (runs[0]?.path ?? []).map(({ cond }) =>
    [...slotsUsed(argOf(cond, 0))].filter((slot) => slot.startsWith(ITEM_SLOT)),
  );
  const isIdentifier = (slot: Slot): boolean => isIdName(lastStep(slot));
  const isLastKey = tests.at(-1)?.some(isIdentifier) ?? false;
  return items.length > 1 && isLastKey && tests.some((slots) => slots.length > 0 && !slots.some(isIdentifier));
}

/** An item with an identifying input never meets an equal copy. `withCopy` is what the comparator would give for one. */
export function noteUniqueness(
  { uniqueness, policy }: Evidence,
  identifiers: readonly Cell[],
  withCopy: Outcome,
): void {
  const reasons = identifiers.map((cell) => identifies(cell, uniqueness));
  const [reason] = reasons;
  if (typeof reason !== "string" || reasons.includes(true)) return;
  if (typeof withCopy === "number" && Math.abs(withCopy) > 0) policy.setsAside(reason, identifiers[0]?.slot);
  else policy.reliesOn(reason, identifiers[0]?.slot);
}
