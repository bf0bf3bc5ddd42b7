// The operators of terms, and the questions that tell one kind of operation from another.
import { LIMITS } from "../limits.ts";
import type { Primitive } from "./shape.ts";
import { areMirrors, argOf, BOTH, isMissingConst, isOneSided, NEITHER, type Term } from "./term.ts";

// The operands are typed as numbers only to satisfy the compiler: any primitives go through JavaScript's own coercions.
const OPERATORS: Readonly<Record<string, (left: number, right: number) => Primitive>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "===": (left, right) => left === right,
  "==": (left, right) => left == right,
};

export const RELATIONAL: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);
export const EQUALITY: ReadonlySet<string> = new Set(["===", "=="]);
export const BITWISE: ReadonlySet<string> = new Set(["|", "&", "^", "<<", ">>", ">>>"]);

export const isOperator = (name: string): boolean => Object.hasOwn(OPERATORS, name);

/** The operation throws, or its result would be too large to keep. */
export const NO_RESULT: unique symbol = Symbol("no result");

const BIGINT_BOUND = 1n << BigInt(LIMITS.valueSize);

export function isTooLarge(value: unknown): boolean {
  if (typeof value === "bigint") return value > BIGINT_BOUND || value < -BIGINT_BOUND;
  return (typeof value === "string" || Array.isArray(value)) && value.length > LIMITS.valueSize;
}

export function applyOperator(name: string, left: Primitive, right: Primitive): Primitive | typeof NO_RESULT {
  const grows = name === "**" || name === "<<" || name === ">>";
  if (grows && typeof right === "bigint" && Math.abs(Number(right)) > LIMITS.valueSize) return NO_RESULT;
  try {
    const result = OPERATORS[name]?.(left as number, right as number);
    return isTooLarge(result) ? NO_RESULT : result;
  } catch {
    return NO_RESULT;
  }
}

/** A call of the built-in with this name, or with one that fits. A field may have the same name. */
export const isBuiltin = ({ op, name }: Term, wanted: string | RegExp): boolean =>
  op === "builtin" && (typeof wanted === "string" ? name === wanted : wanted.test(name));

/** If one side is a constant, it is the second. */
export const isEquality = ({ op, name }: Term): boolean => op === "binary" && EQUALITY.has(name);

export const isInequality = ({ op, name }: Term): boolean => op === "binary" && RELATIONAL.has(name);

export const isComparison = (term: Term): boolean => isEquality(term) || isInequality(term);

export const isSubtraction = (term: Term): boolean => term.op === "binary" && term.name === "-";

/** Its first argument is the value that it asks about. */
export const isTypeTest = (term: Term): boolean => term.op === "is" || isBuiltin(term, "typeof");

/** A conversion that keeps the sign of a number. */
export const keepsSign = (term: Term): boolean => isBuiltin(term, "Number") || isBuiltin(term, "Math.sign");

/** A product of something of each operand. No key of one item lies behind it. */
export const isCrossProduct = ({ name, sides, args }: Term): boolean =>
  name === "*" && sides === BOTH && args.every(isOneSided);

/** What `indexOf` or `findIndex` gives. */
export const isIndex = ({ name, detail }: Term): boolean =>
  name === "seq.indexOf" || (detail.role?.endsWith("index") ?? false);

/** `table.has(key)` or `list.includes(key)`, which are lowered as a look-up and a test of what that finds. */
export const asksMembership = ({ detail }: Term): boolean => detail.method === "has" || detail.method === "includes";

/** The two things that a term weighs against each other, if it is a comparison or a difference. */
export function comparedPair(term: Term): [Term, Term] | undefined {
  const weighs = isComparison(term) || isSubtraction(term) || term.op === "order" || isBuiltin(term, "collate");
  return weighs ? [argOf(term, 0), argOf(term, 1)] : undefined;
}

export const weighsBoth = (term: Term): boolean => term.sides === BOTH && comparedPair(term) !== undefined;

/** The key of which this term weighs one operand's against the other's, as it is read on the left. */
export function comparedKey(term: Term): Term | undefined {
  const pair = term.sides === BOTH ? comparedPair(term) : undefined;
  return pair && areMirrors(pair[0], pair[1]) ? pair[0] : undefined;
}

/** `value` in `value == null`, `value === null` or `value === undefined`. */
export const nullTested = (test: Term): Term | undefined =>
  isEquality(test) && isMissingConst(argOf(test, 1)) ? argOf(test, 0) : undefined;

/** `table[key]` or `table.get(key)`, on a captured table and a key of one operand. */
export function asLookUp({ op, detail, args: [table, key] }: Term): { table: Term; key: Term } | undefined {
  const isRead = op === "get" || detail.role === "entry";
  return isRead && table?.sides === NEITHER && key && isOneSided(key) ? { table, key } : undefined;
}

/** `new Version(text)`, where the constructor was not followed. */
export const isUnseenConstructor = ({ op, detail }: Term): boolean =>
  op === "opaque" && !!detail.label?.startsWith("new ");
