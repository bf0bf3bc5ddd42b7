// Walks, rewrites and takes apart terms, and names their inputs, such as `@.due` for a field of either item.
import { distinct, flatMap } from "../memo.ts";
import { BOOLEAN, isOnly, mayBe } from "./shape.ts";
import type { TermBuilder } from "./term-builder.ts";
import {
  argOf,
  BOTH,
  branchesOf,
  EQUALITY,
  FIRST,
  HAS_THROW,
  HAS_UNKNOWN,
  isAbort,
  isOneSided,
  NEITHER,
  partsOfCond,
  RELATIONAL,
  SECOND,
  sidelessKey,
  type Term,
} from "./term.ts";

/** For each walk in progress, the number of the last walk that met each key. Far cheaper than a new Set for each. */
const marks: Float64Array[] = [];
let depth = 0;
let walks = 0;

const MIN_MARKS = 1024;

/** Each distinct term that `next` reaches from `root`, parents first and left to right. */
export function reachable(root: Term, next?: (term: Term) => readonly Term[]): Term[] {
  const walk = ++walks;
  // A term's parts are made before it, so none has a key above this.
  const needed = Math.max(root.key, root.mirror) + 1;
  let met = marks[depth];
  if (!met || met.length < needed) met = marks[depth] = new Float64Array(Math.max(2 * needed, MIN_MARKS));
  const found: Term[] = [];
  const pending = [root];
  depth++;
  try {
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (met[term.key] === walk) continue;
      met[term.key] = walk;
      found.push(term);
      const parts = next ? next(term) : term.args;
      for (let index = parts.length - 1; index >= 0; index--) {
        const part = parts[index];
        if (part) pending.push(part);
      }
    }
  } finally {
    depth--;
  }
  return found;
}

/** Whether a term of one operand reads that operand only through these keys, given as sideless keys. */
export function isFunctionOf(term: Term, keys: readonly number[]): boolean {
  const isKey = (part: Term): boolean => keys.includes(sidelessKey(part));
  const parts = reachable(term, (part) => (isOneSided(part) && !isKey(part) ? part.args : []));
  return parts.every((part) => part.op !== "item" || isKey(part));
}

export function hasPart(root: Term, part: Term): boolean {
  return reachable(root).some((term) => term.key === part.key);
}

/** Rebuilds a term from the top; `replace` answers for the subterms that change. */
export function rewrite(terms: TermBuilder, root: Term, replace: (term: Term) => Term | undefined): Term {
  const done = new Map<Term, Term>();
  const visit = (term: Term): Term => {
    const result = done.get(term) ?? replace(term) ?? terms.rebuild(term, term.args.map(visit));
    done.set(term, result);
    return result;
  };
  return visit(root);
}

export function swapOperands(terms: TermBuilder, root: Term): Term {
  return rewrite(terms, root, (term) => {
    if (term.sides === NEITHER) return term;
    return term.op === "item" ? terms.item(term.sides === FIRST ? SECOND : FIRST, term.shape) : undefined;
  });
}

/** The operand of a negation, `Math.sign`, or product with something that is the same for all items. */
export function scaledOperand(term: Term): Term | undefined {
  const [left, right] = term.args;
  if (term.op === "negate" || (term.op === "assume" && term.sides === BOTH)) return left;
  if (term.op === "builtin" && (term.name === "Math.sign" || term.name === "Number") && left?.sides === BOTH) {
    return term.name === "Number" && !isOnly(left.shape, "bigint") && !isOnly(left.shape, "number") ? undefined : left;
  }
  if (term.op !== "binary" || term.name !== "*" || !left || !right || term.sides === NEITHER) return undefined;
  return left.sides === NEITHER ? right : right.sides === NEITHER ? left : undefined;
}

export function resultParts(term: Term): readonly Term[] {
  const scaled = scaledOperand(term);
  return scaled ? [scaled] : branchesOf(term);
}

/** The expressions whose value, up to sign and scale, can be the result. */
export function resultLeaves(root: Term): Term[] {
  return reachable(root, resultParts).filter((term) => term.op !== "abort" && resultParts(term).length === 0);
}

/** The expressions whose value can be the result, as it is. */
export function branchLeaves(root: Term): Term[] {
  return reachable(root, branchesOf).filter((term) => term.op !== "cond" && term.op !== "abort");
}

/** The term for the items that its `throw` statements let through. */
export function withoutGuards(root: Term): Term {
  let term = root;
  while (term.op === "cond" && term.flags & HAS_THROW) {
    const [, yes, no] = partsOfCond(term);
    if (isAbort(yes, "throw")) term = no;
    else if (isAbort(no, "throw")) term = yes;
    else break;
  }
  return term;
}

export function withoutAssumptions(term: Term): Term {
  return term.op === "assume" ? withoutAssumptions(argOf(term, 0)) : term;
}

/** A test made of a comparator's parts, to be run without the guards that stand around them there. */
export function outOfPlace(terms: TermBuilder, test: Term): Term {
  const mayThrow = ({ op, args: [holder] }: Term): boolean =>
    (op === "get" || op === "builtin") &&
    holder !== undefined &&
    holder.op !== "item" &&
    (mayBe(holder.shape, "missing") || mayBe(holder.shape, "any"));
  return reachable(test).some(mayThrow) ? terms.make("holds", "", [test], BOOLEAN) : test;
}

/** The same for `a.x`, `b.x` and `b.x!`. */
export const bareKeyOf = (term: Term): number => sidelessKey(withoutAssumptions(term));

export const isSubtraction = (term: Term): boolean => term.op === "binary" && term.name === "-";

/** The two things that a term weighs against each other, if it is a comparison or a difference. */
export function comparedPair(term: Term): [Term, Term] | undefined {
  const isOperator =
    term.op === "binary" && (term.name === "-" || RELATIONAL.has(term.name) || EQUALITY.has(term.name));
  const isOrder = term.op === "order" || (term.op === "builtin" && term.name === "collate");
  return isOperator || isOrder ? [argOf(term, 0), argOf(term, 1)] : undefined;
}

/**
 * The comparisons of a value with itself. One that is made on each operand in turn is part of a key, like the test
 * `x !== x` for NaN; any other is a slip. A direction flag can make one line serve both operands, which does not count.
 */
export function selfComparisons(root: Term): { term: Term; isDeliberate: boolean }[] {
  const all = reachable(root).filter((term) => {
    const pair = isOneSided(term) ? comparedPair(term) : undefined;
    return pair !== undefined && pair[0].key === pair[1].key;
  });
  return all.map((term) => {
    const twin = all.find((other) => other.key === term.mirror);
    const isInKeyHelper = term.at.frame?.inputs.filter((input) => input.sides !== NEITHER).length === 1;
    return { term, isDeliberate: isInKeyHelper || (twin !== undefined && twin.at.node !== term.at.node) };
  });
}

/** Whether the operands only choose between fixed results, as in `a < b ? -1 : 1` or `Number(a > b)`. */
export function isConstantLike(root: Term): boolean {
  const isFixed = (term: Term): boolean =>
    term.sides === NEITHER || term.op === "abort" || (term.op !== "cond" && isOnly(term.shape, "boolean"));
  const isArithmetic = (term: Term): boolean =>
    term.op === "negate" || term.op === "binary" || (term.op === "builtin" && /^(Number|Math\.sign)$/.test(term.name));
  const parts = (term: Term): readonly Term[] =>
    isFixed(term) ? [] : isArithmetic(term) ? term.args : branchesOf(term);
  return reachable(root, parts).every((term) => isFixed(term) || parts(term).length > 0);
}

const isCapturedChoice = (term: Term): boolean => term.op === "cond" && argOf(term, 0).sides === NEITHER;

/** The orders among which captured values choose, once for the whole sort. */
export function capturedBranches(root: Term): Term[] {
  const parts = reachable(root, (term) => (isCapturedChoice(term) ? branchesOf(term) : []));
  return parts.filter((term) => !isCapturedChoice(term));
}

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

/** The numbers that a comparator returns, up to a common factor, if they are all constants. */
export function constantResults(result: Term): number[] | undefined {
  let unscaled = result;
  let sign = 1;
  for (let inner = scaledOperand(unscaled); inner; inner = scaledOperand(unscaled)) {
    if (unscaled.op === "negate" || unscaled.args.some((arg) => Number(arg.value) < 0)) sign = -sign;
    unscaled = inner;
  }
  if (reachable(unscaled, branchesOf).some((term) => isAbort(term, "unknown"))) return undefined;
  const values = branchLeaves(unscaled).flatMap((leaf) => {
    const isConverted = leaf.op === "builtin" && leaf.name === "Number";
    const isScaled = leaf === unscaled && unscaled !== result;
    if ((isConverted || isScaled) && isOnly((isConverted ? argOf(leaf, 0) : leaf).shape, "boolean")) return [0, 1];
    return [leaf.op === "const" && typeof leaf.value === "number" ? leaf.value : NaN];
  });
  return values.length === 0 || values.some(Number.isNaN) ? undefined : values.map((value) => value * sign || 0);
}

export function missingSign(values: readonly number[]): "negative" | "positive" | undefined {
  if (values.every((value) => value === 0)) return undefined;
  if (values.every((value) => value >= 0)) return "negative";
  return values.every((value) => value <= 0) ? "positive" : undefined;
}

/** Whether the results are the constants -1, 0 and 1, written out. */
export function isLadder(result: Term): boolean {
  const leaves = result.sides === NEITHER || result.flags & HAS_UNKNOWN ? [] : resultLeaves(result);
  const isUnit = ({ op, at, value }: Term): boolean =>
    op === "const" && !at.isModel && [-1, 0, 1].includes(value as number);
  return leaves.length > 0 && leaves.every(isUnit);
}
