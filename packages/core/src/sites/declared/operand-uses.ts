// Whether a function treats its two parameters alike, as a comparator does and a search callback does not.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { hasPairParameters, isComparatorName } from "./comparator-names.ts";
import {
  alternatives,
  asMethodCall,
  isMemberAccess,
  lastName,
  parametersOf,
  returnedExpressions,
  walk,
  withWrappers,
  type FunctionNode,
} from "../../syntax/nodes.ts";

/** What is done with a value: the field that is read, the function that it is given to, or what it is set against. */
function useOf(ts: TypeScript, operand: ts.Node, operands: readonly string[]): string {
  const value = withWrappers(ts, operand);
  const { parent } = value;
  if (isMemberAccess(ts, parent)) {
    if (parent.expression !== value) return "index";
    return isComparatorName(asMethodCall(ts, parent.parent)?.method) ? "compared" : `.${lastName(ts, parent) ?? ""}`;
  }
  if (ts.isBinaryExpression(parent)) {
    const other = (parent.left === value ? parent.right : parent.left).getText();
    return operands.includes(other) ? "compared" : `against ${other}`;
  }
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return ts.SyntaxKind[parent.kind];
  const callee = lastName(ts, parent.expression);
  return isComparatorName(callee) ? "compared" : `${callee ?? ""}()`;
}

/** Whether some use is made of both operands. With one parameter, the first operand is `this`. */
export function treatsOperandsAlike(ts: TypeScript, node: FunctionNode): boolean {
  const names = parametersOf(ts, node).map(({ name }) => lastName(ts, name));
  const [first, second] = names.length === 1 ? ["this", ...names] : names;
  if (first === undefined || second === undefined || !node.body) return true;
  const uses = new Map([first, second].map((name) => [name, new Set<string>()]));
  walk(ts, node.body, (inner) => {
    if (inner.kind === ts.SyntaxKind.ThisKeyword) uses.get("this")?.add(useOf(ts, inner, [first, second]));
    else if (ts.isIdentifier(inner) && (inner.parent as ts.NamedDeclaration).name !== inner) {
      uses.get(inner.text)?.add(useOf(ts, inner, [first, second]));
    }
  });
  return [...(uses.get(first) ?? [])].some((use) => uses.get(second)?.has(use));
}

/** Whether it returns a difference, a negative constant or another comparator's result. */
export function returnsSign(ts: TypeScript, node: FunctionNode): boolean {
  return returnedExpressions(ts, node)
    .flatMap((returned) => alternatives(ts, returned))
    .some((value) => {
      if (ts.isBinaryExpression(value)) return value.operatorToken.kind === ts.SyntaxKind.MinusToken;
      if (ts.isPrefixUnaryExpression(value)) return value.operator === ts.SyntaxKind.MinusToken;
      return ts.isCallExpression(value) && isComparatorName(lastName(ts, value.expression));
    });
}

/** By syntax alone: its parameters are named as a pair, or it compares them. */
export function readsAsComparator(ts: TypeScript, node: FunctionNode): boolean {
  if (hasPairParameters(ts, node)) return true;
  return parametersOf(ts, node).length === 2 && returnsSign(ts, node) && treatsOperandsAlike(ts, node);
}

/** By syntax alone: rules out a function of a pair that tests for equality, or builds something. */
export function mayComputeSign(ts: TypeScript, node: FunctionNode): boolean {
  const isSign = (value: ts.Expression): boolean =>
    ts.isNumericLiteral(value) ||
    ts.isIdentifier(value) ||
    (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.AsteriskToken) ||
    (ts.isCallExpression(value) && /^(?:Math\.\w+|Number)$/.test(value.expression.getText()));
  return (
    returnsSign(ts, node) || returnedExpressions(ts, node).some((returned) => alternatives(ts, returned).some(isSign))
  );
}
