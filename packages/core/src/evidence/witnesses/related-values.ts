// Whether the values that a fault needs can vary on their own.
import { isMissingPick, type Pick } from "../../ir/scenes/picks.ts";
import { type Group, groupsOf, isUniform, type Run, type Trace } from "../../ir/scenes/runs.ts";
import type { Cell } from "../../ir/scenes/subject.ts";
import { kindOf } from "../../ir/shape.ts";
import { isWithin, lastStep, overlap, parentSlot, type Slot, slotsDenoted, slotsUsed } from "../../ir/slots.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { hasUse, type Hints } from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { identifies } from "./identifiers.ts";

/** Tries a claim with other values, to see which of them it needs. */
export interface Probe {
  /** The items agree on this input, and the fault stays whichever value they agree on. */
  isInert(input: Group): boolean;
  /** The fault stays whatever values the items have for this input. */
  isIrrelevant(input: Group): boolean;
}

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

/** An input of a witness, and the call or constructor that works it out, if one does. */
interface Input extends Group {
  readonly computed?: {
    readonly by: string;
    readonly from: readonly Slot[];
    readonly isAnswer?: boolean;
    readonly isConstructor?: boolean;
  };
}

const isMissing = (cell: Cell): boolean => isMissingPick(cell.pick);

const isOrdinaryText = ({ pick }: Cell): boolean => typeof pick.value === "string" && /^[a-h]$/.test(pick.value);

function isFlag({ first: { domain } }: Group): boolean {
  const isPresentLiteral = (pick: Pick): boolean => pick.variant.kind === "literal" && !isMissingPick(pick);
  return domain.isComplete && domain.picks.every(isPresentLiteral);
}

function inputsGivenTo(call: Term): Slot[] {
  const isInput = (part: Term): boolean => part.op !== "cond" && slotsDenoted(part).length > 0;
  const below = (part: Term): readonly Term[] => (isInput(part) && part.op !== "opaque" ? [] : part.args);
  const parts = call.args.flatMap((arg) => reachable(arg, below));
  return parts.filter((part) => part.sides !== NEITHER && isInput(part)).flatMap(slotsDenoted);
}

function inputsOf(witness: Trace): Input[] {
  const groups = groupsOf(witness);
  const calls = groups.filter(({ first }) => COMPUTED.has(first.role));
  return groups.map((group) => {
    // The fields of an object that a call returns are as much its answer as the object is.
    const call = calls.find(({ slot }) => isWithin(group.slot, slot))?.first.term;
    if (call)
      return {
        ...group,
        computed: {
          by: call.name,
          from: inputsGivenTo(call),
          isAnswer: call.detail.role === "answer",
          isConstructor: call.detail.label?.startsWith("new ") ?? false,
        },
      };
    const { slot, first } = group;
    const isDerived = first.holder?.kind === "object" && first.holder.isDerived(first.key as string);
    return isDerived ? { ...group, computed: { by: slot, from: [parentSlot(slot)] } } : group;
  });
}

/** Whether the fault needs two calls to give the same object, or different ones, inside their results. */
function restsOnIdentityInAnswer({ items }: Trace, inputs: readonly Input[]): boolean {
  const identities = items.flatMap((item) => [...item.cells.values()].filter((cell) => cell.role === "identity"));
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

/**
 * `isEmpty()` has no visible body and may be computed from `size`, so no witness may need particular values of both.
 * The same goes for a missing field and a flag beside it that may say whether the field is set.
 */
export function areIndependent(claim: Claim, probe: Probe, evidence: Evidence, hints: Hints): boolean {
  const { policy } = evidence;
  const inputs = inputsOf(claim.trace);
  if (restsOnIdentityInAnswer(claim.trace, inputs) && policy.setsAside("related-values")) return false;
  if (restsOnTag(hints, inputs) && policy.setsAside("tag-tells-type")) return false;
  const checksFlags =
    policy.holds("flag-tells-presence") && claim.restsOnMissing && inputs.some(({ cells }) => cells.some(isMissing));
  if (!checksFlags && !inputs.some((input) => input.computed)) return true;
  const direct = slotsUsed(claim.term, true);
  const flags = checksFlags ? inputs.filter((input) => isFlag(input) && direct.has(input.slot)) : [];
  if (!flags.every((flag) => probe.isInert(flag))) return !policy.setsAside("flag-tells-presence");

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

const GUARDS: ReadonlySet<unknown> = new Set(["null", "undefined", "nullish", "chained", "truthy", "ranked", "called"]);

/** In `a.due && b.due ? compare(a.due, b.due) : 0`, that the argument is there says nothing of the call's answer. */
function isOnlyGuarded({ trace, restsOnUnreadField }: Claim, hints: Hints, call: Input, argument: Input): boolean {
  const isFlagged = kindOf(call.first.pick.variant) === "boolean" || kindOf(argument.first.pick.variant) === "boolean";
  if (restsOnUnreadField || isFlagged || !call.computed?.from.includes(argument.slot)) return false;
  if (call.first.term?.op !== "opaque" || argument.first.role === "root") return false;
  if (!hints.of(argument.slot).every((hint) => hint.type === "kind" || GUARDS.has(hint.value))) return false;
  const isThere = ({ pick }: Cell): boolean => pick.variant.kind !== "literal" || Boolean(pick.value);
  return trace.items.every((item) => {
    const own = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => item.cells.get(cell.path) === cell);
    return own(call.cells).length === 0 || own(argument.cells).every(isThere);
  });
}

function mayDependOn(evidence: Evidence, claim: Claim, input: Input, other: Input, direct: ReadonlySet<Slot>): boolean {
  const { by, from = [] } = input.computed ?? {};
  const { slot, first, cells, computed } = other;
  if (overlap(slot, input.slot)) return false;
  // A constructor that is not followed may work one field out from the others, as a version's text from its parts.
  if (computed?.by === by) return computed?.isConstructor === true;
  if (computed) return computed.from.some((theirs) => from.some((source) => overlap(theirs, source)));
  // An id is arbitrary. Neither `isDirectory()`, `score()` nor what a parser gives follows from where a name sorts.
  const isMeasure =
    input.computed?.isAnswer === true &&
    input.cells.every(({ pick }) => ["boolean", "number", "object", "missing"].includes(kindOf(pick.variant)));
  const isArbitrary = identifies(first, evidence.uniqueness) !== false && !claim.restsOnUnreadField;
  if (isArbitrary || (isMeasure && !claim.restsOnUnreadField && cells.every(isOrdinaryText))) return false;
  // An argument that is read only to be passed to the call constrains nothing.
  const isUsed = direct.has(slot) || (first.domain.picks.length > 1 && !from.includes(slot));
  return isUsed && from.some((source) => isWithin(slot, source));
}
