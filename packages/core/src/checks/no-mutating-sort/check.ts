// Finds a sort in place of a list that belongs to someone else.
import { Policy } from "../../evidence/policy.ts";
import type { Host } from "../../host.ts";
import { atNode } from "../../report/blame.ts";
import { shown } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { unwrap } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import { ownerOf } from "./owners.ts";
import { sortedCopies } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

function mutationAt(host: Host, sorting: Sorting): OwnFault | undefined {
  const { isInPlace, list, node } = sorting;
  const owner = isInPlace && list ? ownerOf(host, sorting, list) : undefined;
  if (!list || !owner || (!owner.isHarmShown && new Policy(host.settings).holds("unshared-order"))) return undefined;
  const data = { list: shown(unwrap(host.ts, list)), owner: owner.name, method: sorting.method };
  return { rule: "no-mutating-sort", messageId: owner.messageId, data, at: atNode(node) };
}

export const check: Check<OwnFault> = {
  atSorting: ({ host, sorting }) => mutationAt(host, sorting),
  atMutatingHelper: ({ host, sorting }) => mutationAt(host, sorting),
  repairs: ({ host, site }) => (site.kind === "sorting" && site.library === undefined ? sortedCopies(host, site) : []),
};
