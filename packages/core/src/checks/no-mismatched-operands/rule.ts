// The level, description and messages of `no-mismatched-operands`.
import { CAUSE_AND_HARM, type FaultOf, type Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-mismatched-operands",
  description: "Disallow comparing different things on the two sides of a comparator",
  level: "error",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Comparator reads different things from its two items",
    symptom: "The two sides of a comparison are not the same key of each item, so the answers contradict each other.",
    remedy: "Read the same key, in the same way, from both items.",
  },
  messages: {
    sameOperand:
      "Both sides read the same item, so this comparison never tells two items apart. Read one side from each operand.",
    strayOperand:
      "Both sides take `{{field}}` from the same item, so the other item's is never read. Read each side from its own operand.",
    ignoredOperand: "The result ignores the {{which}} operand: {{harm}}. Compare the same key of both operands.",
    differentKeys: CAUSE_AND_HARM,
    ignoredOperands:
      "Neither item is read, so every pair gets the same answer and the list is not put in order. Read the key from each parameter.",
    oneParameter:
      "This function takes one item, but an array's `sort` passes two and wants to know which goes first. Compare the keys of both.",
    localeOptions:
      "These options are in the locale's place, so they are ignored. Pass undefined as the locale, and the options after it.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
