// The level, description and messages of `no-impure-comparator`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-impure-comparator",
  description: "Disallow randomness, clock reads and writes to the items in a comparator",
  level: "error",
  breaksContract: true,
  help: {
    title: "Comparator is random or has side effects",
    symptom: "The comparator can give two answers for one pair of items, so the order is biased or unpredictable.",
    remedy: "Work out random values and times before the sort. To shuffle, use a real shuffle.",
  },
  messages: {
    random:
      "A random value gives one pair different answers, so the order is neither sorted nor a fair shuffle. Draw one random key per item before sorting, or use a Fisher-Yates shuffle.",
    clock:
      "The clock moves during the sort, so one pair can get different answers. Read the time once, before sorting.",
    counter:
      "The result depends on state that each call changes, so one pair can get different answers. Work out the keys before sorting.",
    patternState:
      "This regular expression has a `g` or `y` flag, so each match starts where the last one ended, and one pair can get different answers. Remove the flag.",
    itemWrite:
      "The comparator changes an item, as often as the engine happens to compare it. Work on a copy, or make the change before sorting.",
    arrayWrite:
      "The comparator changes the array that is being sorted, so the outcome depends on the engine. Make the change before or after sorting.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
