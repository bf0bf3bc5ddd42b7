// A test of one item that settles the pair, whatever the other item is.
import type ts from "typescript";
import type { Branch } from "../../../syntax/branches.ts";
import { callMadeOf, hasNode, literalNumber, prefixedBy } from "../../../syntax/expressions.ts";
import { lastName } from "../../../syntax/nodes.ts";
import { typeAt } from "../../../syntax/types.ts";
import { choice, evident, quote } from "../../candidate.ts";
import { addCase, atBranches, collapse, isFixedResult, opposite, withSecondParameter } from "../../parts/branches.ts";
import { flaggedLast, isAlways, swapSides } from "../../parts/comparisons.ts";
import { asWritten, fails, holds, mirroring, type Writer } from "../../parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../scene.ts";
import { type Code, type Edits, js, replace } from "../../source/code.ts";

interface Pin extends Branch {
  readonly yes: ts.Expression;
  readonly mirrored: Writer;
  /** The same case for the other operand. */
  readonly twin: Branch | undefined;
}

function asPin(scene: Scene, branch: Branch): Pin | undefined {
  const { operands } = scene;
  const { test, yes } = branch;
  const mirrored = operands.isOneSided(test) ? mirroring(scene, test) : undefined;
  if (!mirrored || !isFixedResult(scene, yes)) return undefined;
  const twins = scene.branches.filter((other) => operands.areMirrors(test, other.test));
  const twin = twins.find((other) => other.test.pos > test.pos);
  return twin || twins.length === 0 ? { ...branch, yes, mirrored, twin } : undefined;
}

/** Whether the code after a pin could tell two pinned items apart. */
function readsMore({ ts, operands }: Scene, test: ts.Expression, later: readonly ts.Expression[]): boolean {
  const isWhole = (node: ts.Node): boolean =>
    !callMadeOf(ts, node) && (!ts.isPropertyAccessExpression(node.parent) || !!callMadeOf(ts, node.parent));
  const callsMore = hasNode(ts, test, (node) => ts.isCallExpression(node) && lastName(ts, node.expression) !== "isNaN");
  const tested = callsMore ? [] : operands.references(test).filter(isWhole);
  return later.filter(isWhole).some((node) => !tested.some((it) => operands.areSameKey(it, node)));
}

/** Whether any of the `later` references may compile only because of what `test` has ruled out. */
function narrowsAny({ ts, host, operands }: Scene, test: ts.Expression, later: readonly ts.Expression[]): boolean {
  const { BooleanLiteral, Null, Undefined } = ts.TypeFlags;
  const tested = operands.references(test);
  return later.some((reference) => {
    const original = tested.find((it) => operands.areSameKey(it, reference));
    const before = original && !callMadeOf(ts, reference) ? typeAt(host.checker, original) : undefined;
    if (!before || before === typeAt(host.checker, reference)) return false;
    return !before.isUnion() || !before.types.every(({ flags }) => flags & (BooleanLiteral | Null | Undefined));
  });
}

/** Two pinned items are left to the code that follows. */
function goingOn(scene: Scene, pin: Pin): Edits | undefined {
  const { ts, operands, code } = scene;
  const { test, yes, mirrored, twin } = pin;
  const later = operands.references(code.body).filter(({ pos }) => pos >= (twin?.test ?? test).end);
  if (!readsMore(scene, test, later) || narrowsAny(scene, test, later)) return undefined;
  // As a condition, the opposite of `!x` need not be a boolean.
  const negated = prefixedBy(ts, test, "!");
  const butNot = (own: Code, other: Writer): Code =>
    js`${own} && ${negated ? other(negated) : fails(scene, test, other)}`;
  const second = twin
    ? [replace(ts, twin.test, butNot(twin.test, asWritten))]
    : addCase(ts, pin, butNot(mirrored(test), asWritten), opposite(ts, yes));
  return second && [replace(ts, test, butNot(test, mirrored)), ...second];
}

function tying({ ts, tie }: Scene, pin: Pin): Edits | undefined {
  const { test, yes, mirrored, twin } = pin;
  const added = twin ? [] : addCase(ts, pin, mirrored(test), opposite(ts, yes));
  return added && [replace(ts, yes, js`${mirrored(test)} ? ${tie} : ${yes}`), ...added];
}

export const pinnedItems: RepairGenerator = (scene) => {
  const pinAt = (branch: Branch): Pin | undefined =>
    branch.yes && literalNumber(scene.ts, branch.yes) !== 0 ? asPin(scene, branch) : undefined;
  const spell = (rewrite: typeof tying): Edits[] =>
    atBranches(scene, (branch) => {
      const pin = pinAt(branch);
      return withSecondParameter(scene, pin && rewrite(scene, pin));
    });
  const pins = scene.suspectBranches.flatMap((branch) => pinAt(branch) ?? []);
  const [first] = pins;
  if (!first) return [];
  const isOneSided = pins.some(({ twin }) => !twin);
  const describe = (action: string): string =>
    isOneSided
      ? `Ask ${quote(first.test)} of both items, and ${action} if it holds for both`
      : `When ${quote(first.test)} holds for both items, ${action}`;
  const traits = { isWitnessed: !!first.twin && scene.request.fault.messageId === "tiesNotZero", addsTies: true };
  if (!goingOn(scene, first)) return [(isOneSided ? choice : evident)(describe("return 0"), spell(tying), traits)];
  const eachItsOwnWay = spell((_, pin) => goingOn(scene, pin) ?? tying(scene, pin)).slice(-1);
  return [
    choice(describe("go on to the next key"), [...spell(goingOn), ...eachItsOwnWay], traits),
    choice(describe("return 0"), spell(tying), traits),
  ];
};

function fromFlag(scene: Scene, branch: Branch, trustsType: boolean): Edits | undefined {
  const { ts, onlySigns, tie } = scene;
  const pin = asPin(scene, branch);
  const [yes, no] = [branch.yes, branch.no].map((result) => result && literalNumber(ts, result));
  if (!pin || pin.twin || yes === undefined || no === undefined || yes === no) return undefined;
  // `!x` is a boolean whatever `x` is, and shorter than `Boolean(x)`.
  const isBoolean = trustsType && isAlways(scene.shapes.ofNode(branch.test), "boolean");
  const flag = isBoolean ? holds : fails;
  const flags = { left: flag(scene, branch.test), right: flag(scene, branch.test, pin.mirrored) };
  const order = flaggedLast(yes > no === isBoolean ? flags : swapSides(flags), onlySigns, tie);
  return withSecondParameter(scene, collapse(ts, branch, order));
}

/** `a.pinned ? -1 : 1` and nothing more. */
export const oneSidedFlags: RepairGenerator = (scene) => {
  const spellings = [true, false].map((trustsType) => atBranches(scene, (it) => fromFlag(scene, it, trustsType))[0]);
  return [evident("Apply the test to both operands", spellings, { addsTies: true })];
};
