// Orders that leave some pairs open, so that ties do not carry over.
import type ts from "typescript";
import { fixedVariable } from "../../../flow/names.ts";
import { NUMBER } from "../../../ir/shape.ts";
import { NEITHER } from "../../../ir/term.ts";
import { argumentOf, asBinary, findAll, literalNumber, operatorOf, partsOf } from "../../../syntax/expressions.ts";
import { contains, unwrap } from "../../../syntax/nodes.ts";
import { choice } from "../../candidate.ts";
import {
  type Branch,
  isFixed,
  keyOf,
  replaceFrom,
  resultsOf,
  returnedBy,
  suspectBranches,
} from "../../parts/branches.ts";
import { ascending, inTurn, isOrdered, type Key } from "../../parts/comparisons.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { binary, call, type Code, codeOf, type Edits, replace } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";
import { asInequality, DIRECTIONS, keyFor } from "../results/three-way.ts";

/** `Math.abs(a - b) < tolerance`, also with the difference in a variable. */
function asToleranceTest(
  { ts, host, operands }: Scene,
  test: ts.Node,
): [ts.BinaryExpression, ts.BinaryExpression] | undefined {
  const inequality = asBinary(ts, test, ["<", "<=", ">", ">="]);
  const gap = inequality && argumentOf(ts, unwrap(ts, inequality.left), /^Math\.abs$/);
  const subtraction = gap && asBinary(ts, fixedVariable(host, gap)?.initializer ?? gap, ["-"]);
  if (!subtraction || operands.sideOf(inequality.right) !== NEITHER || !isRepeatable(host, subtraction))
    return undefined;
  return operands.areMirrors(subtraction.left, subtraction.right) ? [inequality, subtraction] : undefined;
}

export const tolerances: RepairGenerator = (scene) => {
  const { ts, code } = scene;
  const tests = findAll(ts, code.body, ts.isBinaryExpression)
    .map((node) => asToleranceTest(scene, node))
    .filter((it) => it !== undefined);
  const comparing = (read: (key: Code, width: Code) => Code): Edits =>
    tests.map(([inequality, { left, right }]) => {
      const side = (key: ts.Expression): Code => read(codeOf(ts, key), codeOf(ts, inequality.right));
      return replace(
        ts,
        inequality,
        binary(side(left), operatorOf(inequality).startsWith("<") ? "===" : "!==", side(right)),
      );
    });
  return [
    choice(
      "Count two keys as close when they round to the same multiple of the tolerance",
      [comparing((key, width) => call("Math.round", width.text === "1" ? key : binary(key, "/", width)))],
      { addsTies: true },
    ),
    choice("Compare the keys exactly", [comparing((key) => key)]),
  ];
};

/** A loop over the common part of two lists, after which a list ties with its own prefix. */
export const commonPrefixes: RepairGenerator = (scene) => {
  const { ts, code, operands, onlySigns } = scene;
  const last = returnedBy(scene).at(-1);
  const lengths = operands
    .references(code.body)
    .filter((it) => ts.isPropertyAccessExpression(it) && it.name.text === "length");
  const first = lengths.find((it) => operands.isFirst(it));
  const second = first && lengths.find((it) => operands.areMirrors(first, it));
  if (!last || literalNumber(ts, last) !== 0 || !second || !isRepeatable(scene.host, first)) return [];
  const isVisible = operands.references(first).every((read) => {
    const variable = fixedVariable(scene.host, read);
    return !variable || contains(variable.parent.parent.parent, last);
  });
  const key = { ...keyOf(scene, first, second), shape: NUMBER };
  return DIRECTIONS.map(({ name, turn }) =>
    choice(
      `Put a list ${name === "ascending" ? "before" : "after"} the longer lists that start with it`,
      isVisible ? [[replace(ts, last, ascending(turn(key), onlySigns))]] : [],
    ),
  );
};

function keysOfTest(scene: Scene, { test, yes }: Branch): Key[] {
  const { ts, host, operands } = scene;
  const sign = yes && literalNumber(ts, yes);
  const parts = partsOf(ts, test, asBinary(ts, test, ["&&"]) ? "&&" : "||");
  const keys = parts.flatMap((part) => {
    const inequality = asInequality(scene, part);
    return sign && inequality && operands.areMirrors(inequality.left, inequality.right)
      ? keyFor(scene, inequality, sign)
      : [];
  });
  const isUsable = keys.length > 1 && keys.length === parts.length && keys.every(({ shape }) => isOrdered(shape));
  return isUsable && isRepeatable(host, test) ? keys : [];
}

/** `a.major < b.major || a.minor < b.minor`, where the second key should count only on a tie in the first. */
export const keysTestedTogether: RepairGenerator = (scene) => {
  const branches = suspectBranches(scene).filter((branch) => keysOfTest(scene, branch).length > 0);
  const [first] = branches.toSorted((one, other) => one.node.pos - other.node.pos);
  const isLastStage =
    first && resultsOf(scene).every((result) => result.pos < first.node.pos || isFixed(scene, result));
  if (!isLastStage) return [];
  const spellings = [replaceFrom(scene.ts, first.node, inTurn(keysOfTest(scene, first), scene.onlySigns))];
  return [choice("Compare the keys in turn, each only on a tie in those before it", spellings)];
};
