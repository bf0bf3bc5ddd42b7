// Three-way comparisons, written to suit the type of the key.
import { isOnly, type Kind, mayBe, type Shape, withoutMissing } from "../../ir/shape.ts";
import {
  ASSIGNMENT,
  atom,
  binary,
  call,
  type Code,
  conditional,
  integer,
  member,
  orElse,
  textAt,
  ZERO,
} from "../source/code.ts";

/** One sort key, as read from each item. Ascending order puts the smaller `left` first. */
export interface Key {
  readonly left: Code;
  readonly right: Code;
  readonly shape: Shape;
}

type Sides = Pick<Key, "left" | "right">;

export const reversed = (key: Key): Key => ({ ...key, left: key.right, right: key.left });

export const isAlways = (shape: Shape, kind: Kind): boolean => isOnly(shape, kind) && !mayBe(shape, "missing");

/** Reads each side once. Only numbers, dates and booleans can be subtracted without loss. */
export function difference({ left, right, shape }: Key): Code | undefined {
  if (isAlways(shape, "number")) return right.text === "0" ? left : binary(left, "-", right);
  if (isAlways(shape, "date")) return binary(member(left, ".getTime()"), "-", member(right, ".getTime()"));
  return isAlways(shape, "boolean") ? binary(call("Number", left), "-", call("Number", right)) : undefined;
}

/** Reads each side twice. */
export function ladder({ left, right }: Sides, tie = ZERO): Code {
  return conditional(binary(left, "<", right), integer(-1), conditional(binary(left, ">", right), integer(1), tie));
}

export const collation = ({ left, right }: Sides, options = ""): Code =>
  member(left, `.localeCompare(${textAt(right, ASSIGNMENT)}${options})`);

/** The test for the missing values that the type allows, which suits `eqeqeq` where it can. */
export function isMissing(value: Code, shape: Shape): Code {
  const absent = (it: null | undefined): boolean =>
    shape.variants.some((variant) => variant.kind === "literal" && variant.value === it);
  if (absent(null) === absent(undefined)) return binary(value, "==", atom("null"));
  return binary(value, "===", atom(absent(null) ? "null" : "undefined"));
}

/** Puts the item whose boolean is true last. */
export function flaggedLast(left: Code, right: Code, onlySigns: boolean, tie = ZERO): Code {
  if (onlySigns) return conditional(binary(left, "===", right), tie, conditional(left, integer(1), integer(-1)));
  return orElse(binary(call("Number", left), "-", call("Number", right)), tie);
}

const ORDERED: readonly Kind[] = ["number", "string", "bigint", "date", "boolean", "any"];

export const isOrdered = (shape: Shape): boolean => ORDERED.some((kind) => isOnly(shape, kind));

/** An ascending comparison in which only equal keys tie, with missing values last. */
export function ascending(key: Key, onlySigns: boolean, tie = ZERO): Code {
  const { left, right, shape } = key;
  if (!mayBe(shape, "missing")) {
    const subtracted = onlySigns ? undefined : difference(key);
    return subtracted ? orElse(subtracted, tie) : ladder(key, tie);
  }
  const [leftMissing, rightMissing] = [isMissing(left, shape), isMissing(right, shape)];
  const guarded = conditional(
    binary(leftMissing, "||", rightMissing),
    flaggedLast(leftMissing, rightMissing, onlySigns, onlySigns ? tie : ZERO),
    ascending({ left, right, shape: withoutMissing(shape) }, onlySigns, onlySigns ? tie : ZERO),
  );
  return onlySigns ? guarded : orElse(guarded, tie);
}

/** Each key in turn, until one differs. */
export function inTurn(keys: readonly Key[], onlySigns: boolean): Code {
  return keys.reduceRight((tie, key) => ascending(key, onlySigns, tie), ZERO);
}

/** The same order, for a consumer that asks whether the first item goes first. */
export function goesFirst(keys: readonly Key[]): Code {
  const [only, other] = keys;
  const isPlain = only && !other && !mayBe(only.shape, "missing") && !isOnly(only.shape, "boolean");
  return isPlain ? binary(only.left, "<", only.right) : binary(inTurn(keys, false), "<", ZERO);
}
