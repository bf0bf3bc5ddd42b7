// A test on one operand that settles the pair without a look at the other: `if (a.pinned) return -1`.
import type ts from "typescript";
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
import { asWritten, fails, holds, mirroring, type Writer } from "../../parts/conditions.ts";
import { flaggedLast, isAlways } from "../../parts/comparisons.ts";
import { quote } from "../../candidate.ts";
import { narrowsAny } from "../../safety/narrowing.ts";
import { type Generator, type Scene, secondParameter } from "../../scene.ts";
import { binary, type Code, conditional } from "../../source/code.ts";
import { codeOf, type Edits, replace } from "../../source/text-edits.ts";
import { findAll, isCallee, literalNumber, prefixedBy } from "../../source/expression-forms.ts";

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

export const pinnedItems: Generator = (scene) => {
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
    {
      description: describe("go on to the next key"),
      spellings: hasRival ? [...spell(goesOn), ...spell((pin) => goesOn(pin) ?? tying(scene, pin)).slice(-1)] : [],
      standing: "choice",
      isWitnessed,
      addsTies: true,
    },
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
export const oneSidedFlags: Generator = (scene) => [
  {
    description: "Apply the test to both operands",
    spellings: [true, false].map((trustsType) => atBranches(scene, (branch) => fromFlag(scene, branch, trustsType))[0]),
    standing: "evident",
    addsTies: true,
  },
];
