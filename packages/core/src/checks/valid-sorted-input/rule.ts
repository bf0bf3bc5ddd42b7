// The level, description and messages of `valid-sorted-input`.
import type ts from "typescript";
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-sorted-input",
  description: "Require the list of a binary search to be in the order that the search expects",
  level: "warn",
  breaksContract: false,
  help: {
    title: "List is not in the order that its search expects",
    symptom: "A binary search misses items that are there, or gives a wrong place, and nothing throws.",
    remedy: "Sort and search with the same key, direction and comparator.",
  },
  messages: {
    otherOrder:
      "{{search}} needs {{list}} {{expected}}, but {{where}} leaves it {{actual}}, so {{harm}}. Use one order for both.",
    unsorted:
      "{{search}} needs {{list}} {{expected}}, but {{first}} comes before {{second}} in it, so {{harm}}. Sort the list first.",
    apart:
      "{{search}} drops a repeat only if it follows its twin, but {{list}} has {{first}} again after {{second}}. Sort the list first.",
    shuffled: "{{search}} needs {{list}} {{expected}}, but {{where}} shuffles it, so {{harm}}. Sort the list first.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE> & {
  /** The comparator that sorted the list, if that order still holds. */
  readonly sortedWith?: ts.Expression | undefined;
};
