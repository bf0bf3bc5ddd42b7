// Checks the user's settings and fills in their defaults.
import { type ConsumerEntry, DEFAULT_ORDERS, KINDS, type OwnConsumers, PROTOCOLS, SIGNS, TIES } from "./consumers.ts";

export interface Settings extends OwnConsumers {
  readonly report: "certain" | "potential";
  /** Fields that tell one item from another. */
  readonly identityFields: readonly string[];
}

export class SettingsError extends Error {
  override readonly name = "SettingsError";
  /** Such as `consumers[1].protocol`. Empty when the settings as a whole are wrong. */
  readonly field: string;

  constructor(field: string, problem: string) {
    super(`Invalid comparator-contract settings: ${field || "the value"} ${problem}.`);
    this.field = field;
  }
}

/** Throws a `SettingsError` if the value does not suit the field. */
type Check = (value: unknown, field: string) => void;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return value.length === 0 ? "an empty array" : "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function expect(wanted: string, accepts: (value: unknown) => boolean): Check {
  return (value, field) => {
    if (!accepts(value)) throw new SettingsError(field, `must be ${wanted}, but is ${describe(value)}`);
  };
}

function oneOf(allowed: readonly string[]): Check {
  const wanted = `one of ${allowed.map((value) => `"${value}"`).join(", ")}`;
  return expect(wanted, (value) => allowed.some((choice) => choice === value));
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isPosition = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;

const text = expect("a non-empty string", isText);
const flag = expect("true or false", (value) => typeof value === "boolean");
const position = expect("an argument position, counted from 0", isPosition);
const array = expect("an array", Array.isArray);
const record = expect("an object", (value) => typeof value === "object" && value !== null && !Array.isArray(value));
const textOrFlag = expect("a string or a boolean", (value) => typeof value === "string" || typeof value === "boolean");
const dottedName = expect(
  'a name such as "SortedList" or "SortedList.from"',
  (value) => typeof value === "string" && /^[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*$/u.test(value),
);

function arrayOf(check: Check): Check {
  return (value, field) => {
    array(value, field);
    for (const [index, element] of (value as unknown[]).entries()) check(element, `${field}[${String(index)}]`);
  };
}

function oneOrMore(check: Check): Check {
  return (value, field) => {
    (Array.isArray(value) && value.length > 0 ? arrayOf(check) : check)(value, field);
  };
}

function objectOf(fields: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  return (value, field) => {
    record(value, field);
    const given = value as Record<string, unknown>;
    for (const key of new Set([...Object.keys(given), ...required])) {
      const path = field ? `${field}.${key}` : key;
      const check = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!check) throw new SettingsError(path, `is not a known field; use ${Object.keys(fields).join(", ")}`);
      if (given[key] !== undefined || required.includes(key)) check(given[key], path);
    }
  };
}

function recordOf(check: Check): Check {
  return (value, field) => {
    record(value, field);
    for (const [key, member] of Object.entries(value as object)) check(member, `${field}.${key}`);
  };
}

const protocolForLength: Check = (value, field) => {
  if (!/Length\.\d+$/.test(field)) throw new SettingsError(field, "is not a number of parameters");
  oneOf(PROTOCOLS)(value, field);
};

export const ENTRY_FIELDS: Readonly<Record<keyof ConsumerEntry, Check>> = {
  name: oneOrMore(dottedName),
  package: oneOrMore(text),
  file: text,
  argument: oneOrMore(position),
  property: text,
  key: text,
  beside: recordOf(text),
  returned: flag,
  kind: oneOf(KINDS),
  protocol: oneOf(PROTOCOLS),
  protocolByLength: recordOf(protocolForLength),
  passesIndex: flag,
  passesRows: flag,
  ties: oneOf(TIES),
  dropsTiesWith: expect("an argument position or a method name", (value) => isPosition(value) || isText(value)),
  throwsOnTies: textOrFlag,
  equalsArgument: position,
  needsSelfTie: flag,
  skipsIdentical: flag,
  readsNaNAsTie: flag,
  skipsUndefined: flag,
  skipsMissing: flag,
  skipsUndefinedCells: flag,
  setsNaNAside: flag,
  testsOnly: oneOf(SIGNS),
  uniqueBy: text,
  awaitsResult: flag,
  direction: objectOf({ argument: position, ascending: textOrFlag, descending: textOrFlag }, [
    "argument",
    "ascending",
    "descending",
  ]),
  defaultOrder: oneOf(DEFAULT_ORDERS),
  defaultMethod: text,
  naturalOrder: text,
};

const consumerEntry: Check = (value, field) => {
  objectOf(ENTRY_FIELDS)(value, field);
  const entry = value as ConsumerEntry;
  if (entry.name === undefined && entry.property === undefined) {
    throw new SettingsError(`${field}.name`, "is missing; name the class, function or method that takes a comparator");
  }
  if (entry.property !== undefined && entry.argument !== undefined) {
    throw new SettingsError(`${field}.argument`, 'cannot go with "property"; for a key of an argument, use "key"');
  }
  if (entry.package === undefined && entry.file === undefined && entry.name === "default") {
    throw new SettingsError(`${field}.name`, 'is "default", which needs a "package" or a "file"');
  }
};

const settings = objectOf({
  report: oneOf(["certain", "potential"]),
  identityFields: arrayOf(text),
  consumers: arrayOf(consumerEntry),
});

const DEFAULTS: Settings = { report: "certain", identityFields: ["id", "uuid"], consumers: [] };

/** Takes the value of `settings["comparator-contract"]`. */
export function parseSettings(raw: unknown): Settings {
  if (raw === undefined) return DEFAULTS;
  settings(raw, "");
  const given = Object.entries(raw as object).filter(([, value]) => value !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
