// Checks that a lawful comparator gives the order that it seems to be written for.
import { takesAnyOrder } from "../../evidence/intent/compared-lists.ts";
import { atUse } from "../../explain/blame.ts";
import { blankKeyIn } from "../../explain/intent/blank-keys.ts";
import { dateIdentityIn } from "../../explain/intent/date-identity.ts";
import type { KeyInUse } from "../../explain/intent/display-keys.ts";
import { idleFlagIn } from "../../explain/intent/idle-flags.ts";
import type { IntentFault } from "../../explain/intent/intent-fault.ts";
import { keyComparisonsIn, whereKeyIsChosen } from "../../explain/intent/key-comparisons.ts";
import { unlistedIn } from "../../explain/intent/rank-faults.ts";
import { repeatedKeyIn } from "../../explain/intent/repeated-keys.ts";
import { vanishedIn } from "../../explain/intent/vanished-code.ts";
import type { Host } from "../../host.ts";
import type { Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { LoweredSite } from "../../lower/lowered-site.ts";
import { isRepeatable } from "../../repair/source/purity.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { wrongKeyIn } from "./judge-keys.ts";

export function keyFaultIn(
  host: Host,
  site: ComparatorSite,
  lowered: LoweredSite,
  root: Term,
): IntentFault | undefined {
  const comparisons = keyComparisonsIn(root);
  const keys = comparisons.map(({ key, term }): KeyInUse => {
    // A comparator of plain values may suit its other users.
    const isOfValues = !reachable(key).some(({ op }) => op === "get");
    return { key, at: isOfValues ? atUse(term.at) : whereKeyIsChosen(term), weighing: { comparison: term, root } };
  });
  const rising = keys.filter((_, index) => comparisons[index]?.isForward && comparisons[index].by === "difference");
  const fault =
    wrongKeyIn(lowered, site.items, keys) ??
    rising.map((use) => unlistedIn(lowered.evidence.policy, use)).find(Boolean);
  // A set or a search needs only some fixed order.
  const isForLookUp = site.consumer.kind === "collection" || site.consumer.kind === "search";
  return fault && !isForLookUp && !takesAnyOrder(host, site.handover) ? fault : undefined;
}

export function deadPartIn({ ts }: Host, { evidence }: LoweredSite, root: Term): IntentFault | undefined {
  return repeatedKeyIn(root) ?? dateIdentityIn(root) ?? idleFlagIn(ts, root, evidence.tracksMissing);
}

/** Code that only one call's arguments leave idle is there for the other calls. */
function deadForEveryCall(host: Host, site: ComparatorSite, lowered: LoweredSite, root: Term): IntentFault | undefined {
  const fault = deadPartIn(host, lowered, root);
  if (!fault || lowered.parametersRead.size === 0) return fault;
  const general = new LoweredSite(host, lowered.shapes, { ...site, within: undefined });
  return deadPartIn(host, general, general.read().result);
}

function vanishedCodeIn(host: Host, { inlined }: LoweredSite, root: Term): IntentFault | undefined {
  for (const code of inlined) {
    const fault = vanishedIn(code, host).find(({ at }) => isRepeatable(host, at.node));
    const frame = fault && reachable(root).find(({ at }) => at.frame?.callee === code)?.at.frame;
    if (fault) return { ...fault, at: { node: fault.at.node, frame } };
  }
  return undefined;
}

export function intentFaultIn(
  host: Host,
  site: ComparatorSite,
  lowered: LoweredSite,
  root: Term,
): IntentFault | undefined {
  const { protocol } = site.consumer;
  if (protocol === "key" || protocol === "equality" || protocol === "two-types") return undefined;
  return (
    keyFaultIn(host, site, lowered, root) ??
    blankKeyIn(root, lowered.evidence, site.within !== undefined) ??
    vanishedCodeIn(host, lowered, root) ??
    deadForEveryCall(host, site, lowered, root)
  );
}
