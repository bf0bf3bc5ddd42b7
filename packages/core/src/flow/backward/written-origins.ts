// What a callee may be called, and which import it starts from, by its own file's syntax. It never touches the checker.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { LIMITS } from "../../limits.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { exportedNames, type Import, importedValue, importOf, importsIn } from "../../syntax/imports.ts";
import { baseOf, isMemberAccess, isWrapper, lastName } from "../../syntax/nodes.ts";
import { declarationsNamed } from "../mentions.ts";

export interface WrittenOrigin {
  /** Its own name, and those of the variables, base classes and exports behind it. */
  readonly names: readonly string[];
  /** The same for what it is a member of. */
  readonly owners?: readonly string[];
  /** `List` for `List(rows).min`. */
  readonly imported?: Import | undefined;
}

const UNKNOWN: WrittenOrigin = { names: [] };

function declarationNamed(ts: TypeScript, name: ts.Identifier): ts.Node | undefined {
  const variable = lexicalDeclaration(ts, name.text, name);
  if (variable ?? !(ts.isNewExpression(name.parent) || ts.isExpressionWithTypeArguments(name.parent))) return variable;
  return declarationsNamed(ts, name.getSourceFile(), name.text).find(ts.isClassDeclaration);
}

export function writtenOriginOf(ts: TypeScript, node: ts.Node | undefined, depth = 0): WrittenOrigin {
  if (!node || depth > LIMITS.flowDepth) return UNKNOWN;
  const behind = (inner: ts.Node | undefined): WrittenOrigin => writtenOriginOf(ts, inner, depth + 1);
  const member = (owner: ts.Node | undefined, name: ts.Node): WrittenOrigin => {
    const { names: owners, imported } = behind(owner);
    return { names: [lastName(ts, name) ?? ""], owners, imported };
  };
  const exported = (imported: Import | undefined): WrittenOrigin | undefined =>
    imported && { names: exportedNames(imported), imported };

  if (isWrapper(ts, node) || ts.isExpressionWithTypeArguments(node)) return behind(node.expression);
  if (isMemberAccess(ts, node)) return member(node.expression, node);
  if (ts.isCallExpression(node))
    return exported(importedValue(ts, node)) ?? { imported: behind(node.expression).imported, names: [] };
  if (ts.isClassLike(node)) return behind(baseOf(ts, node));
  if (ts.isBindingElement(node)) return member(node.parent.parent, node.propertyName ?? node.name);
  if (ts.isVariableDeclaration(node)) return exported(importOf(ts, node)) ?? behind(node.initializer);
  if (node.kind === ts.SyntaxKind.SuperKeyword) return behind(ts.findAncestor(node, ts.isClassLike));
  if (!ts.isIdentifier(node)) return UNKNOWN;
  const origin = exported(importsIn(node.getSourceFile(), ts).get(node.text)) ?? behind(declarationNamed(ts, node));
  return { ...origin, names: [node.text, ...origin.names] };
}
