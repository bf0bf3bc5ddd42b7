/** The data that generated comparators work on: each type, values of it, and a test for it. */
export interface Domain {
  readonly type: string;
  /** The first is the default. */
  readonly values: readonly unknown[];
  readonly allows: (value: unknown) => boolean;
}

export type Item = Record<string, unknown>;

const isNumber = (value: unknown): boolean => typeof value === "number";
const isString = (value: unknown): boolean => typeof value === "string";
const isObject = (value: unknown): value is Item => typeof value === "object" && value !== null;

// Fractions are multiples of 1/8, so no sum or difference is rounded.
const number: Domain = { type: "number", values: [1, 0, 0.375, 0.75, -1, 2, 10], allows: isNumber };
const text = (...values: string[]): Domain => ({ type: "string", values, allows: isString });
const oneOf = (type: string, ...values: unknown[]): Domain => ({ type, values, allows: (v) => values.includes(v) });
const literals = (...values: (string | number)[]): Domain =>
  oneOf(values.map((value) => JSON.stringify(value)).join(" | "), ...values);
const boolean = oneOf("boolean", false, true);
const date: Domain = {
  type: "Date",
  values: ["01-01", "01-01T00:00:00.750Z", "01-01T00:00:01.500Z", "01-20", "02-08"].map((d) => new Date(`2020-${d}`)),
  allows: (value) => value instanceof Date,
};
const orMissing = ({ type, values, allows }: Domain, missing: null | undefined): Domain => ({
  type: `${type} | ${String(missing)}`,
  values: [...values.slice(0, 5), missing],
  allows: (value) => value === missing || allows(value),
});
const listOf = ({ type, allows }: Domain, ...values: unknown[][]): Domain => ({
  type: `${type}[]`,
  values,
  allows: (value) => Array.isArray(value) && value.every(allows),
});
const author: Domain = {
  type: "{ login: string; karma: number }",
  values: [
    { login: "kim", karma: 1 },
    { login: "kim", karma: 0 },
    { login: "", karma: 2 },
    { login: "zed", karma: -1 },
  ],
  allows: (value) => isObject(value) && isString(value.login) && isNumber(value.karma),
};

/** Steps of three quarters of a second, a minute, an hour, a day, a month and a year. */
const STAMPS = `2020-01-01T00:00:00Z 2020-01-01T00:00:00.750Z 2020-01-01T00:00:01.500Z 2020-01-01T00:00:45Z
  2020-01-01T00:01:30Z 2020-01-01T00:45:00Z 2020-01-01T01:30:00Z 2020-01-01T18:00:00Z 2020-01-02T12:00:00Z
  2020-01-23T00:00:00Z 2020-02-15T00:00:00Z 2020-10-01T00:00:00Z 2021-07-01T00:00:00Z`.split(/\s+/);

/** Every item also has a unique numeric `id`. */
export const FIELDS: Readonly<Record<string, Domain>> = {
  cost: number,
  weight: number,
  name: text("misc", "", "Misc", "ant", "Zoo", " misc", "_tmp", "2", "10", "1a"),
  group: text("red", "", "blue", "Red", "other"),
  version: text("1.2", "1", "1.10", "1.2.0", "2.0", "1.2.1", "0"),
  path: text("src/m", "src", "src/m/x", "src/z", "lib/z", "src-m", ""),
  done: boolean,
  starred: orMissing(boolean, undefined),
  bytes: { type: "bigint", values: [1n, 0n, -1n, 2n, 10n], allows: (value) => typeof value === "bigint" },
  due: date,
  closed: orMissing(date, null),
  eta: orMissing(number, undefined),
  rating: orMissing(number, null),
  owner: orMissing(text("kim", "", "Kim", "al", "zed"), null),
  note: orMissing(text("todo", "", "Todo", "fix"), undefined),
  status: literals("open", "draft", "shut"),
  priority: oneOf("Priority", 1, 0, 2),
  cell: { type: "number | string", values: [1, 2, 10, "2", "10", "x", "y"], allows: (v) => isNumber(v) || isString(v) },
  steps: listOf(number, [1], [], [0], [2], [1, 0], [1, 2], [2, 1], [0, 2], [1, 2, 0]),
  tags: listOf(text(), ["hot"], [], ["cold"], ["hot", "cold"], ["cold", "hot"], ["hot", "hot"], [""]),
  author: orMissing(author, undefined),
  deps: listOf(number, [], [1], [2], [1, 3]),
  stamp: text(...STAMPS),
  expiry: orMissing(text(...STAMPS.filter((_stamp, index) => [0, 1, 2, 7, 8].includes(index))), null),
  amount: text("1", "0", "0.375", "0.75", "-1", "2", "10"),
  release: text("1.2.0", "1.10.0", "1.2.0-rc.1", "2.0.0"),
  ref: text("1.2.0", "1.10.0", "1.1x", "main"),
  ticket: text("T-2", "T-10", "T-1x", "misc", "_tmp", "_old"),
  town: text("Berg", "berg", "Älv", "Zug"),
  lang: literals("de", "sv"),
};

/** What a comparator may capture: unknown to the analysis, but the same throughout one sort. */
export const CAPTURED: Readonly<Record<string, Domain>> = {
  descending: boolean,
  direction: literals(1, -1),
  sortOrder: literals("asc", "desc"),
  column: literals("cost", "weight"),
  textColumn: literals("name", "group"),
  pivot: { ...number, values: [1, 0.5] },
  favourite: text("misc", "red"),
  pinned: listOf(text(), ["misc", "red", "ant", "blue"], []),
  selected: { type: "Set<number>", values: [new Set([1, 4, 5, 8, 13])], allows: (value) => value instanceof Set },
  boosts: { type: "Record<string, number>", values: [{ red: 2, blue: 1, other: 0 }], allows: isObject },
  ranks: {
    type: "Map<string, number>",
    values: [new Map(Object.entries({ red: 2, blue: 1, other: 0 }))],
    allows: (value) => value instanceof Map,
  },
};

/** Functions that are declared without a body, and what they do when the comparator is run. */
export const OPAQUE: Readonly<Record<string, { readonly signature: string; readonly run: unknown }>> = {
  score: { signature: "(item: Item): number", run: (item: Item) => Number(item.id) % 3 },
  isUrgent: { signature: "(item: Item): boolean", run: (item: Item) => Number(item.id) % 2 === 0 },
  collate: { signature: "(p: string, q: string): number", run: (p: string, q: string) => p.localeCompare(q, "en") },
};

const members = Object.entries(FIELDS).map(([name, { type }]) =>
  type.endsWith(" | undefined") ? `${name}?: ${type.replace(" | undefined", "")};` : `${name}: ${type};`,
);

/** The module `./library` that every generated file imports from. All of it is lawful. */
export const LIBRARY = `
export enum Priority { Low, Normal, High }
export interface Item { id: number; ${members.join(" ")} }
export type Comparator<T> = (first: T, second: T) => number;
export const STATUS_RANK = { draft: 0, open: 1, shut: 2 } as const;
export const STATUS_ORDER = ["draft", "open", "shut"];
export const collator = new Intl.Collator("en", { numeric: true });
export function natural<T extends number | string | bigint>(first: T, second: T): number {
  return first < second ? -1 : first > second ? 1 : 0;
}
export function by<T, K>(key: (value: T) => K, compare: Comparator<K>): Comparator<T> {
  return (first, second) => compare(key(first), key(second));
}
export const reverse = <T>(compare: Comparator<T>): Comparator<T> => (first, second) => compare(second, first);
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  return (first, second) => {
    for (const compare of comparators) {
      const result = compare(first, second);
      if (result) return result;
    }
    return 0;
  };
}
`;

/** Those of `names` that the source mentions as a whole word. */
export function mentioned(names: readonly string[], source: string): string[] {
  const words = new Set(source.match(/\w+/g));
  return names.filter((name) => words.has(name));
}
