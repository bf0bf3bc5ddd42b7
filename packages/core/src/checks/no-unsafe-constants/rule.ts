// The level, description and messages of `no-unsafe-constants`.
import { CAUSE_AND_HARM, type FaultOf, type Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-unsafe-constants",
  description: "Disallow constant results that can never be negative, or never positive",
  level: "error",
  breaksContract: true,
  hasAutofix: true,
  flagOption: "Whether to report only the constant results that go wrong, or every comparator made of them.",
  help: {
    title: "Comparator is never negative, or never positive",
    symptom: "The comparator can move items in only one direction, so the list can stay unsorted.",
    remedy: "Return -1 and 1 for the two orders, and 0 for a tie.",
  },
  messages: {
    oneSided: CAUSE_AND_HARM,
    neverTaken:
      "These results are never {{sign}}, so {{consequence}}. Return a negative number, 0 or a positive number.",
    constant:
      "Every pair gets {{value}} whichever comes first, so the order depends on the engine. Compare a key of each item, or call reverse() if that is what is meant.",
    alwaysZero:
      "Every pair ties, so {{consumer}} takes all keys for one and keeps a single entry. Compare a key that identifies each item.",
    always:
      "This comparison returns only 1, -1 and 0 constants. Return a difference, or the result of a compare function, instead.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
