// Finds a sort or collection whose default order is wrong for its items.
import { atNode } from "../../report/blame.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import type { Check } from "../check.ts";
import { isDefaultOrderExcused } from "./harmless-defaults.ts";
import { asSortOfNumbers } from "./numeric-items.ts";
import { defaultOrderRepairs } from "./repairs.ts";
import { type OwnFault, RULE } from "./rule.ts";

const ITEMS: Readonly<Record<DefaultOrderSite["itemKind"], string>> = {
  number: "numbers",
  numeral: "text that is read as numbers",
  bigint: "bigints",
  date: "dates",
  object: "objects",
  tuple: "tuples",
};

export const check: Check<OwnFault> = {
  atSite(host, shapes, given) {
    const site = given.kind === "text-sort" ? asSortOfNumbers(host, shapes, given) : given;
    if (site?.kind !== "default-order" || isDefaultOrderExcused(host, shapes, site)) return undefined;
    const { node, consumer, itemKind, consequence } = site;
    const data = { consumer: consumer.name, items: ITEMS[itemKind], consequence };
    return { rule: RULE.name, messageId: "defaultOrder", data, at: atNode(node), site };
  },
  repairs: (request, { site }, shapes) =>
    site?.kind === "default-order" ? defaultOrderRepairs(request, shapes, site) : [],
};
