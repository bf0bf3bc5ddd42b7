// Finds a sort whose result is not used, or whose order is lost.
import type { Host } from "../../host.ts";
import { atNode } from "../../report/blame.ts";
import { shown } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import type { Check } from "../check.ts";
import { sortedPageAt } from "./cut-pages.ts";
import { droppedBy } from "./dropped-results.ts";
import { lostOrderAt } from "./lost-orders.ts";
import { keptResults } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

function discardedAt(host: Host, sorting: Sorting): OwnFault | undefined {
  const { method, node, list } = sorting;
  const messageId = droppedBy(host, sorting);
  return (
    messageId && {
      rule: "no-discarded-sort",
      messageId,
      data: { method, list: list ? shown(list) : "the list" },
      at: atNode(node),
    }
  );
}

export const check: Check<OwnFault> = {
  atSorting: ({ host, sorting, comparatorAt }) =>
    discardedAt(host, sorting) ?? lostOrderAt(host, sorting, comparatorAt) ?? sortedPageAt(host, sorting),
  repairs: ({ host, site }, { messageId }) =>
    site.kind === "sorting" && (messageId === "result" || messageId === "copy") ? keptResults(host, site) : [],
};
