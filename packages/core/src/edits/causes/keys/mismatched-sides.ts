// The two sides of a comparison do not read the same key from different operands.
import type ts from "typescript";
import { fixedVariable } from "../../../flow/names.ts";
import { hasMissingCell } from "../../../ir/scenes.ts";
import { isOnly, kindOf, withoutMissing } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import { comparedSides, findAll, hasNode, prefixedBy } from "../../../syntax/expressions.ts";
import { contains, isFallback, unwrap } from "../../../syntax/nodes.ts";
import { type Candidate, choice, evident, quote } from "../../candidate.ts";
import { resultsOf } from "../../parts/branches.ts";
import { ascending, isOrdered, reversed } from "../../parts/comparisons.ts";
import { type RepairGenerator, type Scene, secondParameter } from "../../scene.ts";
import { codeOf, CONDITIONAL, type Edits, merged, replace } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

type Sides = readonly [ts.Expression, ts.Expression];

/** Where two different locals are compared, the slip is in what they were given. */
function definitionsOf({ ts, host, code }: Scene, sides: Sides): Sides | undefined {
  const [left, right] = sides.map((side) => {
    const variable = fixedVariable(host, side);
    return variable && contains(code, variable) && ts.isIdentifier(variable.name) ? variable.initializer : undefined;
  });
  return left && right && left !== right ? [left, right] : undefined;
}

/** Either side must be able to stand in the other's place. */
function areComparable({ ts, shapes }: Scene, comparison: ts.Expression, sides: Sides): boolean {
  const [left, right] = sides.map((side) => new Set(withoutMissing(shapes.ofNode(side)).variants.map(kindOf)));
  const isAlike = left && right && (left.has("any") || right.has("any") || [...left].some((kind) => right.has(kind)));
  const givesOrder = !ts.isCallExpression(comparison) || !isOnly(shapes.ofNode(comparison), "boolean");
  return givesOrder && (isAlike === true || !ts.isCallExpression(comparison));
}

/** Rewrites `wrong` as the mirror of `model`, here alone and then wherever the same comparison is made. */
function mirroredFrom(scene: Scene, model: ts.Expression, wrong: ts.Expression): Candidate | undefined {
  const { ts, host, operands, code } = scene;
  const mirrored = operands.isOneSided(model) ? operands.mirror(model, wrong.getStart()) : undefined;
  const isReady = operands.references(model).every((read) => (fixedVariable(host, read)?.end ?? 0) <= wrong.pos);
  const hasDefault = (side: ts.Node): boolean => hasNode(ts, side, (node) => isFallback(ts, node));
  const losesDefault = hasDefault(wrong) && !hasDefault(model);
  if (!mirrored || !isReady || losesDefault || mirrored.text === codeOf(ts, wrong).text) return undefined;
  const alike = findAll(ts, code.body, ts.isExpression).flatMap((node) => {
    const [left, right] = comparedSides(ts, node) ?? [];
    if (!left || !right) return [];
    const [kept, changed] = model.pos < wrong.pos ? [left, right] : [right, left];
    const matches = (one: ts.Node, other: ts.Node): boolean =>
      one.getText() === model.getText() && other.getText() === wrong.getText();
    return matches(kept, changed) ? changed : matches(changed, kept) ? kept : [];
  });
  const rewrite = (node: ts.Expression): Edits => [replace(ts, node, mirrored)];
  const sides = [codeOf(ts, model), mirrored].map(({ text }) => quote(text));
  return evident(`Compare ${(model.pos < wrong.pos ? sides : sides.toReversed()).join(" with ")}`, [
    merged([wrong, ...alike].map(rewrite)),
    rewrite(wrong),
  ]);
}

function readingsOf(scene: Scene, [left, right]: Sides): Candidate[] {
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

export const mismatchedSides: RepairGenerator = (scene) => {
  const { ts, code, operands, suspects } = scene;
  const comparisons = findAll(ts, code.body, ts.isExpression).filter((node) => unwrap(ts, node) === node);
  const mismatched = suspects
    .flatMap((suspect) => comparisons.filter((node) => contains(suspect, node)))
    .flatMap((node) => {
      // In `a.x?.localeCompare(b.x ?? "")` the sides differ only in how they meet a missing value.
      const sides =
        ts.isOptionalChain(node) && hasMissingCell(scene.request.fault.trace) ? undefined : comparedSides(ts, node);
      return sides?.every((side) => operands.sideOf(side)) &&
        !operands.areMirrors(...sides) &&
        areComparable(scene, node, sides)
        ? [sides]
        : [];
    });
  const sides = mismatched.find((pair) => pair.some((side) => operands.isOneSided(side)));
  return sides ? readingsOf(scene, definitionsOf(scene, sides) ?? sides) : [];
};

/** `(item) => item.cost` where a comparator belongs. */
export const keyAsComparator: RepairGenerator = (scene) => {
  const { ts, shapes, operands, onlySigns, tie, host } = scene;
  const [result, other] = resultsOf(scene, ["||"]).filter((node) => operands.isOneSided(node));
  const negated = result && prefixedBy(ts, result, "-");
  const value = negated ?? result;
  const mirrored = value && !other && operands.isOneSided(value) ? operands.mirror(value) : undefined;
  if (!result || !value || !mirrored) return [];
  const written = { left: codeOf(ts, value), right: mirrored, shape: shapes.ofNode(value) };
  const parameter = secondParameter(scene);
  if (!isOrdered(written.shape)) return [];
  const comparison = ascending(operands.isFirst(value) === !negated ? written : reversed(written), onlySigns, tie);
  if (comparison.precedence === CONDITIONAL && !isRepeatable(host, value)) return [];
  return [
    choice(
      `Sort by ${quote(result.getText())}, ascending`,
      [parameter && [...parameter, replace(ts, result, comparison)]],
      { addsTies: true, returns: "number" },
    ),
  ];
};
