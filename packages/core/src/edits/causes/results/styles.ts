// The other form of a lawful comparator, for the `{ flag: "always" }` options.
import type ts from "typescript";
import { contains, unwrap } from "../../../syntax/nodes.ts";
import { branchesIn, keyOf, replaceFrom } from "../../parts/branches.ts";
import { withKeysReadOnce } from "../../parts/hoisting.ts";
import { difference, isAlways, type Key, ladder } from "../../parts/comparisons.ts";
import { returnedBy } from "../../parts/returned.ts";
import type { Generator, Scene } from "../../scene.ts";
import { binary, call, type Code } from "../../source/code.ts";
import { type Edits, replace } from "../../source/text-edits.ts";

import { isRepeatable } from "../../source/purity.ts";
import { asBinary, literalNumber } from "../../source/expression-forms.ts";
import { asInequality, keyFor } from "./three-way.ts";

export const subtractionAsLadder: Generator = (scene) => {
  const { ts, host, code, request } = scene;
  const node = asBinary(ts, request.node, ["-"]);
  if (!node || !contains(code, node)) return [];
  const key = keyOf(scene, node.left, node.right);
  const edits = isRepeatable(host, node)
    ? [replace(ts, node, ladder(key))]
    : withKeysReadOnce(scene, node, node, (left, right) => ladder({ ...key, left, right }));
  return [{ description: "Compare with < and >", spellings: [edits], standing: "choice", isGuess: true }];
};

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
  return [
    {
      description: "Return the difference",
      spellings: [replacingLadder(scene, result)],
      standing: "choice",
      isGuess: true,
    },
  ];
};
