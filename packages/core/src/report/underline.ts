// Chooses the source range that a finding underlines.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { hasBody } from "../syntax/nodes.ts";

function isBareConstant(ts: TypeScript, node: ts.Node): boolean {
  return (
    ts.isNumericLiteral(node) ||
    ts.isIdentifier(node) ||
    (ts.isPrefixUnaryExpression(node) && isBareConstant(ts, node.operand))
  );
}

/** What to underline for a term that came from `node`: enough to make sense alone, and never a whole block. */
export function underlined(ts: TypeScript, node: ts.Node): ts.Node {
  if (ts.isParenthesizedExpression(node)) return underlined(ts, node.expression);
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node))
    return node.expression;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return node.expression;
  if (ts.isForStatement(node)) return node.condition ?? node;
  if (hasBody(ts, node)) {
    const async = node.modifiers?.find((modifier) => modifier.kind === ts.SyntaxKind.AsyncKeyword);
    if (async) return async;
    const last = ts.isBlock(node.body) ? node.body.statements.at(-1) : node.body;
    if (!last) return node.body;
    return underlined(
      ts,
      ts.isReturnStatement(last) || ts.isExpressionStatement(last) ? (last.expression ?? last) : last,
    );
  }
  const { parent } = node;
  if (!isBareConstant(ts, node)) return node;
  return ts.isConditionalExpression(parent) || ts.isReturnStatement(parent) ? parent : node;
}
