// The level, description and messages of `valid-ordering`.
import { CAUSE_AND_HARM, type FaultOf, type Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-ordering",
  description: "Require a comparator to define a consistent order",
  level: "error",
  breaksContract: true,
  hasAutofix: true,
  help: {
    title: "Comparator contradicts itself",
    symptom: "The comparator's answers do not add up to one order, so the result depends on the starting order.",
    remedy: "Work out a key from each item alone, and compare the keys.",
  },
  messages: {
    brokenLaw: CAUSE_AND_HARM,
    throws:
      "A missing {{name}} makes this throw a TypeError, as for {{pair}}. Sort missing values to one end first.{{use}}",
    refused: "This throws a TypeError, because {{reason}}. {{advice}}",
    badLocale: "This throws a RangeError, because {{tag}} is not a language tag. {{advice}}",
    negatedTwice:
      "The result is flipped for descending order, but {{consumer}} negates it too, so both directions sort the same way. Always return the ascending order.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
