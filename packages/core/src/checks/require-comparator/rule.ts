// The level, description and messages of `require-comparator`.
import type { FaultOf, Rule } from "../../report/rule.ts";
import type { FunctionNode } from "../../syntax/nodes.ts";

export const RULE = {
  name: "require-comparator",
  description: "Require a comparator where the default order is wrong for the items",
  level: "error",
  breaksContract: true,
  help: {
    title: "The default order is wrong for these items",
    symptom: "With no comparator the items get an order that does not suit them: sort() puts 10 before 9.",
    remedy: "Pass a comparator.",
  },
  messages: {
    defaultOrder: "Without a comparator, {{consumer}} misorders {{items}}: {{consequence}}. Pass a comparator.",
    emptyFactory:
      "`{{factory}}` makes a comparator but returns nothing, so the items are compared as text. Return the comparator.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE> & {
  /** The comparator that a factory does not return. */
  readonly forgotten?: FunctionNode;
};
