// Finds a sort in place of a list that belongs to someone else.
import { Policy } from "../../evidence/policy.ts";
import type { Host } from "../../host.ts";
import { atNode } from "../../report/blame.ts";
import { shown } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { unwrap } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import { ownerOf } from "./react-data.ts";
import { sortedCopies } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

function mutationAt(host: Host, sorting: Sorting): OwnFault | undefined {
  const { isInPlace, list, node } = sorting;
  const messageId = isInPlace && list ? ownerOf(host, new Policy(host.settings), sorting, list) : undefined;
  return (
    messageId &&
    list && { rule: "no-mutating-sort", messageId, data: { list: shown(unwrap(host.ts, list)) }, at: atNode(node) }
  );
}

export const check: Check<OwnFault> = {
  atSorting: ({ host, sorting }) => mutationAt(host, sorting),
  repairs: ({ host, site }) => (site.kind === "sorting" ? sortedCopies(host, site) : []),
};
