// The values to try for an input that is not missing.
import { hasUse, type Hint, type Hints, valuesOf } from "../../evidence/comparator/hints.ts";
import { EXAMPLE_LOCALES } from "../../evidence/comparator/samples.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import {
  isMadeOfNumbers,
  mayBeFalsy,
  mayBeUnlisted,
  mayBeWords,
  mayBeZeroBesideNull,
  mayHaveLeadingZeros,
  mayNotParse,
  unnamedCount,
  withoutImpossibleFractions,
} from "../../evidence/values/possible-values.ts";
import { domainOf, type DomainRequest, type Pick, pickOf } from "../../ir/scenes.ts";
import { kindOf, mayBe, type Variant } from "../../ir/shape.ts";
import { letter, numbersFor, stringsFor, timesFor, timeText } from "./samples.ts";

/** Which values of one variant to try for an input. */
interface Question {
  readonly request: DomainRequest;
  readonly all: Hints;
  readonly missing: readonly Pick[];
  readonly evidence: Evidence;
}

const MAX_ORDINARY = 8;
/** Three show any broken law; more are needed to match each captured value that items are tested against. */
const ordinaryCount = (all: Hints): number => Math.max(3, Math.min(all.tokens.length + 2, MAX_ORDINARY));

/** A time that items are compared with may have two of them on either side. */
function capturedTimes(hints: readonly Hint[]): number[] {
  const [first = 0, middle = 0, last = 0] = timesFor([]);
  return hasUse(hints, "related", "timestamp") ? [middle, first, last] : [middle];
}

function strings(isNumeric: boolean, { request, all, missing, evidence }: Question): string[] {
  const { slot, shape, isCaptured } = request;
  const hints = all.of(slot);
  const empty = mayBeFalsy(request, hints, missing, evidence) && !(isCaptured && missing.length > 0) ? [""] : [];
  if (hasUse(hints, "locale") && !isCaptured) return [...EXAMPLE_LOCALES, ...empty];
  if (isCaptured) {
    if (hasUse(hints, "parsed-date")) return [...capturedTimes(hints).map((time) => timeText(time, hints)), ...empty];
    if (hasUse(hints, "version")) return [...stringsFor(slot, all, 2, false, false).slice(0, 3), ...empty];
    const token = all.tokens.indexOf(slot);
    const named = valuesOf(hints, "sample").filter((value) => typeof value === "string");
    return [token < 0 && hasUse(hints, "key") ? "key" : letter(Math.max(token, 0)), ...named, ...empty];
  }
  const mayBeNumber = shape.variants.some((variant) => kindOf(variant) === "number");
  // `<` weighs a number against text as numbers, but text against text by its letters.
  const numeral = mayBeNumber && hasUse(hints, "related") ? ["0"] : [];
  const count = unnamedCount(hints, all) ?? ordinaryCount(all);
  const isOpen = !isMadeOfNumbers(slot, hints, evidence);
  const hasWords = isOpen && mayBeWords(request, isNumeric, hints, evidence);
  return [
    ...stringsFor(slot, all, count, hasWords, isOpen && mayNotParse(evidence)),
    ...(mayHaveLeadingZeros(hints, evidence) ? ["02"] : []),
    ...empty,
    ...numeral,
  ];
}

function capturedNumbers(hints: readonly Hint[], token: number): number[] {
  if (token >= 0) return [token + 1];
  if (hasUse(hints, "timestamp", "parsed-date")) return capturedTimes(hints);
  const named = valuesOf(hints, "sample").filter((value) => typeof value === "number");
  const bounds = valuesOf(hints, "bound").flatMap((value) => [value - 1, value + 1]);
  const tested = [...named, ...bounds, ...(hasUse(hints, "truthy") ? [0] : [])];
  if (hasUse(hints, "factor")) return [1, -1, ...tested.filter(Boolean)];
  return [1, ...(hasUse(hints, "related") ? [2] : []), ...tested];
}

function numbers(isSmall: boolean, { request, all, missing, evidence }: Question): number[] {
  const { slot, shape, isCaptured, role } = request;
  const hints = all.of(slot);
  if (isCaptured) return capturedNumbers(hints, all.tokens.indexOf(slot));
  if (role === "index" || role === "found-index") {
    return [0, 1, 2, ...(mayBeUnlisted(hints, evidence) ? [-1] : [])];
  }
  const isUntyped = mayBe(shape, "any");
  const values = numbersFor(
    slot,
    hints,
    (isUntyped ? unnamedCount(hints, all) : undefined) ?? ordinaryCount(all),
    isSmall,
  );
  const isFalsy = mayBeFalsy(request, hints, missing, evidence);
  // Dividing by 0 is where NaN comes from.
  if (isFalsy || mayBeZeroBesideNull(slot, missing, evidence) || (mayNotParse(evidence) && hasUse(hints, "parsed")))
    values.push(0);
  if (hasUse(hints, "nan")) values.push(NaN);
  if (hasUse(hints, "infinite")) values.push(Infinity);
  return withoutImpossibleFractions(values, slot, evidence);
}

function times({ request, all, missing }: Question): number[] {
  const hints = all.of(request.slot);
  if (request.isCaptured) return capturedTimes(hints);
  const mayBeInvalid = hasUse(hints, "nan") && !(missing.length > 0 && hasUse(hints, "invalid-if-missing"));
  return [...timesFor(hints), ...(mayBeInvalid ? [NaN] : [])];
}

export function presentPicks(variant: Variant, question: Question): readonly Pick[] {
  switch (variant.kind) {
    case "literal":
      return [pickOf(variant, variant.value)];
    case "string":
      return domainOf(strings(variant.numeric ?? false, question)).picks;
    case "number":
      return domainOf(numbers(variant.isSmallInteger ?? false, question)).picks;
    case "bigint":
      return domainOf(numbers(false, question).filter(Number.isInteger).map(BigInt)).picks;
    case "date":
      return [...new Set(times(question))].map((value) => pickOf(variant, value));
    default:
      return [pickOf(variant, undefined)];
  }
}
