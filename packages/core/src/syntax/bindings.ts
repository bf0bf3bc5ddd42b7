// The raw look-ups on a name: its declaration, and where it occurs. `flow/` builds its walks from these.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize, memoizeByName } from "../memo.ts";
import { isPropertyName, linkParents, walk } from "./nodes.ts";

/** Every occurrence of a name in a file or a part of one, in source order. */
export const occurrences = memoizeByName(findOccurrences);

/** Whether some code uses a name. A comment that spells it does not count, nor does a string that is no key. */
export const mentions = (ts: TypeScript, root: ts.Node, name: string): boolean =>
  occurrences(ts, root, name).length > 0;

/** Enters only the nodes whose text may spell the name, which in a long file are a small part of the tree. */
function findOccurrences(ts: TypeScript, root: ts.Node, name: string): readonly ts.Node[] {
  const file = root.getSourceFile();
  linkParents(ts, file);
  const text = file.text.slice(root.pos, root.end);
  // An identifier may also be written with Unicode escapes.
  const spelling = new RegExp(String.raw`${name.replace(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`)}(?![\w$])|\\u`, "g");
  const found: ts.Node[] = [];
  let next = -1;
  walk(ts, root, (node) => {
    if (next < node.pos) {
      spelling.lastIndex = node.pos - root.pos;
      next = root.pos + (spelling.exec(text)?.index ?? Infinity);
    }
    if (next >= node.end) return false;
    const isName = ts.isMemberName(node) || (ts.isStringLiteralLike(node) && isPropertyName(ts, node));
    if (isName && node.text === name) found.push(node);
    return true;
  });
  return found;
}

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

/** The same, through imports. */
export function declarationsBehind(host: Host, node: ts.Node): readonly ts.Declaration[] {
  const symbol = symbolOf(host, node);
  return (symbol && followAlias(host, symbol).declarations) ?? [];
}

/** The checker knows nothing of the text of a repair, which is parsed on its own. */
export function isInProgram({ program }: Host, node: ts.Node): boolean {
  const file = node.getSourceFile();
  return program.getSourceFile(file.fileName) === file;
}

export type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

export function isVariable(ts: TypeScript, node: ts.Node): node is Variable {
  return ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
}

/** The whole variable or parameter, for a name in its pattern. */
export const rootDeclarationOf = (ts: TypeScript, node: ts.Node): ts.Node =>
  ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;

type Declaration = Variable | ts.FunctionDeclaration;

const declarationsIn = memoize((scope: ts.Node, ts: TypeScript): ReadonlyMap<string, Declaration> => {
  const found = new Map<string, Declaration>();
  const add = (node: ts.Node): void => {
    if (ts.isVariableStatement(node) || ts.isVariableDeclarationList(node)) ts.forEachChild(node, add);
    if (!isVariable(ts, node) && !ts.isFunctionDeclaration(node)) return;
    if (node.name && ts.isIdentifier(node.name)) found.set(node.name.text, node);
    else node.name?.elements.forEach(add);
  };
  ts.forEachChild(scope, add);
  return found;
});

/** Finds a declaration without the checker. It does not know of hoisting out of nested blocks. */
export function lexicalDeclaration(ts: TypeScript, name: string, from: ts.Node): Declaration | undefined {
  let found: Declaration | undefined;
  ts.findAncestor(from, (scope) => {
    const isScope = "statements" in scope || ts.isFunctionLike(scope) || ts.isIterationStatement(scope, false);
    found = isScope ? declarationsIn(scope, ts).get(name) : undefined;
    return found !== undefined;
  });
  return found;
}
