// Whether a function treats its two parameters alike, as a comparator does and a search callback does not.
import type ts from "typescript";
import { type DirectUse, directUsesOf } from "../../flow/direct-uses.ts";
import type { TypeScript } from "../../host.ts";
import {
  alternatives,
  type FunctionNode,
  lastName,
  parametersOf,
  returnedExpressions,
  returnedValues,
  walk,
} from "../../syntax/nodes.ts";
import { hasPairParameters, isComparatorName } from "../../syntax/words.ts";

/** What is done with a value: the field that is read, the function that it is given to, or what it is set against. */
function describe(ts: TypeScript, use: DirectUse, operands: readonly string[]): string {
  const named = (name = ""): string => (isComparatorName(name) ? "compared" : name);
  if (use.kind === "member") return `.${use.name ?? ""}`;
  if (use.kind === "method") return named(`.${use.name}`);
  if (use.kind === "list") return `.${use.call.name}`;
  if (use.kind === "argument") return named(lastName(ts, use.call.expression));
  if (use.kind !== "operand" || !use.other) return use.kind;
  const other = use.other.getText();
  return operands.includes(other) ? "compared" : `against ${other}`;
}

/** Whether some use is made of both operands. With one parameter, the first operand is `this`. */
export function treatsOperandsAlike(ts: TypeScript, node: FunctionNode): boolean {
  const names = parametersOf(ts, node).map(({ name }) => lastName(ts, name));
  const [first, second] = names.length === 1 ? ["this", ...names] : names;
  if (first === undefined || second === undefined || !node.body) return true;
  const uses = new Map([first, second].map((name) => [name, new Set<string>()]));
  walk(ts, node.body, (inner) => {
    const isRead = ts.isIdentifier(inner) && (inner.parent as ts.NamedDeclaration).name !== inner;
    const seen = uses.get(isRead ? inner.text : inner.kind === ts.SyntaxKind.ThisKeyword ? "this" : "");
    for (const use of seen ? directUsesOf(ts, inner) : []) seen?.add(describe(ts, use, [first, second]));
  });
  return [...(uses.get(first) ?? [])].some((use) => uses.get(second)?.has(use));
}

/** Whether it returns a difference, a negative constant or another comparator's result. */
export function returnsSign(ts: TypeScript, node: FunctionNode): boolean {
  return returnedValues(ts, node).some((value) => {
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
