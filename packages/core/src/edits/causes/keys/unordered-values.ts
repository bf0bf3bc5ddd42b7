// Missing values, NaN and values of another type, which the comparison has no place for.
import type ts from "typescript";
import { cellsOf, hasMissingCell } from "../../../ir/scenes.ts";
import { isOnly, mayBe, type Shape } from "../../../ir/shape.ts";
import { asBinary, comparedSides, findAll, isCallee } from "../../../syntax/expressions.ts";
import { contains, isPropertyName, unwrap } from "../../../syntax/nodes.ts";
import { choice, evident } from "../../candidate.ts";
import { flaggedLast, isAlways, isMissing } from "../../parts/comparisons.ts";
import {
  decidedBy,
  excluding,
  type Group,
  groupOf,
  separating,
  suspectComparisons,
  toEitherEnd,
} from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { atom, binary, call, type Code, codeOf, replace, textAt, UNARY, ZERO } from "../../source/code.ts";
import { quoted } from "../../source/layout.ts";
import { isRepeatable } from "../../source/purity.ts";

const MAX_TRIES = 3;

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
    ts.isExpression(node) && unwrap(ts, node) === node && !isPropertyName(ts, node);
  return suspectComparisons(scene)
    .flatMap((comparison) => {
      const [side] = comparedSides(ts, comparison) ?? [];
      const target = decidedBy(scene, comparison);
      return (side ? findAll(ts, side, isValue) : []).flatMap((node) => {
        const shape = shapes.ofNode(node);
        const isWanted =
          !isCallee(ts, node) && operands.isOneSided(node) && accepts(shape, node) && isRepeatable(host, node);
        const other = isWanted ? operands.mirror(node, target.getStart()) : undefined;
        return other ? [{ target, node, own: codeOf(ts, node), other, shape }] : [];
      });
    })
    .slice(0, MAX_TRIES);
}

const groupBy = (scene: Scene, { node, own, other }: Value, test: (value: Code) => Code): Group =>
  groupOf(scene, node, test(own), test(other));

export const missingValues: RepairGenerator = (scene) => {
  const { ts } = scene;
  if (!hasMissingCell(scene.request.fault.trace)) return [];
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
export const optionalFlags: RepairGenerator = (scene) => {
  const { ts, shapes } = scene;
  const edits = suspectComparisons(scene).flatMap((comparison) =>
    scene.operands.references(comparison).flatMap((node) => {
      const shape = shapes.ofNode(node);
      const isOptionalFlag = isOnly(shape, "boolean") && mayBe(shape, "missing");
      return isOptionalFlag ? [replace(ts, node, binary(codeOf(ts, node), "??", atom("false")))] : [];
    }),
  );
  return [choice("Count a missing flag as false", [edits], { addsTies: true })];
};

function nanDifferences({ ts, code, request }: Scene): ts.BinaryExpression[] {
  const nodes = request.fault.trace?.runs.flatMap(({ nanDifference }) => nanDifference?.at.node ?? []) ?? [];
  return nodes.flatMap((node) => (contains(code, node) ? (asBinary(ts, node, ["-"]) ?? []) : []));
}

/** `Infinity - Infinity`: the keys are equal, but the difference is not 0. */
export const equalInfinities: RepairGenerator = (scene) => {
  const { ts, shapes, site } = scene;
  const isNumeric = (side: ts.Expression): boolean =>
    isAlways(shapes.ofNode(unwrap(ts, side)), "number") || unwrap(ts, side).getText().includes("Infinity");
  const spellings = nanDifferences(scene)
    .filter(({ left, right }) => isNumeric(left) && isNumeric(right))
    .map((node) => [replace(ts, node, binary(codeOf(ts, node), "||", ZERO))]);
  const addsTies = !site.consumer.readsNaNAsTie;
  return [evident("Count a difference that is NaN as 0", spellings, { isGuess: true, addsTies })];
};

const isNaNTest = (value: Code, shape: Shape): Code =>
  call("Number.isNaN", isAlways(shape, "number") ? value : call("Number", value));

export const notNumbers: RepairGenerator = (scene) => {
  const { ts, host, shapes, operands, onlySigns } = scene;
  const isNumber = (side: ts.Expression): boolean =>
    ["number", "date", "any"].some((kind) => shapes.ofNode(unwrap(ts, side)).variants.every((it) => it.kind === kind));
  const test = (side: ts.Expression): Code => isNaNTest(codeOf(ts, side), shapes.ofNode(side));
  const found = nanDifferences(scene).find(
    (node) => operands.areMirrors(node.left, node.right) && isNumber(node.left) && isRepeatable(host, node),
  );
  if (!found) return [];
  const group = groupOf(scene, found.left, test(found.left), test(found.right));
  const rests = [codeOf(ts, found), binary(codeOf(ts, found), "||", ZERO)];
  return toEitherEnd("keys that are NaN", (turn) => {
    const { first, second } = turn(group);
    return rests.map((rest) => [replace(ts, found, flaggedLast(first, second, onlySigns, rest))]);
  });
};

/** NaN is neither less nor greater than anything, so a ladder of `<` and `>` lets it tie with all. */
export const unorderedNaN: RepairGenerator = (scene) => {
  const { trace } = scene.request.fault;
  if (!trace || !cellsOf(trace).some(({ pick }) => Number.isNaN(pick.value))) return [];
  const values = comparedValues(scene, (shape) => (["number", "date", "any"] as const).some((it) => isOnly(shape, it)));
  return toEitherEnd("keys that are NaN", (turn) =>
    values.map((value) =>
      separating(scene, value.target, turn(groupBy(scene, value, (it) => isNaNTest(it, value.shape)))),
    ),
  );
};

/** Text and numbers in one key: `<` converts the text for some pairs only. */
export const mixedTypes: RepairGenerator = (scene) => {
  const { ts, code } = scene;
  const values = comparedValues(scene, (shape) => mayBe(shape, "string") && mayBe(shape, "number"));
  const isText = (value: Code): Code =>
    binary({ text: `typeof ${textAt(value, UNARY)}`, precedence: UNARY }, "===", atom(quoted(ts, code, "string")));
  return toEitherEnd("text", (turn) =>
    values.map((value) => separating(scene, value.target, turn(groupBy(scene, value, isText)))),
  );
};
