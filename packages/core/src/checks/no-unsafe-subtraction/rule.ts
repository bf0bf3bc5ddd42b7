// The level, description and messages of `no-unsafe-subtraction`.
import { CAUSE_AND_HARM, type FaultOf, type Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-unsafe-subtraction",
  description: "Disallow comparing by a difference that wraps, is rounded or is NaN",
  level: "error",
  breaksContract: true,
  hasAutofix: true,
  flagOption: "Whether to report only the subtractions that go wrong, or every one.",
  help: {
    title: "Comparison by an unsafe difference",
    symptom: "The difference can be NaN, wrap around or be rounded, so its sign does not give the order.",
    remedy: "Compare with < and >, and sort missing values to one end.",
  },
  messages: {
    wraps: "This wraps the difference to 32 bits, which can flip its sign: {{harm}}. Return the difference as it is.",
    rounded: "This rounds small differences to 0: {{harm}}. Return the difference as it is, or round each key first.",
    nan: CAUSE_AND_HARM,
    nanResult: "{{difference}} is NaN for {{pair}}, {{effect}}. {{advice}}{{use}}",
    characters:
      "{{difference}} subtracts characters, which gives NaN for {{sample}}, so they are not put in order. Subtract `charCodeAt`, or use localeCompare.",
    namedText:
      "If {{key}} is text, its difference is NaN, so all items tie and stay unsorted. Compare text with localeCompare.",
    precision:
      "Number() cannot tell bigints apart past 2^53, so 9007199254740993n ties with 9007199254740992n. Subtract first and convert the difference, or compare with < and >.",
    always: "This comparison is made by subtraction. Compare with < and > instead.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE>;
