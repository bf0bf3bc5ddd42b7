// Checks that an order ties exactly the items that are equal, where that matters.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import {
  identityOnly,
  lessThanTiebreaks,
  listed,
  missingKeys,
  type NamedKey,
} from "../../edits/causes/keys/identity.ts";
import { resultsOf } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import type { RepairGenerator, Scene } from "../../edits/scene.ts";
import { type Code, type Edits, js, replace } from "../../edits/source/code.ts";
import type { Host } from "../../host.ts";
import { isOnly } from "../../ir/shape.ts";
import { type LoweredSite, threeWayFor } from "../../lower/lowered-site.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import type { Check, Comparator } from "../check.ts";
import { clashWithEquals } from "./clashes.ts";
import { droppedKeysIn } from "./dropped-keys.ts";
import type { OwnFault } from "./rule.ts";

const keysThemselves: RepairGenerator = (scene) => {
  const { shapes, operands, site } = scene;
  const { items } = operands;
  if (!items || site.consumer.protocol === "less-than") return [];
  const shape = shapes.ofNode(items.declaration);
  if (!isOnly(shape, "string") && !isOnly(shape, "number")) return [];
  const [left, right] = items.names;
  const key = { name: left, left, right, shape };
  return [{ ...appending(scene, [key]), description: "Break ties on the keys themselves, ascending" }];
};

/** Makes `result`, where it would be 0, give `tiebreak`. */
function followedBy({ ts }: Scene, result: ts.Expression, tiebreak: Code): Edits {
  const value = literalNumber(ts, result);
  if (value !== undefined) return value === 0 ? [replace(ts, result, tiebreak)] : [];
  return [replace(ts, result, js`${result} || ${tiebreak}`)];
}

function appending(scene: Scene, keys: readonly NamedKey[]): Candidate {
  const tiebreak = inTurn(keys, scene.onlySigns);
  const results = keys.length > 0 ? resultsOf(scene) : [];
  const sets = [results.slice(-1), results.filter((it) => literalNumber(scene.ts, it) === 0), results];
  const spellings = sets.map((set) => set.flatMap((result) => followedBy(scene, result, tiebreak)));
  return choice(`Break ties on ${listed(keys)}, ascending`, spellings);
}

const omittedFields: RepairGenerator = (scene) => {
  const { request, shapes, operands, code, site } = scene;
  const { items } = operands;
  if (!items || site.consumer.protocol === "less-than") return [];
  return [appending(scene, missingKeys(request, shapes.ofNode(items.declaration), items.names, code))];
};

/** Whether this is the natural order of a class: its `compareTo`, or a `compare` declared in it. */
function isOwnOrder(
  { ts }: Host,
  { receiverIsOperand, comparator, knownBy }: ComparatorSite,
  lowered: LoweredSite,
): boolean {
  if (receiverIsOperand) return true;
  const member = ts.isPropertyDeclaration(comparator.parent) ? comparator.parent : comparator;
  if (knownBy === "use" || !ts.isClassElement(member) || member.name.getText() !== "compare") return false;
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
    tiesUnequal: [omittedFields, keysThemselves, lessThanTiebreaks, identityOnly],
    splitsEqual: [identityOnly],
  },
};
