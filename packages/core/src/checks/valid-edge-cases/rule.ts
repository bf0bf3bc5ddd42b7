// The level, description and messages of `valid-edge-cases`.
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-edge-cases",
  description: "Require a comparator to order the unusual values that its types or its own tests admit",
  level: "warn",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Comparator fails on a value that may occur",
    symptom: "The order breaks for a value that only a type or a test says can occur, such as a missing or empty one.",
    remedy: "Give such values a place in the order, or remove the test or narrow the type that admits them.",
  },
  messages: {
    conditional: "If {{condition}}, {{consequence}}{{otherwise}}.{{use}}",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
