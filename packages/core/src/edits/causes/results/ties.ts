// Equal items that do not get 0.
import type ts from "typescript";
import { isOnly, mayBe } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import { asBinary, EQUAL, findAll, operatorOf, UNEQUAL } from "../../../syntax/expressions.ts";
import { contains, unwrap } from "../../../syntax/nodes.ts";
import { choice, evident } from "../../candidate.ts";
import { atBranches, branchesIn, isFixed, MAX_SINGLES } from "../../parts/branches.ts";
import { mirroring } from "../../parts/conditions.ts";
import { constantReached, type RepairGenerator, type Scene } from "../../scene.ts";
import { codeOf, conditional, type Edits, member, overwrite, replace, ZERO } from "../../source/code.ts";
import { asInequality } from "./three-way.ts";

/** `<=` holds for equal items, so it settles the pair before the case for ties is reached. */
export const looseInequalities: RepairGenerator = (scene) => {
  const { ts, code, suspects } = scene;
  const loose = findAll(ts, code.body, ts.isBinaryExpression).filter(
    (node) => asInequality(scene, node) && operatorOf(node).endsWith("="),
  );
  const tighten = (node: ts.BinaryExpression): Edits => [overwrite(node.operatorToken, operatorOf(node).charAt(0))];
  const suspect = loose.filter((node) => suspects.some((it) => contains(it, node))).slice(0, MAX_SINGLES);
  const spellings = [...suspect.map(tighten), loose.flatMap(tighten)];
  return [evident("Use a strict inequality, so that equal items tie", spellings, { addsTies: true })];
};

/** Two `Date` objects for one instant are not `===`. */
export const dateIdentities: RepairGenerator = ({ ts, shapes, operands, code }) => {
  const edits = findAll(ts, code.body, ts.isBinaryExpression).flatMap((node) => {
    const sides = asBinary(ts, node, [...EQUAL, ...UNEQUAL]) ? [node.left, node.right] : [];
    if (!sides.every((side) => operands.isOneSided(side) && isOnly(shapes.ofNode(side), "date"))) return [];
    const access = sides.some((side) => mayBe(shapes.ofNode(side), "missing")) ? "?.getTime()" : ".getTime()";
    return sides.map((side) => replace(ts, side, member(codeOf(ts, side), access)));
  });
  return [evident("Compare the dates by their time", [edits], { addsTies: true })];
};

function asTie(scene: Scene, constant: ts.Expression): Edits | undefined {
  const { ts, tie, site } = scene;
  // In `a === b ? 0 : 1` the constant is for keys that differ.
  const isForUnequal = branchesIn(scene).some(({ test, yes, no }) => {
    const result = asBinary(ts, test, EQUAL) ? no : asBinary(ts, test, UNEQUAL) && yes;
    return result && unwrap(ts, result) === constant && scene.operands.sideOf(test) === BOTH;
  });
  if (isForUnequal) return undefined;
  const chain = asBinary(ts, constant.parent, ["||"]);
  const isDropped = chain?.right === constant && tie === ZERO && site.consumer.readsNaNAsTie;
  return [isDropped ? replace(ts, chain, codeOf(ts, chain.left)) : replace(ts, constant, tie)];
}

/** The constant that equal items end up with, as in `a - b || 1`. */
export const tieConstants: RepairGenerator = (scene) => {
  const leaf = constantReached(scene);
  if (!leaf) return [];
  const description = "Return 0 when neither item goes first";
  return [evident(description, [asTie(scene, leaf)], { isGuess: true, addsTies: true })];
};

/** A test that holds both ways round for some pairs, as `a > b || isNaN(a)` does. */
export const mutualTests: RepairGenerator = (scene) => {
  const { ts, operands, tie } = scene;
  const spellings = atBranches(scene, ({ test, yes }) => {
    const mirrored = operands.sideOf(test) === BOTH && isFixed(scene, yes) ? mirroring(scene, test)?.(test) : undefined;
    return mirrored && yes && [replace(ts, yes, conditional(mirrored, tie, codeOf(ts, yes)))];
  });
  const description = "Return 0 when the test holds both ways round";
  return [choice(description, spellings, { isGuess: true, addsTies: true })];
};
