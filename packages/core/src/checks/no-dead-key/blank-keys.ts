// Finds a key that is the same for every item: a field that is not there, a method that is not called, a whole object.
import { isReadAsObject } from "../../evidence/comparator/untyped-objects.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { either, isAll, PLAIN_OBJECT } from "../../evidence/made/made.ts";
import { keyComparisonsIn } from "../../ir/keys.ts";
import { isCallable, isOnly, kindOf, mayBe, type Variant, withoutMissing } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, NEITHER, type Origin, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { atUse } from "../../report/blame.ts";
import type { OwnFault } from "./rule.ts";

const NOT_CALLED = "it is a method";

/** No data is stored under these names, whatever holds it. */
const METHODS = /^(getTime|to(Locale)?(Lower|Upper)Case|to(ISO)?String|valueOf)$/;

const BUILT_INS: Readonly<Record<string, readonly [sample: object, words: string] | undefined>> = {
  string: [Object("") as object, "a string"],
  number: [Object(0) as object, "a number"],
  date: [new Date(0), "a Date"],
  list: [["key", "value"], "an array of two values"],
};

function onBuiltIn(variant: Variant, name: string): string | undefined {
  const [sample, words = ""] = BUILT_INS[kindOf(variant)] ?? [];
  // Arrays are often given fields of their own, and a brand or a declared field may stand for real data.
  const mayHaveFields =
    (variant.kind === "list" && variant.length !== 2) || (variant.kind === "string" && variant.isBranded);
  if (!sample || mayHaveFields || (variant.kind === "string" && /^\d/.test(name))) return undefined;
  if (name in sample) return typeof Reflect.get(sample, name) === "function" ? NOT_CALLED : undefined;
  return variant.type?.getProperty(name) ? undefined : `it is read from ${words}`;
}

/** In JavaScript a variable keeps the type of its first value, so the code that made a value has to bear its type out. */
function isKindSure(value: Term, evidence: Evidence): boolean {
  if (value.op === "builtin") return !value.name.startsWith("seq.") || isKindSure(argOf(value, 0), evidence);
  if (value.op === "item" && evidence.items().areEntries) return true;
  if (value.op === "get" && isOnly(argOf(value, 0).shape, "string")) return isKindSure(argOf(value, 0), evidence);
  const made = either(slotsDenoted(value).map(evidence.made));
  return made.presence === "certain" && isAll(made, (variant) => isOnly(value.shape, kindOf(variant)));
}

/** Why a read of a field gives every item the same value, if it does. */
function blankRead(read: Term, evidence: Evidence): string | undefined {
  const { op, value } = argOf(read, 1);
  if (op !== "const" || read.detail.inLoop) return undefined;
  const name = String(value);
  const isDeclaredData = !read.shape.variants.some((it) => it.kind === "any" || isCallable(it));
  if (isDeclaredData) return undefined;
  if (METHODS.test(name)) return NOT_CALLED;
  const holder = argOf(read, 0);
  const [first, ...others] = withoutMissing(holder.shape).variants.map((it) => onBuiltIn(it, name));
  if (first && others.every((other) => other === first)) return isKindSure(holder, evidence) ? first : undefined;
  const slots = name in Object.prototype ? [] : slotsDenoted(read);
  return slots.length > 0 && slots.every((slot) => evidence.made(slot).isNeverSet)
    ? "the code that makes the items never sets it"
    : undefined;
}

/** All such objects turn into the same text, and into NaN. */
function isPlainObject(key: Term, { made, isScript }: Evidence): boolean {
  // A type parameter or a class may stand for one that has a `valueOf`.
  const isDeclaredPlain = (variant: Variant): boolean =>
    variant.kind === "object" && variant.isPlain() && variant.type?.isClass() === false && !key.shape.uniform;
  if (!isScript && key.shape.variants.length > 0 && key.shape.variants.every(isDeclaredPlain)) return true;
  const slots = mayBe(key.shape, "any") || mayBe(key.shape, "object") ? slotsDenoted(key) : [];
  return isAll(either(slots.map(made)), (variant) => variant === PLAIN_OBJECT.variants[0]);
}

/** The fault in one key, reported at `at` or else where the key is read. */
export function blankKeyFault(key: Term, evidence: Evidence, at?: Origin, root = key): OwnFault | undefined {
  if (isPlainObject(key, evidence) || isReadAsObject(root, key, true)) {
    const value = key.op === "get" ? `Each \`${key.name}\`` : "Each item";
    return { messageId: "wholeObject", data: { value }, at: at ?? key.at, term: key };
  }
  const blankOf = (term: Term): string | undefined =>
    term.op === "get" && term.sides !== NEITHER ? blankRead(term, evidence) : undefined;
  const parts = reachable(key, (term) => (term.sides === NEITHER || blankOf(term) ? [] : term.args));
  // `row.name ?? row` is written for items of either kind.
  const read = parts.some(({ op }) => op === "item") ? undefined : parts.find(blankOf);
  const blank = read && blankOf(read);
  if (!blank) return undefined;
  const field = `\`${String(argOf(read, 1).value)}\``;
  const located = { at: at ?? read.at, term: read } as const;
  return blank === NOT_CALLED
    ? { ...located, messageId: "notCalled", data: { field } }
    : { ...located, messageId: "noSuchField", data: { field, reason: blank } };
}

/** `isForOneCall`: the sort is in a helper, and `evidence` tells of one caller's list. */
export function blankKeyIn(root: Term, evidence: Evidence, isForOneCall: boolean): OwnFault | undefined {
  const faults = keyComparisonsIn(root).map(({ key }) => blankKeyFault(key, evidence, undefined, root));
  const fault = faults.find(Boolean);
  if (!fault?.term) return undefined;
  const holder = fault.messageId === "wholeObject" ? fault.term : argOf(fault.term, 0);
  if (fault.messageId === "notCalled" || slotsDenoted(holder).length === 0) return fault;
  // Code that serves other lists too may have keys that only they need.
  const at = atUse(fault.at);
  const isShared = isForOneCall || at !== fault.at;
  return isShared && !faults.every(Boolean) ? undefined : { ...fault, at };
}
