// Resolves a name to its variable, and to the one value that the variable always has.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { LIMITS } from "../limits.ts";
import { memoize } from "../memo.ts";
import {
  declarationOf,
  declarationsBehind,
  isInProgram,
  isVariable,
  lexicalDeclaration,
  occurrences,
  rootDeclarationOf,
  symbolOf,
  type Variable,
} from "../syntax/bindings.ts";
import { findAll, isRead } from "../syntax/expressions.ts";
import { contains, isPropertyName, isWritten, scopeAround, unwrap } from "../syntax/nodes.ts";

/** The variable or parameter that an identifier names. */
export function variableOf(host: Host, expression: ts.Node | undefined): Variable | undefined {
  const { ts } = host;
  const node = expression && unwrap(ts, expression);
  const declaration = node && ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
  return declaration && isVariable(ts, declaration) ? declaration : undefined;
}

/** The other occurrences of a variable's name that `isWanted` accepts and that stand for it. */
export function namesFor(host: Host, variable: Variable, isWanted: (name: ts.Node) => boolean): ts.Node[] {
  const { ts } = host;
  const names = ts.isIdentifier(variable.name) ? occurrences(ts, scopeAround(ts, variable), variable.name.text) : [];
  return names
    .filter((it) => it !== variable.name && !isPropertyName(ts, it) && isWanted(it))
    .filter((it) => symbolOf(host, it)?.declarations?.includes(variable));
}

const hasReassignment = memoize(
  (variable: Variable, host: Host) => namesFor(host, variable, (name) => isWritten(host.ts, name)).length > 0,
);

/** Whether a node is, or names, a variable that is given another value. */
export function isReassigned(host: Host, node: ts.Node): boolean {
  const { ts } = host;
  const variable = isVariable(ts, node) ? node : variableOf(host, node);
  return !!variable && !(ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) && hasReassignment(variable, host);
}

export type FixedVariable = ts.VariableDeclaration & { readonly initializer: ts.Expression };

export function isFixed(host: Host, node: ts.Node | undefined): node is FixedVariable {
  return !!node && host.ts.isVariableDeclaration(node) && !!node.initializer && !isReassigned(host, node);
}

/** The variable that an identifier names, if it keeps its first value. */
export function fixedVariable(host: Host, expression: ts.Expression): FixedVariable | undefined {
  const variable = variableOf(host, expression);
  return isFixed(host, variable) ? variable : undefined;
}

/**
 * The expression that a name stands for, through variables that keep their first value. Any other expression stands
 * for itself. The result is in the same file, unless `reach` lets imports be followed.
 */
export function valueOf(host: Host, expression: ts.Node, reach: "file" | "program" = "file"): ts.Expression {
  const { ts } = host;
  const file = expression.getSourceFile();
  let node = unwrap(ts, expression);
  if (!isInProgram(host, node)) return node;
  for (let depth = 0; depth < LIMITS.flowDepth && ts.isIdentifier(node); depth++) {
    const variable = reach === "file" ? declarationOf(host, node) : declarationsBehind(host, node)[0];
    if (!isFixed(host, variable) || (reach === "file" && variable.getSourceFile() !== file)) break;
    node = unwrap(ts, variable.initializer);
  }
  return node;
}

/** The first value of the variable that a node names at `place`, or else the node. It needs no checker. */
export function lexicalValue(ts: TypeScript, expression: ts.Node, place = expression): ts.Node {
  const node = unwrap(ts, expression);
  const declaration = ts.isIdentifier(node) ? lexicalDeclaration(ts, node.text, place) : undefined;
  const value = declaration && !ts.isFunctionDeclaration(declaration) ? declaration.initializer : undefined;
  return value ? unwrap(ts, value) : node;
}

/** The reads in some code of the variables that `scope` declares outside it. */
export function readsFrom(host: Host, code: ts.Node, scope: ts.Node): ts.Identifier[] {
  const { ts } = host;
  return findAll(ts, code, (node) => isRead(ts, node)).filter((read) => {
    const variable = variableOf(host, read);
    return variable && contains(scope, variable) && !contains(code, variable);
  });
}

/** Some code, and the declarations in `scope` of the variables that it reads, and that they read in turn. */
export function withLocalsRead(host: Host, code: ts.Node, scope: ts.Node): ts.Node[] {
  const parts = new Set([code]);
  for (const part of parts)
    for (const read of readsFrom(host, part, scope))
      parts.add(rootDeclarationOf(host.ts, variableOf(host, read) ?? read));
  return [...parts];
}
