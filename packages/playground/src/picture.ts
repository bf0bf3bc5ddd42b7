// Plain data for drawing a finding. Items are referred to by their place in `Picture.items`.
import type { Law, NamedValue } from "@comparator-contract/core";

/** One call of the comparator. `unusable`: the result says none of the three. */
export interface Relation {
  readonly first: number;
  readonly second: number;
  readonly says: "before" | "after" | "ties" | "throws" | "unusable";
  /** What the call gives, as JavaScript. Absent where the order is not a comparator's. */
  readonly result?: string;
}

/** What V8's `Array.sort` does to one list. */
export interface ListRun {
  readonly start: readonly number[];
  readonly result: readonly number[];
  /** Two items that end up in this order, although the comparator puts them in the other. */
  readonly misplaced?: readonly [number, number];
}

/** What a set that finds its keys by binary search does with the items. */
export interface SetRun {
  readonly added: readonly number[];
  readonly held: readonly number[];
  readonly harm: "dropped" | "not-found" | "stored-twice";
  readonly harmed: readonly number[];
}

export interface Picture {
  readonly law?: Law;
  /** Where an item fails to tie with itself or its equal, that is the second item. */
  readonly items: readonly NamedValue[];
  readonly given: readonly NamedValue[];
  readonly relations: readonly Relation[];
  /** Two starting orders with different results, or one in which equal items change places, or none. */
  readonly sorts: readonly ListRun[];
  readonly set?: SetRun;
}
