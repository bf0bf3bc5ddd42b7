// Describes whoever calls a comparator, for the catalogue and for the `consumers` setting.

export const PROTOCOLS = [
  /** Negative, zero or positive. */
  "three-way",
  /** Exactly -1, 0 or 1. */
  "exact",
  /** True when the first argument goes first. */
  "less-than",
  /** One item in, its sort key out. */
  "key",
  /** Three-way, between an element and a search value that may be of another type. */
  "two-types",
  /** True when the two are the same. */
  "equality",
] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export const KINDS = ["sort", "collection", "heap", "search", "table"] as const;
export const TIES = ["kept", "dropped"] as const;
export const SIGNS = ["positive", "negative"] as const;
export const DEFAULT_ORDERS = [
  "relational",
  "relational-strict",
  "relational-nan",
  "relational-identity",
  "identity",
  "throws",
  "primitives-only",
] as const;

export type OneOrMore<T> = T | readonly T[];

/** One way of handing a comparator over. The catalogue and the `consumers` setting share this form. */
export interface ConsumerEntry extends Partial<Omit<Consumer, "name" | "kind" | "isPlainArraySort">> {
  /** A class or function (`Heap`), a member (`Heap.from`), or `default` for what a package itself exports. */
  readonly name?: OneOrMore<string>;
  /** Without it, the name is one of the project's own. */
  readonly package?: OneOrMore<string>;
  /** How the path of the declaring file ends. */
  readonly file?: string;
  /** Where the comparator may stand. By default, any argument that is a function. */
  readonly argument?: OneOrMore<number>;
  /** The comparator is given to this property, of an instance of `name` or of an options object. */
  readonly property?: string;
  /** The comparator is under this key (`a.b` for a nested one) of the value handed over. `*` is every key or element. */
  readonly key?: string;
  /** The entry applies only where the object that has `property` also has these keys, with this text. */
  readonly beside?: Readonly<Record<string, string>>;
  /** The function handed over returns the comparator. */
  readonly returned?: boolean;
  readonly kind?: (typeof KINDS)[number];
  /** The protocol for a lone function with this `length`, where it is not `protocol`. */
  readonly protocolByLength?: Readonly<Record<string, Protocol>>;
  /** A key function is also given the index, so a second parameter is no fault in itself. */
  readonly passesIndex?: boolean;
  /** The two cells are followed by their rows, as arguments 2 and 3. */
  readonly passesRows?: boolean;
  /** Ties are dropped after all if this argument is `true`, or this method is called on the collection. */
  readonly dropsTiesWith?: number | string;
  /** The position of an `equals` function, which tells keys apart in place of their own. */
  readonly equalsArgument?: number;
  /** The items are TanStack's rows, and one whose cell is `undefined` is placed without a call. */
  readonly skipsUndefinedCells?: boolean;
  /** The option, beside the comparator, whose function gives each item's unique key. */
  readonly uniqueBy?: string;
  /** What happens to object keys with no comparator. Absent where they work, or the compiler demands one. */
  readonly defaultOrder?: (typeof DEFAULT_ORDERS)[number];
  /** A method of the items that the default order calls if it is there. */
  readonly defaultMethod?: string;
  /** With no comparator, the order is that of this three-way method of the items, such as `compareTo`. */
  readonly naturalOrder?: string;
}

export function listOf<T extends string | number>(value: OneOrMore<T> | undefined): readonly T[] {
  if (value === undefined) return [];
  return typeof value === "object" ? value : [value];
}

/** The entry's facts, with their defaults filled in. */
export function consumerOf(entry: ConsumerEntry, name: string): Consumer {
  const kind = entry.kind ?? (entry.ties === "dropped" ? "collection" : "sort");
  return {
    ...entry,
    name,
    kind,
    protocol: entry.protocol ?? "three-way",
    ties: entry.ties ?? (kind === "collection" ? "dropped" : "kept"),
    needsSelfTie: entry.needsSelfTie ?? (kind === "collection" || kind === "search"),
    readsNaNAsTie: entry.readsNaNAsTie ?? kind === "sort",
    skipsUndefined: entry.skipsUndefined ?? false,
  };
}

/** What the analysis needs to know of whoever calls a comparator. */
export interface Consumer {
  /** As shown to users: `Array.sort`, `OrderedSet`. */
  readonly name: string;
  /** A `collection` keeps keys sorted and looks them up. `unknown`: only the declaration was seen. */
  readonly kind: (typeof KINDS)[number] | "unknown";
  readonly protocol: Protocol;
  /** `dropped`: a tie means "same key", so one of the two entries is lost. */
  readonly ties: (typeof TIES)[number];
  /** A key that ties with another makes the collection throw. A name is that of an option which decides otherwise. */
  readonly throwsOnTies?: boolean | string;
  /** An item is compared with itself and must tie, as in every lookup. */
  readonly needsSelfTie: boolean;
  /** Answers 0 for `===` arguments without calling the comparator. */
  readonly skipsIdentical?: boolean;
  /** Converts the result as `Array.sort` does, so NaN is a harmless tie. */
  readonly readsNaNAsTie: boolean;
  /** `undefined` items never reach the comparator. */
  readonly skipsUndefined: boolean;
  /** The language's own sort of an array. A typed array is sorted by other steps. */
  readonly isPlainArraySort?: boolean;
  /** Neither `null` nor `undefined` items reach the comparator. */
  readonly skipsMissing?: boolean;
  /** An item that gives NaN against itself is put last, or passed over. */
  readonly setsNaNAside?: boolean;
  /** The consumer only asks whether the result has this sign, so 0 and the other sign mean the same. */
  readonly testsOnly?: (typeof SIGNS)[number];
  /** The result is awaited, so a promise of a number is as good as the number. */
  readonly awaitsResult?: boolean;
  /** The consumer passes the direction as this argument, and also negates the result for descending. */
  readonly direction?: {
    readonly argument: number;
    readonly ascending: string | boolean;
    readonly descending: string | boolean;
  };
}

/** The part of the settings that decides what counts as a consumer. */
export interface OwnConsumers {
  /** The project's own collections and sort helpers. */
  readonly consumers: readonly ConsumerEntry[];
}

export const takesThreeWays = ({ protocol }: Consumer): boolean =>
  protocol === "three-way" || protocol === "exact" || protocol === "two-types";

/** False where the function gives a key, or tests for equality. */
export const takesOrder = ({ protocol }: Consumer): boolean => protocol !== "key" && protocol !== "equality";
