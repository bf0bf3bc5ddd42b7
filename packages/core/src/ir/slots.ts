// Names the inputs of a comparator, such as `@.due` for a field of either item.
import { distinct, flatMap } from "../memo.ts";
import { argOf, NEITHER, type Term } from "./term.ts";
import { reachable } from "./walk.ts";

/**
 * A slot names an input of the comparator, on either operand: `@` is the item, `@.due` a field of it, `@.tags.[]`
 * any element of a list, `@.*` a field chosen at run time. Captured values and opaque functions start their own.
 */
export type Slot = string;

export const ITEM_SLOT: Slot = "@";
export const CAPTURED_SLOT = "$";
export const ELEMENT_STEP = "[]";
export const DYNAMIC_STEP = "*";

/** The date or number that a library's object stands for. The cell's key goes on with the object's source. */
export const HELD_STEP = "<value>";
/** The class of an item. */
export const PROTOTYPE_STEP = "__proto__";

export const childSlot = (parent: Slot, step: string): Slot => `${parent}.${step}`;

export const isWithin = (slot: Slot, ancestor: Slot): boolean => slot === ancestor || slot.startsWith(`${ancestor}.`);

export const overlap = (one: Slot, other: Slot): boolean => isWithin(one, other) || isWithin(other, one);

export const parentSlot = (slot: Slot): Slot => slot.slice(0, slot.lastIndexOf("."));

export const lastStep = (slot: Slot): string => slot.slice(slot.lastIndexOf(".") + 1);

const MAX_SLOTS = 32;
const NO_SLOTS: readonly Slot[] = [];

/** The inputs whose value this term may have, unchanged. */
export function slotsDenoted(term: Term): readonly Slot[] {
  return (term.slots ??= findSlotsDenoted(term));
}

function findSlotsDenoted(term: Term): readonly Slot[] {
  switch (term.op) {
    case "item":
      return [ITEM_SLOT];
    case "outer":
    case "opaque":
      return [term.name];
    case "get":
      return slotsDenoted(argOf(term, 0)).map((slot) => childSlot(slot, term.name));
    case "assume":
      return slotsDenoted(argOf(term, 0));
    case "cond":
      return distinct(slotsDenoted(argOf(term, 1)).concat(slotsDenoted(argOf(term, 2)))).slice(0, MAX_SLOTS);
    default:
      return NO_SLOTS;
  }
}

/** It has the value of an input, and is no choice between several. */
export const readsInput = (term: Term): boolean => term.op !== "cond" && slotsDenoted(term).length > 0;

const isInput = ({ op }: Term): boolean => op === "get" || op === "item" || op === "opaque" || op === "outer";

/**
 * The operand-dependent inputs whose values a term uses, leaving out the objects that it only passes through.
 * With `direct`, the arguments of opaque functions are left out too.
 */
export function slotsUsed(root: Term, direct = false): Set<Slot> {
  const passedThrough = (holder: Term): readonly Term[] => {
    if (holder.op === "assume") return passedThrough(argOf(holder, 0));
    return isInput(holder) ? below(holder) : [holder];
  };
  const below = (term: Term): readonly Term[] => {
    if (term.op === "opaque") return direct ? [] : term.args.filter((arg) => !isWholeObject(arg));
    if (term.op !== "get") return term.args;
    const holder = argOf(term, 0);
    const readsHolder = term.name === "length" || term.name === ELEMENT_STEP;
    return [...(readsHolder ? [holder] : passedThrough(holder)), argOf(term, 1)];
  };
  const inputs = reachable(root, below).filter((term) => term.sides !== 0 && isInput(term));
  return new Set(flatMap(inputs, slotsDenoted));
}

/** The inputs of a term that are the same for all items, with the objects that hold them. */
export function capturedSlots(root: Term): Set<Slot> {
  return new Set(reachable(root).flatMap((term) => (term.sides === NEITHER ? slotsDenoted(term) : [])));
}

function isWholeObject(term: Term): boolean {
  return term.op === "item" && term.shape.variants.every((variant) => variant.kind === "object");
}
