// What can be known of the items of a list as a whole.
import type ts from "typescript";
import { ELEMENT, type Path, VALUES } from "../../flow/backward/trail.ts";

/** What the code around a sort says about the items. */
export interface ItemFacts {
  /** From a Set, a Map or `Object.keys`: no two items are equal (`item`), or no two have the same `[0]` (`entry`). */
  readonly unique?: "item" | "entry" | undefined;
  /** Paths of fields or tuple positions in which no two items agree: they hold the index, or a distinct key, of a `.map`. */
  readonly uniqueFields?: readonly string[] | undefined;
  /** Those in which the rows of a literal happen to differ. Nothing keeps them so. */
  readonly writtenOutFields?: readonly string[] | undefined;
  /** Text that often holds numbers: object keys, the parts of `split` or `match`, a literal list of numerals. */
  readonly numericText?: boolean | undefined;
  /** The Map or object whose keys the items are. */
  readonly keysOf?: ts.Expression | undefined;
  /** The predicates of the `.filter` and `.every` calls that every item has passed. */
  readonly filters?: readonly ts.Expression[] | undefined;
}

/** What the list's own type says. */
export interface ListTypeFacts {
  /** From a typed array of 8 or 16 bits: whole numbers, whose differences cannot wrap. */
  readonly wholeNumbers?: boolean;
  /** The array's type is a union of array types, so one sort holds one of them. */
  readonly isHomogeneous?: boolean;
}

/** A list that is kept in a collection goes by many names, so not all that is added to it is seen. */
export const isInCollection = (_: ts.Node, path: Path): boolean => path.includes(ELEMENT) || path.includes(VALUES);
