// Finds a key that sorts differently from the value that it stands for.
import { takesAnyOrder } from "../../evidence/results/equality-tests.ts";
import { keysOfColumns } from "../../lower/sort-keys.ts";
import { firstOf } from "../../memo.ts";
import type { Check, Comparator, SortingCall } from "../check.ts";
import { orderOfComparator, orderOfSorting, placeOfKey, type SortOrder } from "../sort-order.ts";
import { copiedOrderAt } from "./copied-orders.ts";
import { displayKeyIn } from "./display-keys.ts";
import { datePartIn, firstCharacterIn, thirdValueIn, zeroAsMissingIn } from "./lossy-keys.ts";
import { staleTableIn, unlistedIn, zeroRankIn } from "./ranks.ts";
import { repairs } from "./repairs.ts";
import type { Detector, OwnFault } from "./rule.ts";

/** Each is asked about every key before the next one is. */
const DETECTORS: readonly Detector[] = [
  displayKeyIn,
  zeroRankIn,
  staleTableIn,
  thirdValueIn,
  zeroAsMissingIn,
  datePartIn,
  firstCharacterIn,
  unlistedIn,
];

const wrongKeyIn = (order: SortOrder): OwnFault | undefined =>
  firstOf(DETECTORS, (detect) =>
    firstOf(order.keys, (use) => {
      const fault = detect(use, order);
      return fault && { at: placeOfKey(order.host.ts, use), ...fault };
    }),
  );

function inComparator(comparator: Comparator): OwnFault | undefined {
  const { host, site, lowered } = comparator;
  // A set or a search needs only some fixed order.
  if (site.consumer.kind === "collection" || site.consumer.kind === "search") return undefined;
  const fault = wrongKeyIn(orderOfComparator(comparator)) ?? copiedOrderAt(lowered, site.comparator);
  return fault && !takesAnyOrder(host, site.handover) ? fault : undefined;
}

function inSorting(call: SortingCall): OwnFault | undefined {
  const order = orderOfSorting(call);
  const fault = wrongKeyIn(order) ?? firstOf(order.keys, ({ lowered, node }) => copiedOrderAt(lowered, node));
  return fault && !takesAnyOrder(call.host, order.sort) ? fault : undefined;
}

export const check: Check<OwnFault> = {
  inMeaning: inComparator,
  atSorting: inSorting,
  atSite(host, site) {
    const columns = site.kind === "column-key" ? keysOfColumns(host, site) : [];
    return firstOf(columns, (key) => wrongKeyIn({ host, keys: [key], consumer: "table" }));
  },
  repairs,
};
