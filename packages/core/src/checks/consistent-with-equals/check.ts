// Checks that an order ties exactly the items that are equal, where that matters.
import type ts from "typescript";
import { choice } from "../../edits/candidate.ts";
import { identityOnly, itemsIn, lessThanTiebreaks, listed, missingKeys } from "../../edits/causes/keys/identity.ts";
import { resultsOf } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import type { RepairGenerator } from "../../edits/scene.ts";
import { type Edits, js, replace, ZERO } from "../../edits/source/code.ts";
import type { Host } from "../../host.ts";
import { isOnly } from "../../ir/shape.ts";
import { type LoweredSite, threeWayFor } from "../../lower/lowered-site.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import { declarationFor, lastName } from "../../syntax/nodes.ts";
import type { Check, Comparator } from "../check.ts";
import { clashWithEquals } from "./clashes.ts";
import { droppedKeysIn } from "./dropped-keys.ts";
import type { OwnFault } from "./rule.ts";

/** Goes on to the keys that are left out, where the result would be 0. Text and numbers are their own keys. */
const tiebreaks: RepairGenerator = (scene) => {
  const { ts, site, onlySigns } = scene;
  const items = itemsIn(scene);
  if (!items || site.consumer.protocol === "less-than") return [];
  const { shape, names } = items;
  const isOwnKey = isOnly(shape, "string") || isOnly(shape, "number");
  const fields = missingKeys(items);
  const tiebreak = inTurn(isOwnKey ? [{ left: names[0], right: names[1], shape }] : fields, onlySigns);
  const followed = (result: ts.Expression): Edits => {
    const value = literalNumber(ts, result);
    return value ? [] : [replace(ts, result, value === 0 ? tiebreak : js`${result} || ${tiebreak}`)];
  };
  const results = tiebreak === ZERO ? [] : resultsOf(scene);
  const sets = [results.slice(-1), results.filter((it) => literalNumber(ts, it) === 0), results];
  const spellings = sets.map((set) => set.flatMap(followed));
  return [choice(`Break ties on ${isOwnKey ? "the keys themselves" : listed(fields)}, ascending`, spellings)];
};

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
