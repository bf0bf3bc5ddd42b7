// JavaScript's operators on primitives.
import { LIMITS } from "../limits.ts";
import type { Primitive } from "./shape.ts";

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
