// The level, description and messages of `valid-result`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-result",
  description: "Require a comparator to return a result that its caller can use",
  level: "error",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Comparator returns an unusable result",
    symptom: "The comparator returns something that its caller cannot use, such as a boolean, so items are misordered.",
    remedy: "Return a negative number, zero or a positive number.",
  },
  messages: {
    boolean:
      "A boolean is never negative, but {{consumer}} needs a three-way result{{example}}. Return a negative number, 0 or a positive number.",
    bigint: "This is a bigint, which {{consumer}} cannot use as a result{{example}}. Wrap it in Number().",
    text: "This is a string, but {{consumer}} needs a number{{example}}. Return a negative number, 0 or a positive number.",
    object:
      "This returns {{value}}, but {{consumer}} needs a number, so the pair is not put in order. Return a negative number, 0 or a positive number.",
    promise:
      "The result is a promise, which {{consumer}} does not wait for, so nothing is ordered. Work out the keys first, then sort with a synchronous comparator.",
    noReturn: "One path returns nothing, {{effect}}{{example}}. Return a number on every path.",
    notExact:
      "The result must be exactly -1, 0 or 1 for {{consumer}}{{example}}. Compare with < and >, or wrap it in Math.sign().",
    threeWayForLessThan:
      "This is a three-way result, but {{consumer}} takes any number but 0 to mean that the first item goes first, so {{consequence}}. Return a < b.",
    threeWayForEquality:
      "This is a three-way result, but {{consumer}} takes any number but 0 to mean equal, which is the reverse. Test the result with === 0.",
    comparatorForKey:
      "This is a comparator, but {{consumer}} calls it on one item at a time to get a sort key, so {{consequence}}. Pass a function that returns the key.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
