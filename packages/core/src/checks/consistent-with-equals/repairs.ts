// Breaks ties on the fields that an order leaves out, or on the keys themselves in a set of text or numbers.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import { listed, missingKeys, type NamedKey } from "../../edits/causes/keys/identity.ts";
import { resultsOf } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import type { Generator, Scene } from "../../edits/scene.ts";
import { atom, binary, type Code, codeOf, type Edits, replace } from "../../edits/source/code.ts";
import { isOnly } from "../../ir/shape.ts";
import { literalNumber } from "../../syntax/expressions.ts";

export const keysThemselves: Generator = (scene) => {
  const { shapes, operands, site } = scene;
  const { items } = operands;
  if (!items || site.consumer.protocol === "less-than") return [];
  const shape = shapes.ofNode(items.declaration);
  if (!isOnly(shape, "string") && !isOnly(shape, "number")) return [];
  const [left, right] = items.names;
  const key = { name: left, left: atom(left), right: atom(right), shape };
  return [{ ...appending(scene, [key]), description: "Break ties on the keys themselves, ascending" }];
};

/** Makes `result`, where it would be 0, give `tiebreak`. */
function followedBy({ ts }: Scene, result: ts.Expression, tiebreak: Code): Edits {
  const value = literalNumber(ts, result);
  if (value !== undefined) return value === 0 ? [replace(ts, result, tiebreak)] : [];
  return [replace(ts, result, binary(codeOf(ts, result), "||", tiebreak))];
}

function appending(scene: Scene, keys: readonly NamedKey[]): Candidate {
  const tiebreak = inTurn(keys, scene.onlySigns);
  const results = keys.length > 0 ? resultsOf(scene) : [];
  const sets = [results.slice(-1), results.filter((it) => literalNumber(scene.ts, it) === 0), results];
  const spellings = sets.map((set) => set.flatMap((result) => followedBy(scene, result, tiebreak)));
  return choice(`Break ties on ${listed(keys)}, ascending`, spellings);
}

export const omittedFields: Generator = (scene) => {
  const { request, shapes, operands, code, site } = scene;
  const { items } = operands;
  if (!items || site.consumer.protocol === "less-than") return [];
  return [appending(scene, missingKeys(request, shapes.ofNode(items.declaration), items.names, code))];
};
