// The pure built-in functions that the search may run on values of its own making.
import { LIMITS } from "../limits.ts";
import { getOrAdd } from "../memo.ts";
import { monthsSince, parseTime, startOf, UtcDate } from "./calendar.ts";
import { ANY, BIGINT, BOOLEAN, DATE, listShape, NUMBER, type Primitive, type Shape, STRING } from "./shape.ts";
import type { Term } from "./term.ts";
import { validVersion, versionKey } from "./versions.ts";

export const DEFAULT_LOCALE = "en";

const collators = new Map<string, Intl.Collator>();

/** `options` is JSON. A locale that the engine lacks would fall back on the machine's, so the default follows it. */
export function collatorFor(locale: string, options = "{}"): Intl.Collator {
  const make = (): Intl.Collator =>
    new Intl.Collator([locale, DEFAULT_LOCALE], JSON.parse(options) as Intl.CollatorOptions);
  return getOrAdd(collators, locale + options, make);
}

export function isLanguageTag(text: string): boolean {
  try {
    return Intl.getCanonicalLocales(text).length > 0;
  } catch {
    return false;
  }
}

/** Only values that the search made itself: nothing of the linted code, and nothing of the host. */
export type Plain = Primitive | Date | RegExp | Plain[];

export interface Builtin {
  /** Without one, the result is like the receiver. */
  readonly result: Shape | undefined;
  /** The first argument is a receiver, so a missing one throws. */
  readonly isMethod: boolean;
  readonly run: (args: readonly Plain[]) => Plain;
}

/** Marks an argument that is spread into a call. */
export const SPREAD = "...";

export const isSpread = (term: Term): boolean => term.op === "builtin" && term.name === SPREAD;

const table = new Map<string, Builtin>();

/** The pure built-ins that the search may run. Methods are named `text.`, `list.`, `date.`, or `seq.` for text and lists. */
export const BUILTINS: ReadonlyMap<string, Builtin> = table;

function native(owner: object, name: string): (...args: unknown[]) => Plain {
  return Reflect.get(owner, name) as (...args: unknown[]) => Plain;
}

function addFunction(name: string, result: Shape, run: (...args: never[]) => Plain): void {
  table.set(name, { result, isMethod: false, run: (args) => run(...(args as never[])) });
}

function prototypeFor(group: string, receiver: Plain): object {
  if (typeof receiver === "string" && (group === "text" || group === "seq")) return String.prototype;
  if (Array.isArray(receiver) && (group === "list" || group === "seq")) return Array.prototype as object;
  if (receiver instanceof Date && group === "date") return Date.prototype;
  if (typeof receiver === "number" && group === "number") return Number.prototype;
  throw new TypeError(`Not a receiver for ${group} methods`);
}

function addMethod(name: string, result: Shape | undefined, run: Builtin["run"]): void {
  table.set(name, { result, isMethod: true, run });
}

function addMethods(group: string, names: string, result?: Shape, nativeName?: string): void {
  for (const name of names.split(" ")) {
    addMethod(`${group}.${name}`, result, ([receiver, ...args]) => {
      const pads = name === "repeat" || name.startsWith("pad");
      if (pads && Number(args[0]) > LIMITS.valueSize) throw new RangeError("Too long");
      if (name.startsWith("toLocale")) args[0] = String(args[0] ?? DEFAULT_LOCALE);
      return native(prototypeFor(group, receiver), nativeName ?? name).apply(receiver, args);
    });
  }
}

const MATH = "abs sign round floor ceil trunc min max pow sqrt cbrt log log2 log10 exp hypot atan2 sin cos fround imul";
for (const name of MATH.split(" ")) addFunction(`Math.${name}`, NUMBER, native(Math, name));
for (const name of ["isNaN", "isFinite", "isInteger", "isSafeInteger"]) {
  addFunction(`Number.${name}`, BOOLEAN, native(Number, name));
}
addFunction("isNaN", BOOLEAN, isNaN);
addFunction("isFinite", BOOLEAN, isFinite);
addFunction("parseInt", NUMBER, parseInt);
addFunction("parseFloat", NUMBER, parseFloat);
addFunction("Number", NUMBER, Number);
addFunction("String", STRING, (value: Plain) => (value instanceof Date ? value.toUTCString() : String(value)));
addFunction("BigInt", BIGINT, BigInt);
addFunction("BigInt.asIntN", BIGINT, (bits: number, value: bigint) =>
  BigInt.asIntN(Math.min(bits, LIMITS.valueSize), value),
);
const dateOf = (value: Plain): Date =>
  new UtcDate(typeof value === "string" || Array.isArray(value) ? parseTime(String(value)) : (value as number));
addFunction("Date", DATE, dateOf);
addFunction("Date.parse", NUMBER, (value: Plain) => parseTime(String(value)));
addFunction("Object.is", BOOLEAN, Object.is);
addFunction(SPREAD, ANY, (value: Plain[]) => value);
addFunction("Array.from", listShape(ANY), (value: string | Plain[]) => Array.from<Plain>(value));

addMethods("text", "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase", STRING);
addMethods("text", "trim trimStart trimEnd normalize substring substr charAt", STRING);
addMethods("text", "padStart padEnd repeat replace replaceAll", STRING);
addMethods("text", "startsWith endsWith", BOOLEAN);
addMethods("text", "charCodeAt codePointAt search", NUMBER);
addMethods("text", "split match", listShape(STRING));
addMethods("seq", "indexOf lastIndexOf", NUMBER);
addMethods("seq", "includes", BOOLEAN);
addMethods("seq", "slice concat");
addMethods("list", "join", STRING);
addMethods("list", "toReversed toSorted");
addMethods("number", "toFixed toPrecision", STRING);
addMethods("date", "getTime", NUMBER);
addMethods("date", "toISOString toJSON", STRING);
// Read in UTC, so that a witness does not depend on the machine's time zone.
for (const unit of ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"]) {
  addMethods("date", `get${unit} getUTC${unit}`, NUMBER, `getUTC${unit}`);
}

addMethod("valueOf", undefined, ([value]) => (value instanceof Date ? value.getTime() : value));

/** `localeCompare` and `Intl.Collator`: the receiver, the other text, the options as JSON, and the locale. */
addMethod("collate", NUMBER, ([left, right, options, locale]) => {
  if (typeof left !== "string") throw new TypeError("Not text");
  return collatorFor(String(locale ?? DEFAULT_LOCALE), String(options)).compare(left, String(right));
});

/** The pattern, the text, and the texts that it was run on before, which matter with a `g` or `y` flag. */
function match([pattern, text, history = []]: readonly Plain[]): RegExpExecArray | null {
  if (!(pattern instanceof RegExp) || !Array.isArray(history)) throw new TypeError("Not a pattern");
  pattern.lastIndex = 0;
  for (const earlier of history) pattern.test(String(earlier));
  return pattern.exec(String(text));
}
addMethod("pattern.exec", listShape(STRING), match);
addMethod("pattern.test", BOOLEAN, (args) => match(args) !== null);

// What the models of libraries need.
addFunction("Date.zoned", DATE, (value: Plain) => dateIf(value, true));
addFunction("Date.local", DATE, (value: Plain) => dateIf(value, false));
addFunction("date.startOf", DATE, (date: Date, unit: string) => new UtcDate(startOf(date.getTime(), unit)));
addFunction("date.endOf", DATE, (date: Date, unit: string) => new UtcDate(startOf(date.getTime(), unit, 1) - 1));
addFunction("date.monthsSince", NUMBER, (date: Date, other: Date) => monthsSince(date.getTime(), other.getTime()));
addFunction(
  "isEmpty",
  BOOLEAN,
  (value: Plain) => !(typeof value === "string" || Array.isArray(value)) || value.length === 0,
);
addFunction("version.key", STRING, versionKey);
addFunction("version.valid", STRING, validVersion);
/** Always throws. After the value come the reason and the advice. */
addFunction("refuse", NUMBER, () => NaN);

/** Why a library throws at this term, although nothing is missing. */
export function refusalOf({ op, name, args }: Term): { reason: string; advice: string } | undefined {
  if (op !== "builtin") return undefined;
  if (name === "refuse") return { reason: String(args[1]?.value), advice: String(args[2]?.value) };
  return name === "version.key"
    ? { reason: "it may be given text that is not a version", advice: "Test both items with valid() first." }
    : undefined;
}

/** Temporal takes text with a zone for some classes, and text without one for the others. */
function dateIf(value: Plain, hasZone: boolean): Date {
  const date = dateOf(value);
  const fits = typeof value === "string" ? value.endsWith("Z") === hasZone : value instanceof Date;
  if (!fits || Number.isNaN(date.getTime())) throw new TypeError("Not a time");
  return date;
}

const MAX_REPEATS = 5;
const MAX_OPTIONS = 8;

/** Whether a regular expression is sure to finish at once on `LIMITS.patternInput` characters. */
export function isTamePattern(source: string): boolean {
  const skeleton = source
    .replace(/\\./g, "x")
    .replace(/\[[^\]]*\]/g, "x")
    .replace(/\(\?(?:<\w+>|<?[:=!])/g, "(");
  const count = (marks: RegExp): number => skeleton.match(marks)?.length ?? 0;
  const isSmall = count(/[*+{]/g) <= MAX_REPEATS && count(/[*+{?|]/g) <= MAX_OPTIONS;
  return source.length <= LIMITS.valueSize && isSmall && !/\)[*+{]/.test(skeleton);
}
