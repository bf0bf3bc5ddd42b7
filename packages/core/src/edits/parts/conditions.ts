// Reads the tests of a comparator, and writes them as booleans or about the other operand.
import type ts from "typescript";
import { METHODS } from "../../flow/list-functions.ts";
import { BUILTINS } from "../../ir/builtins.ts";
import { RELATIONAL } from "../../ir/operators.ts";
import { BOOLEAN } from "../../ir/shape.ts";
import { BOTH } from "../../ir/term.ts";
import {
  asBinary,
  comparedSides,
  EQUAL,
  operatorOf,
  prefixedBy,
  UNEQUAL,
  withoutParentheses,
} from "../../syntax/expressions.ts";
import { contains, lastName } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import type { Scene } from "../scene.ts";
import { type Code, js, type Template } from "../source/code.ts";
import { isRepeatable } from "../source/purity.ts";
import { expressionsIn, keyOf } from "./branches.ts";
import { isAlways, type Key, type Sides, swapSides } from "./comparisons.ts";

/** A standard function or method that answers yes or no, whatever it is called on. */
function isStandardTest(name = ""): boolean {
  const ofLists = METHODS.get(name);
  if (ofLists) return ofLists.gives === "other" && ofLists.order === "ignored" && !ofLists.mutates;
  return ["Number", "text", "pattern"].some((group) => BUILTINS.get(`${group}.${name}`)?.result === BOOLEAN);
}

/** Writes an expression, as it is or about the other operand. */
export type Writer = (node: ts.Expression) => Template | ts.Expression;

export const asWritten: Writer = (node) => node;

/** Writes `test` and its parts about the other operand. Nothing, if it cannot be evaluated a second time so. */
export function mirroring({ host, operands }: Scene, test: ts.Expression): Writer | undefined {
  if (!operands.mirror(test) || !isRepeatable(host, test)) return undefined;
  return (node) => operands.mirror(node, test) ?? node;
}

export function holds({ ts, shapes }: Scene, test: ts.Expression, write = asWritten): Code {
  const bare = withoutParentheses(ts, test);
  const isTest =
    prefixedBy(ts, bare, "!") ??
    asBinary(ts, bare, [...EQUAL, ...UNEQUAL, ...RELATIONAL]) ??
    (ts.isCallExpression(bare) && isStandardTest(lastName(ts, bare.expression)));
  return isTest || isAlways(shapes.ofNode(bare), "boolean") ? write(bare) : js`Boolean(${write(bare)})`;
}

export function fails(scene: Scene, test: ts.Expression, write = asWritten): Code {
  const negated = match(scene.ts, test, "!$x");
  if (negated) return holds(scene, negated.x, write);
  const equality = asBinary(scene.ts, test, [...EQUAL, ...UNEQUAL]);
  if (!equality) return js`!${write(test)}`;
  const operator = operatorOf(equality).replace(/^./, (first) => (first === "!" ? "=" : "!"));
  return js`${write(equality.left)} ${operator} ${write(equality.right)}`;
}

export function asInequality({ ts, operands }: Scene, test: ts.Node): ts.BinaryExpression | undefined {
  const inequality = asBinary(ts, test, RELATIONAL);
  return inequality && operands.sideOf(inequality) === BOTH ? inequality : undefined;
}

/** The strict inequality that points the other way. */
export const turnedOperator = (inequality: ts.BinaryExpression): string =>
  operatorOf(inequality).startsWith("<") ? ">" : "<";

/** The sides of an inequality, turned so that ascending order gives `sign` when it holds. */
export function turnedFor<Both extends Sides>(inequality: ts.BinaryExpression, sign: number, sides: Both): Both {
  return operatorOf(inequality).startsWith(">") === sign > 0 ? sides : swapSides(sides);
}

export const keyFor = (scene: Scene, inequality: ts.BinaryExpression, sign: number): Key =>
  turnedFor(inequality, sign, keyOf(scene, inequality));

/** The comparisons at or around the places that the fault points to. */
export function suspectComparisons(scene: Scene): ts.Expression[] {
  const { ts, operands, suspects } = scene;
  const comparisons = expressionsIn(scene).filter(
    (node) => comparedSides(ts, node)?.every((side) => operands.isOneSided(side)) && operands.sideOf(node) === BOTH,
  );
  const near = suspects.flatMap((suspect) =>
    comparisons.filter((it) => contains(it, suspect) || contains(suspect, it)),
  );
  return [...new Set(near)];
}
