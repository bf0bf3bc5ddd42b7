// The level, description and messages of `no-exact-result-check`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-exact-result-check",
  description: "Disallow testing a comparator's result against exactly 1 or -1",
  level: "warn",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Comparator's result is tested against exactly 1 or -1",
    symptom: "A comparator promises only the sign of its result, so the test misses the other values.",
    remedy: "Test for < 0 or > 0.",
  },
  messages: {
    equality:
      "A comparator promises only a sign, so this test for exactly {{constant}} can miss. Test for {{instead}} instead.",
    threshold:
      "This result can be a fraction, so a test against {{constant}} misses {{missed}}. Test for {{instead}} instead.",
    switch:
      "A comparator promises only a sign, so a case for exactly {{constant}} can miss. Switch on Math.sign() of the result.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
