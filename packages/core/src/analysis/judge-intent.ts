// Checks that a lawful comparator gives the order that it seems to be written for.
import { takesAnyOrder } from "../evidence/results/compared-lists.ts";
import { atUse } from "../report/blame.ts";
import { blankKeyIn } from "../checks/no-dead-key/blank-keys.ts";
import { dateIdentityIn } from "../checks/no-dead-key/date-identity.ts";
import type { KeyInUse } from "../checks/valid-sort-key/display-keys.ts";
import { idleFlagIn } from "../checks/no-dead-key/idle-flags.ts";
import type { IntentFault } from "../report/intent-fault.ts";
import { keyComparisonsIn, whereKeyIsChosen } from "../ir/key-comparisons.ts";
import { unlistedIn } from "../checks/valid-sort-key/ranks.ts";
import { repeatedKeyIn } from "../checks/no-dead-key/repeated-keys.ts";
import { vanishedIn } from "../checks/no-dead-key/unused-comparisons.ts";
import type { Host } from "../host.ts";
import type { Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import { isRepeatable } from "../edits/source/purity.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { wrongKeyIn } from "../checks/valid-sort-key/keys.ts";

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
