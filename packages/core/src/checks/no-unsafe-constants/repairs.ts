// Returns 0 in a case that should do nothing, and writes a sound ladder as a subtraction for `{ flag: "always" }`.
import type ts from "typescript";
import { choice } from "../../edits/candidate.ts";
import { asInequality, keyFor } from "../../edits/causes/results/three-way.ts";
import { branchesIn, replaceFrom, resultsOf, returnedBy } from "../../edits/parts/branches.ts";
import { difference, isAlways, type Key } from "../../edits/parts/comparisons.ts";
import { constantReached, type Generator, type Scene } from "../../edits/scene.ts";
import { binary, call, type Code, type Edits, replace } from "../../edits/source/code.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import { BOTH } from "../../ir/term.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import { unwrap } from "../../syntax/nodes.ts";

/** The keys of a ladder, each in the direction of the first test on it. Nothing, if it makes any other test. */
function ladderKeys(scene: Scene): Key[] | undefined {
  const { ts, operands } = scene;
  const keys = new Map<string, Key>();
  const tested = new Set<string>();
  for (const { test, yes } of branchesIn(scene)) {
    const comparison = unwrap(ts, test);
    if (!ts.isBinaryExpression(comparison) || !operands.areMirrors(comparison.left, comparison.right)) return undefined;
    const id = (operands.isFirst(comparison.left) ? comparison.left : comparison.right).getText();
    const inequality = asInequality(scene, comparison);
    const sign = yes && literalNumber(ts, yes);
    tested.add(id);
    if (inequality && sign && !keys.has(id)) keys.set(id, keyFor(scene, inequality, sign));
  }
  return keys.size === tested.size ? [...keys.values()] : undefined;
}

function replacingLadder(scene: Scene, result: Code): Edits | undefined {
  const { ts, code } = scene;
  const [only, other] = returnedBy(scene);
  if (only && !other && ts.isConditionalExpression(unwrap(ts, only))) return [replace(ts, unwrap(ts, only), result)];
  const statements: readonly ts.Statement[] = ts.isBlock(code.body) ? code.body.statements : [];
  const start = statements.findIndex((statement) => !ts.isVariableStatement(statement));
  const isInert = statements.slice(start).every((it) => !ts.isVariableStatement(it) && isRepeatable(scene.host, it));
  const first = statements[start];
  return first && isInert ? replaceFrom(ts, first, result) : undefined;
}

/** Text has no difference, and `localeCompare` is another order. */
export const ladderAsSubtraction: Generator = (scene) => {
  const subtracted = (key: Key): Code | undefined =>
    isAlways(key.shape, "bigint") ? call("Number", binary(key.left, "-", key.right)) : difference(key);
  const differences = scene.onlySigns ? [] : (ladderKeys(scene) ?? []).map(subtracted);
  if (differences.length === 0 || !differences.every((it) => it !== undefined)) return [];
  const result = differences.reduce((all, next) => binary(all, "||", next));
  return [choice("Return the difference", [replacingLadder(scene, result)], { isGuess: true })];
};

/** `default: return -1`, for a sort that is meant to do nothing while the other cases order the items. */
export const idleCases: Generator = (scene) => {
  const leaf = constantReached(scene);
  const ordersOthers = resultsOf(scene).some((result) => scene.operands.sideOf(result) === BOTH);
  if (!ordersOthers || !leaf) return [];
  const description = "Return 0 here, which leaves the items in their order";
  return [choice(description, [[replace(scene.ts, leaf, scene.tie)]], { addsTies: true })];
};
