// Runs the analysis on one site, and contains its failures.
import type ts from "typescript";
import { isTakenForText } from "../evidence/consumers/consumer-assumptions.ts";
import { needsNoParticularOrder } from "../evidence/results/equality-tests.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Fault } from "../explain/fault.ts";
import type { Host } from "../host.ts";
import { Unsupported } from "../limits.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import type { InventoryEntry } from "../report.ts";
import type { ComparatorSite, Site } from "../sites/site.ts";
import { withWrappers } from "../syntax/nodes.ts";
import { changedKeysAt } from "./changing-keys.ts";
import { asCalledBySet, naturalUseOf } from "./consumers/natural-orders.ts";
import { judge, type Judgement } from "./judge-comparator.ts";
import { defaultOrderFault, resultCheckFault } from "./other-sites.ts";

/** One site, and all that was found there. */
export interface Examined {
  readonly site: Site;
  readonly faults: readonly Fault[];
  /** For a comparator. */
  readonly entry?: InventoryEntry;
  readonly analysis?: Analysis;
}

interface Analysis {
  readonly lowered: LoweredSite;
  readonly judgement: Judgement;
}

/** An error in the analysis costs one verdict, never the run. */
export function failureAt(node: ts.Node, consumer: string, error: unknown): InventoryEntry {
  const entry = { start: node.getStart(), end: node.end, consumer, verdict: "unknown", assumptions: [] } as const;
  if (error instanceof Unsupported) return { ...entry, reason: error.message };
  if (error instanceof RangeError && error.message.includes("call stack"))
    return { ...entry, reason: "past the limit on nesting" };
  const internalError = error instanceof Error ? error : new Error(String(error));
  return { ...entry, reason: `internal error: ${internalError.message}`, internalError };
}

function analyse(host: Host, shapes: ShapeReader, site: ComparatorSite): Analysis {
  const lowered = new LoweredSite(host, shapes, site);
  return { lowered, judgement: judge(host, site, lowered) };
}

/** `withTies((a, b) => (a < b ? -1 : 1))`: only the wrapper calls this function, and may spare it the hard pairs. */
function mendedByWrapper(host: Host, shapes: ShapeReader, site: ComparatorSite): Analysis | undefined {
  const call = withWrappers(host.ts, site.comparator).parent;
  if (site.knownBy === "use" || !host.ts.isCallExpression(call)) return undefined;
  const wrapped = analyse(host, shapes, { ...site, comparator: call });
  const { verdict } = wrapped.judgement;
  const isLawful = verdict === "proved" || verdict === "bounded";
  return isLawful && wrapped.lowered.inlined.has(site.comparator) ? wrapped : undefined;
}

export function examine(host: Host, shapes: ShapeReader, site: Site): Examined {
  if (site.kind === "default-order")
    return {
      site,
      faults:
        needsNoParticularOrder(host, site) || isTakenForText(host.settings, site) ? [] : [defaultOrderFault(site)],
    };
  const node = site.kind === "comparator" ? (naturalUseOf(site) ?? site.comparator) : site.call;
  try {
    if (site.kind === "result-check") return { site, faults: [resultCheckFault(host, shapes, site) ?? []].flat() };
    const own = analyse(host, shapes, site);
    const { lowered, judgement } = (own.judgement.fault && mendedByWrapper(host, shapes, site)) ?? own;
    const { verdict, reason, fault, styles, result } = judgement;
    if (site.receiverIsOperand && site.handover && site.knownBy !== "use") {
      // An inherited order: only its clash with this class's `equals` is news, and the base class is no place to mend it.
      const at = { node: site.handover, frame: undefined };
      return { site, faults: fault?.rule === "consistent-with-equals" ? [{ ...fault, at }] : [] };
    }
    const changedKeys = site.consumer.kind === "collection" ? changedKeysAt(host, site, result) : [];
    const [start, end, consumer] = [node.getStart(), node.end, site.consumer.name];
    const { policy, tracksMissing } = lowered.evidence;
    const assumptions = policy.assumptionsBehind(result, { ts: host.ts, tracksMissing });
    const setAsideBy = fault ? undefined : policy.setAsideBy;
    const entry = {
      start,
      end,
      consumer,
      verdict,
      assumptions,
      ...(reason && { reason }),
      ...(setAsideBy && { setAsideBy }),
    };
    return {
      site,
      faults: [...(fault ? [asCalledBySet(site, fault)] : styles), ...changedKeys],
      entry,
      analysis: { lowered, judgement },
    };
  } catch (error) {
    return {
      site,
      faults: [],
      entry: failureAt(node, site.kind === "comparator" ? site.consumer.name : "a call", error),
    };
  }
}
