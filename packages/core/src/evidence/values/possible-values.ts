// Which values an input may have: its kinds, and whether it may be missing.
import { type Pick, pickOf } from "../../ir/scenes.ts";
import {
  ANY,
  bareObject,
  type Kind,
  kindOf,
  literalsIn,
  mayBe,
  type Primitive,
  type Shape,
  type Variant,
} from "../../ir/shape.ts";
import { CAPTURED_SLOT, childSlot, ELEMENT_STEP, ITEM_SLOT, lastStep, type Slot } from "../../ir/slots.ts";
import { NEITHER, type OpaqueRole, type Term } from "../../ir/term.ts";
import { flatMap } from "../../memo.ts";
import {
  hasUse,
  type Hint,
  type Hints,
  isMatch,
  MISSING_TESTS,
  NULL_TESTS,
  singlesOutMinusOne,
  valuesOf,
} from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { isAll, isWhole } from "../made/made.ts";
import { OPTIONAL } from "../types/shape-reader.ts";

const UNTYPED_OBJECT = bareObject("");

/** What an untyped value may be, once its kind is known. */
const UNTYPED: Readonly<Record<Kind, readonly Variant[]>> = {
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

/** One input of a comparator, and all that is known when its values are chosen. */
export interface InputFacts {
  readonly slot: Slot;
  readonly shape: Shape;
  /** The value is the same for all items. */
  readonly isCaptured: boolean;
  readonly role: OpaqueRole | undefined;
  /** A test for a missing value here is accounted for: by the end of a list, or by another member of a union. */
  readonly isTestExplained: boolean;
  /** A lookup that cannot fail. */
  readonly isPresent: boolean;
  /** What the comparator does with this input, and with all of them. */
  readonly hints: readonly Hint[];
  readonly all: Hints;
  readonly evidence: Evidence;
}

/** `read` is the term that reads the input, if one does. */
export function describeInput(
  read: Term | undefined,
  slot: Slot,
  shape: Shape,
  isCaptured: boolean,
  all: Hints,
  evidence: Evidence,
): InputFacts {
  const [holder, key] = read?.args ?? [];
  const isInUnion = read?.op === "get" && (holder?.shape.variants.filter((it) => it.kind === "object").length ?? 0) > 1;
  const isTestExplained = isInUnion || (!slot.startsWith(CAPTURED_SLOT) && lastStep(slot) === ELEMENT_STEP);
  const isPresent = holder?.sides === NEITHER && key?.op === "item" && evidence.isKeyedByItems(holder);
  const role = read?.detail.role;
  return { slot, shape, isCaptured, role, isTestExplained, isPresent, hints: all.of(slot), all, evidence };
}

export function presentVariants({ shape, hints }: InputFacts, kind: Kind | undefined): Variant[] {
  return flatMap(shape.variants, (variant) =>
    variant.kind === "any" ? UNTYPED[kind ?? inferKinds(hints)[0] ?? "number"] : [variant],
  ).filter((variant) => kindOf(variant) !== "missing" && (!kind || kindOf(variant) === kind));
}

/** A value that is only tested against constants is an enum: the named members, and an "else" if just one is named. */
export function unnamedCount({ hints, all: { tokens } }: InputFacts): number | undefined {
  const isOnlyEquated = (hint: Hint): boolean =>
    hint.type === "kind" || hint.value === "equated" || hint.value === "matched" || hint.value === "enumerated";
  if (tokens.length > 1 && hasUse(hints, "matched") && hints.every(isOnlyEquated)) return tokens.length;
  if (hasUse(hints, "enumerated") && hasUse(hints, "equated") && hints.every(isOnlyEquated)) return 2;
  const isOnlyMatched = hints.every(
    (hint) => hint.type === "sample" || hasUse([hint], ...NULL_TESTS) || isOnlyEquated(hint),
  );
  return isOnlyMatched && hints.some(isMatch) ? Number(new Set(valuesOf(hints, "sample")).size === 1) : undefined;
}

/** Whether a test of truth may meet `""` or 0. With no type, a missing value that nothing else explains is all it is for. */
export function mayBeFalsy({ slot, shape, hints, evidence }: InputFacts, missing: readonly Pick[]): boolean {
  if (!hasUse(hints, "truthy") || evidence.made(slot).isTruthy) return false;
  if (missing.length === 0) return true;
  // Text with a format of its own is missing rather than empty.
  const isBranded = shape.variants.some((variant) => variant.kind === "string" && variant.isBranded);
  if (isBranded || hasUse(hints, "parsed-date", "version", "locale")) return false;
  return !mayBe(shape, "any") || hasUse(hints, ...NULL_TESTS);
}

const KEY_SLOTS = [ITEM_SLOT, childSlot(ITEM_SLOT, "0"), childSlot(ITEM_SLOT, "1")];

/** Whether text may be words although it is subtracted, fail to parse with no test for that, or differ in leading zeros. */
export function possibleText(
  isNumeric: boolean,
  { slot, shape, hints, evidence: { items, made, policy } }: InputFacts,
): Record<"mayBeWords" | "mayNotParse" | "mayHaveZeros", boolean> {
  const isNumeral = hasUse(hints, "subtracted", "parsed") && made(slot).isNumeral === true;
  const isTypedAsNumber = (isNumeric && !hasUse(hints, "case")) || mayBe(shape, "number");
  const isKey = (): boolean => hasUse(hints, "subtracted") && KEY_SLOTS.includes(slot) && items().numericText === true;
  // Numeric collation ties "2" and "02", which `===` and `<` tell apart.
  const tellsZeros = hasUse(hints, "collated-as-number") && hasUse(hints, "equated", "related");
  return {
    mayBeWords: !isNumeral && !isTypedAsNumber && !isKey(),
    mayNotParse: !isNumeral && !policy.holds("parsing-succeeds"),
    mayHaveZeros: tellsZeros && !policy.reliesOn("no-leading-zeros"),
  };
}

/** Whether `indexOf` or `findIndex` may give -1. */
export const mayBeUnlisted = ({ hints, evidence }: InputFacts): boolean =>
  hints.some(singlesOutMinusOne) || evidence.policy.isPotential;

/** Adds the odd numbers that may occur, and leaves out the fractions if the code that made the input has none. */
export function possibleNumbers(everyday: readonly number[], input: InputFacts, missing: readonly Pick[]): number[] {
  const { slot, hints, evidence } = input;
  const values = [...everyday];
  // `null` counts as 0 in arithmetic, and dividing by 0 is where NaN comes from.
  const isBesideNull = missing.some(({ value }) => value === null) && !evidence.made(slot).isTruthy;
  const mayDivide = hasUse(hints, "parsed") && !evidence.policy.holds("parsing-succeeds");
  if (mayBeFalsy(input, missing) || isBesideNull || mayDivide) values.push(0);
  if (hasUse(hints, "nan")) values.push(NaN);
  if (hasUse(hints, "infinite")) values.push(Infinity);
  const isFraction = (value: number): boolean => Number.isFinite(value) && !Number.isInteger(value);
  return values.some(isFraction) && isAll(evidence.made(slot), isWhole)
    ? [1, 2, 3, ...values.filter((it) => !isFraction(it))]
    : values;
}

const areAll = (variants: readonly Variant[], ...kinds: Kind[]): boolean =>
  variants.every((variant) => kinds.includes(kindOf(variant)));

/** What the type allows. A failed lookup, or a captured value, is missing only where the code expects it. */
function allowedByType({ shape, slot, isCaptured, role, isPresent, hints, evidence }: InputFacts): Primitive[] {
  const declared = literalsIn(shape).filter((value) => value == null);
  if (isPresent) return declared.filter((value) => value === null);
  const isTested = hasUse(hints, ...MISSING_TESTS);
  const mayBeKeys = (): boolean => evidence.items().areEntries === true || evidence.uniqueness(ITEM_SLOT) === true;
  const mayFailLookup = evidence.policy.isPotential && !isCaptured && role === "entry" && !mayBeKeys();
  const isOptional = !isCaptured && shape.variants.some((variant) => variant === OPTIONAL.variants[0]);
  if (isOptional && !isTested) return evidence.policy.reliesOn("optional-is-present", slot) ? [] : declared;
  return (shape.mayBeAbsent === true || isCaptured) && !isTested && !mayFailLookup ? [] : declared;
}

/** What the comparator tests for, although the type does not list it. */
function expectedByCode(input: InputFacts, present: readonly Variant[], hasOne: boolean): Primitive[] {
  const { slot, shape, isCaptured, isTestExplained, isPresent, hints, evidence } = input;
  const isUntrusted = !evidence.tracksMissing || mayBe(shape, "any");
  if (isTestExplained || isPresent || (mayBe(shape, "missing") && !isUntrusted)) return [];
  const isItem = slot === ITEM_SLOT;
  const testsTruth = hasUse(hints, "truthy") && !hasUse(hints, "typeof") && !areAll(present, "boolean");
  const isTyped = !mayBe(shape, "any") && !shape.mayBeAbsent;
  // A captured value that is missing is so for every pair, which then all tie.
  const chains =
    hasUse(hints, "chained") && !isCaptured && !(isTyped && evidence.policy.reliesOn("optional-chain-is-habit", slot));
  // With types to go by, a test of truth is for 0 or "" if the value can be one.
  const isGuarded =
    chains ||
    (testsTruth &&
      (isUntrusted || shape.mayBeAbsent === true || (!isItem && areAll(present, "object", "list", "date"))));
  const mayBeNull = hasUse(hints, "null") || (isItem && evidence.skipsUndefined && hasUse(hints, "nullish"));
  // One kind of missing value will do, unless the code names both.
  const needsSome = (isGuarded || hasUse(hints, "nullish")) && !hasOne && !mayBeNull;
  return [...(mayBeNull ? [null] : []), ...(needsSome || hasUse(hints, "undefined") ? [undefined] : [])];
}

/** The code that made the items has the last word, either way. It is asked only where it could change something. */
function asProduced(input: InputFacts, present: readonly Variant[]): [allowed: Primitive[], expected: Primitive[]] {
  const { slot, shape, hints, all, evidence } = input;
  const declared = allowedByType(input);
  const tested = expectedByCode(input, present, declared.length > 0);
  const isTracked = evidence.tracksMissing && !mayBe(shape, "any") && shape.uniform !== true;
  if (isTracked && declared.length === 0 && tested.length === 0) return [[], []];
  const { gaps, presence } = evidence.made(slot);
  if (gaps.length === 0 && presence !== "unknown") {
    const isChained = tested.length > 0 && !hasUse(hints, ...NULL_TESTS, "truthy");
    const isThere = presence === "certain" || (isChained && evidence.policy.reliesOn("optional-chain-is-habit", slot));
    return [[], isThere ? [] : tested];
  }
  // The items that lack a field may be just those that a test on another one sends elsewhere.
  const made = isTracked || all.branchesBeside(slot) ? [] : gaps;
  return [[...declared, ...made], presence !== "unknown" && made.length > 0 ? [] : tested];
}

/** `null` and `undefined`, if they may be tried for an input that has these values when present. */
export function missingPicks(input: InputFacts, present: readonly Variant[]): Pick[] {
  const { slot, shape, role, isCaptured, hints, evidence } = input;
  if (role === "rank") return [];
  const [allowed, expected] = asProduced(input, present);
  const values = new Set([...allowed, ...expected]);
  const wasFiltered = values.size > 0 && !isCaptured && evidence.wasFiltered(slot);
  if (wasFiltered && evidence.policy.reliesOn("filters-remove-missing", slot)) return [];
  if (slot === ITEM_SLOT && evidence.skipsUndefined) values.delete(undefined);
  const isOnlyTestedForTruth =
    allowed.length === 0 && !mayBe(shape, "missing") && !hasUse(hints, ...NULL_TESTS, "chained");
  const isGuess = isOnlyTestedForTruth && present.some(({ kind }) => kind === "string" || kind === "number");
  return [...values].map((value) => pickOf({ kind: "literal", value }, value, isGuess));
}
