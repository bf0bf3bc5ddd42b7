// The level, description and messages of `valid-sort-key`.
import type { Origin, Term } from "../../ir/term.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import type { FaultOf, Rule } from "../../report/rule.ts";
import type { SortOrder } from "../sort-order.ts";

export const RULE = {
  name: "valid-sort-key",
  description: "Require a sort key to keep the order of the value that it stands for",
  level: "warn",
  breaksContract: false,
  help: {
    title: "Sort key is in a different order from its value",
    symptom: "The key, such as a date as display text, does not sort in the order of the value that it stands for.",
    remedy: "Sort by the value itself.",
  },
  messages: {
    numberText: '{{cause}}, so "{{greater}}" sorts before "{{lesser}}". Compare the numbers themselves.',
    dateText: '{{cause}}, so "{{greater}}" sorts before the earlier "{{lesser}}". Compare the dates themselves.',
    datePart: "{{cause}}, so {{later}} sorts before the earlier {{earlier}}. Compare the whole date.",
    zeroRank:
      "{{lookUp}} is 0 for {{first}}, which counts as missing and becomes {{fallback}}, so it no longer sorts before {{next}}. Use `??`.",
    zeroIndex:
      "{{lookUp}} is 0 for {{first}}, which counts as missing and becomes {{fallback}}, so it no longer sorts before {{next}}. Test for -1.",
    zeroAsMissing:
      "If {{key}} can be 0, it counts as missing and gets the default, so 0 sorts after 1. Test for a missing value, as `??` does.",
    staleTable:
      'The ranks name "{{spare}}", which {{key}} never is, and lack "{{lacking}}", so that sorts as an unknown value. List the values of its type.',
    thirdValue:
      "{{key}} is neither true nor false where {{missing}} is missing, so those items do not tie with the false ones. Wrap it in Boolean().",
    firstCharacter:
      'Only the first character of {{text}} is compared, so "Ax" can stay before "Ab". Compare the whole text.',
    copiedOrder:
      "The order for `{{own}}` is a copy of that for `{{other}}`, so both sort alike. Compare its own field.",
    versionText: '{{key}} is compared as text, so "1.10.0" sorts before "1.9.0". Compare its parts as numbers.',
    unlisted:
      "{{lookUp}} is -1 for {{value}}, so it sorts before {{first}} and all the others. Give unlisted values a place.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE> & {
  /** The key, and the number or date that it stands for. The comparison is the fault's `term`. */
  readonly stands?: { readonly key: Term; readonly value: Term };
};

/** Looks at one key of an order. A fault with no place of its own is reported where the key is chosen. */
export type Detector = (
  use: OrderKey,
  order: SortOrder,
) => (Omit<OwnFault, "at"> & { readonly at?: Origin }) | undefined;
