// Walks and rewrites terms, and finds the results that one can give.
import type ts from "typescript";
import { comparedPair, isBuiltin, isEquality, keepsSign } from "./operators.ts";
import { BOOLEAN, isOnly, mayBe } from "./shape.ts";
import type { TermBuilder } from "./term-builder.ts";
import {
  argOf,
  BOTH,
  branchesOf,
  FIRST,
  type Frame,
  HAS_THROW,
  HAS_UNKNOWN,
  isAbort,
  isCapturedChoice,
  isConst,
  isOneSided,
  NEITHER,
  partsOfCond,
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

/** Whether a term of one operand reads that operand only through these keys, which may be of either. */
export function isFunctionOf(term: Term, ...keys: Term[]): boolean {
  const isKey = (part: Term): boolean => keys.some((key) => bareKeyOf(key) === sidelessKey(part));
  const parts = reachable(term, (part) => (isOneSided(part) && !isKey(part) ? part.args : []));
  return parts.every((part) => part.op !== "item" || isKey(part));
}

export const hasPart = (root: Term, part: Term): boolean => reachable(root).some(({ key }) => key === part.key);

/** The frame in which this function was inlined. */
export const frameOf = (root: Term, code: ts.Node): Frame | undefined =>
  reachable(root).find(({ at }) => at.frame?.callee === code)?.at.frame;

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

/** Puts another term in place of each operand. */
export const withOperands = (terms: TermBuilder, root: Term, replace: (item: Term) => Term): Term =>
  rewrite(terms, root, (term) => (term.sides === NEITHER ? term : term.op === "item" ? replace(term) : undefined));

export const swapOperands = (terms: TermBuilder, root: Term): Term =>
  withOperands(terms, root, ({ sides, shape }) => terms.item(sides === FIRST ? SECOND : FIRST, shape));

/** The operand of a negation, `Math.sign`, or product with something that is the same for all items. */
export function scaledOperand(term: Term): Term | undefined {
  const [left, right] = term.args;
  if (term.op === "negate" || (term.op === "assume" && term.sides === BOTH)) return left;
  if (keepsSign(term) && left?.sides === BOTH) {
    return term.name === "Number" && !isOnly(left.shape, "bigint") && !isOnly(left.shape, "number") ? undefined : left;
  }
  if (term.op !== "binary" || term.name !== "*" || !left || !right || term.sides === NEITHER) return undefined;
  return left.sides === NEITHER ? right : right.sides === NEITHER ? left : undefined;
}

export function unscaled(term: Term): Term {
  const inner = scaledOperand(term);
  return inner ? unscaled(inner) : term;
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
  const isArithmetic = (term: Term): boolean => term.op === "negate" || term.op === "binary" || keepsSign(term);
  const parts = (term: Term): readonly Term[] =>
    isFixed(term) ? [] : isArithmetic(term) ? term.args : branchesOf(term);
  return reachable(root, parts).every((term) => isFixed(term) || parts(term).length > 0);
}

/** The orders among which captured values choose, once for the whole sort. */
export function capturedBranches(root: Term): Term[] {
  const parts = reachable(root, (term) => (isCapturedChoice(term) ? branchesOf(term) : []));
  return parts.filter((term) => !isCapturedChoice(term));
}

/** Whether the negations and constant factors around a term turn its sign round. */
function isFlipped(term: Term): boolean {
  const inner = scaledOperand(term);
  const flips = term.op === "negate" || term.args.some(({ value }) => Number(value) < 0);
  return inner !== undefined && flips !== isFlipped(inner);
}

/** The numbers that a comparator returns, up to a common factor, if they are all constants. */
export function constantResults(result: Term): number[] | undefined {
  const bare = unscaled(result);
  const sign = isFlipped(result) ? -1 : 1;
  if (reachable(bare, branchesOf).some((term) => isAbort(term, "unknown"))) return undefined;
  const values = branchLeaves(bare).flatMap((leaf) => {
    const isConverted = isBuiltin(leaf, "Number");
    const isScaled = leaf === bare && bare !== result;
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

/** A conditional, read as "if `result` is 0". */
export function asTieTest(cond: Term): { result: Term; onTie: Term; otherwise: Term } {
  const [test, yes, no] = partsOfCond(cond);
  return isEquality(test) && isConst(argOf(test, 1), 0)
    ? { result: argOf(test, 0), onTie: yes, otherwise: no }
    : { result: test, onTie: no, otherwise: yes };
}

function isScaleOf(term: Term, base: Term): boolean {
  const parts = isCapturedChoice(term) || scaledOperand(term) ? resultParts(term) : [];
  return term.key === base.key || (parts.length > 0 && parts.every((part) => isScaleOf(part, base)));
}

/** `first || then`, or `first !== 0 ? first : then`. */
export function asChain(cond: Term): { first: Term; then: Term; absorbsNaN: boolean } | undefined {
  const { result: first, onTie: then, otherwise } = asTieTest(cond);
  const isSign = first.sides === BOTH && !isOnly(first.shape, "boolean");
  return isSign && isScaleOf(otherwise, first) ? { first, then, absorbsNaN: first === argOf(cond, 0) } : undefined;
}
