// Finds text that is ordered for people where a machine reads it, or for a machine where people do.
import { isInTest } from "../../evidence/values/names.ts";
import { keyComparisonsIn } from "../../ir/keys.ts";
import { atUse } from "../../report/blame.ts";
import type { Check, Comparator } from "../check.ts";
import { orderOfComparator, orderOfSorting, type SortOrder } from "../sort-order.ts";
import { misorderedText } from "./for-people.ts";
import { hashFed, keyFed } from "./readers.ts";
import { collatedForms, fixedForms } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

function hostLocaleIn({ reading, lowered }: Comparator, order: SortOrder): OwnFault | undefined {
  const places = reading.notes.filter(({ kind }) => kind === "host-locale").map(({ at }) => at.node);
  const { term } =
    keyComparisonsIn(reading.result).find((it) => it.by === "collation" && places.includes(it.term.at.node)) ?? {};
  const reader =
    term && (hashFed(order) ?? (lowered.evidence.policy.holds("keys-stay-local") ? undefined : keyFed(order)));
  return reader ? { messageId: "hostLocale", data: { reader }, at: atUse(term.at), term } : undefined;
}

function inComparator(comparator: Comparator): OwnFault | undefined {
  const order = orderOfComparator(comparator);
  // A set, a heap or a search needs only some fixed order.
  if (order.consumer !== "sort" && order.consumer !== "table" && order.consumer !== "unknown") return undefined;
  const { site } = comparator;
  const isForTest = isInTest(site.within?.call ?? site.comparator);
  return hostLocaleIn(comparator, order) ?? (isForTest ? undefined : misorderedText(order));
}

export const check: Check<OwnFault> = {
  inMeaning: inComparator,
  atSorting: (call) => (isInTest(call.sorting.call) ? undefined : misorderedText(orderOfSorting(call))),
  repairs: (request, fault) => (fault.messageId === "hostLocale" ? fixedForms(request) : collatedForms(request, fault)),
};
