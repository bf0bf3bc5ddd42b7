// Items that the comparison has no place for, such as those with a missing value or NaN. They go to one end.
import type ts from "typescript";
import { accessPathOf } from "../../../flow/access-paths.ts";
import type { TypeScript } from "../../../host.ts";
import type { Cell } from "../../../ir/scenes.ts";
import { isOnly, mayBe, type Shape } from "../../../ir/shape.ts";
import { cellsOf, hasMissingCell } from "../../../ir/traces.ts";
import type { Branch } from "../../../syntax/branches.ts";
import {
  asBinary,
  callMadeOf,
  comparedSides,
  EQUAL,
  isNullish,
  partsOf,
  prefixedBy,
  UNEQUAL,
} from "../../../syntax/expressions.ts";
import { contains, parentOf, unwrap } from "../../../syntax/nodes.ts";
import { match } from "../../../syntax/patterns.ts";
import { type Candidate, choice, quote } from "../../candidate.ts";
import { atExpressions, expressionsIn, firstBranchOn, isFixedResult, MAX_SINGLES } from "../../parts/branches.ts";
import { collation, DIRECTIONS, flaggedLast, isAlways, isMissing, type Sides } from "../../parts/comparisons.ts";
import { fails, holds, mirroring, suspectComparisons } from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { type Code, type Edits, js, orElse, replace, textOf } from "../../source/code.ts";
import { guardBefore, textLiteral } from "../../source/layout.ts";
import { isRepeatable } from "../../source/purity.ts";

/** A boolean about each operand, in the order of the operands. `own` is about the same one as `about`. */
function groupOf({ operands }: Scene, about: ts.Node, own: Code, other: Code): Sides {
  return operands.isFirst(about) ? { left: own, right: other } : { left: other, right: own };
}

/** Settles a pair from different groups ahead of `target`, which still gets every other pair. */
function separating({ ts, onlySigns }: Scene, target: ts.Node, group: Sides): Edits | undefined {
  if (ts.isExpression(target)) return [replace(ts, target, flaggedLast(group, onlySigns, target))];
  return guardBefore(ts, target, js`${group.left} !== ${group.right}`, js`${group.left} ? 1 : -1`);
}

type Spell = (turn: (group: Sides) => Sides) => (Edits | undefined)[];

/** The group last, and the group first. `what` names the group, or is the test for it. */
function toEitherEnd({ ts }: Scene, what: Code, spell: Spell, isWitnessed = false): Candidate[] {
  return DIRECTIONS.map(({ end, turn }) => {
    const description =
      typeof what === "string" ? `Sort ${what} ${end}` : `Put an item ${end} if ${quote(textOf(ts, what))} is true`;
    return choice(description, spell(turn), { addsTies: true, isWitnessed });
  });
}

function testsForMissing({ ts, shapes }: Scene, test: ts.Expression): boolean {
  const equality = asBinary(ts, test, [...EQUAL, ...UNEQUAL]);
  if (equality) return isNullish(ts, equality.right);
  return !isOnly(shapes.ofNode(prefixedBy(ts, test, "!") ?? test), "boolean");
}

/** `a.x && b.x` or `!a.x || !b.x`: one test, made of both operands. */
function aroundGuard(scene: Scene, { node, test, yes, no }: Branch): Candidate[] {
  const { ts, host, operands, request, onlySigns, tie } = scene;
  const needsBoth = asBinary(ts, test, ["&&"]) !== undefined;
  const parts = partsOf(ts, test, needsBoth ? "&&" : "||").filter((part) => operands.isOneSided(part));
  const paired = parts.filter((part) => parts.some((other) => operands.areMirrors(part, other)));
  const [sample] = paired;
  if (!sample || !isRepeatable(host, test)) return [];
  const isOutside = (isFirst: boolean): Code =>
    paired
      .filter((part) => operands.isFirst(part) === isFirst)
      .map((part) => (needsBoth ? fails : holds)(scene, part))
      .reduce(orElse);
  const outsiders = { left: isOutside(true), right: isOutside(false) };
  const fallback = needsBoth ? no : yes;
  const spell: Spell = (turn) => {
    const replaced = fallback && [replace(ts, fallback, flaggedLast(turn(outsiders), onlySigns, tie))];
    const ahead = ts.isIfStatement(node) ? separating(scene, node, turn(outsiders)) : undefined;
    const preceded = ahead ?? (fallback && separating(scene, fallback, turn(outsiders)));
    return isFixedResult(scene, fallback) ? [replaced, ahead] : [preceded, replaced];
  };
  if (!testsForMissing(scene, sample)) return toEitherEnd(scene, outsiders.left, spell);
  const isWitnessed = hasMissingCell(request.fault.trace) && contains(node, request.node);
  return toEitherEnd(scene, "missing values", spell, isWitnessed);
}

const firstFound = (readings: readonly Candidate[][]): Candidate[] => readings.find(({ length }) => length > 0) ?? [];

/** An item that fails the guard ties with everything, or is ordered by another key. */
export const guardedPairs: RepairGenerator = (scene) =>
  firstFound(scene.suspectBranches.map((branch) => aroundGuard(scene, branch)));

/** `a.done ? byCost : byWeight`: one operand chooses the key for both. */
export const keysChosenByOneSide: RepairGenerator = (scene) => {
  const branch = scene.suspectBranches.find(
    ({ test, yes }) => scene.operands.isOneSided(test) && !isFixedResult(scene, yes),
  );
  const mirrored = branch && mirroring(scene, branch.test);
  if (!branch || !mirrored) return [];
  const group = groupOf(scene, branch.test, holds(scene, branch.test), holds(scene, branch.test, mirrored));
  return toEitherEnd(scene, group.left, (turn) => [separating(scene, branch.node, turn(group))]);
};

/** An expression with the `?? 0` or `|| 0` that follows it. */
function withZeroDefault(ts: TypeScript, node: ts.Node): ts.Node {
  const parent = parentOf(ts, node);
  return match(ts, parent, "$x ?? 0", "$x || 0") ? parent : node;
}

/** The result that a comparison decides: itself, or the first branch of the ladder that it is a test in. */
function decidedBy(scene: Scene, comparison: ts.Node): ts.Node {
  const own = scene.branches.find(({ test }) => contains(test, comparison));
  if (!own) return withZeroDefault(scene.ts, comparison);
  const head = firstBranchOn(scene, comparison)?.node;
  return head && (contains(head, own.node) || head.parent === own.node.parent) ? head : own.node;
}

/** Writes a test of a value. Nothing, if the value is not of the kind to test. `side` is the compared whole. */
type TestFor = (shape: Shape, node: ts.Expression, side: ts.Expression) => ((value: Code) => Code) | undefined;

/** Groups by each value that a suspect comparison reads, outermost first, with the result that it decides. */
function groupsByValue(scene: Scene, testFor: TestFor): { target: ts.Node; group: Sides }[] {
  const { ts, host, shapes, operands } = scene;
  const found = suspectComparisons(scene).flatMap((comparison) => {
    const target = decidedBy(scene, comparison);
    const [side = comparison] = comparedSides(ts, comparison) ?? [];
    return expressionsIn(scene, side).flatMap((node) => {
      const isValue = !callMadeOf(ts, node) && operands.isOneSided(node);
      const test = isValue ? testFor(shapes.ofNode(node), node, unwrap(ts, side)) : undefined;
      const other = test && isRepeatable(host, node) ? operands.mirror(node, target) : undefined;
      return test && other ? { target, group: groupOf(scene, node, test(node), test(other)) } : [];
    });
  });
  return found.slice(0, MAX_SINGLES);
}

export const missingValues: RepairGenerator = (scene) => {
  const { ts, request, onlySigns, tie } = scene;
  if (!hasMissingCell(request.fault.trace)) return [];
  const groups = groupsByValue(scene, (shape, node) => {
    const mayBeMissing = mayBe(shape, "missing") || (mayBe(shape, "any") && !ts.isCallExpression(node));
    return mayBeMissing ? (value) => isMissing(value, shape) : undefined;
  });
  return toEitherEnd(scene, "missing values", (turn) =>
    groups.flatMap(({ target, group }) => {
      // Two missing values may have to be kept from the comparison as well.
      const [either, order] = [js`${group.left} || ${group.right}`, flaggedLast(turn(group), onlySigns, tie)];
      if (ts.isExpression(target)) return [[replace(ts, target, js`${either} ? ${order} : ${target}`)]];
      return [separating(scene, target, turn(group)), guardBefore(ts, target, either, order)];
    }),
  );
};

/** NaN is neither less nor greater than anything, and every difference with it is NaN, so it ties with all. */
export const notNumbers: RepairGenerator = (scene) => {
  const { ts, request, onlySigns } = scene;
  const { trace } = request.fault;
  const isNaNCell = ({ pick }: Cell): boolean => Number.isNaN(pick.value);
  if (!trace || (!trace.runs.some((run) => run.nanDifference) && !cellsOf(trace).some(isNaNCell))) return [];
  const groups = groupsByValue(scene, (shape, node, side) => {
    if (node !== side || !(["number", "date", "any"] as const).some((kind) => isOnly(shape, kind))) return undefined;
    return (value) => js`Number.isNaN(${isAlways(shape, "number") ? value : js`Number(${value})`})`;
  });
  return toEitherEnd(scene, "keys that are NaN", (turn) =>
    groups.flatMap(({ target, group }) => {
      const gap = asBinary(ts, target, ["-"]);
      const tied = gap && [replace(ts, gap, flaggedLast(turn(group), onlySigns, js`${gap} || 0`))];
      return [separating(scene, target, turn(group)), tied];
    }),
  );
};

/** Text and numbers in one key: `<` converts the text for some pairs only. */
export const mixedTypes: RepairGenerator = (scene) => {
  const isText = (value: Code): Code => js`typeof ${value} === ${textLiteral(scene.ts, scene.code, "string")}`;
  const groups = groupsByValue(scene, (shape) =>
    mayBe(shape, "string") && mayBe(shape, "number") ? isText : undefined,
  );
  return toEitherEnd(scene, "text", (turn) =>
    groups.map(({ target, group }) => separating(scene, target, turn(group))),
  );
};

/** `a.x?.localeCompare(b.x)` or `a.x && b.x && a.x.localeCompare(b.x)`. */
function aroundCollation(scene: Scene, comparison: ts.Expression): Candidate[] {
  const { ts, host, operands, onlySigns, tie } = scene;
  const sides = match(ts, comparison, "$a.localeCompare($b)");
  if (!sides || !ts.isCallExpression(comparison)) return [];
  const withoutDefault = (side: ts.Expression): ts.Expression =>
    match(ts, side, '$x ?? ""', '$x || ""')?.x ?? (ts.isNonNullExpression(side) ? side.expression : side);
  const [left, right] = [withoutDefault(sides.a), withoutDefault(sides.b)];
  const guarded = asBinary(ts, parentOf(ts, comparison), ["&&"]);
  const guards = guarded ? partsOf(ts, guarded.left, "&&") : [];
  if (!operands.areMirrors(left, right) || !guards.every((guard) => operands.areSameKey(left, guard))) return [];
  if (!guarded && !ts.isOptionalChain(comparison)) return [];
  const target = withZeroDefault(ts, guarded ?? comparison);

  const options = comparison.arguments
    .slice(1)
    .map((option) => `, ${textOf(ts, option)}`)
    .join("");
  const orEmpty = (key: Code): Code => js`${key} ${guarded ? "||" : "??"} ${textLiteral(ts, comparison, "")}`;
  const apart = flaggedLast({ left: js`!${left}`, right: js`!${right}` }, onlySigns);
  const tested = js`${left} && ${right} ? ${collation({ left, right }, options)} : ${apart}`;
  const reading = (isLast: boolean, code: Code | undefined): Candidate =>
    choice(`Sort missing values ${isLast ? "last" : "first"}`, code ? [[replace(ts, target, orElse(code, tie))]] : [], {
      addsTies: true,
    });
  // The compiler narrows a path such as `a.owner?.name` when it is tested, but not a call or `a[key]`.
  const isNarrowed = accessPathOf(host, left)
    ?.slice(1)
    .every((step) => typeof step === "string");
  const readings = [
    reading(!operands.isFirst(left), collation({ left: orEmpty(left), right: orEmpty(right) }, options)),
    reading(operands.isFirst(left), isNarrowed ? tested : undefined),
  ];
  // An author who tests both sides has half written the second already.
  return guards.length > 1 ? readings.reverse() : readings;
}

export const optionalText: RepairGenerator = (scene) =>
  firstFound(suspectComparisons(scene).map((comparison) => aroundCollation(scene, comparison)));

/** `undefined` and `false` are told apart, although both mean "not set". */
export const optionalFlags: RepairGenerator = (scene) => {
  const isOptionalFlag = (shape: Shape): boolean => isOnly(shape, "boolean") && mayBe(shape, "missing");
  const spellings = atExpressions(
    scene,
    (node) => (isOptionalFlag(scene.shapes.ofNode(node)) ? js`${node} ?? false` : undefined),
    suspectComparisons(scene).flatMap((comparison) => scene.operands.references(comparison)),
  );
  return [choice("Count a missing flag as false", spellings, { addsTies: true })];
};
