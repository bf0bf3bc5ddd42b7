// The level, description and messages of `valid-text-order`.
import type { OrderKey } from "../../lower/sort-keys.ts";
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-text-order",
  description: "Require text to be ordered in the way that its reader needs",
  level: "warn",
  breaksContract: false,
  help: {
    title: "Text is in the wrong kind of order for its reader",
    symptom: "A hash depends on the host's locale, or people see text that is ordered by code unit.",
    remedy: "Compare by code unit for a machine, and with `localeCompare` or `Intl.Collator` for people.",
  },
  messages: {
    hostLocale:
      'The host\'s locale decides this order, which feeds {{reader}}: "aa" sorts before "z" in English and after it in Danish, so two machines can get different results. Compare by code unit.',
    letterCase:
      '{{key}} is ordered by code unit, so "{{first}}" sorts before "{{second}}". If people read this order, {{advice}}.',
    column:
      'If {{key}} can be text, it is ordered by code unit, so "Zoo" sorts before "apple", and "item 10" before "item 9". Compare text with `localeCompare` and `{ numeric: true }`.',
    digits:
      'Digits in {{key}} are compared one by one, so "{{first}}" sorts before "{{second}}". Compare with `localeCompare` and `{ numeric: true }`.',
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE> & { readonly ordered?: OrderKey };
