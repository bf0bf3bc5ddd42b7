// The example values that one input can be given.
import type ts from "typescript";
import { kindOf, type Primitive, type Shape, type Variant } from "../shape.ts";
import type { Slot } from "../slots.ts";
import type { OpaqueRole } from "../term.ts";

/** What keeps one value, or two in the same sort, from being everyday values. */
export type Oddity =
  | "missing"
  | "empty"
  | "zero"
  /** NaN, or an invalid date. */
  | "invalid"
  | "infinite"
  | "unparsable"
  /** A key that a table of ranks lacks. */
  | "unlisted"
  /** A value of an open type for which a table or a helper gives no number. */
  | "unhandled"
  | "mixed"
  | "near"
  /** Lists of different lengths, which are compared element by element. */
  | "uneven";

/** One value for a slot. For a date `value` is its time; for an object or list the contents are picked later. */
export interface Pick {
  readonly variant: Variant;
  readonly value: Primitive;
  /** A missing value that only a test of truth suggests, when that test may be meant for "" or 0. */
  readonly isGuess: boolean;
  readonly oddity: Oddity | undefined;
}

export interface Domain {
  readonly picks: readonly Pick[];
  /** These are all the values that the type allows. */
  readonly isComplete: boolean;
  /** The type is text or a number, and no union of literals. */
  readonly isOpen?: boolean;
  /** What is odd about having both of these values in one sort. */
  readonly oddityOfPair?: ((one: Pick, other: Pick) => Oddity | undefined) | undefined;
  /** The code in sight that makes this odd value, or this odd pair. */
  readonly makerOf?: ((oddity: Oddity, picks: readonly Pick[]) => ts.Node | undefined) | undefined;
}

export function pickOf(variant: Variant, value: Primitive, isGuess = false, oddity?: Oddity): Pick {
  return { variant, value, isGuess, oddity: kindOf(variant) === "missing" ? "missing" : oddity };
}

export const literalPick = (value: Primitive): Pick => pickOf({ kind: "literal", value }, value);

export const domainOf = (values: readonly Primitive[]): Domain => ({
  picks: [...new Set(values)].map(literalPick),
  isComplete: false,
});

export const isMissingPick = (pick: Pick): boolean => kindOf(pick.variant) === "missing";

export const isSamePick = (one: Pick, other: Pick): boolean =>
  Object.is(one.value, other.value) &&
  one.variant.kind === other.variant.kind &&
  (one.variant.kind !== "object" || one.variant.type === other.variant.type);

export interface DomainRequest {
  readonly slot: Slot;
  readonly shape: Shape;
  /** The value is the same for all items. */
  readonly isCaptured: boolean;
  readonly role?: OpaqueRole | undefined;
  /** A test for a missing value here is accounted for: by the end of a list, or by another member of a union. */
  readonly isTestExplained?: boolean | undefined;
  /** A lookup that cannot fail. */
  readonly isPresent?: boolean | undefined;
}
