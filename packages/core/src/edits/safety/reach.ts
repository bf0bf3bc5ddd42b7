// Who may be affected by a change to a comparator.
import type ts from "typescript";
import type { Use } from "../../flow/direct-uses.ts";
import { usesOf } from "../../flow/uses.ts";
import { contains } from "../../syntax/nodes.ts";
import type { RepairRequest } from "../candidate.ts";

export const sitesOf = ({ site, otherSites }: RepairRequest): RepairRequest["site"][] => [site, ...otherSites];

/** The uses through which `code` may run other than in the comparators that reported the fault. */
export function otherUsesOf(request: RepairRequest, code: ts.Node): Use[] {
  const { host } = request;
  const { ts } = host;
  const isInComparator = (node: ts.Node): boolean =>
    sitesOf(request).some((it) => it.kind === "comparator" && it.knownBy === "use" && contains(it.comparator, node));
  const others: Use[] = [];
  const pending = new Set(isInComparator(code) ? [] : [code]);
  for (const callee of pending) {
    for (const use of usesOf(host, callee, ({ kind }) => kind === "stored")) {
      if (isInComparator(use.value)) continue;
      const caller = use.kind === "called" ? ts.findAncestor(use.node, ts.isFunctionLike) : undefined;
      if (caller) pending.add(caller);
      else others.push(use);
    }
  }
  return others;
}

export const servesOnlyItsSites = (request: RepairRequest, code: ts.Node): boolean =>
  otherUsesOf(request, code).length === 0;

export function dropsTies(request: RepairRequest): boolean {
  return sitesOf(request).some((site) => "consumer" in site && site.consumer.ties === "dropped");
}

/** Whether everything that may call `code` is known to keep both items of a tie. */
export function keepsTies(request: RepairRequest, code: ts.Node): boolean {
  const isKnown = (site: RepairRequest["site"]): boolean =>
    site.kind === "comparator" && site.consumer.kind !== "unknown";
  return sitesOf(request).every(isKnown) && !dropsTies(request) && servesOnlyItsSites(request, code);
}
