// Splits the items into two groups before a comparison that is sound only within a group.
import type ts from "typescript";
import { BOTH } from "../../ir/term.ts";
import { contains, withWrappers } from "../../syntax/nodes.ts";
import { branchesIn, firstBranchOn } from "./branches.ts";
import { type Candidate, quote } from "../candidate.ts";
import { flaggedLast } from "./comparisons.ts";
import type { Scene } from "../scene.ts";
import { binary, type Code, conditional, integer } from "../source/code.ts";
import { codeOf, type Edits, replace } from "../source/text-edits.ts";
import { guardBefore } from "../source/layout.ts";
import { asBinary, comparedSides, findAll, literalNumber } from "../source/expression-forms.ts";

/** A boolean about each operand. The item for which it is true goes last if `first` is about the first operand. */
export interface Group {
  readonly first: Code;
  readonly second: Code;
}

/** `left` and `right` in the order of the operands that they are about. */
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

/** The group last, and the group first. `what` names the group, or is the test for it. `spell` passes each group through `turn`. */
export function toEitherEnd(
  what: string | Code,
  spell: (turn: (group: Group) => Group) => (Edits | undefined)[],
): Candidate[] {
  const to = (end: string): string =>
    typeof what === "string" ? `Sort ${what} ${end}` : `Put an item ${end} if ${quote(what.text)} is true`;
  const common = { standing: "choice", addsTies: true } as const;
  return [
    { ...common, description: to("last"), spellings: spell((group) => group) },
    {
      ...common,
      description: to("first"),
      spellings: spell(({ first, second }) => ({ first: second, second: first })),
    },
  ];
}
