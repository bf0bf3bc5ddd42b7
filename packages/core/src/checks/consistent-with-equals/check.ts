// Checks that an order ties exactly the items that are equal, where that matters.
import { identityOnly, lessThanTiebreaks, tiebreaks } from "../../edits/causes/keys/identity.ts";
import type { Host } from "../../host.ts";
import { type LoweredSite, threeWayFor } from "../../lower/lowered-site.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { declarationFor, lastName } from "../../syntax/nodes.ts";
import type { Check, Comparator } from "../check.ts";
import { clashWithEquals } from "./clashes.ts";
import { droppedKeysIn } from "./dropped-keys.ts";
import type { OwnFault } from "./rule.ts";

/** Whether this is the natural order of a class: its `compareTo`, or a `compare` declared in it. */
function isOwnOrder(
  { ts }: Host,
  { receiverIsOperand, comparator, knownBy }: ComparatorSite,
  lowered: LoweredSite,
): boolean {
  if (receiverIsOperand) return true;
  const member = declarationFor(ts, comparator);
  if (knownBy === "use" || !ts.isClassElement(member) || lastName(ts, member.name) !== "compare") return false;
  return lowered.operands[0].shape.variants[0]?.type?.getSymbol()?.valueDeclaration === member.parent;
}

function equalsFault({
  host,
  site,
  lowered,
  reading: { result },
  variation: { patch },
}: Comparator): OwnFault | undefined {
  const { consumer } = site;
  const applies = consumer.kind === "collection" ? consumer.ties === "dropped" : isOwnOrder(host, site, lowered);
  if (!applies && !site.equals) return undefined;
  const equality = lowered.equality(patch);
  const sign = threeWayFor(lowered, result, consumer);
  if (equality) return clashWithEquals(lowered, sign, equality, consumer);
  return consumer.kind === "collection" && !site.equals ? droppedKeysIn(lowered, sign, consumer) : undefined;
}

export const check: Check<OwnFault> = {
  inUse: equalsFault,
  generators: {
    tiesUnequal: [tiebreaks, lessThanTiebreaks, identityOnly],
    splitsEqual: [identityOnly],
  },
};
