import type ts from "typescript";
import type { TypeScript } from "../host.ts";

export const LIST_MUTATORS: ReadonlySet<string> = new Set(
  "push pop shift unshift splice sort reverse fill copyWithin".split(" "),
);
export const TABLE_MUTATORS: ReadonlySet<string> = new Set(["set", "add", "delete", "clear"]);

/** Names only, so two variables of one name are confused: that can only make a value less known. */
export interface Writes {
  readonly variables: ReadonlySet<string>;
  /** Variables and properties whose value is changed in place. */
  readonly mutated: ReadonlySet<string>;
  readonly properties: ReadonlySet<string>;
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

const known = new WeakMap<ts.Node, Writes>();

export function writesIn(ts: TypeScript, root: ts.Node): Writes {
  const cached = known.get(root);
  if (cached) return cached;
  const writes = { variables: new Set<string>(), mutated: new Set<string>(), properties: new Set<string>() };
  const markMutated = (holder: ts.Expression): void => {
    if (ts.isIdentifier(holder)) writes.mutated.add(holder.text);
    if (ts.isPropertyAccessExpression(holder)) writes.mutated.add(holder.name.text);
    if (ts.isPropertyAccessExpression(holder) || ts.isElementAccessExpression(holder)) markMutated(holder.expression);
  };
  const markTarget = (target: ts.Node): void => {
    if (ts.isIdentifier(target)) writes.variables.add(target.text);
    else if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) {
      if (ts.isPropertyAccessExpression(target)) writes.properties.add(target.name.text);
      markMutated(target.expression);
    } else ts.forEachChild(target, markTarget);
  };
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isBinaryExpression(node) && isAssignmentOperator(ts, node.operatorToken.kind)) markTarget(node.left);
    else if (isIncrement(ts, node)) markTarget(node.operand);
    else if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
      const { name, expression } = node.expression;
      if (LIST_MUTATORS.has(name.text) || TABLE_MUTATORS.has(name.text)) markMutated(expression);
    }
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  known.set(root, writes);
  return writes;
}
