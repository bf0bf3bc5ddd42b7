// A repair that takes away the last use of a name must take its declaration too, or `noUnusedLocals` fails.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import type { TextEdit } from "../../results.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { contains, walk } from "../../syntax/nodes.ts";
import { covers, type Edits, overlap, rangeOf } from "../source/text-edits.ts";
import { removeStatement } from "../source/layout.ts";

function orphansOf(host: Host, file: ts.SourceFile, edits: Edits): ts.Declaration[] {
  const { ts } = host;
  const isRemoved = (node: ts.Node): boolean => edits.some((edit) => covers(edit, rangeOf(node)));
  const written = new Set(edits.flatMap(({ text }) => text.match(/#?[\p{ID_Continue}$]+/gu) ?? []));
  const orphans = new Set<ts.Declaration>();
  walk(ts, file, (node) => {
    if (!edits.some((edit) => overlap(edit, { start: node.pos, end: node.end }))) return false;
    const declaration =
      ts.isMemberName(node) && !written.has(node.text) && isRemoved(node) && declarationOf(host, node);
    if (!declaration || declaration.getSourceFile() !== file || !mustBeUsed(ts, declaration)) return true;
    const name = ts.getNameOfDeclaration(declaration);
    if (!name || isRemoved(name)) return true;
    const isKept = (use: ts.Node): boolean =>
      use !== name && !isRemoved(use) && declarationOf(host, use) === declaration;
    if (!occurrences(ts, file, name.getText()).some(isKept)) orphans.add(declaration);
    return true;
  });
  return [...orphans];
}

function mustBeUsed(ts: TypeScript, declaration: ts.Declaration): boolean {
  const flags = ts.getCombinedModifierFlags(declaration);
  const name = ts.getNameOfDeclaration(declaration)?.getText() ?? "";
  if (ts.isClassElement(declaration)) return Boolean(flags & ts.ModifierFlags.Private) || name.startsWith("#");
  if (ts.isParameter(declaration))
    return !name.startsWith("_") && !(flags & ts.ModifierFlags.ParameterPropertyModifier);
  if (flags & ts.ModifierFlags.Export) return false;
  const isLocal =
    ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration) || ts.isFunctionDeclaration(declaration);
  return isLocal || ts.findAncestor(declaration, ts.isImportDeclaration) !== undefined;
}

function withoutElement(list: readonly ts.Node[], element: ts.Node): TextEdit {
  const index = list.indexOf(element);
  const [previous, next] = [list[index - 1], list[index + 1]];
  if (previous) return { start: previous.end, end: element.end, text: "" };
  return { start: element.getStart(), end: next?.getStart() ?? element.end, text: "" };
}

/** Imports, and the comparator's own variables and last parameter. Other code is not the repair's to delete. */
function removal(ts: TypeScript, code: ts.Node, orphan: ts.Declaration, all: readonly ts.Node[]): TextEdit | undefined {
  const statement = ts.findAncestor(orphan, (it) => ts.isImportDeclaration(it) || ts.isVariableStatement(it));
  if (ts.isImportSpecifier(orphan) && orphan.parent.elements.length > 1)
    return withoutElement(orphan.parent.elements, orphan);
  if (statement && ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause ?? {};
    return name && namedBindings ? undefined : removeStatement(ts, statement);
  }
  if (!contains(code, orphan)) return undefined;
  if (ts.isParameter(orphan)) {
    const { parameters } = orphan.parent;
    const isInline = ts.isCallLikeExpression(code.parent) || ts.isPropertyAssignment(code.parent);
    return isInline && parameters.at(-1) === orphan ? withoutElement(parameters, orphan) : undefined;
  }
  if (!ts.isVariableDeclaration(orphan) || !statement || statement !== orphan.parent.parent) return undefined;
  const { declarations } = statement.declarationList;
  const isAlone = declarations.every((declaration) => all.includes(declaration));
  return isAlone ? removeStatement(ts, statement) : withoutElement(declarations, orphan);
}

/** The removals that `edits` call for. Nothing, if a name would be left over that the compiler objects to. */
export function tidying(host: Host, code: ts.Node, edits: Edits): Edits | undefined {
  const { ts, program } = host;
  const { noUnusedLocals, noUnusedParameters } = host.projectOptions ?? program.getCompilerOptions();
  const removals: TextEdit[] = [];
  const seen = new Set<ts.Node>();
  for (let before = -1; before < removals.length;) {
    before = removals.length;
    const orphans = orphansOf(host, code.getSourceFile(), [...edits, ...removals]);
    for (const orphan of orphans.filter((it) => !seen.has(it))) {
      seen.add(orphan);
      const edit = removal(ts, code, orphan, orphans);
      if (edit && removals.some((other) => covers(other, edit))) continue;
      if (edit && ![...edits, ...removals].some((other) => overlap(other, edit))) removals.push(edit);
      else if (ts.isParameter(orphan) ? noUnusedParameters : noUnusedLocals) return undefined;
    }
  }
  return removals;
}
