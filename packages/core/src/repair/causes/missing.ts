// Missing values, NaN and values of another type, which the comparison has no place for.
import type ts from "typescript";
import { isOnly, mayBe, type Shape } from "../../ir/shape.ts";
import { isMissingPick } from "../../search/domains.ts";
import { contains, isUndefined, unwrap } from "../../sites/syntax.ts";
import { type Branch, isFixed, suspectBranches } from "../branches.ts";
import { asWritten, fails, holds, mirroring } from "../conditions.ts";
import { flaggedLast, isAlways, isMissing } from "../keys.ts";
import type { Generator, Scene } from "../scene.ts";
import {
  decidedBy,
  excluding,
  type Group,
  groupOf,
  separating,
  suspectComparisons,
  toEitherEnd,
} from "../separation.ts";
import { atom, binary, call, type Code, textAt, UNARY, ZERO } from "../source/code.ts";
import { codeOf, type Edits, replace } from "../source/edits.ts";
import { quoted } from "../source/layout.ts";
import { isRepeatable } from "../source/purity.ts";
import { asBinary, comparedSides, EQUAL, findAll, partsOf, prefixedBy, UNEQUAL } from "../source/syntax.ts";

const MAX_TRIES = 3;

interface Guard {
  readonly branch: Branch;
  /** The items that are kept from the main comparison. */
  readonly outsiders: Group;
  /** What a pair with an outsider gets. */
  readonly fallback: ts.Expression | undefined;
  readonly isAboutMissing: boolean;
}

function testsForMissing({ ts, shapes }: Scene, test: ts.Expression): boolean {
  const equality = asBinary(ts, test, [...EQUAL, ...UNEQUAL]);
  if (equality) return isUndefined(ts, equality.right) || equality.right.kind === ts.SyntaxKind.NullKeyword;
  const shape = shapes.ofNode(prefixedBy(ts, test, "!") ?? test);
  return (mayBe(shape, "missing") || mayBe(shape, "any")) && !isOnly(shape, "boolean");
}

/** `a.x && b.x` or `!a.x || !b.x`: one test, made of both operands. */
function asGuard(scene: Scene, branch: Branch): Guard | undefined {
  const { ts, host, operands } = scene;
  const needsBoth = asBinary(ts, branch.test, ["&&"]) !== undefined;
  const parts = partsOf(ts, branch.test, needsBoth ? "&&" : "||").filter((part) => operands.isOneSided(part));
  const paired = parts.filter((part) => parts.some((other) => operands.areMirrors(part, other)));
  const [sample] = paired;
  if (!sample || !isRepeatable(host, branch.test)) return undefined;
  const isOutside = (isFirst: boolean): Code =>
    paired
      .filter((part) => operands.isFirst(part) === isFirst)
      .map((part) => (needsBoth ? fails : holds)(scene, part, asWritten(ts)))
      .reduce((all, next) => binary(all, "||", next));
  const outsiders = { first: isOutside(true), second: isOutside(false) };
  return {
    branch,
    outsiders,
    fallback: needsBoth ? branch.no : branch.yes,
    isAboutMissing: testsForMissing(scene, sample),
  };
}

function aroundGuard(scene: Scene, { branch, fallback }: Guard, group: Group): (Edits | undefined)[] {
  const { ts, onlySigns, tie } = scene;
  const replaced = fallback && [replace(ts, fallback, flaggedLast(group.first, group.second, onlySigns, tie))];
  const ahead = ts.isIfStatement(branch.node) ? separating(scene, branch.node, group) : undefined;
  if (isFixed(scene, fallback)) return [replaced, ahead];
  return [ahead ?? (fallback && separating(scene, fallback, group)), replaced];
}

/** An item that fails the guard ties with everything, or is ordered by another key. */
export const guardedPairs: Generator = (scene) => {
  const [guard] = suspectBranches(scene).flatMap((branch) => asGuard(scene, branch) ?? []);
  if (!guard) return [];
  const what = guard.isAboutMissing ? "missing values" : `the items for which \`${guard.outsiders.first.text}\``;
  return toEitherEnd(what, (turn) => aroundGuard(scene, guard, turn(guard.outsiders)));
};

interface Value {
  readonly target: ts.Node;
  readonly node: ts.Expression;
  readonly own: Code;
  readonly other: Code;
  readonly shape: Shape;
}

/** What the suspect comparisons read from one operand and can be read from the other, outermost first. */
function comparedValues(scene: Scene, accepts: (shape: Shape, node: ts.Expression) => boolean): Value[] {
  const { ts, host, shapes, operands } = scene;
  const isValue = (node: ts.Node): node is ts.Expression =>
    ts.isExpression(node) &&
    unwrap(ts, node) === node &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
  return suspectComparisons(scene)
    .flatMap((comparison) => {
      const [side] = comparedSides(ts, comparison) ?? [];
      const target = decidedBy(ts, comparison);
      return (side ? findAll(ts, side, isValue) : []).flatMap((node) => {
        const shape = shapes.ofNode(node);
        const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
        const isWanted = !isCalled && operands.isOneSided(node) && accepts(shape, node) && isRepeatable(host, node);
        const other = isWanted ? operands.mirror(node, target.getStart()) : undefined;
        return other ? [{ target, node, own: codeOf(ts, node), other, shape }] : [];
      });
    })
    .slice(0, MAX_TRIES);
}

const groupBy = (scene: Scene, { node, own, other }: Value, test: (value: Code) => Code): Group =>
  groupOf(scene, node, test(own), test(other));

/** Whether the witness needs `null` or `undefined`. */
export function hasMissingValue({ request }: Scene): boolean {
  const cells = request.fault.trace?.items.flatMap((item) => [...item.cells.values()]) ?? [];
  return cells.some(({ pick }) => isMissingPick(pick));
}

export const missingValues: Generator = (scene) => {
  const { ts } = scene;
  if (!hasMissingValue(scene)) return [];
  const values = comparedValues(
    scene,
    (shape, node) => mayBe(shape, "missing") || (mayBe(shape, "any") && !ts.isCallExpression(node)),
  );
  return toEitherEnd("missing values", (turn) =>
    values.flatMap((value) => {
      const group = groupBy(scene, value, (it) => isMissing(it, value.shape));
      const excluded = excluding(scene, value.target, turn(group), binary(group.first, "||", group.second));
      return ts.isExpression(value.target) ? [excluded] : [separating(scene, value.target, turn(group)), excluded];
    }),
  );
};

/** `undefined` and `false` are told apart, although both mean "not set". */
export const optionalFlags: Generator = (scene) => {
  const { ts, shapes } = scene;
  const edits = suspectComparisons(scene).flatMap((comparison) =>
    scene.operands.references(comparison).flatMap((node) => {
      const shape = shapes.ofNode(node);
      const isOptionalFlag = isOnly(shape, "boolean") && mayBe(shape, "missing");
      return isOptionalFlag ? [replace(ts, node, binary(codeOf(ts, node), "??", atom("false")))] : [];
    }),
  );
  return [{ description: "Count a missing flag as false", spellings: [edits], standing: "choice", addsTies: true }];
};

function nanDifferences({ ts, code, request }: Scene): ts.BinaryExpression[] {
  const nodes = request.fault.trace?.runs.flatMap(({ nanDifference }) => nanDifference?.at.node ?? []) ?? [];
  return nodes.flatMap((node) => (contains(code, node) ? (asBinary(ts, node, ["-"]) ?? []) : []));
}

/** `Infinity - Infinity`: the keys are equal, but the difference is not 0. */
export const equalInfinities: Generator = (scene) => {
  const { ts, shapes, site } = scene;
  const isNumeric = (side: ts.Expression): boolean =>
    isAlways(shapes.ofNode(unwrap(ts, side)), "number") || unwrap(ts, side).getText().includes("Infinity");
  const spellings = nanDifferences(scene)
    .filter(({ left, right }) => isNumeric(left) && isNumeric(right))
    .map((node) => [replace(ts, node, binary(codeOf(ts, node), "||", ZERO))]);
  const addsTies = !site.consumer.readsNaNAsTie;
  return [
    { description: "Count a difference that is NaN as 0", spellings, standing: "evident", isGuess: true, addsTies },
  ];
};

export const notNumbers: Generator = (scene) => {
  const { ts, host, shapes, operands, onlySigns } = scene;
  const isNumber = (side: ts.Expression): boolean =>
    ["number", "date", "any"].some((kind) => shapes.ofNode(side).variants.every((it) => it.kind === kind));
  const asNumber = (side: ts.Expression): Code =>
    isAlways(shapes.ofNode(side), "number") ? codeOf(ts, side) : call("Number", codeOf(ts, side));
  const found = nanDifferences(scene).find(
    (node) => operands.areMirrors(node.left, node.right) && isNumber(node.left) && isRepeatable(host, node),
  );
  if (!found) return [];
  const group = groupOf(
    scene,
    found.left,
    call("Number.isNaN", asNumber(found.left)),
    call("Number.isNaN", asNumber(found.right)),
  );
  const rests = [codeOf(ts, found), binary(codeOf(ts, found), "||", ZERO)];
  return toEitherEnd("keys that are NaN", (turn) => {
    const { first, second } = turn(group);
    return rests.map((rest) => [replace(ts, found, flaggedLast(first, second, onlySigns, rest))]);
  });
};

/** Text and numbers in one key: `<` converts the text for some pairs only. */
export const mixedTypes: Generator = (scene) => {
  const { ts, code } = scene;
  const values = comparedValues(scene, (shape) => mayBe(shape, "string") && mayBe(shape, "number"));
  const isText = (value: Code): Code =>
    binary({ text: `typeof ${textAt(value, UNARY)}`, precedence: UNARY }, "===", atom(quoted(ts, code, "string")));
  return toEitherEnd("text", (turn) =>
    values.map((value) => separating(scene, value.target, turn(groupBy(scene, value, isText)))),
  );
};

/** `a.done ? byCost : byWeight`: one operand chooses the key for both. */
export const keysChosenByOneSide: Generator = (scene) => {
  const { ts, operands } = scene;
  const branch = suspectBranches(scene).find(({ test, yes }) => operands.isOneSided(test) && !isFixed(scene, yes));
  const mirrored = branch && mirroring(scene, branch.test);
  if (!branch || !mirrored) return [];
  const group = groupOf(
    scene,
    branch.test,
    holds(scene, branch.test, asWritten(ts)),
    holds(scene, branch.test, mirrored),
  );
  return toEitherEnd(`the items for which \`${group.first.text}\``, (turn) => [
    separating(scene, branch.node, turn(group)),
  ]);
};
