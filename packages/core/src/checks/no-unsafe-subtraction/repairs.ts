// Repairs a difference of text, of characters, of infinities or of converted bigints.
import type ts from "typescript";
import { choice, evident } from "../../edits/candidate.ts";
import { guardedPairs, missingValues, notNumbers, optionalFlags } from "../../edits/causes/keys/groups.ts";
import { unbracketedDefaults } from "../../edits/causes/keys/typos.ts";
import { atExpressions, rereading } from "../../edits/parts/branches.ts";
import { collation, isAlways, ladder, NUMERIC, signIf } from "../../edits/parts/comparisons.ts";
import type { RepairGenerator } from "../../edits/scene.ts";
import { js, overwrite, replace } from "../../edits/source/code.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import { isOnly, mayBe, type Shape } from "../../ir/shape.ts";
import { mentions } from "../../syntax/bindings.ts";
import { asBinary } from "../../syntax/expressions.ts";
import { contains, unwrap } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";

export const lostPrecision: RepairGenerator = (scene) => {
  const isBigInt = (key: ts.Expression): boolean => isAlways(scene.shapes.ofNode(key), "bigint");
  const spellings = atExpressions(scene, (node) => {
    const keys = match(scene.ts, node, "Number($a) - Number($b)");
    return keys && isBigInt(keys.a) && isBigInt(keys.b) ? js`Number(${keys.a} - ${keys.b})` : undefined;
  });
  return [evident("Subtract the bigints, then convert the difference", spellings)];
};

/** `Infinity - Infinity`: the keys are equal, but the difference is not 0. */
const equalInfinities: RepairGenerator = ({ ts, shapes, site, code, request }) => {
  const isNumeric = (side: ts.Expression): boolean =>
    isAlways(shapes.ofNode(unwrap(ts, side)), "number") || mentions(ts, side, "Infinity");
  const spellings = (request.fault.trace?.runs ?? [])
    .flatMap(({ nanDifference }) => (nanDifference && asBinary(ts, nanDifference.at.node, ["-"])) ?? [])
    .filter((node) => contains(code, node) && isNumeric(node.left) && isNumeric(node.right))
    .map((node) => [replace(ts, node, js`${node} || 0`)]);
  const addsTies = !site.consumer.readsNaNAsTie;
  return [evident("Count a difference that is NaN as 0", spellings, { isGuess: true, addsTies })];
};

const subtractedText: RepairGenerator = ({ ts, shapes, code, request, onlySigns }) => {
  // Without types, only the witness shows that the keys are text.
  const lowered = request.fault.term?.args[0]?.shape;
  const isText = (shape: Shape): boolean =>
    isAlways(shape, "string") || (mayBe(shape, "any") && lowered !== undefined && isOnly(lowered, "string"));
  const node = asBinary(ts, request.node, ["-"]);
  if (!node || !contains(code, node)) return [];
  const [left, right] = [unwrap(ts, node.left), unwrap(ts, node.right)];
  if (!isText(shapes.ofNode(left)) || !isText(shapes.ofNode(right))) return [];
  return ["", NUMERIC].map((options) =>
    choice(
      `Compare the text with localeCompare${options && ", reading digits as numbers"}`,
      [[replace(ts, node, signIf(onlySigns, collation({ left, right }, options)))]],
      { isWitnessed: true },
    ),
  );
};

export const characterCodes: RepairGenerator = ({ ts, request: { node } }) => {
  const names = mentionsNamed(ts, node, "charAt").filter(ts.isPropertyAccessExpression);
  const edits = names.map(({ name }) => overwrite(name, "charCodeAt"));
  return names.length === 2 ? [choice("Subtract the character codes", [edits])] : [];
};

export const subtractionAsLadder: RepairGenerator = (scene) => {
  const node = asBinary(scene.ts, scene.request.node, ["-"]);
  if (!node || !contains(scene.code, node)) return [];
  return [choice("Compare with < and >", [rereading(scene, node, node, ladder)], { isGuess: true })];
};

export const NOT_A_NUMBER = [
  subtractedText,
  optionalFlags,
  unbracketedDefaults,
  equalInfinities,
  missingValues,
  guardedPairs,
  notNumbers,
];
