// The pure built-in functions that the search may run on values of its own making.
import { LIMITS } from "../limits.ts";
import { ANY, BIGINT, BOOLEAN, DATE, listShape, NUMBER, type Primitive, type Shape, STRING } from "./shape.ts";
import type { Term } from "./term.ts";

/** Only values that the search made itself: nothing of the linted code, and nothing of the host. */
export type Plain = Primitive | Date | RegExp | Plain[];

export interface Builtin {
  /** Without one, the result is like the receiver. */
  readonly result?: Shape;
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
  if (receiver instanceof RegExp && group === "pattern") return RegExp.prototype;
  throw new TypeError(`Not a receiver for ${group} methods`);
}

function addMethods(group: string, names: string, result?: Shape, nativeName = (name: string): string => name): void {
  for (const name of names.split(" ")) {
    table.set(`${group}.${name}`, {
      ...(result && { result }),
      isMethod: true,
      run: ([receiver, ...args]) => {
        const pads = name === "repeat" || name.startsWith("pad");
        if (pads && Number(args[0]) > LIMITS.valueSize) throw new RangeError("Too long");
        return native(prototypeFor(group, receiver), nativeName(name)).apply(receiver, args);
      },
    });
  }
}

for (const name of "abs sign round floor ceil trunc min max pow sqrt cbrt log log2 log10 exp hypot atan2 sin cos fround imul".split(
  " ",
)) {
  addFunction(`Math.${name}`, NUMBER, native(Math, name));
}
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
addFunction("Date", DATE, (value: string | number) => new Date(value));
addFunction("Date.parse", NUMBER, Date.parse);
addFunction("Object.is", BOOLEAN, Object.is);
addFunction(SPREAD, ANY, (value: Plain[]) => value);
addFunction("Array.from", listShape(ANY), (value: string | Plain[]) => Array.from<Plain>(value));

const withoutLocale = (name: string): string => name.replace("Locale", "");
addMethods("text", "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase", STRING, withoutLocale);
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
addMethods("pattern", "test", BOOLEAN);
addMethods("pattern", "exec", listShape(STRING));
addMethods("date", "getTime", NUMBER);
addMethods("date", "toISOString toJSON", STRING);
// Read in UTC, so that a witness does not depend on the machine's time zone.
for (const unit of ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"]) {
  addMethods("date", `get${unit} getUTC${unit}`, NUMBER, () => `getUTC${unit}`);
}

table.set("valueOf", { isMethod: true, run: ([value]) => (value instanceof Date ? value.getTime() : value) });

const collators = new Map<string, Intl.Collator>();

/** `localeCompare` and `Intl.Collator`: the receiver, the other text, and the options as JSON. */
table.set("collate", {
  result: NUMBER,
  isMethod: true,
  run: ([left, right, options]) => {
    if (typeof left !== "string") throw new TypeError("Not text");
    const json = String(options);
    const collator = collators.get(json) ?? new Intl.Collator("en", JSON.parse(json) as Intl.CollatorOptions);
    collators.set(json, collator);
    return collator.compare(left, String(right));
  },
});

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
