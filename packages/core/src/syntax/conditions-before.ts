// The conditions that must hold for some code to be reached.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { unwrap } from "./nodes.ts";

/** A condition whose outcome is known by the time some code runs. */
export interface Guard {
  readonly test: ts.Expression;
  readonly holds: boolean;
}

/** `a && !b` that holds says something of each part, and so does `a || b` that fails. */
function partsOf(ts: TypeScript, expression: ts.Expression, holds: boolean): Guard[] {
  const test = unwrap(ts, expression);
  const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(test) && test.operator === ExclamationToken) return partsOf(ts, test.operand, !holds);
  if (!ts.isBinaryExpression(test) || test.operatorToken.kind !== (holds ? AmpersandAmpersandToken : BarBarToken))
    return [{ test, holds }];
  return [test.left, test.right].flatMap((part) => partsOf(ts, part, holds));
}

function leaves(ts: TypeScript, statement: ts.Statement): boolean {
  const last = ts.isBlock(statement) ? statement.statements.at(-1) : statement;
  return (
    last !== undefined &&
    (ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last))
  );
}

function guardsOf(ts: TypeScript, node: ts.Node): Guard[] {
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return partsOf(ts, parent.expression, node === parent.thenStatement);
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return partsOf(ts, parent.condition, node === parent.whenTrue);
  if (ts.isBinaryExpression(parent) && node === parent.right) {
    const isAnd = parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
    return isAnd || parent.operatorToken.kind === ts.SyntaxKind.BarBarToken ? partsOf(ts, parent.left, isAnd) : [];
  }
  const earlier = ts.isBlock(parent) ? parent.statements.filter((statement) => statement.end <= node.pos) : [];
  return earlier.flatMap((statement) =>
    ts.isIfStatement(statement) && leaves(ts, statement.thenStatement) ? partsOf(ts, statement.expression, false) : [],
  );
}

/** The enclosing conditions and the early exits on the way to a node, within its function. */
export function guardsBefore(ts: TypeScript, node: ts.Node): Guard[] {
  const guards: Guard[] = [];
  for (let inner = node; !ts.isSourceFile(inner.parent) && !ts.isFunctionLike(inner.parent); inner = inner.parent)
    guards.push(...guardsOf(ts, inner));
  return guards;
}
