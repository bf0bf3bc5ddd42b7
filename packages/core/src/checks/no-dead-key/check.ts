// Finds a key or a direction that cannot affect the order.
import type { Candidate } from "../../edits/candidate.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import type { Host } from "../../host.ts";
import { keyComparisonsIn } from "../../ir/keys.ts";
import { atNode, type Reading, type Term } from "../../ir/term.ts";
import { frameOf } from "../../ir/walk.ts";
import { LoweredSite } from "../../lower/lowered-site.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import { firstOf } from "../../memo.ts";
import { shown } from "../../report/names.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { Check, SortingCall } from "../check.ts";
import { orderOfSorting } from "../sort-order.ts";
import { blankKeyFault, blankKeyIn } from "./blank-keys.ts";
import { bracketedMapIn, readsByGet } from "./bracketed-maps.ts";
import { idleArgumentIn, idleFlagIn } from "./idle-flags.ts";
import { invertedGuardIn, settledTestIn, undefinedFirstIn } from "./idle-tests.ts";
import {
  calledMethods,
  joinedByOr,
  lowerCaseDirection,
  orForNullish,
  returnedUnlessTied,
  reversedBranch,
} from "./repairs.ts";
import { dateIdentityIn, repeatedKeyIn } from "./repeated-keys.ts";
import type { OwnFault } from "./rule.ts";
import { vanishedIn } from "./unused-comparisons.ts";

function deadPartIn({ ts }: Host, { evidence }: LoweredSite, root: Term): OwnFault | undefined {
  return repeatedKeyIn(root) ?? dateIdentityIn(root) ?? idleFlagIn(ts, root, evidence.tracksMissing);
}

/** Code that only one call's arguments leave idle is there for the other calls. */
function deadForEveryCall(host: Host, site: ComparatorSite, lowered: LoweredSite, root: Term): OwnFault | undefined {
  const fault = deadPartIn(host, lowered, root);
  if (!fault || lowered.parametersRead.size === 0) return fault;
  const general = new LoweredSite(host, { ...site, within: undefined });
  return deadPartIn(host, general, general.read().result);
}

function vanishedCodeIn(host: Host, { inlined }: LoweredSite, root: Term): OwnFault | undefined {
  for (const code of inlined) {
    const fault = vanishedIn(code, host).find(({ at }) => isRepeatable(host, at.node));
    if (fault) return { ...fault, at: { node: fault.at.node, frame: frameOf(root, code) } };
  }
  return undefined;
}

function idleCallIn({ notes }: Reading): OwnFault | undefined {
  const note = notes.find((it) => it.kind === "idle-call");
  if (!note) return undefined;
  const { at, reason, advice } = note;
  return { messageId: "idleCall", data: { call: shown(at.node), reason, advice }, at };
}

const idleKeyIn = (host: Host, key: Term): OwnFault | undefined =>
  bracketedMapIn(host, key) ?? invertedGuardIn(host, key);

function deadKeyAt(call: SortingCall): OwnFault | undefined {
  const { host, keys, list: items } = orderOfSorting(call);
  const faultIn = ({ key, lowered, node }: OrderKey): OwnFault | undefined =>
    blankKeyFault(key, lowered.evidence, atNode(node)) ??
    idleKeyIn(host, key) ??
    settledTestIn(lowered, { items }, key);
  // Items that are sorted with no key are for `require-comparator` to judge.
  const given = keys.filter(({ node }) => node !== call.sorting.node);
  return firstOf(given, faultIn) ?? idleArgumentIn(host, call.sorting);
}

const REPAIRS: Partial<Record<OwnFault["messageId"], (host: Host, fault: OwnFault) => Candidate[]>> = {
  comma: joinedByOr,
  neverNullish: orForNullish,
  statement: returnedUnlessTied,
  sameBranches: reversedBranch,
  notCalled: calledMethods,
  bracketedMap: readsByGet,
  unknownDirection: lowerCaseDirection,
};

export const check: Check<OwnFault> = {
  inMeaning(comparator) {
    const { host, site, lowered, reading, variation } = comparator;
    const { result } = reading;
    // The other faults are read from the source text, which a repair that is only being tried has not changed.
    if (variation.patch) return deadPartIn(host, lowered, result);
    return (
      idleCallIn(reading) ??
      blankKeyIn(result, lowered.evidence, site.within !== undefined) ??
      vanishedCodeIn(host, lowered, result) ??
      deadForEveryCall(host, site, lowered, result) ??
      firstOf(keyComparisonsIn(result), ({ key }) => idleKeyIn(host, key)) ??
      settledTestIn(lowered, site, result) ??
      undefinedFirstIn(comparator, result)
    );
  },
  atSorting: deadKeyAt,
  repairs: ({ host }, fault) => REPAIRS[fault.messageId]?.(host, fault) ?? [],
};
