// Describes the order that a sort leaves and the one that a search expects, so that the two can be compared.
import type ts from "typescript";
import { consumerOf } from "../../consumers.ts";
import type { Host } from "../../host.ts";
import { changesCase, collationOptions, type Direction, fieldsOf, reversed } from "../../ir/keys.ts";
import { isBuiltin, isSubtraction } from "../../ir/operators.ts";
import { isOnly } from "../../ir/shape.ts";
import { argOf, FIRST, isOneSided, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { LoweredSite } from "../../lower/lowered-site.ts";
import { keysOfComparator, keysOfSorting, lowerKey, type OrderKey } from "../../lower/sort-keys.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import type { SearchSite } from "../../sites/searches/search-sites.ts";
import { siteOfUse } from "../../sites/site.ts";

/** An order by its first key, where that is a field or the item itself. */
export interface Order {
  readonly fields: readonly string[];
  readonly direction: Direction;
  readonly by: "value" | "locale" | "numeric locale";
  readonly ignoresCase: boolean;
  /** The fields of the keys that break its ties. */
  readonly laterFields?: readonly (readonly string[])[];
}

const SEARCH = consumerOf({ kind: "search" }, "a search");

function wayOf(comparison: Term | undefined): Order["by"] {
  const options = collationOptions(comparison);
  return !options ? "value" : options.numeric ? "numeric locale" : "locale";
}

function orderByKey(key: Term, direction: Direction, by: Order["by"]): Order | undefined {
  const term = withoutAssumptions(key);
  if (term.op === "negate") return orderByKey(argOf(term, 0), reversed(direction), by);
  const ignoresCase = changesCase(term);
  const isTime = isBuiltin(term, "Number") && isOnly(argOf(term, 0).shape, "date");
  const fields = fieldsOf(ignoresCase || isTime ? argOf(term, 0) : term);
  // Collation puts the two cases of a letter side by side anyway.
  return fields && { fields, direction, by, ignoresCase: ignoresCase && by === "value" };
}

function orderOf([first, ...later]: readonly OrderKey[]): Order | undefined {
  const direction = first?.direction();
  if (!first || !direction) return undefined;
  const order = orderByKey(first.key, direction, wayOf(first.comparison));
  return order && { ...order, laterFields: later.map(({ key }) => orderByKey(key, 1, "value")?.fields ?? []) };
}

function readComparator(host: Host, comparator: ts.Expression): [OrderKey[], result: Term] {
  const lowered = new LoweredSite(host, siteOfUse(comparator, SEARCH));
  const { result } = lowered.read();
  return [keysOfComparator(lowered, result), result];
}

/** False for a comparator between an item and a value of another kind. */
export const comparesItems = (host: Host, comparator: ts.Expression): boolean =>
  readComparator(host, comparator)[0].length > 0;

export function orderLeftBy(host: Host, sorting: Sorting): Order | undefined {
  const { comparator } = sorting;
  return orderOf(comparator ? readComparator(host, comparator)[0] : keysOfSorting(host, sorting));
}

/** `(row, due) => row.due - due` */
function orderAgainstValue(result: Term): Order | undefined {
  const by = wayOf(result);
  const [left, right] = isSubtraction(result) || by !== "value" ? result.args : [];
  if (!left || !right || !isOneSided(left) || !isOneSided(right) || left.sides === right.sides) return undefined;
  const [key, value] = left.sides === FIRST ? [left, right] : [right, left];
  return value.op === "item" ? orderByKey(key, key === left ? 1 : -1, by) : undefined;
}

export function orderExpectedBy(host: Host, { weighing, direction, list, call }: SearchSite): Order | undefined {
  if (weighing.kind === "fields") {
    const { fields, isCollated } = weighing;
    return { fields, direction, by: isCollated ? "locale" : "value", ignoresCase: false };
  }
  if (weighing.kind === "key") {
    const [only, other] = lowerKey(host, { call, list }, weighing.key);
    return only && !other ? orderByKey(only.key, direction, "value") : undefined;
  }
  const [keys, result] = readComparator(host, weighing.comparator);
  const order = orderOf(keys) ?? (weighing.takesItemFirst ? orderAgainstValue(result) : undefined);
  return order && (direction === 1 ? order : { ...order, direction: reversed(order.direction) });
}

/** Such as "in ascending order of `due`". `other` is the order that it is set against. */
export function wordsFor(order: Order, other = order): string {
  const { fields, direction, by, ignoresCase } = order;
  const way =
    by === "value"
      ? other.by === "value"
        ? ""
        : " by code unit"
      : ` by locale${by === "locale" ? "" : " with `numeric`"}`;
  const letterCase = ignoresCase
    ? ", ignoring case"
    : other.ignoresCase && by === "value"
      ? ", with capitals first"
      : "";
  return `in ${direction === 1 ? "ascending" : "descending"} order${fields.length > 0 ? ` of \`${fields.join(".")}\`` : ""}${way}${letterCase}`;
}
