// Finds the declaration and the uses of a name, through the checker.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { unwrap } from "./nodes.ts";
import { occurrences } from "./occurrences.ts";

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

/** A parameter that is only passed on: the comparator is some caller's, and is checked there. */
export function isForwardedParameter(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  const node = unwrap(ts, expression);
  const declaration = ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
  if (!declaration || !isVariable(ts, declaration) || declaration.initializer) return false;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  return ts.isParameter(root);
}

/** The code that holds every use of a variable in its own file. */
export function scopeOfVariable(ts: TypeScript, variable: Variable): ts.Node {
  return ts.findAncestor(variable, ts.isFunctionLike) ?? variable.getSourceFile();
}

export function isReferenceTo(host: Host, name: ts.MemberName, variable: Variable): boolean {
  const isProperty = host.ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  return name !== variable.name && !isProperty && (symbolOf(host, name)?.declarations?.includes(variable) ?? false);
}

const references = memoize((variable: Variable, host: Host): readonly ts.MemberName[] => {
  const { ts } = host;
  const names = ts.isIdentifier(variable.name)
    ? occurrences(ts, scopeOfVariable(ts, variable), variable.name.text)
    : [];
  return names.filter((name) => isReferenceTo(host, name, variable));
});

/** The uses of a variable in its own file. */
export const referencesTo = (host: Host, variable: Variable): ts.MemberName[] => [...references(variable, host)];
