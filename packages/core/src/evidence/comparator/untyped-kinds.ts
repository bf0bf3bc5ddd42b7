// Infers the kind of an untyped value from what is done with it.
import { ANY, type Kind, type Variant } from "../../ir/shape.ts";
import { hasUse, type Hint, valuesOf } from "./hints.ts";

const none = (): undefined => undefined;
const UNTYPED_OBJECT: Variant = {
  kind: "object",
  name: "",
  field: none,
  entry: none,
  isPlain: () => false,
  isCallable: () => false,
  isDerived: () => false,
};

/** What an untyped value may be, once its kind is known. */
export const UNTYPED: Readonly<Record<Kind, readonly Variant[]>> = {
  number: [{ kind: "number" }],
  bigint: [{ kind: "bigint" }],
  string: [{ kind: "string", numeric: true }],
  date: [{ kind: "date" }],
  boolean: [false, true].map((value) => ({ kind: "literal", value })),
  list: [{ kind: "list", element: () => ANY }],
  object: [UNTYPED_OBJECT],
  any: [],
  missing: [],
};

export const isUntypedList = (variant: Variant): boolean => variant === UNTYPED.list[0];

/** Most telling first: almost anything can be subtracted, but only a string has `localeCompare`. */
const KINDS_BY_EVIDENCE: readonly Kind[] = ["date", "object", "string", "list", "bigint", "number", "boolean"];

/** `a.done ? …` beside `a.done !== b.done` or `Number(a.done)`: a flag, even if it is subtracted too. */
function isUsedAsFlag(hints: readonly Hint[]): boolean {
  const isOrdered = hasUse(hints, "related", "typeof") || hints.some((hint) => hint.type === "bound");
  return hasUse(hints, "truthy") && (hasUse(hints, "converted") || (hasUse(hints, "equated") && !isOrdered));
}

/** An untyped value is of the kind that its use suggests; of several only if the code asks which. */
export function inferKinds(hints: readonly Hint[]): Kind[] {
  const named = valuesOf(hints, "kind");
  const suggested = KINDS_BY_EVIDENCE.filter((kind) => named.includes(kind));
  if (isUsedAsFlag(hints) && suggested.every((kind) => kind === "number")) return ["boolean"];
  // `isNaN(a.cell) ? collate : subtract` is written for text that may hold a number.
  const isNumeralOrWord = hasUse(hints, "nan") && hasUse(hints, "parsed") && hasUse(hints, "collated");
  if (isNumeralOrWord && !hasUse(hints, "typeof") && suggested.every((kind) => kind === "number")) return ["string"];
  if (suggested.length > 0) return hasUse(hints, "typeof") ? suggested : suggested.slice(0, 1);
  if (hasUse(hints, "called")) return ["object"];
  if (hasUse(hints, "sized", "parsed", "parsed-date", "collated")) return ["string"];
  if (hasUse(hints, "truthy") && hasUse(hints, "ranked") && !hasUse(hints, "related")) return ["object"];
  return hasUse(hints, "truthy") && !hasUse(hints, "related") ? ["boolean"] : ["number"];
}
