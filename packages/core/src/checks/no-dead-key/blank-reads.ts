// Which parts of a key are the same for every item, because they read something that is not there to be compared.
import type { Evidence } from "../../evidence/evidence.ts";
import { either, isAll, PLAIN_OBJECT } from "../../evidence/made/made.ts";
import { isOnly, kindOf, mayBe, type Variant, withoutMissing } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, type Term } from "../../ir/term.ts";

export type Blank = "not on text" | "not on a number" | "not on a date" | "not on a pair" | "never set" | "not called";

/** No data is stored under these names, whatever holds it. */
const METHODS = /^(getTime|to(Locale)?(Lower|Upper)Case|to(ISO)?String|valueOf)$/;

const BUILT_INS: Readonly<Record<string, readonly [sample: object, lacking: Blank] | undefined>> = {
  string: [Object("") as object, "not on text"],
  number: [Object(0) as object, "not on a number"],
  date: [new Date(0), "not on a date"],
  list: [["key", "value"], "not on a pair"],
};

function onBuiltIn(variant: Variant, name: string): Blank | undefined {
  const [sample, lacking] = BUILT_INS[kindOf(variant)] ?? [];
  // Arrays are often given fields of their own, and a brand or a declared field may stand for real data.
  const mayHaveFields =
    (variant.kind === "list" && variant.length !== 2) || (variant.kind === "string" && variant.isBranded);
  if (!sample || mayHaveFields || (variant.kind === "string" && /^\d/.test(name))) return undefined;
  if (name in sample) return typeof Reflect.get(sample, name) === "function" ? "not called" : undefined;
  return variant.type?.getProperty(name) ? undefined : lacking;
}

/** In JavaScript a variable keeps the type of its first value, so the code that made a value has to bear its type out. */
function isKindSure(value: Term, evidence: Evidence): boolean {
  if (value.op === "builtin") return !value.name.startsWith("seq.") || isKindSure(argOf(value, 0), evidence);
  if (value.op === "item" && evidence.items().unique === "entry") return true;
  if (value.op === "get" && isOnly(argOf(value, 0).shape, "string")) return isKindSure(argOf(value, 0), evidence);
  const made = either(slotsDenoted(value).map(evidence.made));
  return made.presence === "certain" && isAll(made, (variant) => isOnly(value.shape, kindOf(variant)));
}

/** Why a read of a field gives every item the same value, if it does. */
export function blankRead(read: Term, evidence: Evidence): Blank | undefined {
  const { op, value } = argOf(read, 1);
  if (op !== "const" || read.detail.inLoop) return undefined;
  const name = String(value);
  const isDeclaredData = !read.shape.variants.some(
    (it) => it.kind === "any" || (it.kind === "object" && it.isCallable()),
  );
  if (isDeclaredData) return undefined;
  if (METHODS.test(name)) return "not called";
  const holder = argOf(read, 0);
  const [first, ...others] = withoutMissing(holder.shape).variants.map((it) => onBuiltIn(it, name));
  if (first && others.every((other) => other === first)) return isKindSure(holder, evidence) ? first : undefined;
  const slots = name in Object.prototype ? [] : slotsDenoted(read);
  return slots.length > 0 && slots.every((slot) => evidence.made(slot).isNeverSet) ? "never set" : undefined;
}

/** All such objects turn into the same text, and into NaN. */
export function isPlainObject(key: Term, { made, isScript }: Evidence): boolean {
  // A type parameter or a class may stand for one that has a `valueOf`.
  const isDeclaredPlain = (variant: Variant): boolean =>
    variant.kind === "object" && variant.isPlain() && variant.type?.isClass() === false && !key.shape.uniform;
  if (!isScript && key.shape.variants.length > 0 && key.shape.variants.every(isDeclaredPlain)) return true;
  const slots = mayBe(key.shape, "any") || mayBe(key.shape, "object") ? slotsDenoted(key) : [];
  return isAll(either(slots.map(made)), (variant) => variant === PLAIN_OBJECT.variants[0]);
}
