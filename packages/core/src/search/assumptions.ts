import type { Slot } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";

/** What the search may take for granted about the data at one site. */
export interface Assumptions {
  /** Also try data that the code gives no reason to expect. */
  readonly potential: boolean;
  /** A type without `null` or `undefined` can be believed. */
  readonly tracksMissing: boolean;
  /** The checker vouches for the receiver of this read or call, so it does not throw on values that the types allow. */
  readonly isPresent: (term: Term) => boolean;
  /** The file is JavaScript, where a bare `a.range[0]` asserts what `a.range![0]` does in TypeScript. */
  readonly isScript: boolean;
  readonly skipsUndefined: boolean;
  /** The items are text that often holds numbers. */
  readonly numericText: boolean;
  /** The items were read out of a Map, Set or object, so looking them up there succeeds. */
  readonly isFromCollection: boolean;
  /** The source text of the Map or object whose keys the items are. */
  readonly keysOf: string | undefined;
  /** Slots in which two distinct items never agree. */
  readonly unique: ReadonlySet<Slot>;
  /** Whether an earlier `filter` looked at this field, and so may have removed the items that lack it. */
  readonly filtered: (field: string) => boolean;
}
