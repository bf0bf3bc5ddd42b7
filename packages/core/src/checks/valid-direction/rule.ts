// The level, description and messages of `valid-direction`.
import type { OrderKey } from "../../lower/sort-keys.ts";
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "valid-direction",
  description: "Require an order to go the way that the names around it say",
  level: "off",
  breaksContract: false,
  help: {
    title: "Order is the reverse of what its names say",
    symptom: "A list named `newestFirst` starts with the oldest item, or the worst item is taken for the best.",
    remedy: "Reverse the order, or correct the name.",
  },
  messages: {
    name: "{{name}} suggests {{wanted}} order, but this is {{actual}} order of {{key}}. Reverse the order, or correct the name.",
    flag: "{{name}} suggests {{wanted}} order, but when it holds this is {{actual}} order of {{key}}. Swap the two directions.",
    taken:
      "{{name}} is taken from the {{end}} of a list in {{actual}} order of {{key}}, so it gets the {{extreme}}. Reverse the order, or take from the other end.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE> & { readonly ordered: OrderKey };
