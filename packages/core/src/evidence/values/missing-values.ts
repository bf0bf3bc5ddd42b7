// Decides whether an input may be `null` or `undefined`.
import { type DomainRequest, type Pick, pickOf } from "../../ir/scenes/picks.ts";
import { type Kind, kindOf, mayBe, type Primitive, type Variant } from "../../ir/shape.ts";
import { ITEM_SLOT, lastStep } from "../../ir/slots.ts";
import { flatMap } from "../../lists.ts";
import { hasUse, type Hint, type Hints } from "../comparator/hints.ts";
import type { Evidence } from "../evidence.ts";
import { OPTIONAL } from "../types/shape-reader.ts";

/** Whether `null` or `undefined` may be tried for an input, given the values that it has when present. */
interface Question {
  readonly request: DomainRequest;
  readonly hints: readonly Hint[];
  readonly all: Hints;
  readonly present: readonly Variant[];
  readonly evidence: Evidence;
}

const isAll = (variants: readonly Variant[], ...kinds: Kind[]): boolean =>
  variants.every((variant) => kinds.includes(kindOf(variant)));

/** What the type allows. A failed lookup, or a captured value, is missing only where the code expects it. */
function allowedByType({
  request: { shape, slot, isCaptured, role, isPresent },
  hints,
  evidence,
}: Question): Primitive[] {
  const declared = flatMap(shape.variants, (variant) =>
    variant.kind === "literal" && variant.value == null ? [variant.value] : [],
  );
  if (isPresent) return declared.filter((value) => value === null);
  const isTested = hasUse(hints, "null", "undefined", "nullish", "chained", "truthy");
  const mayFailLookup = evidence.policy.isPotential && !isCaptured && role === "entry" && !evidence.items().unique;
  const isOptional = !isCaptured && shape.variants.some((variant) => variant === OPTIONAL.variants[0]);
  if (isOptional && !isTested) return evidence.policy.reliesOn("optional-is-present", slot) ? [] : declared;
  return (shape.mayBeAbsent === true || isCaptured) && !isTested && !mayFailLookup ? [] : declared;
}

/** What the comparator tests for, although the type does not list it. */
function expectedByCode(
  { request: { slot, shape, isCaptured, isTestExplained, isPresent }, hints, present, evidence }: Question,
  hasOne: boolean,
): Primitive[] {
  const isUntrusted = !evidence.tracksMissing || mayBe(shape, "any");
  if (isTestExplained === true || isPresent === true || (mayBe(shape, "missing") && !isUntrusted)) return [];
  const isItem = slot === ITEM_SLOT;
  const testsTruth = hasUse(hints, "truthy") && !hasUse(hints, "typeof") && !isAll(present, "boolean");
  const isTyped = !mayBe(shape, "any") && !shape.mayBeAbsent;
  // A captured value that is missing is so for every pair, which then all tie.
  const chains =
    hasUse(hints, "chained") && !isCaptured && !(isTyped && evidence.policy.reliesOn("optional-chain-is-habit", slot));
  // With types to go by, a test of truth is for 0 or "" if the value can be one.
  const isGuarded =
    chains ||
    (testsTruth &&
      (isUntrusted || shape.mayBeAbsent === true || (!isItem && isAll(present, "object", "list", "date"))));
  const mayBeNull = hasUse(hints, "null") || (isItem && evidence.skipsUndefined && hasUse(hints, "nullish"));
  // One kind of missing value will do, unless the code names both.
  const needsSome = (isGuarded || hasUse(hints, "nullish")) && !hasOne && !mayBeNull;
  return [...(mayBeNull ? [null] : []), ...(needsSome || hasUse(hints, "undefined") ? [undefined] : [])];
}

/** The code that made the items has the last word, either way. It is asked only where it could change something. */
function asProduced(question: Question): Record<"allowed" | "expected", readonly Primitive[]> {
  const { request, all, evidence } = question;
  const declared = allowedByType(question);
  const tested = expectedByCode(question, declared.length > 0);
  const isTracked = evidence.tracksMissing && !mayBe(request.shape, "any") && request.shape.uniform !== true;
  if (isTracked && declared.length === 0 && tested.length === 0) return { allowed: [], expected: [] };
  const { gaps, presence } = evidence.made(request.slot);
  if (presence === "certain" && gaps.length === 0) return { allowed: [], expected: [] };
  const isHabit =
    presence === "likely" && gaps.length === 0 && !hasUse(question.hints, "null", "undefined", "nullish", "truthy");
  if (isHabit && tested.length > 0 && evidence.policy.reliesOn("optional-chain-is-habit", request.slot))
    return { allowed: [], expected: [] };
  // The items that lack a field may be just those that a test on another one sends elsewhere.
  const made = isTracked || all.branchesBeside(request.slot) ? [] : gaps;
  const allowed = presence === "unknown" || gaps.length > 0 ? [...declared, ...made] : [];
  return { allowed, expected: presence !== "unknown" && made.length > 0 ? [] : tested };
}

export function missingPicks(question: Question): Pick[] {
  const { request, hints, present, evidence } = question;
  const isItem = request.slot === ITEM_SLOT;
  if (request.role === "rank") return [];
  const { allowed, expected } = asProduced(question);
  if (allowed.length === 0 && expected.length === 0) return [];
  const wasFiltered = !request.isCaptured && evidence.wasFiltered(isItem ? ITEM_SLOT : lastStep(request.slot));
  if (wasFiltered && evidence.policy.reliesOn("filters-remove-missing", request.slot)) return [];
  const values = new Set([...allowed, ...expected]);
  if (isItem && evidence.skipsUndefined) values.delete(undefined);
  const mayBeFalsy = present.some((variant) => variant.kind === "string" || variant.kind === "number");
  const isGuess =
    mayBeFalsy &&
    allowed.length === 0 &&
    !mayBe(request.shape, "missing") &&
    !hasUse(hints, "null", "undefined", "nullish", "chained");
  return [...values].map((value) => pickOf({ kind: "literal", value }, value, isGuess));
}
