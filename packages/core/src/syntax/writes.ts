// Whether a name is assigned, or its value changed in place, anywhere in some code.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { occurrences } from "./occurrences.ts";
import { isMemberAccess, isWritten, methodCalledOn, withWrappers } from "./nodes.ts";

export const LIST_MUTATORS: ReadonlySet<string> = new Set(
  "push pop shift unshift splice sort reverse fill copyWithin".split(" "),
);
export const TABLE_MUTATORS: ReadonlySet<string> = new Set(["set", "add", "delete", "clear"]);

/** Names only, so two variables of one name are confused: that can only make a value less known. */
export interface Writes {
  readonly asVariable: boolean;
  readonly asProperty: boolean;
  /** The value of the variable or property is changed in place. */
  readonly inPlace: boolean;
}

export function isAssignmentOperator(ts: TypeScript, kind: ts.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isIncrement(
  ts: TypeScript,
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** Whether something is written to, or a changing method called on, this value or one inside it. */
function isChangedInPlace(ts: TypeScript, use: ts.Node): boolean {
  const value = withWrappers(ts, use);
  const { parent } = value;
  if (!isMemberAccess(ts, parent) || parent.expression !== value) return false;
  const method = methodCalledOn(ts, value)?.method ?? "";
  return (
    LIST_MUTATORS.has(method) || TABLE_MUTATORS.has(method) || isWritten(ts, parent) || isChangedInPlace(ts, parent)
  );
}

export function writesTo(ts: TypeScript, root: ts.Node, name: string): Writes {
  const uses = occurrences(ts, root, name).map((use) =>
    ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use,
  );
  const targets = uses.filter((use) => isWritten(ts, use));
  return {
    asVariable: targets.some(ts.isIdentifier),
    asProperty: targets.some(ts.isPropertyAccessExpression),
    inPlace: uses.some((use) => isChangedInPlace(ts, use)),
  };
}
