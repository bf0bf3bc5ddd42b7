// The values to try for an input that is not missing.
import { hasUse, type Hint, type Hints, valuesOf } from "../../evidence/comparator/hints.ts";
import { EXAMPLE_LOCALES } from "../../evidence/comparator/samples.ts";
import {
  mayBeFalsy,
  mayBeUnlisted,
  possibleNumbers,
  possibleText,
  type PresentQuestion,
  unnamedCount,
} from "../../evidence/values/possible-values.ts";
import { domainOf, type Pick, pickOf } from "../../ir/scenes.ts";
import { kindOf, mayBe, type Variant } from "../../ir/shape.ts";
import { letter, numbersFor, stringsFor, timesFor, timeText } from "./samples.ts";

const MAX_ORDINARY = 8;
/** Three show any broken law; more are needed to match each captured value that items are tested against. */
const ordinaryCount = (all: Hints): number => Math.max(3, Math.min(all.tokens.length + 2, MAX_ORDINARY));

/** A time that items are compared with may have two of them on either side. */
function capturedTimes(hints: readonly Hint[]): number[] {
  const [first = 0, middle = 0, last = 0] = timesFor([]);
  return hasUse(hints, "related", "timestamp") ? [middle, first, last] : [middle];
}

function strings(isNumeric: boolean, question: PresentQuestion): string[] {
  const { request, all, missing } = question;
  const { slot, shape, isCaptured } = request;
  const hints = all.of(slot);
  const empty = mayBeFalsy(question) && !(isCaptured && missing.length > 0) ? [""] : [];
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
  const { mayBeWords, mayNotParse, mayHaveZeros } = possibleText(isNumeric, question);
  return [
    ...stringsFor(slot, all, count, mayBeWords, mayNotParse),
    ...(mayHaveZeros ? ["02"] : []),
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

function numbers(isSmall: boolean, question: PresentQuestion): number[] {
  const { request, all, evidence } = question;
  const { slot, shape, isCaptured, role } = request;
  const hints = all.of(slot);
  if (isCaptured) return capturedNumbers(hints, all.tokens.indexOf(slot));
  if (role === "index" || role === "found-index") {
    return [0, 1, 2, ...(mayBeUnlisted(hints, evidence) ? [-1] : [])];
  }
  const count = (mayBe(shape, "any") ? unnamedCount(hints, all) : undefined) ?? ordinaryCount(all);
  return possibleNumbers(numbersFor(slot, hints, count, isSmall), question);
}

function times({ request, all, missing }: PresentQuestion): number[] {
  const hints = all.of(request.slot);
  if (request.isCaptured) return capturedTimes(hints);
  const mayBeInvalid = hasUse(hints, "nan") && !(missing.length > 0 && hasUse(hints, "invalid-if-missing"));
  return [...timesFor(hints), ...(mayBeInvalid ? [NaN] : [])];
}

export function presentPicks(variant: Variant, question: PresentQuestion): readonly Pick[] {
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
