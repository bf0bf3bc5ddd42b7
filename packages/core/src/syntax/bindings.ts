// Finds the declaration and the uses of a name, through the checker.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { occurrences } from "./occurrences.ts";
import { isWritten, unwrap } from "./nodes.ts";

/** The variable or property that a name or an access stands for. Imports are not followed. */
export function symbolOf({ ts, checker }: Host, node: ts.Node): ts.Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node) {
    return checker.getShorthandAssignmentValueSymbol(node.parent);
  }
  return checker.getSymbolAtLocation(ts.isElementAccessExpression(node) ? node.argumentExpression : node);
}

export function followAlias({ ts, checker }: Host, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function declarationOf(host: Host, node: ts.Node): ts.Declaration | undefined {
  const symbol = symbolOf(host, node);
  return symbol && (symbol.valueDeclaration ?? symbol.declarations?.[0]);
}

export type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

export function isVariable(ts: TypeScript, node: ts.Node): node is Variable {
  return ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
}

/** The uses of a variable in its own file. */
export function referencesTo(host: Host, variable: Variable): ts.MemberName[] {
  const { ts } = host;
  if (!ts.isIdentifier(variable.name)) return [];
  const scope = ts.findAncestor(variable, ts.isFunctionLike) ?? variable.getSourceFile();
  return occurrences(ts, scope, variable.name.text).filter((use) => {
    if (use === variable.name) return false;
    if (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use) return false;
    return symbolOf(host, use)?.declarations?.includes(variable);
  });
}

export function isReassigned(host: Host, variable: Variable): boolean {
  const { ts } = host;
  if (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) return false;
  return referencesTo(host, variable).some((use) => isWritten(ts, use));
}

export type FixedVariable = ts.VariableDeclaration & { readonly initializer: ts.Expression };

/** The variable that an identifier names, if it keeps its first value. */
export function fixedVariable(host: Host, expression: ts.Expression): FixedVariable | undefined {
  const { ts } = host;
  const node = unwrap(ts, expression);
  const declaration = ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  return isReassigned(host, declaration) ? undefined : (declaration as FixedVariable);
}

/** A parameter that is only passed on: the comparator is some caller's, and is checked there. */
export function isForwardedParameter(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  const node = unwrap(ts, expression);
  const declaration = ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
  if (!declaration || !isVariable(ts, declaration) || declaration.initializer) return false;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  return ts.isParameter(root);
}
