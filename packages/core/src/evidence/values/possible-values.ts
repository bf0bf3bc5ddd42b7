// Which kinds of value an input may have when it is not missing.
import type { DomainRequest, Pick } from "../../ir/scenes/picks.ts";
import { type Kind, kindOf, mayBe, type Shape, type Variant } from "../../ir/shape.ts";
import { CAPTURED_SLOT, childSlot, ELEMENT_STEP, ITEM_SLOT, lastStep, type Slot } from "../../ir/slots.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { flatMap } from "../../lists.ts";
import { hasUse, type Hint, type Hints, singlesOutMinusOne, valuesOf } from "../comparator/hints.ts";
import { inferKinds, UNTYPED } from "../comparator/untyped-kinds.ts";
import type { Evidence } from "../evidence.ts";
import { isAll, isWhole } from "../made/made.ts";

/** `read` is the term that reads the input, if one does. */
export function describeInput(
  read: Term | undefined,
  slot: Slot,
  shape: Shape,
  isCaptured: boolean,
  { items }: Evidence,
): DomainRequest {
  const [holder, key] = read?.args ?? [];
  const isInUnion = read?.op === "get" && (holder?.shape.variants.filter((it) => it.kind === "object").length ?? 0) > 1;
  const isElement = !slot.startsWith(CAPTURED_SLOT) && lastStep(slot) === ELEMENT_STEP;
  const isOwnKey =
    holder?.sides === NEITHER && key?.op === "item" && holder.detail.label === (items().keysOf?.getText() ?? null);
  return {
    slot,
    shape,
    isCaptured,
    role: read?.detail.role,
    isTestExplained: isInUnion || isElement,
    isPresent: isOwnKey,
  };
}

export function presentVariants(shape: Shape, hints: readonly Hint[], kind: Kind | undefined): Variant[] {
  return flatMap(shape.variants, (variant) =>
    variant.kind === "any" ? UNTYPED[kind ?? inferKinds(hints)[0] ?? "number"] : [variant],
  ).filter((variant) => kindOf(variant) !== "missing" && (!kind || kindOf(variant) === kind));
}

/** In `string | false`, the `false` stands for "none", and counts only where the code tests for it. */
export function withoutSentinel(variants: readonly Variant[], hints: readonly Hint[]): readonly Variant[] {
  const flags = variants.filter((variant) => kindOf(variant) === "boolean");
  const isTested = hasUse(hints, "truthy", "typeof") || valuesOf(hints, "sample").includes(false);
  return flags.length === 1 && variants.length > 1 && !isTested
    ? variants.filter((variant) => variant !== flags[0])
    : variants;
}

/** A value that is only tested against constants is an enum: the named members, and an "else" if just one is named. */
export function unnamedCount(hints: readonly Hint[], { tokens }: Hints): number | undefined {
  const isOnlyEquated = (hint: Hint): boolean =>
    hint.type === "kind" || hint.value === "equated" || hint.value === "matched" || hint.value === "enumerated";
  if (tokens.length > 1 && hasUse(hints, "matched") && hints.every(isOnlyEquated)) return tokens.length;
  if (hasUse(hints, "enumerated") && hasUse(hints, "equated") && hints.every(isOnlyEquated)) return 2;
  const isOnlyMatched = hints.every(
    (hint) => hint.type === "sample" || hasUse([hint], "null", "undefined", "nullish") || isOnlyEquated(hint),
  );
  const isEnum = isOnlyMatched && hints.some((hint) => hint.type === "sample" && hint.isMatch);
  return isEnum ? Number(new Set(valuesOf(hints, "sample")).size === 1) : undefined;
}

const KEY_SLOTS = [ITEM_SLOT, childSlot(ITEM_SLOT, "0"), childSlot(ITEM_SLOT, "1")];

/** Whether text that is subtracted may be anything but numerals. */
export function mayBeWords(
  { slot, shape }: DomainRequest,
  isNumeric: boolean,
  hints: readonly Hint[],
  { items }: Evidence,
): boolean {
  if ((isNumeric && !hasUse(hints, "case")) || mayBe(shape, "number")) return false;
  return !(hasUse(hints, "subtracted") && KEY_SLOTS.includes(slot) && items().numericText);
}

/** Whether text that is parsed may hold no number, and a divisor may be 0, although the code does not test for it. */
export const mayNotParse = ({ policy }: Evidence): boolean => !policy.holds("parsing-succeeds");

/** Whether a test of truth may meet `""` or 0. With no type, a missing value that nothing else explains is all it is for. */
export function mayBeFalsy(
  { slot, shape }: DomainRequest,
  hints: readonly Hint[],
  missing: readonly unknown[],
  { made }: Evidence,
): boolean {
  if (!hasUse(hints, "truthy") || made(slot).isTruthy) return false;
  if (missing.length === 0) return true;
  // Text with a format of its own is missing rather than empty.
  const isBranded = shape.variants.some((variant) => variant.kind === "string" && variant.isBranded);
  if (isBranded || hasUse(hints, "parsed-date", "version", "locale")) return false;
  return !mayBe(shape, "any") || hasUse(hints, "null", "undefined", "nullish");
}

/** `null` counts as 0 in arithmetic, so 0 is worth trying beside it, unless the items are made without one. */
export const mayBeZeroBesideNull = (slot: Slot, missing: readonly Pick[], { made }: Evidence): boolean =>
  missing.some(({ value }) => value === null) && !made(slot).isTruthy;

/** Whether texts that numeric collation ties may differ, in a comparator that can tell. */
export const mayHaveLeadingZeros = (hints: readonly Hint[], { policy }: Evidence): boolean =>
  hasUse(hints, "collated-as-number") && hasUse(hints, "equated", "related") && !policy.reliesOn("no-leading-zeros");

/** Whether `indexOf` or `findIndex` may give -1. */
export const mayBeUnlisted = (hints: readonly Hint[], { policy }: Evidence): boolean =>
  hints.some(singlesOutMinusOne) || policy.isPotential;

/** Leaves out the fractions, if the code that made the input shows that it has none. */
export function withoutImpossibleFractions(values: number[], slot: Slot, { made }: Evidence): number[] {
  const isFraction = (value: number): boolean => Number.isFinite(value) && !Number.isInteger(value);
  return values.some(isFraction) && isAll(made(slot), isWhole)
    ? [1, 2, 3, ...values.filter((it) => !isFraction(it))]
    : values;
}
