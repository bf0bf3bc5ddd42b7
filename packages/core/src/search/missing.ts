import { type Kind, kindOf, mayBe, type Primitive, type Variant } from "../ir/shape.ts";
import { ITEM_SLOT, lastStep } from "../ir/slots.ts";
import { flatMap } from "../lists.ts";
import type { Assumptions } from "./assumptions.ts";
import type { Hint } from "./hints.ts";
import { type DomainRequest, type Pick, pickOf } from "./picks.ts";
import { hasUse } from "./values.ts";

/** Whether `null` or `undefined` may be tried for an input, given the values that it has when present. */
interface Question {
  readonly request: DomainRequest;
  readonly hints: readonly Hint[];
  readonly present: readonly Variant[];
  readonly assume: Assumptions;
}

const isAll = (variants: readonly Variant[], ...kinds: Kind[]): boolean =>
  variants.every((variant) => kinds.includes(kindOf(variant)));

/** What the type allows. A failed lookup, or a captured value, is missing only where the code expects it. */
function allowedByType({ request: { shape, isCaptured, role, isPresent }, hints, assume }: Question): Primitive[] {
  const declared = flatMap(shape.variants, (variant) =>
    variant.kind === "literal" && variant.value == null ? [variant.value] : [],
  );
  if (isPresent) return declared.filter((value) => value === null);
  const isTested = hasUse(hints, "null", "undefined", "nullish", "chained", "truthy");
  const mayFailLookup = assume.potential && !isCaptured && !assume.isFromCollection && role === "entry";
  return (shape.mayBeAbsent === true || isCaptured) && !isTested && !mayFailLookup ? [] : declared;
}

/** What the comparator tests for, although the type does not list it. */
function expectedByCode(
  { request: { slot, shape, isTestExplained, isPresent }, hints, present, assume }: Question,
  hasOne: boolean,
): Primitive[] {
  const isUntrusted = !assume.tracksMissing || mayBe(shape, "any");
  if (isTestExplained === true || isPresent === true || (mayBe(shape, "missing") && !isUntrusted)) return [];
  const isItem = slot === ITEM_SLOT;
  const testsTruth = hasUse(hints, "truthy") && !hasUse(hints, "typeof") && !isAll(present, "boolean");
  // With types to go by, `?.` is mere habit, and a test of truth is for 0 or "" if the value can be one.
  const isGuarded =
    isUntrusted || shape.mayBeAbsent
      ? testsTruth || hasUse(hints, "chained")
      : testsTruth && !isItem && isAll(present, "object", "list", "date");
  const mayBeNull = hasUse(hints, "null") || (isItem && assume.skipsUndefined && hasUse(hints, "nullish"));
  // One kind of missing value will do, unless the code names both.
  const needsSome = (isGuarded || hasUse(hints, "nullish")) && !hasOne && !mayBeNull;
  return [...(mayBeNull ? [null] : []), ...(needsSome || hasUse(hints, "undefined") ? [undefined] : [])];
}

export function missingPicks(question: Question): Pick[] {
  const { request, hints, present, assume } = question;
  const isItem = request.slot === ITEM_SLOT;
  const wasFiltered = !request.isCaptured && assume.filtered(isItem ? ITEM_SLOT : lastStep(request.slot));
  if (request.role === "rank" || wasFiltered) return [];
  const allowed = allowedByType(question);
  const expected = expectedByCode(question, allowed.length > 0);
  if (allowed.length === 0 && expected.length === 0) return [];
  const values = new Set([...allowed, ...expected]);
  if (isItem && assume.skipsUndefined) values.delete(undefined);
  const mayBeFalsy = present.some((variant) => variant.kind === "string" || variant.kind === "number");
  const isGuess =
    mayBeFalsy && !mayBe(request.shape, "missing") && !hasUse(hints, "null", "undefined", "nullish", "chained");
  return [...values].map((value) => pickOf({ kind: "literal", value }, value, isGuess));
}
