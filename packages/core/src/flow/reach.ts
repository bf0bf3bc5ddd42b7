// Whether a declaration may be used by code in other files, or is left with no use at all.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { declarationOf, isVariable, occurrences } from "../syntax/bindings.ts";
import { isModule } from "../syntax/imports.ts";
import { hasModifier, lastName } from "../syntax/nodes.ts";
import { mentionsOfSymbol } from "./mentions.ts";

/** Kept, because a variable that is sorted many times is asked about for each. */
const isInExportList = memoize((declaration: ts.Declaration, ts: TypeScript) => {
  const name = lastName(ts, ts.getNameOfDeclaration(declaration));
  const uses = name === undefined ? [] : occurrences(ts, declaration.getSourceFile(), name);
  return uses.some(({ parent }) => ts.isExportSpecifier(parent));
});

/** Whether code in another file may use a declaration. */
export function isReachableFromOutside(ts: TypeScript, declaration: ts.Declaration): boolean {
  if (ts.isClassElement(declaration))
    return !hasModifier(ts, declaration, "Private") && !lastName(ts, declaration.name)?.startsWith("#");
  if (hasModifier(ts, declaration, "Export", "Ambient") || ts.isObjectLiteralElementLike(declaration)) return true;
  const file = declaration.getSourceFile();
  const isTopLevel = ts.findAncestor(declaration.parent, ts.isFunctionLike) === undefined;
  if (!isTopLevel) return false;
  if (isInExportList(declaration, ts)) return true;
  // A script's top-level names are global, and a component's are seen by its template.
  return !isModule(ts, file) || /\.(vue|svelte|astro)\b/.test(file.fileName);
}

/** The compiler reports these where they are not used. */
function mustBeUsed(ts: TypeScript, declaration: ts.Declaration): boolean {
  if (ts.findAncestor(declaration, ts.isImportDeclaration)) return !isInExportList(declaration, ts);
  if (ts.isParameter(declaration))
    return (
      !declaration.name.getText().startsWith("_") && !ts.isParameterPropertyDeclaration(declaration, declaration.parent)
    );
  const isOwn = isVariable(ts, declaration) || ts.isFunctionDeclaration(declaration) || ts.isClassElement(declaration);
  return isOwn && !isReachableFromOutside(ts, declaration);
}

/** The declaration of a name, if it must be used, and would not be once the nodes that `isGone` accepts are gone. */
export function unusedWithout(
  host: Host,
  name: ts.Node,
  isGone: (node: ts.Node) => boolean,
): ts.Declaration | undefined {
  const declaration = declarationOf(host, name);
  if (declaration?.getSourceFile() !== name.getSourceFile() || isGone(declaration) || !mustBeUsed(host.ts, declaration))
    return undefined;
  return mentionsOfSymbol(host, name).every(isGone) ? declaration : undefined;
}
