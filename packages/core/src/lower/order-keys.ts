// Lists the keys of an order in one form, whether a comparator, a sort helper or the default sort gives it.
import type ts from "typescript";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import { listCallAt } from "../flow/list-calls.ts";
import { valueOf } from "../flow/names.ts";
import type { Host } from "../host.ts";
import { type Direction, directionOf } from "../ir/directions.ts";
import { type KeyComparison, keyComparisonsIn } from "../ir/key-comparisons.ts";
import type { Term } from "../ir/term.ts";
import { bareKeyOf } from "../ir/walk.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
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

/** In the order written. A key that is both collated and tested with `<` counts as collated. */
export function keysOfComparator(sign: Term): OrderKey[] {
  const all = keyComparisonsIn(sign);
  return all.flatMap((found) => {
    const same = all.filter(({ key }) => bareKeyOf(key) === bareKeyOf(found.key));
    if (same[0] !== found) return [];
    const { key, by, term } = same.find((it) => it.by === "collation") ?? found;
    return { key, by, comparison: term, node: term.at.node, direction: () => directionOf(sign, key) };
  });
}

function directionGiven(host: Host, { directions }: Sorting, index: number): Direction | undefined {
  const given = directions[index] && valueOf(host, directions[index]);
  // One expression may stand for a whole list of directions.
  if (!given) return directions.every((it) => host.ts.isStringLiteralLike(it)) ? 1 : undefined;
  return host.ts.isStringLiteralLike(given) ? (given.text === "desc" ? -1 : 1) : undefined;
}

/** Fills in the list of a chain, and the key of a `sortBy` that takes its list last. */
function completed({ ts }: Host, sorting: Sorting): Sorting {
  const found = sorting.list ? undefined : listCallAt(ts, sorting.call);
  if (!found) return sorting;
  const isListLast = sorting.method === "sortBy" && found.list === sorting.call.arguments.at(-1);
  return { ...sorting, list: found.list, ...(isListLast && { keys: found.rest }) };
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
