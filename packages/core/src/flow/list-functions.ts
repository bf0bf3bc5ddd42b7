// The one table of what each built-in and library function does to a list and its items.

/** What a callback's parameter is given. `total` is the running result of a `reduce`. */
export type Role = "item" | "index" | "list" | "total";

export interface ListFunction {
  /** `same`: the list itself. `copy`: a new list, Set or iterator. `table`: a new object or Map. `item`: one of its items. */
  readonly gives: "same" | "copy" | "table" | "item" | "other";
  /**
   * What the result holds.
   * - `kept`: the list's own items, and with `addsFrom` the arguments too.
   * - `mapped`: what the callback returns.
   * - `keys`, `values`, `entries`: those of the table that it is given. A table made of `entries` takes pairs.
   * - `pieces`: parts of a text.
   * - `keyed`, `grouped`, `counted`: under the key that the callback returns, one item, a list of them, or their number.
   */
  readonly items?:
    "kept" | "mapped" | "keys" | "values" | "entries" | "pieces" | "keyed" | "grouped" | "counted" | undefined;
  /** Some items are left out: by their place, by a test, or because an earlier one is equal or has an equal key. */
  readonly drops?: "place" | "test" | "repeats";
  /** What becomes of the list's order. `read`: the result or the effect depends on it in some other way. */
  readonly order: "kept" | "reversed" | "sorted" | "shuffled" | "ignored" | "read";
  /** How the list itself is changed. `sets` stores its second argument under its first. */
  readonly mutates?: "adds" | "sets" | "removes" | "reorders";
  /** The arguments from this one on are new items. */
  readonly addsFrom?: number;
  /** A list among the items, the arguments or the callback's results is replaced by its items. */
  readonly flattens?: true;
  /** The items are copied too, so nothing in the result is shared with the list. */
  readonly isDeep?: true;
  /** What the parameters of the callback get. It is the first argument besides the list. */
  readonly callback?: readonly Role[];
  /** What the callback returns is thrown away. */
  readonly dropsResults?: true;
}

function table(rows: Readonly<Record<string, ListFunction>>): ReadonlyMap<string, ListFunction> {
  return new Map(Object.entries(rows).flatMap(([names, row]) => names.split(" ").map((name) => [name, row] as const)));
}

const EACH: readonly Role[] = ["item", "index", "list"];
const COPY: ListFunction = { gives: "copy", items: "kept", order: "kept" };
const MAP: ListFunction = { gives: "copy", items: "mapped", order: "kept", callback: EACH };
const FILTER: ListFunction = { ...COPY, drops: "test", callback: EACH };
const SORT: ListFunction = { ...COPY, order: "sorted", callback: ["item", "item"] };
const ITEM: ListFunction = { gives: "item", items: "kept", drops: "place", order: "read" };
const READ: ListFunction = { gives: "other", order: "read" };
const ASK: ListFunction = { gives: "other", order: "ignored" };
const view = (items: ListFunction["items"]): ListFunction => ({ gives: "copy", items, order: "kept" });
const byKey = (items: ListFunction["items"]): ListFunction => ({
  gives: "table",
  items,
  order: "read",
  callback: ["item"],
});

/** Rows that hold both for the language's method and for a library's function of that name. */
const SHARED: Readonly<Record<string, ListFunction>> = {
  slice: { ...COPY, drops: "place" },
  toArray: COPY,
  concat: { ...COPY, addsFrom: 0, flattens: true },
  filter: FILTER,
  map: MAP,
  flatMap: { ...MAP, flattens: true },
  keys: view("keys"),
  values: view("values"),
  entries: view("entries"),
  split: view("pieces"),
  "find findLast": { ...ITEM, drops: "test", callback: EACH },
  forEach: { ...READ, callback: EACH, dropsResults: true },
  "findIndex findLastIndex": { ...READ, callback: EACH },
  "reduce reduceRight": { ...READ, callback: ["total", ...EACH] },
  "indexOf lastIndexOf join": READ,
  "some every": { ...ASK, callback: EACH },
  "includes has": ASK,
};

/** The methods of arrays, Sets and Maps, and those of text that give a list. */
export const METHODS = table({
  ...SHARED,
  sort: { ...SORT, gives: "same", mutates: "reorders" },
  toSorted: SORT,
  reverse: { ...COPY, gives: "same", order: "reversed", mutates: "reorders" },
  toReversed: { ...COPY, order: "reversed" },
  splice: { ...COPY, drops: "place", mutates: "removes", addsFrom: 2 },
  toSpliced: { ...COPY, drops: "place", addsFrom: 2 },
  with: { ...COPY, drops: "place", addsFrom: 1 },
  flat: { ...COPY, flattens: true },
  match: view("pieces"),
  at: ITEM,
  "pop shift": { ...ITEM, mutates: "removes" },
  "push unshift add": { ...ASK, mutates: "adds", addsFrom: 0 },
  fill: { ...READ, gives: "same", mutates: "adds", addsFrom: 0 },
  copyWithin: { ...READ, gives: "same", mutates: "adds" },
  set: { ...ASK, mutates: "sets" },
  "delete clear": { ...ASK, mutates: "removes" },
  get: { ...ASK, gives: "item", items: "values" },
  toString: READ,
});

/** The language's functions and classes that take the list first. */
export const GLOBALS = table({
  "Array.from": { ...COPY, callback: ["item", "index"] },
  "Promise.all": COPY,
  structuredClone: { ...COPY, isDeep: true },
  "Object.freeze Object.seal": { ...COPY, gives: "same" },
  "Object.keys Object.getOwnPropertyNames Reflect.ownKeys": view("keys"),
  "Object.values": view("values"),
  "Object.entries": view("entries"),
  "Object.fromEntries Map": { gives: "table", items: "entries", order: "kept" },
  "Object.groupBy Map.groupBy": byKey("grouped"),
  Set: { ...COPY, drops: "repeats" },
  "Array.isArray": ASK,
  "JSON.stringify String": READ,
});

/** The functions of lodash, Underscore, es-toolkit, Ramda and Remeda. They agree on what a name means. */
export const HELPERS = table({
  ...SHARED,
  clone: COPY,
  cloneDeep: { ...COPY, isDeep: true },
  "take takeRight takeLast drop dropRight dropLast initial tail": { ...COPY, drops: "place" },
  "takeWhile dropWhile": { ...FILTER, drops: "place" },
  reject: FILTER,
  "compact without difference intersection": { ...COPY, drops: "test" },
  "uniq unique distinct dedupe": { ...COPY, drops: "repeats" },
  "uniqBy uniqueBy distinctBy": { ...COPY, drops: "repeats", callback: ["item"] },
  "uniqWith uniqueWith": { ...COPY, drops: "test", callback: ["item", "item"] },
  flatten: { ...COPY, flattens: true },
  pluck: MAP,
  sort: SORT,
  "sortBy orderBy sortWith": { ...SORT, callback: ["item"] },
  shuffle: { ...COPY, order: "shuffled" },
  "toPairs pairs": view("entries"),
  fromPairs: { gives: "table", items: "entries", order: "kept" },
  "keyBy indexBy": byKey("keyed"),
  groupBy: byKey("grouped"),
  countBy: byKey("counted"),
  "first head last nth": ITEM,
  each: { ...READ, callback: EACH, dropsResults: true },
  "size isEmpty sum": ASK,
  sumBy: { ...ASK, callback: ["item"] },
  // The start and the end of a chain.
  "chain value": { ...COPY, gives: "same" },
});
