// The level, description and messages of `require-zero-on-ties`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "require-zero-on-ties",
  description: "Require a comparator to return 0 for items that tie",
  level: "warn",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Comparator does not return 0 for a tie",
    symptom: "Equal items are each said to come first, so their order depends on the engine, and lookups can miss.",
    remedy: "Return 0 when neither item comes first.",
  },
  messages: {
    tiesNotZero: "{{cause}}: {{example}}, so {{consequence}}. {{advice}}",
    neverZero: "The result is never 0, so {{consumer}} never finds a match. Return 0 when the two are equal.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
