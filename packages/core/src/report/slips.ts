// Recognises slips that show in how a comparator is written, and not in what it computes.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { unwrap } from "../syntax/nodes.ts";

/** The test of an `if` or of `? :`. */
export function testOf(ts: TypeScript, node: ts.Node | undefined): ts.Expression | undefined {
  if (node && ts.isIfStatement(node)) return unwrap(ts, node.expression);
  return node && ts.isConditionalExpression(node) ? unwrap(ts, node.condition) : undefined;
}

function nextBranch(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  if (ts.isConditionalExpression(node)) return unwrap(ts, node.whenFalse);
  if (!ts.isIfStatement(node)) return undefined;
  const { parent, thenStatement, elseStatement } = node;
  const exit = ts.isBlock(thenStatement) ? thenStatement.statements.at(-1) : thenStatement;
  if (elseStatement || !ts.isBlock(parent) || !exit || !ts.isReturnStatement(exit)) return elseStatement;
  return parent.statements[parent.statements.indexOf(node) + 1];
}

/** The same text for `p < q` and `q > p`. */
function meaningOf(ts: TypeScript, test: ts.Node | undefined): string | undefined {
  if (!test || !ts.isBinaryExpression(test)) return undefined;
  const [left, operator, right] = [test.left.getText(), test.operatorToken.getText(), test.right.getText()];
  return operator === "<" ? `${left} < ${right}` : operator === ">" ? `${right} < ${left}` : undefined;
}

/** The test that follows a branch, if it asks the same again: `p < q ? -1 : q > p ? 1 : 0`. */
export function repeatAfter(ts: TypeScript, branch: ts.Node): ts.BinaryExpression | undefined {
  const meaning = meaningOf(ts, testOf(ts, branch));
  const next = meaning === undefined ? undefined : testOf(ts, nextBranch(ts, branch));
  return next && ts.isBinaryExpression(next) && meaningOf(ts, next) === meaning ? next : undefined;
}

/** In `a.x ?? 0 - b.x`, the operator `??` and the text `a.x ?? 0` that was meant as one side. */
export function lostBrackets(ts: TypeScript, node: ts.Node): { operator: string; meant: string } | undefined {
  if (!ts.isBinaryExpression(node) || !ts.isBinaryExpression(node.right)) return undefined;
  const { left, operatorToken } = node.right;
  const operator = node.operatorToken.getText();
  if (!["??", "||"].includes(operator) || operatorToken.getText() !== "-" || !ts.isNumericLiteral(left))
    return undefined;
  return { operator, meant: `${node.left.getText()} ${operator} ${left.text}` };
}
