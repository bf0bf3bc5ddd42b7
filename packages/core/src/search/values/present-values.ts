// The values to try for an input that is not missing.
import { hasUse, type Hint, type Hints, valuesOf } from "../../evidence/comparator/hints.ts";
import { EXAMPLE_LOCALES } from "../../evidence/comparator/samples.ts";
import {
  type InputFacts,
  mayBeFalsy,
  mayBeUnlisted,
  possibleNumbers,
  possibleText,
  unnamedCount,
} from "../../evidence/values/possible-values.ts";
import { domainOf, type Pick, pickOf } from "../../ir/scenes.ts";
import { mayBe, type Variant } from "../../ir/shape.ts";
import { letter, numbersFor, stringsFor, timesFor, timeText } from "./samples.ts";

const MAX_ORDINARY = 8;
/** Three show any broken law; more are needed to match each captured value that items are tested against. */
const ordinaryCount = (all: Hints): number => Math.max(3, Math.min(all.tokens.length + 2, MAX_ORDINARY));

/** A time that items are compared with may have two of them on either side. */
function capturedTimes(hints: readonly Hint[]): number[] {
  const [first = 0, middle = 0, last = 0] = timesFor([]);
  return hasUse(hints, "related", "timestamp") ? [middle, first, last] : [middle];
}

function strings(isNumeric: boolean, input: InputFacts, missing: readonly Pick[]): string[] {
  const { slot, shape, isCaptured, hints, all } = input;
  const empty = mayBeFalsy(input, missing) && !(isCaptured && missing.length > 0) ? [""] : [];
  if (hasUse(hints, "locale") && !isCaptured) return [...EXAMPLE_LOCALES, ...empty];
  if (isCaptured) {
    if (hasUse(hints, "parsed-date")) return [...capturedTimes(hints).map((time) => timeText(time, hints)), ...empty];
    if (hasUse(hints, "version")) return [...stringsFor(slot, all, 2, false, false).slice(0, 3), ...empty];
    const token = all.tokens.indexOf(slot);
    const named = valuesOf(hints, "sample").filter((value) => typeof value === "string");
    return [token < 0 && hasUse(hints, "key") ? "key" : letter(Math.max(token, 0)), ...named, ...empty];
  }
  // `<` weighs a number against text as numbers, but text against text by its letters.
  const numeral = mayBe(shape, "number") && hasUse(hints, "related") ? ["0"] : [];
  const count = unnamedCount(input) ?? ordinaryCount(all);
  const { mayBeWords, mayNotParse, mayHaveZeros } = possibleText(isNumeric, input);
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

function numbers(isSmall: boolean, input: InputFacts, missing: readonly Pick[]): number[] {
  const { slot, shape, isCaptured, role, hints, all } = input;
  if (isCaptured) return capturedNumbers(hints, all.tokens.indexOf(slot));
  if (role?.endsWith("index")) return [0, 1, 2, ...(mayBeUnlisted(input) ? [-1] : [])];
  const count = (mayBe(shape, "any") ? unnamedCount(input) : undefined) ?? ordinaryCount(all);
  return possibleNumbers(numbersFor(slot, hints, count, isSmall), input, missing);
}

function times({ isCaptured, hints }: InputFacts, missing: readonly Pick[]): number[] {
  if (isCaptured) return capturedTimes(hints);
  const mayBeInvalid = hasUse(hints, "nan") && !(missing.length > 0 && hasUse(hints, "invalid-if-missing"));
  return [...timesFor(hints), ...(mayBeInvalid ? [NaN] : [])];
}

export function presentPicks(variant: Variant, input: InputFacts, missing: readonly Pick[]): readonly Pick[] {
  switch (variant.kind) {
    case "literal":
      return [pickOf(variant, variant.value)];
    case "string":
      return domainOf(strings(variant.numeric ?? false, input, missing)).picks;
    case "number":
      return domainOf(numbers(variant.isSmallInteger ?? false, input, missing)).picks;
    case "bigint":
      return domainOf(numbers(false, input, missing).filter(Number.isInteger).map(BigInt)).picks;
    case "date":
      return [...new Set(times(input, missing))].map((value) => pickOf(variant, value));
    default:
      return [pickOf(variant, undefined)];
  }
}
