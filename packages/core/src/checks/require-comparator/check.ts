// Finds a sort or collection whose default order is wrong for its items.
import { atNode } from "../../report/blame.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import type { Check } from "../check.ts";
import { emptyFactoryAt, returnedComparator } from "./empty-factories.ts";
import { isDefaultOrderExcused } from "./harmless-defaults.ts";
import { defaultOrderRepairs } from "./repairs.ts";
import { type OwnFault, RULE } from "./rule.ts";
import { asDefaultOrder } from "./untyped-items.ts";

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
    const site = given.kind === "text-sort" ? asDefaultOrder(host, shapes, given) : given;
    if (site?.kind !== "default-order" || isDefaultOrderExcused(host, shapes, site)) return undefined;
    const { node, consumer, itemKind, consequence } = site;
    const data = { consumer: consumer.name, items: ITEMS[itemKind], consequence };
    return { rule: RULE.name, messageId: "defaultOrder", data, at: atNode(node), site };
  },
  atSorting: ({ host, sorting }) => emptyFactoryAt(host, sorting),
  repairs(request, { site, forgotten }, shapes) {
    if (forgotten) return returnedComparator(request.host, forgotten, request.node);
    return site?.kind === "default-order" ? defaultOrderRepairs(request, shapes, site) : [];
  },
};
