// What the code that made a value shows of it, and how two such accounts combine.
import type ts from "typescript";
import type { Kind, Primitive, Variant } from "../../ir/shape.ts";
import { distinct } from "../../lists.ts";

/** `certain`: every source was seen. `likely`: a type or a guard vouches for the rest. */
export type Presence = "certain" | "likely" | "unknown";

export interface Origin {
  /** The expression, the literal that lacks the field, or the variable that is left without a value. */
  readonly node: ts.Node;
  readonly kind: Kind;
  /** Where it gives one value only. */
  readonly literal: { readonly value: Primitive } | undefined;
}

export interface Made {
  /** Its kinds when it is present. `any` stands for a source that shows none. */
  readonly variants: readonly Variant[];
  /** The missing values that some source visibly gives. */
  readonly gaps: readonly Primitive[];
  /** How sure it is that there are no others. */
  readonly presence: Presence;
  /** The sources whose values no test or write on the way may stop. What only a type shows has none. */
  readonly origins: readonly Origin[];
  /** When it is present, it is never `""` or 0. */
  readonly isTruthy?: boolean;
  /** Every item is seen being made without it, and nothing in the file sets it. */
  readonly isNeverSet?: true;
}

export const present = (...variants: readonly Variant[]): Made => ({
  variants,
  gaps: [],
  presence: "certain",
  origins: [],
});
export const gap = (value: Primitive): Made => ({ ...present(), gaps: [value], isTruthy: true });

export const SOMETHING = present({ kind: "any" });
export const UNKNOWN: Made = { ...SOMETHING, presence: "unknown" };
/** An object literal that says nothing of how it converts to text or to a number. */
export const PLAIN_OBJECT = present({ kind: "any" });
export const WHOLE_NUMBER = present({ kind: "number", isWhole: true });
export const SOME_NUMBER = present({ kind: "number" });
/** Text that may hold a number. */
export const SOME_TEXT = present({ kind: "string", numeric: true });
/** Text that never does. */
export const WORDS: Made = { ...present({ kind: "string" }), isTruthy: true };
/** Milliseconds since 1970, a year or a weekday. */
export const TIMESTAMP = present({ kind: "number", isWhole: true });

const WEAKEST_FIRST: readonly Presence[] = ["unknown", "likely", "certain"];

export function either(all: readonly Made[]): Made {
  return {
    variants: distinct(all.flatMap(({ variants }) => variants)),
    gaps: distinct(all.flatMap(({ gaps }) => gaps)),
    presence: WEAKEST_FIRST.find((level) => all.some(({ presence }) => presence === level)) ?? "certain",
    origins: all.flatMap(({ origins }) => origins),
    isTruthy: all.every(({ isTruthy }) => isTruthy),
  };
}

export const isAll = ({ variants }: Made, test: (variant: Variant) => boolean): boolean =>
  variants.length > 0 && variants.every(test);

export const isWhole = (variant: Variant): boolean =>
  variant.kind === "literal" ? Number.isInteger(variant.value) : variant.kind === "number" && variant.isWhole === true;

export const hasSureGap = ({ gaps, presence }: Made): boolean => presence === "certain" && gaps.length > 0;

/** Something that was not followed may have filled the gaps or dropped a value, or may not. */
export const withDoubtfulGaps = (made: Made): Made =>
  made.gaps.length > 0 ? { ...made, gaps: [], presence: "unknown", origins: [] } : { ...made, origins: [] };

/** It has passed a test that was not followed, and that is likely to be for its presence. */
export const afterGuard = (made: Made): Made =>
  made.gaps.length === 0 && made.presence === "certain" ? made : { ...made, gaps: [], presence: "likely", origins: [] };

/** Its missing values go elsewhere, as on the left of `??`. With `isTruthy` so do NaN, 0 and `""`. */
export function whenPresent({ variants, origins }: Made, isTruthy: boolean): Made {
  const passes = ({ kind, literal }: Origin): boolean => kind !== "missing" && !(isTruthy && literal && !literal.value);
  return { ...present(...variants), isTruthy, origins: origins.filter(passes) };
}

/** The node that makes just this value, such as `null`, 0 or NaN. */
export const nodeMaking = ({ origins }: Made, value: Primitive): ts.Node | undefined =>
  origins.find(({ literal }) => literal && Object.is(literal.value, value))?.node;
