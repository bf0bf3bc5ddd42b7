// Reads `test ? yes : no` and `if (test) return yes; return no;` as one thing.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { alwaysExits, asBinary, withoutParentheses } from "./expressions.ts";
import { unwrap, walk } from "./nodes.ts";
import { areAlike, match } from "./patterns.ts";

export interface Branch {
  readonly node: ts.ConditionalExpression | ts.IfStatement;
  readonly test: ts.Expression;
  /** The result when the test holds, if that is all that the branch does. */
  readonly yes: ts.Expression | undefined;
  /** Likewise, when it does not hold. */
  readonly no: ts.Expression | undefined;
  /** The code that runs only when the test does not hold. */
  readonly rest: ts.Node | undefined;
}

export const isInList = (node: ts.Node): boolean => "statements" in node.parent;

export const siblingsOf = (node: ts.Node): readonly ts.Node[] =>
  isInList(node) ? (node.parent as ts.Block).statements : [];

export const isReturned = (ts: TypeScript, result: ts.Node | undefined): boolean =>
  result !== undefined && ts.isReturnStatement(result.parent);

/** The value that a statement returns or assigns. */
function resultOf(ts: TypeScript, statement: ts.Node | undefined): ts.Expression | undefined {
  if (!statement) return undefined;
  if (ts.isBlock(statement))
    return statement.statements.length === 1 ? resultOf(ts, statement.statements[0]) : undefined;
  if (ts.isExpressionStatement(statement)) return asBinary(ts, statement.expression, ["="])?.right;
  return ts.isReturnStatement(statement) ? statement.expression : undefined;
}

function nextStatement(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  if (ts.isIfStatement(node.parent)) return nextStatement(ts, node.parent);
  const siblings = siblingsOf(node);
  return siblings[siblings.indexOf(node) + 1];
}

export function branchAt(ts: TypeScript, node: ts.Node | undefined): Branch | undefined {
  if (node && ts.isConditionalExpression(node)) {
    const { condition, whenTrue: yes, whenFalse: no } = node;
    return { node, test: withoutParentheses(ts, condition), yes, no, rest: unwrap(ts, no) };
  }
  if (!node || !ts.isIfStatement(node)) return undefined;
  const { expression, thenStatement, elseStatement } = node;
  const rest = elseStatement ?? (alwaysExits(ts, thenStatement) ? nextStatement(ts, node) : undefined);
  const [yes, no] = [resultOf(ts, thenStatement), resultOf(ts, rest)];
  const isResult = elseStatement !== undefined || (isReturned(ts, yes) && isReturned(ts, no));
  return { node, test: withoutParentheses(ts, expression), yes, no: isResult ? no : undefined, rest };
}

export function branchesIn(ts: TypeScript, code: ts.Node): Branch[] {
  const branches: Branch[] = [];
  walk(ts, code, (node) => {
    const branch = branchAt(ts, node);
    if (branch) branches.push(branch);
  });
  return branches;
}

/** The test that follows a branch, if it asks the same again: `p < q ? -1 : q > p ? 1 : 0`. */
export function repeatAfter(ts: TypeScript, { test, rest }: Branch): ts.BinaryExpression | undefined {
  const next = branchAt(ts, rest)?.test;
  const [one, other] = [test, next].map((it) => it && match(ts, it, "$p < $q", "$q > $p"));
  // Nothing is declared between the two tests, so their names stand for the same things.
  const isRepeat = one && other && areAlike(ts, one.p, other.p) && areAlike(ts, one.q, other.q);
  return isRepeat && next ? asBinary(ts, next, ["<", ">"]) : undefined;
}
