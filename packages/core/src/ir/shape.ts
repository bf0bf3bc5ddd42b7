// The values that an expression may have, in a form that needs no compiler.
import type ts from "typescript";
import { flatMap } from "../memo.ts";

export type Primitive = string | number | bigint | boolean | null | undefined;

export interface ListVariant {
  readonly kind: "list";
  readonly element: (index?: number) => Shape;
  /** Set for a tuple. */
  readonly length?: number;
  readonly isSet?: boolean;
  readonly type?: ts.Type;
}

export interface ObjectVariant {
  readonly kind: "object";
  readonly name: string;
  readonly field: (name: string) => Shape | undefined;
  /** The values of its index signature. */
  readonly entry: () => Shape | undefined;
  /** Declares no `valueOf` or `toString`, so it converts to "[object Object]". */
  readonly isPlain: () => boolean;
  readonly isCallable: () => boolean;
  /** Whether the constructor works this field out from other data. */
  readonly isDerived: (name: string) => boolean;
  readonly type?: ts.Type;
}

export type Variant =
  | { readonly kind: "bigint" | "date" | "any"; readonly type?: ts.Type }
  | {
      readonly kind: "number";
      readonly isWhole?: boolean;
      readonly isSmallInteger?: boolean;
      readonly type?: undefined;
    }
  | { readonly kind: "string"; readonly numeric?: boolean; readonly isBranded?: boolean; readonly type?: undefined }
  | { readonly kind: "literal"; readonly value: Primitive; readonly type?: undefined }
  | ListVariant
  | ObjectVariant;

/** The values that a type allows, read lazily so that recursive types cost nothing. */
export interface Shape {
  readonly variants: readonly Variant[];
  /** A type parameter or a column: whichever kind it is, it is the same for every item of one sort. */
  readonly uniform?: boolean | undefined;
  /** `undefined` stands for "not found", which counts only where the code tests for it. */
  readonly mayBeAbsent?: boolean | undefined;
}

export const literalShape = (...values: Primitive[]): Shape => ({
  variants: values.map((value) => ({ kind: "literal", value })),
});

export const ANY: Shape = { variants: [{ kind: "any" }], uniform: true };
export const NEVER: Shape = { variants: [] };
export const NUMBER: Shape = { variants: [{ kind: "number" }] };
export const STRING: Shape = { variants: [{ kind: "string" }] };
export const BIGINT: Shape = { variants: [{ kind: "bigint" }] };
export const DATE: Shape = { variants: [{ kind: "date" }] };
export const BOOLEAN: Shape = literalShape(false, true);

/** An object of which only the name is known. */
export const bareObject = (name: string): Variant => ({
  kind: "object",
  name,
  field: () => undefined,
  entry: () => undefined,
  isPlain: () => false,
  isCallable: () => false,
  isDerived: () => false,
});

export const listShape = (element: Shape): Shape => ({ variants: [{ kind: "list", element: () => element }] });

// A spread would give each copy a hidden class of its own, which slows every function that reads shapes.
export const withVariants = ({ uniform, mayBeAbsent }: Shape, variants: readonly Variant[]): Shape => ({
  variants,
  uniform,
  mayBeAbsent,
});
export const asUniform = ({ variants, mayBeAbsent }: Shape): Shape => ({ variants, uniform: true, mayBeAbsent });
export const asLookup = ({ variants, uniform }: Shape, mayBeAbsent = true): Shape => ({
  variants,
  uniform,
  mayBeAbsent,
});

export type Kind = Exclude<Variant["kind"], "literal"> | "boolean" | "missing";

export function kindOfPrimitive(value: Primitive): Kind {
  return value === null || value === undefined ? "missing" : (typeof value as Kind);
}

export function kindOf(variant: Variant): Kind {
  return variant.kind === "literal" ? kindOfPrimitive(variant.value) : variant.kind;
}

export function mayBe(shape: Shape, kind: Kind): boolean {
  for (const variant of shape.variants) if (kindOf(variant) === kind) return true;
  return false;
}

export const mayBeText = (shape: Shape): boolean => mayBe(shape, "string") || mayBe(shape, "any");

/** Whether every value that is present is of this kind. */
export function isOnly(shape: Shape, kind: Kind): boolean {
  let isFound = false;
  for (const variant of shape.variants) {
    const own = kindOf(variant);
    if (own === kind) isFound = true;
    else if (own !== "missing") return false;
  }
  return isFound;
}

/** Whether the values that are present are of more than one kind. */
export function isMixed(shape: Shape): boolean {
  const first = shape.variants.find((variant) => kindOf(variant) !== "missing");
  return first !== undefined && !isOnly(shape, kindOf(first));
}

/** The values that a type lists. */
export const literalsIn = ({ variants }: Shape): Primitive[] =>
  flatMap(variants, (variant) => (variant.kind === "literal" ? [variant.value] : []));

/** Whether a type lists all its values. */
export const isOfLiterals = ({ variants }: Shape): boolean => variants.every(({ kind }) => kind === "literal");

export const isCallable = (variant: Variant): boolean => variant.kind === "object" && variant.isCallable();

export function withoutMissing(shape: Shape): Shape {
  if (!mayBe(shape, "missing")) return shape;
  const present = shape.variants.filter((variant) => kindOf(variant) !== "missing");
  return withVariants(shape, present);
}

function isSameVariant(one: Variant, other: Variant): boolean {
  if (one.kind === "literal") return other.kind === "literal" && Object.is(one.value, other.value);
  return one === other || (one.kind === other.kind && one.kind !== "object" && one.kind !== "list");
}

export function unionOf(shapes: readonly Shape[]): Shape {
  const first = shapes[0] ?? NEVER;
  if (shapes.every((shape) => shape === first)) return first;
  const variants = first.variants.slice();
  for (const shape of shapes) {
    if (shape === first) continue;
    for (const variant of shape.variants)
      if (!variants.some((known) => isSameVariant(known, variant))) variants.push(variant);
  }
  if (variants.length === first.variants.length) return first;
  return { variants, uniform: shapes.some((shape) => shape.uniform), mayBeAbsent: undefined };
}

export function elementOf(shape: Shape, index?: number): Shape {
  const elements = flatMap(shape.variants, (variant) => {
    if (variant.kind === "list") return [variant.element(index)];
    return kindOf(variant) === "string" ? [STRING] : [];
  });
  return elements.length > 0 ? unionOf(elements) : ANY;
}
