// The order that a comparator or a sort helper gives, in the one form that the checks on its meaning share.
import type ts from "typescript";
import type { Consumer } from "../consumers.ts";
import type { Host, TypeScript } from "../host.ts";
import { baseOfKey } from "../ir/keys.ts";
import { atNode, type Origin, type Term } from "../ir/term.ts";
import { threeWayFor } from "../lower/lowered-site.ts";
import { keysOfComparator, keysOfSorting, listSortedAt, type OrderKey } from "../lower/sort-keys.ts";
import { memoize } from "../memo.ts";
import { atUse, inKeyFunction, whereKeyIsChosen } from "../report/blame.ts";
import type { Comparator, SortingCall } from "./check.ts";

export interface SortOrder {
  readonly host: Host;
  /** The weightiest first. */
  readonly keys: readonly OrderKey[];
  readonly consumer: Consumer["kind"];
  /** The comparator's result, if there is a comparator. */
  readonly sign?: Term | undefined;
  readonly list?: ts.Expression | undefined;
  /** The call that sorts, if it is in sight. */
  readonly sort?: ts.CallExpression | undefined;
}

export const orderOfComparator = memoize(({ host, site, lowered, reading: { result } }: Comparator): SortOrder => {
  const { consumer, handover, items: list } = site;
  const sign = threeWayFor(lowered, result, consumer);
  const keys = keysOfComparator(lowered, result, sign);
  const sort = consumer.kind === "sort" && handover && host.ts.isCallExpression(handover) ? handover : undefined;
  return { host, keys, consumer: consumer.kind, sign, list, sort };
});

/** It has no keys if the call is given a comparator. */
export const orderOfSorting = memoize(({ host, sorting }: SortingCall): SortOrder => {
  const keys = keysOfSorting(host, sorting);
  return { host, keys, consumer: "sort", list: listSortedAt(host, sorting), sort: sorting.call };
});

/** Where to report a key that is badly chosen. A comparator of plain values may suit its other users. */
export function placeOfKey(ts: TypeScript, { key, comparison, node }: OrderKey): Origin {
  if (!comparison) return atNode(node);
  const { op, at } = baseOfKey(key);
  if (op === "item") return atUse(comparison.at);
  if (at.frame === comparison.at.frame) return comparison.at;
  const chosen = whereKeyIsChosen(comparison);
  return inKeyFunction(ts, chosen, key) ?? chosen;
}
