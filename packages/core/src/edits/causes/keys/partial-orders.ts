// Orders that leave some pairs open, so that ties do not carry over.
import { NUMBER } from "../../../ir/shape.ts";
import type { Branch } from "../../../syntax/branches.ts";
import { asBinary, literalNumber, partsOf } from "../../../syntax/expressions.ts";
import { match } from "../../../syntax/patterns.ts";
import { choice } from "../../candidate.ts";
import { isFixedResult, replaceFrom, resultsOf } from "../../parts/branches.ts";
import { ascending, DIRECTIONS, inTurn, isOrdered, type Key } from "../../parts/comparisons.ts";
import { asInequality, keyFor } from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { replace } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

/** A loop over the common part of two lists, after which a list ties with its own prefix. */
export const commonPrefixes: RepairGenerator = (scene) => {
  const { ts, host, code, operands, onlySigns } = scene;
  const last = scene.returned.at(-1);
  const lengths = operands.references(code.body).filter((it) => match(ts, it, "$x.length"));
  const left = lengths.find((it) => operands.isFirst(it));
  const right = left && lengths.find((it) => operands.areMirrors(left, it));
  if (!last || literalNumber(ts, last) !== 0 || !right) return [];
  if (!isRepeatable(host, left) || !operands.isReadableAt(left, last)) return [];
  return DIRECTIONS.map(({ name, turn }) =>
    choice(`Put a list ${name === "ascending" ? "before" : "after"} the longer lists that start with it`, [
      [replace(ts, last, ascending(turn({ left, right, shape: NUMBER }), onlySigns))],
    ]),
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
  const branches = scene.suspectBranches.filter((branch) => keysOfTest(scene, branch).length > 0);
  const [first] = branches.toSorted((one, other) => one.node.pos - other.node.pos);
  const isLastStage =
    first && resultsOf(scene).every((result) => result.pos < first.node.pos || isFixedResult(scene, result));
  if (!isLastStage) return [];
  const spellings = [replaceFrom(scene.ts, first.node, inTurn(keysOfTest(scene, first), scene.onlySigns))];
  return [choice("Compare the keys in turn, each only on a tie in those before it", spellings)];
};
