// Resolves a name to the one value that it always has, and finds its other mentions, by symbol.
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
  symbolOf,
  type Variable,
} from "../syntax/bindings.ts";
import { findAll, isRead } from "../syntax/expressions.ts";
import {
  asMethodCall,
  contains,
  type FunctionNode,
  type Invocation,
  isFunctionNode,
  isThis,
  lastName,
  receiverScopeOf,
  unwrap,
} from "../syntax/nodes.ts";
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

/**
 * The expression that a name stands for, through variables that keep their first value. Any other expression stands
 * for itself. The result is in the same file, unless `reach` lets imports be followed.
 */
export function valueOf(host: Host, expression: ts.Expression, reach: "file" | "program" = "file"): ts.Expression {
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

/** The values that operators work an expression out from, through variables: `31`, `f(x)` and `y` in `31 * f(x) + y`. */
export function operandsBehind(host: Host, expression: ts.Expression): ts.Expression[] {
  const parts = new Set([valueOf(host, expression)]);
  for (const part of parts)
    if (host.ts.isBinaryExpression(part)) parts.add(valueOf(host, part.left)).add(valueOf(host, part.right));
  return [...parts].filter((part) => !host.ts.isBinaryExpression(part));
}

/** The calls in a chain of methods, through variables, from the last back to the first that is in sight. */
export function callsBehind(host: Host, expression: ts.Expression, depth = 0): Invocation[] {
  const call = valueOf(host, expression);
  if (!host.ts.isCallOrNewExpression(call) || depth > LIMITS.flowDepth) return [];
  const receiver = asMethodCall(host.ts, call)?.receiver;
  return receiver ? [call, ...callsBehind(host, receiver, depth + 1)] : [call];
}

/** The visible function that an expression names or is, in any file. */
export function functionBehind(host: Host, expression: ts.Expression): FunctionNode | undefined {
  const { ts } = host;
  const node = valueOf(host, expression, "program");
  if (isFunctionNode(ts, node)) return node;
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return (isName ? declarationsBehind(host, node) : [])
    .map((it) => ((isFixed(host, it) || ts.isPropertyDeclaration(it)) && it.initializer ? it.initializer : it))
    .find((code): code is FunctionNode => isFunctionNode(ts, code) && code.body !== undefined);
}

/** The first value of the variable that a node names at `place`, or else the node. It needs no checker. */
export function lexicalValue(ts: TypeScript, node: ts.Node, place = node): ts.Node {
  const declaration = ts.isIdentifier(node) ? lexicalDeclaration(ts, node.text, place) : undefined;
  return (declaration && !ts.isFunctionDeclaration(declaration) ? declaration.initializer : undefined) ?? node;
}

/** The expression that a symbol always stands for: that of a variable which keeps it, or of a default export. */
export function valueOfSymbol(host: Host, { valueDeclaration: declaration }: ts.Symbol): ts.Expression | undefined {
  if (declaration && host.ts.isExportAssignment(declaration)) return declaration.expression;
  return isFixed(host, declaration) && host.ts.isIdentifier(declaration.name) ? declaration.initializer : undefined;
}

/** The reads in an expression of the variables that `scope` declares outside it. */
export function readsFrom(host: Host, expression: ts.Node, scope: ts.Node): ts.Identifier[] {
  const { ts } = host;
  return findAll(ts, expression, (node) => isRead(ts, node)).filter((read) => {
    const variable = declarationOf(host, read);
    return variable && isVariable(ts, variable) && contains(scope, variable) && !contains(expression, variable);
  });
}

/** An expression, and the values of the fixed variables of `scope` that go into it, with their casts. */
export function expressionsBehind(host: Host, expression: ts.Expression, scope: ts.Node): ts.Expression[] {
  const found = new Set([expression]);
  for (const part of found)
    for (const read of readsFrom(host, part, scope)) found.add(fixedVariable(host, read)?.initializer ?? part);
  return [...found];
}

/** The expressions in a file that stand for the same variable or property as this one. */
export function referencesOf(host: Host, reference: ts.Node, file: ts.SourceFile): ts.Node[] {
  const { ts } = host;
  const declarationsOf = (node: ts.Node): readonly ts.Node[] => {
    const behind = declarationsBehind(host, node);
    return behind.length > 0 ? behind : (symbolOf(host, node)?.declarations ?? []);
  };
  const wanted = declarationsOf(reference);
  return occurrences(ts, file, lastName(ts, reference) ?? "").flatMap((name) => {
    const { parent } = name;
    const isAccess = ts.isPropertyAccessExpression(parent) && parent.name === name;
    const isDeclared = (parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
    if (isDeclared && !isAccess) return [];
    const node = isAccess ? parent : name;
    if (isAccess && isOwnMemberRead(ts, parent, wanted)) return node;
    return declarationsOf(node).some((declaration) => wanted.includes(declaration)) ? node : [];
  });
}

/** `this.rows` inside the class that declares `rows`. The checker would first load every base class. */
function isOwnMemberRead(
  ts: TypeScript,
  access: ts.PropertyAccessExpression,
  declarations: readonly ts.Node[],
): boolean {
  if (!isThis(ts, access.expression)) return false;
  const user = receiverScopeOf(ts, access);
  const isOfInstance = (node: ts.Node): boolean =>
    ts.isClassElement(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
  return !!user && isOfInstance(user) && declarations.some((it) => it.parent === user.parent && isOfInstance(it));
}
