import type ts from "typescript";
import type { ConsumerEntry } from "./catalogue/entry.ts";

export type Protocol =
  /** Negative, zero or positive. */
  | "three-way"
  /** Exactly -1, 0 or 1. */
  | "exact"
  /** True when the first argument goes first. */
  | "less-than"
  /** One item in, its sort key out. */
  | "key"
  /** Three-way, between an element and a search value that may be of another type. */
  | "two-types"
  /** True when the two are the same. */
  | "equality";

/** What the analysis needs to know of whoever calls a comparator. */
export interface Consumer {
  /** As shown to users: `Array.sort`, `OrderedSet`. */
  readonly name: string;
  /** A `collection` keeps keys sorted and looks them up. `unknown`: only the declaration was seen. */
  readonly kind: "sort" | "collection" | "heap" | "search" | "table" | "unknown";
  readonly protocol: Protocol;
  /** `dropped`: a tie means "same key", so one of the two entries is lost. */
  readonly ties: "kept" | "dropped";
  /** An item is compared with itself and must tie, as in every lookup. */
  readonly needsSelfTie: boolean;
  /** Answers 0 for `===` arguments without calling the comparator. */
  readonly skipsIdentical: boolean;
  /** Converts the result as `Array.sort` does, so NaN is a harmless tie. */
  readonly readsNaNAsTie: boolean;
  /** `undefined` items never reach the comparator. */
  readonly skipsUndefined: boolean;
  /** The result is awaited, so a promise of a number is as good as the number. */
  readonly awaitsResult?: boolean;
  /** The consumer passes the direction as this argument, and also negates the result for descending. */
  readonly direction?: {
    readonly argument: number;
    readonly ascending: string | boolean;
    readonly descending: string | boolean;
  };
}

/** What the code around a sort says about the items. */
export interface ItemFacts {
  /** From a Set, a Map or `Object.keys`: no two items are equal (`item`), or no two have the same `[0]` (`entry`). */
  readonly unique?: "item" | "entry";
  /** Fields (or tuple positions) in which no two items agree: they hold the index, or a distinct key, of a `.map`. */
  readonly uniqueFields?: readonly string[];
  /** From a typed array of 8 or 16 bits: whole numbers, whose differences cannot wrap. */
  readonly wholeNumbers?: boolean;
  /** Text that often holds numbers: object keys, the parts of `split` or `match`, a literal list of numerals. */
  readonly numericText?: boolean;
  /** The Map or object whose keys the items are. */
  readonly keysOf?: ts.Expression;
  /** The array's type is a union of array types, so one sort holds one of them. */
  readonly isHomogeneous?: boolean;
  /** The predicates of the `.filter` and `.every` calls that every item has passed. */
  readonly filters?: readonly ts.Expression[];
}

export interface ComparatorSite {
  readonly kind: "comparator";
  /** Why this is a comparator: it is handed to a consumer, has a comparator's type, or only a comparator's name. */
  readonly evidence: "use" | "type" | "name";
  /** Any expression that yields the function, or its declaration. */
  readonly comparator: ts.Expression | ts.FunctionDeclaration | ts.MethodDeclaration;
  /** `compareTo(other)`: the first operand is `this`. */
  readonly receiverIsOperand: boolean;
  readonly consumer: Consumer;
  /** The catalogue entry, or the setting, that matched. */
  readonly entry?: ConsumerEntry;
  /** The call, `new`, assignment or property that hands the comparator over; or the name of an `equals` that
   * a subclass sets against an inherited `compareTo`. */
  readonly handover?: ts.Node;
  /** The type of the items as the consumer holds them. Without it the comparator's own parameter types count. */
  readonly itemType?: ts.Type;
  readonly items: ItemFacts;
  /** The expression whose array is sorted in place. */
  readonly sortedArray?: ts.Expression;
}

/** A sort or collection that is given no comparator, and whose default order is wrong for its items. */
export interface DefaultOrderSite {
  readonly kind: "default-order";
  readonly call: ts.CallExpression | ts.NewExpression;
  /** What to underline: the method or class name. */
  readonly node: ts.Node;
  readonly consumer: Consumer;
  readonly itemType: ts.Type;
  readonly itemKind: "number" | "bigint" | "date" | "object" | "tuple";
  /** A clause with example values, such as "10 sorts before 2, because they are compared as text". */
  readonly consequence: string;
  /** The argument index at which a bare comparator function goes, if the consumer takes one that way. */
  readonly argument?: number;
}

/** A comparator's result, tested against exactly 1 or -1. */
export interface ResultCheckSite {
  readonly kind: "result-check";
  readonly check: ts.BinaryExpression | ts.SwitchStatement;
  /** The comparator call that the tested value comes from. */
  readonly call: ts.CallExpression;
  readonly constant: 1 | -1;
  /** The callee is a comparator for certain (`localeCompare`, a comparator type), not only by name. */
  readonly certain: boolean;
}

export type Site = ComparatorSite | DefaultOrderSite | ResultCheckSite;
