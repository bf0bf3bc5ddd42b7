// A test that settles a pair, or sends it to another comparison, without ordering those items against the rest.
import type ts from "typescript";
import { hasMissingCell } from "../../../ir/scenes.ts";
import { isOnly } from "../../../ir/shape.ts";
import {
  asBinary,
  EQUAL,
  findAll,
  isCallee,
  isNullish,
  literalNumber,
  partsOf,
  prefixedBy,
  UNEQUAL,
} from "../../../syntax/expressions.ts";
import { contains } from "../../../syntax/nodes.ts";
import { choice, evident, quote } from "../../candidate.ts";
import {
  addCase,
  atBranches,
  type Branch,
  branchesIn,
  collapse,
  isFixed,
  opposite,
  suspectBranches,
} from "../../parts/branches.ts";
import { flaggedLast, isAlways } from "../../parts/comparisons.ts";
import {
  asWritten,
  fails,
  type Group,
  groupOf,
  holds,
  mirroring,
  separating,
  toEitherEnd,
  type Writer,
} from "../../parts/conditions.ts";
import { narrowsAny } from "../../parts/operands.ts";
import { type RepairGenerator, type Scene, secondParameter } from "../../scene.ts";
import { binary, type Code, codeOf, conditional, type Edits, replace } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

interface Pin {
  readonly branch: Branch;
  readonly result: ts.Expression;
  readonly mirrored: Writer;
  /** The same case for the other operand. */
  readonly twin: Branch | undefined;
}

function asPin(scene: Scene, branch: Branch): Pin | undefined {
  const { operands } = scene;
  const { test, yes } = branch;
  const mirrored = operands.isOneSided(test) ? mirroring(scene, test) : undefined;
  if (!mirrored || !isFixed(scene, yes)) return undefined;
  const twins = branchesIn(scene).filter((other) => operands.areMirrors(test, other.test));
  const twin = twins.find((other) => other.test.pos > test.pos);
  return twin || twins.length === 0 ? { branch, result: yes, mirrored, twin } : undefined;
}

/** The opposite of a test, for use as a condition, where it need not be a boolean. */
function lacks(scene: Scene, test: ts.Expression, write: Writer): Code {
  const negated = prefixedBy(scene.ts, test, "!");
  return negated ? write(negated) : fails(scene, test, write);
}

function onlyThisOne(scene: Scene, test: ts.Expression, own: Writer, other: Writer): Code {
  return binary(own(test), "&&", lacks(scene, test, other));
}

/** Whether the code after a pin could tell two pinned items apart. */
function readsMore({ ts, operands, code }: Scene, { branch: { test }, twin }: Pin): boolean {
  const isCall = (node: ts.Node): node is ts.CallExpression =>
    ts.isCallExpression(node) && !/isNaN$/.test(node.expression.getText());
  const whole = (root: ts.Node): ts.Expression[] =>
    operands.references(root).filter((node) => {
      const { parent } = node;
      return !isCallee(ts, node) && (!ts.isPropertyAccessExpression(parent) || isCallee(ts, parent));
    });
  const later = whole(code.body).filter((node) => node.pos >= (twin?.test ?? test).end);
  if (later.length > 0 && findAll(ts, test, isCall).length > 0) return true;
  const tested = whole(test);
  return later.some((node) => !tested.some((it) => it.getText() === node.getText() || operands.areMirrors(it, node)));
}

/** Two pinned items are left to the code that follows. */
function goingOn(scene: Scene, pin: Pin): Edits | undefined {
  const { ts, host, operands, code } = scene;
  const { branch, result, mirrored, twin } = pin;
  const { test } = branch;
  const later = operands.references(code.body).filter(({ pos }) => pos >= (twin?.test ?? test).end);
  if (narrowsAny(host, operands, test, later)) return undefined;
  const written = asWritten(ts);
  const own = replace(ts, test, onlyThisOne(scene, test, written, mirrored));
  if (!twin) {
    const added = addCase(ts, branch, onlyThisOne(scene, test, mirrored, written), opposite(ts, result));
    return added && [own, ...added];
  }
  return [own, replace(ts, twin.test, binary(written(twin.test), "&&", lacks(scene, test, written)))];
}

function tying({ ts, tie }: Scene, { branch, result, mirrored, twin }: Pin): Edits | undefined {
  const own = replace(ts, result, conditional(mirrored(branch.test), tie, codeOf(ts, result)));
  const added = twin ? [] : addCase(ts, branch, mirrored(branch.test), opposite(ts, result));
  return added && [own, ...added];
}

export const pinnedItems: RepairGenerator = (scene) => {
  const { ts } = scene;
  const pinAt = (branch: Branch): Pin | undefined => {
    const pin = asPin(scene, branch);
    return pin && literalNumber(ts, pin.result) !== 0 ? pin : undefined;
  };
  const goesOn = (pin: Pin): Edits | undefined => (readsMore(scene, pin) ? goingOn(scene, pin) : undefined);
  const spell = (rewrite: (pin: Pin) => Edits | undefined): Edits[] =>
    atBranches(scene, (branch) => {
      const pin = pinAt(branch);
      const edits = pin && rewrite(pin);
      const parameter = secondParameter(scene);
      return edits && parameter && [...parameter, ...edits];
    });
  const pins = suspectBranches(scene).flatMap((branch) => pinAt(branch) ?? []);
  const hasRival = pins.slice(0, 1).some((pin) => goesOn(pin));
  const isWitnessed = pins[0]?.twin !== undefined && scene.request.fault.messageId === "tiesNotZero";
  const isOneSided = pins.some(({ twin }) => !twin);
  const test = pins[0] ? quote(pins[0].branch.test.getText()) : "the test";
  const describe = (action: string): string =>
    isOneSided
      ? `Ask ${test} of both items, and ${action} if it holds for both`
      : `When ${test} holds for both items, ${action}`;
  return [
    choice(
      describe("go on to the next key"),
      hasRival ? [...spell(goesOn), ...spell((pin) => goesOn(pin) ?? tying(scene, pin)).slice(-1)] : [],
      { isWitnessed, addsTies: true },
    ),
    {
      description: describe("return 0"),
      spellings: spell((pin) => tying(scene, pin)),
      standing: hasRival || isOneSided ? "choice" : "evident",
      isWitnessed,
      addsTies: true,
    },
  ];
};

function fromFlag(scene: Scene, branch: Branch, trustsType: boolean): Edits | undefined {
  const { ts, onlySigns, tie } = scene;
  const pin = asPin(scene, branch);
  const [yes, no] = [branch.yes, branch.no].map((result) => result && literalNumber(ts, result));
  if (!pin || pin.twin || yes === undefined || no === undefined || yes === no) return undefined;
  // `!x` is a boolean whatever `x` is, and shorter than `Boolean(x)`.
  const isBoolean = trustsType && isAlways(scene.shapes.ofNode(branch.test), "boolean");
  const flag = (write: Writer): Code => (isBoolean ? holds : fails)(scene, branch.test, write);
  const [own, other] = [flag(asWritten(ts)), flag(pin.mirrored)];
  const order =
    yes > no === isBoolean ? flaggedLast(own, other, onlySigns, tie) : flaggedLast(other, own, onlySigns, tie);
  const edits = collapse(ts, branch, order);
  const parameter = secondParameter(scene);
  return edits && parameter && [...parameter, ...edits];
}

/** `a.pinned ? -1 : 1` and nothing more. */
export const oneSidedFlags: RepairGenerator = (scene) => [
  evident(
    "Apply the test to both operands",
    [true, false].map((trustsType) => atBranches(scene, (branch) => fromFlag(scene, branch, trustsType))[0]),
    { addsTies: true },
  ),
];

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
  if (equality) return isNullish(ts, equality.right);
  return !isOnly(shapes.ofNode(prefixedBy(ts, test, "!") ?? test), "boolean");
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
  const fallback = needsBoth ? branch.no : branch.yes;
  return { branch, outsiders, fallback, isAboutMissing: testsForMissing(scene, sample) };
}

function aroundGuard(scene: Scene, { branch, fallback }: Guard, group: Group): (Edits | undefined)[] {
  const { ts, onlySigns, tie } = scene;
  const replaced = fallback && [replace(ts, fallback, flaggedLast(group.first, group.second, onlySigns, tie))];
  const ahead = ts.isIfStatement(branch.node) ? separating(scene, branch.node, group) : undefined;
  const preceded = ahead ?? (fallback && separating(scene, fallback, group));
  return isFixed(scene, fallback) ? [replaced, ahead] : [preceded, replaced];
}

/** An item that fails the guard ties with everything, or is ordered by another key. */
export const guardedPairs: RepairGenerator = (scene) => {
  const [guard] = suspectBranches(scene).flatMap((branch) => asGuard(scene, branch) ?? []);
  if (!guard) return [];
  const what = guard.isAboutMissing ? "missing values" : guard.outsiders.first;
  const isWitnessed =
    guard.isAboutMissing &&
    hasMissingCell(scene.request.fault.trace) &&
    contains(guard.branch.node, scene.request.node);
  const readings = toEitherEnd(what, (turn) => aroundGuard(scene, guard, turn(guard.outsiders)));
  return readings.map((reading) => ({ ...reading, isWitnessed }));
};

/** `a.done ? byCost : byWeight`: one operand chooses the key for both. */
export const keysChosenByOneSide: RepairGenerator = (scene) => {
  const { ts, operands } = scene;
  const branch = suspectBranches(scene).find(({ test, yes }) => operands.isOneSided(test) && !isFixed(scene, yes));
  const mirrored = branch && mirroring(scene, branch.test);
  if (!branch || !mirrored) return [];
  const [own, other] = [holds(scene, branch.test, asWritten(ts)), holds(scene, branch.test, mirrored)];
  const group = groupOf(scene, branch.test, own, other);
  return toEitherEnd(group.first, (turn) => [separating(scene, branch.node, turn(group))]);
};
