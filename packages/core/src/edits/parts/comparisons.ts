// Three-way comparisons, written to suit the type of the key.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { isOnly, type Kind, literalsIn, mayBe, type Shape, withoutMissing } from "../../ir/shape.ts";
import { match } from "../../syntax/patterns.ts";
import { type Code, type Edits, insert, js, orElse, ZERO } from "../source/code.ts";

/** One thing, as read from each item. */
export interface Sides {
  readonly left: Code;
  readonly right: Code;
}

/** One sort key. Ascending order puts the smaller `left` first. */
export interface Key extends Sides {
  readonly shape: Shape;
}

export const swapSides = <Both extends Sides>(sides: Both): Both => ({
  ...sides,
  left: sides.right,
  right: sides.left,
});

/** `end` is where the greater key, or the item whose boolean is true, goes. */
export const DIRECTIONS = [
  { name: "ascending", end: "last", turn: <Both extends Sides>(sides: Both): Both => sides },
  { name: "descending", end: "first", turn: swapSides },
] as const;

export const isAlways = (shape: Shape, kind: Kind): boolean => isOnly(shape, kind) && !mayBe(shape, "missing");

/** Reads each side once. Only numbers, dates and booleans can be subtracted without loss. */
export function difference({ left, right, shape }: Key): Code | undefined {
  if (isAlways(shape, "number")) return js`${left} - ${right}`;
  if (isAlways(shape, "date")) return js`${left}.getTime() - ${right}.getTime()`;
  return isAlways(shape, "boolean") ? js`Number(${left}) - Number(${right})` : undefined;
}

/** Reads each side twice. */
export const ladder = ({ left, right }: Sides, tie: Code = ZERO): Code =>
  js`${left} < ${right} ? -1 : ${left} > ${right} ? 1 : ${tie}`;

/** The options of `localeCompare` that read runs of digits as numbers. */
export const NUMERIC = ", undefined, { numeric: true }";

export const collation = ({ left, right }: Sides, options = ""): Code => js`${left}.localeCompare(${right}${options})`;

export const signIf = (onlySigns: boolean, result: Code): Code => (onlySigns ? js`Math.sign(${result})` : result);

/** The test for the missing values that the type allows, which suits `eqeqeq` where it can. */
export function isMissing(value: Code, shape: Shape): Code {
  const absent = (it: null | undefined): boolean => literalsIn(shape).includes(it);
  if (absent(null) === absent(undefined)) return js`${value} == null`;
  return js`${value} === ${absent(null) ? "null" : "undefined"}`;
}

/** Puts the item whose boolean is true last. */
export function flaggedLast({ left, right }: Sides, onlySigns: boolean, tie: Code = ZERO): Code {
  if (onlySigns) return js`${left} === ${right} ? ${tie} : ${left} ? 1 : -1`;
  return orElse(js`Number(${left}) - Number(${right})`, tie);
}

const ORDERED: readonly Kind[] = ["number", "string", "bigint", "date", "boolean", "any"];

export const isOrdered = (shape: Shape): boolean => ORDERED.some((kind) => isOnly(shape, kind));

/** An ascending comparison in which only equal keys tie, with missing values last. */
export function ascending(key: Key, onlySigns: boolean, tie: Code = ZERO): Code {
  const { left, right, shape } = key;
  if (!mayBe(shape, "missing")) {
    const subtracted = onlySigns ? undefined : difference(key);
    return subtracted ? orElse(subtracted, tie) : ladder(key, tie);
  }
  const missing = { left: isMissing(left, shape), right: isMissing(right, shape) };
  const innerTie = onlySigns ? tie : ZERO;
  const present = ascending({ left, right, shape: withoutMissing(shape) }, onlySigns, innerTie);
  const guarded = js`${missing.left} || ${missing.right} ? ${flaggedLast(missing, onlySigns, innerTie)} : ${present}`;
  return onlySigns ? guarded : orElse(guarded, tie);
}

/** Each key in turn, until one differs. */
export function inTurn(keys: readonly Key[], onlySigns: boolean): Code {
  return keys.reduceRight<Code>((tie, key) => ascending(key, onlySigns, tie), ZERO);
}

/** The same order, for a consumer that asks whether the first item goes first. */
export function goesFirst(keys: readonly Key[]): Code {
  const [only, other] = keys;
  const isPlain = only && !other && !mayBe(only.shape, "missing") && !isOnly(only.shape, "boolean");
  return isPlain ? js`${only.left} < ${only.right}` : js`${inTurn(keys, false)} < 0`;
}

/** Adds arguments to `x.localeCompare(y)`. Nothing, for any other code. */
export function withLocale(ts: TypeScript, node: ts.Node, options: string): Edits | undefined {
  const other = match(ts, node, "$x.localeCompare($y)")?.y;
  return other && ts.isCallExpression(node) && node.arguments.length === 1 ? [insert(other.end, options)] : undefined;
}
