// Resolves a name to the one value that it always has.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { LIMITS } from "../limits.ts";
import { memoize } from "../memo.ts";
import { declarationOf, followAlias, symbolOf, type Variable } from "../syntax/bindings.ts";
import { type FunctionNode, isFunctionNode, unwrap } from "../syntax/nodes.ts";
import { isReassignment, writesTo } from "./writes.ts";

const hasReassignment = memoize((variable: Variable, host: Host) => writesTo(variable, host).some(isReassignment));

export function isReassigned(host: Host, variable: Variable): boolean {
  const { ts } = host;
  return !(ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) && hasReassignment(variable, host);
}

export type FixedVariable = ts.VariableDeclaration & { readonly initializer: ts.Expression };

function isFixed(host: Host, node: ts.Node | undefined): node is FixedVariable {
  return !!node && host.ts.isVariableDeclaration(node) && !!node.initializer && !isReassigned(host, node);
}

/** The variable that an identifier names, if it keeps its first value. */
export function fixedVariable(host: Host, expression: ts.Expression): FixedVariable | undefined {
  const node = unwrap(host.ts, expression);
  const declaration = host.ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
  return isFixed(host, declaration) ? declaration : undefined;
}

function declarationsOf(host: Host, node: ts.Node): readonly ts.Declaration[] {
  const symbol = symbolOf(host, node);
  return (symbol && followAlias(host, symbol).declarations) ?? [];
}

/**
 * The expression that a name stands for, through variables that keep their first value. Any other expression stands
 * for itself. The result is in the same file, unless `reach` lets imports be followed.
 */
export function valueOf(host: Host, expression: ts.Expression, reach: "file" | "program" = "file"): ts.Expression {
  const { ts, program } = host;
  const file = expression.getSourceFile();
  let node = unwrap(ts, expression);
  // The checker knows nothing of the text of a repair.
  if (program.getSourceFile(file.fileName) !== file) return node;
  for (let depth = 0; depth < LIMITS.flowDepth && ts.isIdentifier(node); depth++) {
    const variable = reach === "file" ? declarationOf(host, node) : declarationsOf(host, node)[0];
    if (!isFixed(host, variable) || (reach === "file" && variable.getSourceFile() !== file)) break;
    node = unwrap(ts, variable.initializer);
  }
  return node;
}

/** The visible function that an expression names or is, in any file. */
export function functionBehind(host: Host, expression: ts.Expression): FunctionNode | undefined {
  const { ts } = host;
  const node = valueOf(host, expression, "program");
  if (isFunctionNode(ts, node)) return node;
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return (isName ? declarationsOf(host, node) : [])
    .map((it) => ((isFixed(host, it) || ts.isPropertyDeclaration(it)) && it.initializer ? it.initializer : it))
    .find((code): code is FunctionNode => isFunctionNode(ts, code) && code.body !== undefined);
}
