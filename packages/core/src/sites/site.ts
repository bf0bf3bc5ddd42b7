// The places that are checked: comparators, sorts without one, and tests of a result.
import type ts from "typescript";
import type { Consumer, ConsumerEntry } from "../consumers.ts";
import type { Entered } from "../flow/callers.ts";
import type { TypeScript } from "../host.ts";
import { alternatives } from "../syntax/nodes.ts";
import type { SearchSite } from "./searches/search-sites.ts";

export interface ComparatorSite {
  readonly kind: "comparator";
  /** Why this is a comparator: it is handed to a consumer, has a comparator's type, or only a comparator's name. */
  readonly knownBy: "use" | "type" | "name";
  /** Any expression that yields the function, or its declaration. */
  readonly comparator: ts.Expression | ts.FunctionDeclaration | ts.MethodDeclaration;
  /** The comparator is an object, and the consumer calls this method of it. */
  readonly method?: string;
  /** `compareTo(other)`: the first operand is `this`. */
  readonly receiverIsOperand: boolean;
  readonly consumer: Consumer;
  /** The catalogue entry, or the setting, that matched. */
  readonly entry?: ConsumerEntry;
  /** The call, `new`, assignment or property that hands the comparator over; the `new` of a set that
   * calls `compareTo`; or the name of an `equals` that a subclass sets against an inherited `compareTo`. */
  readonly handover?: ts.Node;
  /** The function that the collection is given to tell keys apart. */
  readonly equals?: ts.Expression;
  /** The table itself places the rows in which this cell is `undefined`. */
  readonly cell?: ColumnCell;
  /** The type of the items as the consumer holds them. Without it the comparator's own parameter types count. */
  readonly itemType?: ts.Type;
  /** The list, Set or Map whose items are compared, where the consumer is given one. */
  readonly items?: ts.Expression;
  /** The site is inside a helper, and is judged with the arguments of this call of it. */
  readonly within?: Entered;
  /** Functions that the site may be given in place of the one being judged. */
  readonly leftOut?: readonly ts.Node[];
  /** The expression whose array is sorted in place. */
  readonly sortedArray?: ts.Expression;
}

/** Where a TanStack column finds its value. */
export interface ColumnCell {
  readonly id: string | undefined;
  /** The fields that lead to it from `row.original`. */
  readonly path: readonly string[] | undefined;
}

/** A sort or collection that is given no comparator, and whose default order is wrong for its items. */
export interface DefaultOrderSite {
  readonly kind: "default-order";
  readonly call: ts.CallExpression | ts.NewExpression;
  /** What to underline: the method or class name. */
  readonly node: ts.Node;
  readonly consumer: Consumer;
  readonly itemType: ts.Type;
  readonly itemKind: "number" | "numeral" | "bigint" | "date" | "object" | "tuple";
  /** A clause with example values, such as "10 sorts before 2, because they are compared as text". */
  readonly consequence: string;
  /** The type also allows text, for which the default order is right. */
  readonly mayBeText?: boolean;
  /** The argument index at which a bare comparator function goes, if the consumer takes one that way. */
  readonly argument?: number;
}

/** A comparator's result, tested against exactly 1 or -1, or with one of them as a threshold. */
export interface ResultCheckSite {
  readonly kind: "result-check";
  readonly check: ts.BinaryExpression | ts.SwitchStatement;
  /** The comparator call that the tested value comes from. */
  readonly call: ts.CallExpression;
  readonly constant: 1 | -1;
  /** The test is false at the constant: `!== 1`, `< 1`. */
  readonly isNegated: boolean;
  /** `>= 1` or `> -1`, which miss only fractions. */
  readonly isThreshold: boolean;
  /** The callee is a comparator for certain (`localeCompare`, a comparator type), not only by name. */
  readonly certain: boolean;
}

/** A sort with no comparator, of text or of items with no type. It is wrong only if they turn out to be numbers. */
export interface TextSortSite extends Pick<DefaultOrderSite, "node" | "consumer" | "argument"> {
  readonly kind: "text-sort";
  readonly call: ts.CallExpression;
  readonly items: ts.Expression;
}

/** A function that gives a table the key of a row, for the column that is named by its second argument. */
export interface ColumnKeySite {
  readonly kind: "column-key";
  /** The assignment or property that hands it over. */
  readonly call: ts.Node;
  readonly key: ComparatorSite["comparator"];
  readonly consumer: Consumer;
}

export type Site = ColumnKeySite | ComparatorSite | TextSortSite | DefaultOrderSite | ResultCheckSite | SearchSite;

/** What stands for a site in the file where it was found. */
export const placeOf = (site: Site): ts.Node =>
  site.kind === "comparator" ? (site.within?.call ?? site.comparator) : site.call;

/** A comparator that is handed to a consumer. */
export function siteOfUse(
  comparator: ComparatorSite["comparator"],
  consumer: Consumer,
  known?: Partial<ComparatorSite>,
): ComparatorSite {
  return { kind: "comparator", knownBy: "use", comparator, receiverIsOperand: false, consumer, ...known };
}

/** The functions of a file that a consumer takes, whether or not there is anything to check in them. */
export type Taken = Set<ts.Node>;

export function take(ts: TypeScript, taken: Taken, values: readonly (ts.Expression | ts.MethodDeclaration)[]): void {
  const branches = values.flatMap((value) => (ts.isMethodDeclaration(value) ? [] : alternatives(ts, value)));
  for (const node of [...values, ...branches]) taken.add(node);
}
