// The level, description and messages of `no-discarded-sort`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-discarded-sort",
  description: "Disallow a sort whose result is never used, or whose order is lost",
  level: "warn",
  breaksContract: false,
  help: {
    title: "Sorted result is thrown away",
    symptom: "The sorted list is never used, or the next step loses its order.",
    remedy: "Use the result, or sort after the step that loses the order.",
  },
  messages: {
    result: "`{{method}}` returns a sorted copy, which is never used, so {{list}} keeps its old order. Use the result.",
    copy: "{{list}} is a new list that nothing reads after this sort, so the original keeps its old order. Use the sorted list.",
    integerKeys:
      "{{maker}} makes an object with integer keys, which always lists 1 before 2, so the sorted order is lost. Use a Map or keep the array.",
    sortedPage:
      "{{cut}} cuts the list to a page before this sort, so each page is in order but the pages are not. Sort first.",
    sortedAgain:
      "The next sort is by {{key}}{{reason}}, so nothing of this order is left. Remove one sort, or put both keys in one comparator.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
