// Makes numbers, text and times that the comparator's own tests tell apart.
import { hasUse, type Hint, type Hints, isMatch, valuesOf } from "../../evidence/comparator/hints.ts";
import { isCountName, isIdName } from "../../evidence/values/names.ts";
import { DAY } from "../../ir/calendar.ts";
import { childSlot, lastStep, type Slot } from "../../ir/slots.ts";
import { flatMap } from "../../memo.ts";

const tidy = (value: number): number => Number(value.toPrecision(12));
const countingTo = (count: number): number[] => new Array<number>(count).fill(1).map((one, index) => one + index);

function constantsIn(hints: readonly Hint[]): number[] {
  return flatMap(hints, (hint) => {
    if (hint.type === "sample")
      return typeof hint.value === "number" || typeof hint.value === "bigint" ? [Number(hint.value)] : [];
    if (hint.type === "time") return [hint.value, hint.value + 1, hint.value + 2];
    if (hint.type !== "bound") return [];
    const { value, below } = hint;
    if (!Number.isInteger(value)) return [value, tidy(value / 2), tidy(value * 2)];
    return [value, value + 1, ...(value > 1 || value < 0 || below ? [value - 1] : [])];
  });
}

function gapsIn(hints: readonly Hint[], wholeOnly: boolean): number[] {
  return flatMap(hints, (hint) => {
    const size = hint.type !== "gap" ? NaN : hint.value >= 2 ? Math.ceil(hint.value) : tidy(hint.value);
    const isAllowed = !wholeOnly || Number.isInteger(size) || (hint.type === "gap" && hint.stated);
    return Number.isFinite(size) && size > 0 && isAllowed ? [size] : [];
  });
}

export function numbersFor(slot: Slot, hints: readonly Hint[], count: number, isSmallInteger = false): number[] {
  const name = lastStep(slot);
  const isCount = isSmallInteger || isCountName(name);
  const gaps = gapsIn(hints, isCount || isIdName(name)).filter((size) => !isCount || size < 2 ** 30);
  const constants = constantsIn(hints);
  const avoidsZero = hasUse(hints, "truthy") || hints.every((hint) => hint.type !== "gap" || hint.isWide);
  const values = [
    ...(gaps.length > 0
      ? gaps.flatMap((size) => [size, tidy(size * 2), avoidsZero ? tidy(size * 3) : 0])
      : countingTo(count)),
    ...constants,
  ];
  if (hasUse(hints, "negative") && !isCount) values.push(-1, -2);
  return values;
}

const EPOCH = Date.UTC(2024, 0, 1);

export function timesFor(hints: readonly Hint[]): number[] {
  const gaps = gapsIn(hints, true).filter(Number.isInteger);
  const offsets = gaps.length > 0 ? gaps.flatMap((size) => [0, size, size * 2]) : [0, DAY, 2 * DAY];
  const scattered = hasUse(hints, "calendar") ? [Date.UTC(2023, 1, 2, 12), Date.UTC(2024, 1, 1, 6)] : [];
  const around = valuesOf(hints, "time").flatMap((time) => [time - DAY, time, time + DAY, time + 2 * DAY]);
  return [...offsets.map((offset) => EPOCH + offset), ...scattered, ...around].filter(
    (time) => !Number.isNaN(new Date(time).getTime()),
  );
}

export function isoText(time: number): string {
  return new Date(time).toISOString().replace("T00:00:00.000Z", "");
}

export function timeText(time: number, hints: readonly Hint[]): string {
  if (hasUse(hints, "zoned-time")) return new Date(time).toISOString();
  return hasUse(hints, "local-time") ? isoText(time).replace("Z", "") : isoText(time);
}

/** As text, 1.10.0 comes before 1.2.0, and 1.1x lies between them. */
const VERSIONS = ["1.0.0", "1.2.0", "1.10.0", "1.2.0-rc"];
const NOT_VERSIONS = ["1.1x", "next"];

export const letter = (index: number): string => String.fromCharCode(97 + (index % 26));

function partsFor(slot: Slot, hints: readonly Hint[], count: number, mayBeText: boolean): string[] {
  const junk = hasUse(hints, "nan", "unparsable");
  if (hasUse(hints, "version")) return [...VERSIONS, ...(hasUse(hints, "maybe-version") ? NOT_VERSIONS : [])];
  if (hasUse(hints, "parsed-date"))
    return [...timesFor(hints).map((time) => timeText(time, hints)), ...(junk ? ["n/a"] : [])];
  if (!hasUse(hints, "parsed", "subtracted")) return countingTo(count).map((place) => letter(place - 1));
  if (mayBeText && !hasUse(hints, "parsed")) return ["a", "b", "1", "2"];
  // 10 sorts before 2 as text, and "1a" between them.
  const numerals = numbersFor(slot, hints, 2).map(String);
  return [...numerals, "10", ...(junk ? ["a", "1a"] : [])];
}

function joined(parts: readonly string[], separator: string, hints: readonly Hint[]): string[] {
  const [low = "a", high = "b"] = parts;
  const count = Math.min(Math.max(0, ...valuesOf(hints, "part")) + 1, 4);
  const few = [...new Set(parts)].slice(0, 6);
  if (count === 1) return [...few, ...few.map((part) => low + separator + part), high + separator + low];
  let texts = [low, high];
  for (let index = 1; index < count; index++) {
    texts = texts.flatMap((text) => [low, high].map((part) => text + separator + part));
  }
  const withOne = (part: string, at: number): string =>
    Array.from({ length: count }, (_unused, index) => (index === at ? part : low)).join(separator);
  return [...texts, ...few.flatMap((part) => [withOne(part, 0), withOne(part, count - 1)]), low];
}

/** A label such as "Other" is singled out because it would not sort to the end, so there is text on both sides of it. */
function aroundLabels(hints: readonly Hint[]): string[] {
  const label = hints.find(isMatch)?.value;
  if (typeof label !== "string" || !/^[a-x]./i.test(label)) return hasUse(hints, "affixed") ? ["z"] : [];
  // Two of them, since one alone could be meant to tie with the label.
  return label < "a" && !hasUse(hints, "collated") ? [label.charAt(0), `${label.charAt(0)}A`] : ["y", "z"];
}

/** Text that a list or table does not name, and that sorts between two neighbours in it. */
function betweenLabels(hints: readonly Hint[]): string[] {
  const labels = hints.flatMap((hint) => (isMatch(hint) && typeof hint.value === "string" ? hint.value : []));
  const pairs = labels.slice(1).map((label, index) => [labels[index] ?? label, label] as const);
  const rising = pairs.find(([one, other]) => one.toLowerCase() < other.toLowerCase());
  const falling = pairs.find(([one, other]) => one.toLowerCase() > other.toLowerCase());
  return [...(rising ? [...rising, `${rising[0]}s`] : []), ...(falling ? [...falling, `${falling[1]}s`] : [])];
}

/** `mayBeText`: a subtracted string need not hold a number. `mayNotParse`: nor need a parsed one. */
export function stringsFor(slot: Slot, all: Hints, count: number, mayBeText: boolean, mayNotParse: boolean): string[] {
  const hints = all.of(slot);
  const parts = partsFor(slot, hints, count, mayBeText);
  if (mayNotParse && hasUse(hints, "parsed", "parsed-date", "subtracted")) parts.push("n/a");
  if (hasUse(hints, "open") && hasUse(hints, "collated", "related")) parts.push(...betweenLabels(hints));
  if (hasUse(hints, "empty-part") && !hasUse(hints, "parsed")) parts.push("");
  parts.push(...valuesOf(hints, "sample").filter((value) => typeof value === "string"));
  if (hasUse(hints, "collated", "related") && !hasUse(hints, "parsed", "parsed-date"))
    parts.push(...aroundLabels(hints));
  if (hasUse(hints, "case")) parts.push("A", "B");
  else if (hasUse(hints, "collated") && hasUse(hints, "related")) parts.push("B");
  const [separator] = valuesOf(hints, "separator");
  const texts = separator === undefined ? parts : joined(parts, separator, hints);
  if (hasUse(hints, "sized", "nested"))
    texts.push(...(hasUse(hints, "parsed") ? ["21", "112"] : ["aa", "ab", hasUse(hints, "nested") ? "ac" : "aab"]));
  const lengths = all.of(childSlot(slot, "length"));
  for (const length of constantsIn(lengths))
    if (Number.isInteger(length) && length >= 0 && length <= 64) texts.push("a".repeat(length));
  if (hasUse(lengths, "truthy")) texts.push("");
  return texts;
}

export function lengthsFor(hints: readonly Hint[], holder: readonly Hint[]): number[] {
  const read = valuesOf(holder, "part").map((index) => index + 1);
  const lengths = [Math.max(1, ...read), 1, 2, 0, ...constantsIn(hints)];
  return lengths.filter((length) => Number.isInteger(length) && length >= 0 && length <= 8);
}
