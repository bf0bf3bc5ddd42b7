// The two sides of a comparison do not read the same key from different operands.
import type ts from "typescript";
import { isSameExpression } from "../../../flow/access-paths.ts";
import { fixedVariable } from "../../../flow/names.ts";
import { isOnly, kindOf, withoutMissing } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import { hasMissingCell } from "../../../ir/traces.ts";
import { comparedSides, hasNode, prefixedBy } from "../../../syntax/expressions.ts";
import { contains, isFallback } from "../../../syntax/nodes.ts";
import { type Candidate, choice, evident, quote } from "../../candidate.ts";
import { expressionsIn, resultsOf, withSecondParameter } from "../../parts/branches.ts";
import { ascending, difference, isOrdered, type Key, swapSides } from "../../parts/comparisons.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { type Edits, merged, replace, textOf } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

type Compared = readonly [ts.Expression, ts.Expression];

/** Where two different locals are compared, the slip is in what they were given. */
function definitionsOf({ ts, host, code }: Scene, sides: Compared): Compared | undefined {
  const [left, right] = sides.map((side) => {
    const variable = fixedVariable(host, side);
    return variable && contains(code, variable) && ts.isIdentifier(variable.name) ? variable.initializer : undefined;
  });
  return left && right && left !== right ? [left, right] : undefined;
}

/** A call must give an order, and either of its sides must be able to stand in the other's place. */
function isComparingCall({ shapes }: Scene, call: ts.Expression, sides: Compared): boolean {
  const [left = [], right = []] = sides.map((side) => withoutMissing(shapes.ofNode(side)).variants.map(kindOf));
  const isAlike = [...left, ...right].includes("any") || left.some((kind) => right.includes(kind));
  return isAlike && !isOnly(shapes.ofNode(call), "boolean");
}

/** Rewrites `wrong` as the mirror of `model` wherever the same comparison is made, and then here alone. */
function mirroredFrom(scene: Scene, model: ts.Expression, wrong: ts.Expression): Candidate | undefined {
  const { ts, host, operands } = scene;
  const mirrored = operands.isOneSided(model) ? operands.mirror(model, wrong) : undefined;
  const hasDefault = (side: ts.Node): boolean => hasNode(ts, side, (node) => isFallback(ts, node));
  if (!mirrored || (hasDefault(wrong) && !hasDefault(model)) || operands.areMirrors(model, wrong)) return undefined;
  const isModelFirst = model.pos < wrong.pos;
  const alike = expressionsIn(scene).flatMap((node) => {
    const [left, right] = comparedSides(ts, node) ?? [];
    if (!left || !right) return [];
    const [kept, changed] = isModelFirst ? [left, right] : [right, left];
    const matches = (one: ts.Node, other: ts.Node): boolean =>
      isSameExpression(host, one, model) && isSameExpression(host, other, wrong);
    return matches(kept, changed) ? changed : matches(changed, kept) ? kept : [];
  });
  const rewrite = (node: ts.Expression): Edits => [replace(ts, node, mirrored)];
  const sides = (isModelFirst ? [model, mirrored] : [mirrored, model]).map((side) => quote(textOf(ts, side)));
  return evident(`Compare ${sides.join(" with ")}`, [merged([wrong, ...alike].map(rewrite)), rewrite(wrong)]);
}

function readingsOf(scene: Scene, [left, right]: Compared): Candidate[] {
  const { operands } = scene;
  const readings = [mirroredFrom(scene, left, right), mirroredFrom(scene, right, left)];
  const isSameOperand = operands.sideOf(left) === operands.sideOf(right);
  // With one operand on both sides, ascending order is the likelier. Otherwise the side that does more is.
  const prefersRight = isSameOperand
    ? !operands.isFirst(left)
    : right.getWidth() > left.getWidth() && right.getText().includes("(");
  const found = (prefersRight ? readings.toReversed() : readings).filter((reading) => reading !== undefined);
  // A reading has no rival only if the other was tried too.
  const wereBothTried = found.length === 2 || [left, right].some((side) => operands.sideOf(side) === BOTH);
  return found.map((reading) =>
    wereBothTried && !hasMissingCell(scene.request.fault.trace) ? reading : { ...reading, standing: "choice" },
  );
}

function mismatchAt(scene: Scene, node: ts.Expression): Compared | undefined {
  const { ts, operands, request } = scene;
  const sides = comparedSides(ts, node);
  // In `a.x?.localeCompare(b.x ?? "")` the sides differ only in how they meet a missing value.
  if (!sides || (ts.isOptionalChain(node) && hasMissingCell(request.fault.trace))) return undefined;
  if (!sides.every((side) => operands.sideOf(side)) || !sides.some((side) => operands.isOneSided(side)))
    return undefined;
  const isComparison = !ts.isCallExpression(node) || isComparingCall(scene, node, sides);
  return isComparison && !operands.areMirrors(...sides) ? sides : undefined;
}

export const mismatchedSides: RepairGenerator = (scene) => {
  const nodes = scene.suspects.flatMap((suspect) => expressionsIn(scene, suspect));
  const sides = nodes.map((node) => mismatchAt(scene, node)).find(Boolean);
  return sides ? readingsOf(scene, definitionsOf(scene, sides) ?? sides) : [];
};

/** `(item) => item.cost` where a comparator belongs. */
export const keyAsComparator: RepairGenerator = (scene) => {
  const { ts, host, shapes, operands, onlySigns, tie } = scene;
  const [result, other] = resultsOf(scene, ["||"]).filter((node) => operands.isOneSided(node));
  if (!result || other) return [];
  const negated = prefixedBy(ts, result, "-");
  const left = negated ?? result;
  const [right, shape] = [operands.mirror(left), shapes.ofNode(left)];
  if (!right || !isOrdered(shape)) return [];
  const key = operands.isFirst(left) === !negated ? { left, right, shape } : swapSides<Key>({ left, right, shape });
  if ((onlySigns || !difference(key)) && !isRepeatable(host, left)) return [];
  const edits = withSecondParameter(scene, [replace(ts, result, ascending(key, onlySigns, tie))]);
  return [choice(`Sort by ${quote(result)}, ascending`, [edits], { addsTies: true, returns: "number" })];
};
