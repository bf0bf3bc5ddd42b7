// Writes tests on the operands, and uses them to split the items into two groups before a comparison.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { BOTH, RELATIONAL } from "../../ir/term.ts";
import {
  asBinary,
  comparedSides,
  EQUAL,
  findAll,
  literalNumber,
  operatorOf,
  prefixedBy,
  UNEQUAL,
  withoutParentheses,
} from "../../syntax/expressions.ts";
import { contains, withWrappers } from "../../syntax/nodes.ts";
import { type Candidate, choice, quote } from "../candidate.ts";
import type { Scene } from "../scene.ts";
import { binary, call, type Code, codeOf, conditional, type Edits, integer, prefix, replace } from "../source/code.ts";
import { guardBefore } from "../source/layout.ts";
import { isRepeatable } from "../source/purity.ts";
import { branchesIn, firstBranchOn } from "./branches.ts";
import { flaggedLast, isAlways } from "./comparisons.ts";

const STANDARD_TEST = /(^|\.)is(NaN|Finite)$|\.(includes|(starts|ends)With|test|has|some|every)$/;

/** Writes an expression, as it is or about the other operand. */
export type Writer = (node: ts.Expression) => Code;

export const asWritten =
  (ts: TypeScript): Writer =>
  (node) =>
    codeOf(ts, node);

/** Writes `test` and its parts about the other operand. Nothing, if it cannot be evaluated a second time so. */
export function mirroring({ host, ts, operands }: Scene, test: ts.Expression): Writer | undefined {
  const position = test.getStart();
  if (!operands.mirror(test) || !isRepeatable(host, test)) return undefined;
  return (node) => operands.mirror(node, position) ?? codeOf(ts, node);
}

export function holds({ ts, shapes }: Scene, test: ts.Expression, write: Writer): Code {
  const bare = withoutParentheses(ts, test);
  const isTest =
    prefixedBy(ts, bare, "!") ??
    asBinary(ts, bare, [...EQUAL, ...UNEQUAL, ...RELATIONAL]) ??
    (ts.isCallExpression(bare) && STANDARD_TEST.test(bare.expression.getText()));
  return isTest || isAlways(shapes.ofNode(bare), "boolean") ? write(bare) : call("Boolean", write(bare));
}

export function fails(scene: Scene, test: ts.Expression, write: Writer): Code {
  const { ts } = scene;
  const bare = withoutParentheses(ts, test);
  const negated = prefixedBy(ts, bare, "!");
  if (negated) return holds(scene, negated, write);
  const equality = asBinary(ts, bare, [...EQUAL, ...UNEQUAL]);
  if (!equality) return prefix("!", write(bare));
  const operator = operatorOf(equality);
  return binary(
    write(equality.left),
    (operator.startsWith("!") ? "=" : "!") + operator.slice(1),
    write(equality.right),
  );
}

/** A boolean about each operand. The item for which it is true goes last if `first` is about the first operand. */
export interface Group {
  readonly first: Code;
  readonly second: Code;
}

/** Puts two tests in the order of their operands. `own` is about the same operand as `about`. */
export function groupOf({ operands }: Scene, about: ts.Node, own: Code, other: Code): Group {
  return operands.isFirst(about) ? { first: own, second: other } : { first: other, second: own };
}

/** The comparisons at or around the places that the fault points to. */
export function suspectComparisons({ ts, code, operands, suspects }: Scene): ts.Expression[] {
  const comparisons = findAll(ts, code.body, ts.isExpression).filter((node) => {
    const sides = ts.isBinaryExpression(node) || ts.isCallExpression(node) ? comparedSides(ts, node) : undefined;
    return sides?.every((side) => operands.isOneSided(side)) && operands.sideOf(node) === BOTH;
  });
  const near = suspects.flatMap((suspect) =>
    comparisons.filter((it) => contains(it, suspect) || contains(suspect, it)),
  );
  return [...new Set(near)];
}

/** The result that a comparison decides: itself, or the first branch of the ladder that it is a test in. */
export function decidedBy(scene: Scene, comparison: ts.Node): ts.Node {
  const { ts } = scene;
  const { parent } = withWrappers(ts, comparison);
  const fallback = asBinary(ts, parent, ["??", "||"]);
  if (fallback && literalNumber(ts, fallback.right) === 0) return parent;
  const own = branchesIn(scene).find(({ test }) => contains(test, comparison));
  if (!own) return comparison;
  const head = firstBranchOn(scene, comparison)?.node;
  return head && (contains(head, own.node) || head.parent === own.node.parent) ? head : own.node;
}

/** Settles a pair from different groups ahead of `target`, which still gets every other pair. */
export function separating({ ts, onlySigns }: Scene, target: ts.Node, { first, second }: Group): Edits | undefined {
  if (ts.isExpression(target)) return [replace(ts, target, flaggedLast(first, second, onlySigns, codeOf(ts, target)))];
  return guardBefore(ts, target, binary(first, "!==", second), conditional(first, integer(1), integer(-1)));
}

/** Keeps the group's items away from `target` altogether. They tie with each other. */
export function excluding(
  { ts, onlySigns, tie }: Scene,
  target: ts.Node,
  group: Group,
  either: Code,
): Edits | undefined {
  const order = flaggedLast(group.first, group.second, onlySigns, tie);
  if (ts.isExpression(target)) return [replace(ts, target, conditional(either, order, codeOf(ts, target)))];
  return guardBefore(ts, target, either, order);
}

/** The group last, and the group first. `what` names the group, or is the test for it. */
export function toEitherEnd(
  what: string | Code,
  spell: (turn: (group: Group) => Group) => (Edits | undefined)[],
): Candidate[] {
  const to = (end: string): string =>
    typeof what === "string" ? `Sort ${what} ${end}` : `Put an item ${end} if ${quote(what.text)} is true`;
  return [
    choice(
      to("last"),
      spell((group) => group),
      { addsTies: true },
    ),
    choice(
      to("first"),
      spell(({ first, second }) => ({ first: second, second: first })),
      { addsTies: true },
    ),
  ];
}
