// The level, description and messages of `consistent-with-equals`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "consistent-with-equals",
  description: "Require a comparator to return 0 exactly when the items are equal",
  level: "error",
  breaksContract: true,
  help: {
    title: "Comparator disagrees with equals",
    symptom: "Items tie although they are not equal, or the reverse, so sorted and hashed collections disagree.",
    remedy: "Compare the same fields in both methods.",
  },
  messages: {
    tiesUnequal: "{{cause}}: {{pair}} tie although {{reason}}, so {{consequence}}. {{advice}}",
    splitsEqual:
      "The order tells apart what `{{equals}}` does not: {{pair}} are equal but do not tie, so {{consequence}}. Compare exactly what `{{equals}}` compares.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
