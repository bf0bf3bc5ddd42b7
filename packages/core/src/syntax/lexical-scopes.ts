// Finds a name's declaration without the checker. It does not know of hoisting out of nested blocks.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement | ts.FunctionDeclaration;

const declarationsIn = memoize((scope: ts.Node, ts: TypeScript): ReadonlyMap<string, Declaration> => {
  const found = new Map<string, Declaration>();
  const add = (node: ts.Node): void => {
    if (ts.isVariableStatement(node) || ts.isVariableDeclarationList(node)) ts.forEachChild(node, add);
    if (
      !ts.isVariableDeclaration(node) &&
      !ts.isParameter(node) &&
      !ts.isBindingElement(node) &&
      !ts.isFunctionDeclaration(node)
    )
      return;
    if (node.name && ts.isIdentifier(node.name)) found.set(node.name.text, node);
    else node.name?.elements.forEach(add);
  };
  ts.forEachChild(scope, add);
  return found;
});

export function lexicalDeclaration(ts: TypeScript, name: string, from: ts.Node): Declaration | undefined {
  let found: Declaration | undefined;
  ts.findAncestor(from, (scope) => {
    const isScope = "statements" in scope || ts.isFunctionLike(scope) || ts.isIterationStatement(scope, false);
    found = isScope ? declarationsIn(scope, ts).get(name) : undefined;
    return found !== undefined;
  });
  return found;
}
