// Lists the keys of an order in one form, whether a comparator, a sort helper or the default sort gives it.
import type ts from "typescript";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import { listCallAt } from "../flow/list-calls.ts";
import { valueOf } from "../flow/names.ts";
import type { Host, TypeScript } from "../host.ts";
import { type Direction, directionOf } from "../ir/directions.ts";
import { type KeyComparison, keyComparisonsIn } from "../ir/key-comparisons.ts";
import type { Term } from "../ir/term.ts";
import { bareKeyOf } from "../ir/walk.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import { lastName } from "../syntax/nodes.ts";
import { lowerKey } from "./sort-keys.ts";

export interface OrderKey {
  /** As read of the first operand. */
  readonly key: Term;
  /** `text`: the default sort, which converts the items to text and compares code units. */
  readonly by: KeyComparison["by"] | "text";
  /** Where a comparator weighs it. */
  readonly comparison?: Term;
  /** The comparison, the helper's argument, or the name of a sort that is given neither. */
  readonly node: ts.Node;
  readonly direction: () => Direction | undefined;
}

/** Each direction takes a pass over the whole comparator, so one with more keys has none worked out. */
const MAX_DIRECTED = 12;

/**
 * In the order written, except that the key which overrules all the others comes first. A key that is both collated
 * and tested with `<` counts as collated.
 */
export function keysOfComparator(sign: Term): OrderKey[] {
  const byKey = new Map<number, KeyComparison>();
  for (const found of keyComparisonsIn(sign)) {
    const known = byKey.get(bareKeyOf(found.key));
    if (!known || (known.by !== "collation" && found.by === "collation")) byKey.set(bareKeyOf(found.key), found);
  }
  const isDirected = byKey.size <= MAX_DIRECTED;
  const keys = [...byKey.values()].map(({ key, by, term }): OrderKey => {
    const direction = (): Direction | undefined => (isDirected ? directionOf(sign, key) : undefined);
    return { key, by, comparison: term, node: term.at.node, direction };
  });
  const overrules = ({ key }: OrderKey): boolean => {
    const direction = directionOf(sign, key, { others: 1 });
    return direction !== undefined && direction === directionOf(sign, key, { others: -1 });
  };
  const first = isDirected && keys.length > 1 ? keys.find(overrules) : undefined;
  return first ? [first, ...keys.filter((it) => it !== first)] : keys;
}

function directionGiven(host: Host, { directions }: Sorting, index: number): Direction | undefined {
  const given = directions[index] && valueOf(host, directions[index]);
  // One expression may stand for a whole list of directions.
  if (!given) return directions.every((it) => host.ts.isStringLiteralLike(it)) ? 1 : undefined;
  return host.ts.isStringLiteralLike(given) ? (given.text === "desc" ? -1 : 1) : undefined;
}

/** `"name"` for `prop("name")`. */
function fieldPickedBy(ts: TypeScript, key: ts.Expression): ts.Expression {
  const isPicker = ts.isCallExpression(key) && /^prop(erty)?$/.test(lastName(ts, key.expression) ?? "");
  const [field, other] = isPicker ? key.arguments : [];
  return field && !other && ts.isStringLiteralLike(field) ? field : key;
}

/** Fills in the list of a chain, and the key of a `sortBy` that takes its list last, later or as its receiver. */
function completed({ ts }: Host, sorting: Sorting): Sorting {
  const list = sorting.list ?? listCallAt(ts, sorting.call)?.list;
  const [only, other] = sorting.call.arguments.filter((it) => it !== list);
  const keys = sorting.keys.length === 0 && sorting.method === "sortBy" && only && !other ? [only] : sorting.keys;
  return { ...sorting, list, keys: keys.map((key) => fieldPickedBy(ts, key)) };
}

/** The keys of a sort that has no comparator. */
export function keysOfSorting(host: Host, shapes: ShapeReader, written: Sorting): OrderKey[] {
  const sorting = completed(host, written);
  const { call, library, list, keys, comparator, method } = sorting;
  if (comparator) return [];
  const isOfItems =
    library === undefined || (method === "sortBy" && call.arguments.length === 1 && call.arguments[0] === list);
  return (isOfItems ? [undefined] : keys).flatMap((given, index): OrderKey | [] => {
    const { node, parts } = lowerKey(host, shapes, sorting, given);
    const [key] = parts;
    const by = library === undefined ? "text" : "inequality";
    return key ? { key, by, node, direction: () => directionGiven(host, sorting, index) } : [];
  });
}
