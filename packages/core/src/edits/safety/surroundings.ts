// Whether edits suit the code around them: directive comments, the names in scope, and names that are left unused.
import type ts from "typescript";
import { unusedWithout } from "../../flow/reach.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Range, TextEdit } from "../../results.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { contains, hasBody, walk } from "../../syntax/nodes.ts";
import { covers, type Edits, intersect, rangeOf } from "../source/code.ts";
import { removeStatement } from "../source/layout.ts";

const FOR_NEXT_LINE =
  /(\/\/|\*)\s*(@ts-(ignore|expect-error)|\$Flow\w+|[\w-]+-disable-next-line|(biome|deno-lint)-ignore)/;
const FOR_OWN_LINE = /\/[/*]\s*[\w-]+-disable-line/;
const BLANK_OR_COMMENT = /^\s*(\/\/|$)/;
const KEYWORD = /^(return|if|else|const|let|var)$/;

const namesIn = (text: string): string[] =>
  text.match(/#?[\p{ID_Start}$_][\p{ID_Continue}$]*/gu)?.filter((word) => !KEYWORD.test(word)) ?? [];

/** The lines in `range` that a directive comment applies to, each with the text that holds the comment. */
function directedLines(file: ts.SourceFile, range: Range): (Range & { directive: string })[] {
  const starts = file.getLineStarts();
  const lineAt = (line: number): Range => ({
    start: starts[line] ?? 0,
    end: (starts[line + 1] ?? file.text.length + 1) - 1,
  });
  const textAt = (line: number): string => file.text.slice(lineAt(line).start, lineAt(line).end);
  const [first = 0, last = 0] = [range.start, range.end].map((it) => file.getLineAndCharacterOfPosition(it).line);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).flatMap((line) => {
    // The compiler looks past blank lines and other comments.
    let above = line - 1;
    while (above > 0 && BLANK_OR_COMMENT.test(textAt(above)) && !FOR_NEXT_LINE.test(textAt(above))) above--;
    if (above >= 0 && FOR_NEXT_LINE.test(textAt(above))) return { ...lineAt(line), directive: textAt(above) };
    return FOR_OWN_LINE.test(textAt(line)) ? { ...lineAt(line), directive: textAt(line) } : [];
  });
}

/**
 * A directive covers one line, so that line must stay one, and nothing may be copied out of it.
 * `@ts-expect-error` is itself an error once its error is repaired, and a new result type may repair the first line.
 */
export function keepsDirectives({ ts }: Host, code: ts.Node, edits: Edits, isRetyped: boolean): boolean {
  const file = code.getSourceFile();
  const body = rangeOf(hasBody(ts, code) ? code.body : code);
  const head = { start: code.getStart(), end: code.getStart() };
  return [rangeOf(code), ...edits]
    .flatMap((range) => directedLines(file, range))
    .every((line) => {
      const touches = ({ start, end }: Range): boolean => start <= line.end && line.start <= end;
      if (line.directive.includes("@ts-expect-error") && [...edits, ...(isRetyped ? [head] : [])].some(touches))
        return false;
      const covered = namesIn(file.text.slice(Math.max(line.start, body.start), Math.min(line.end, body.end)));
      return edits.every((edit) =>
        touches(edit)
          ? covers(line, edit) && !edit.text.includes("\n")
          : !namesIn(edit.text).some((name) => covered.includes(name)),
      );
    });
}

const GLOBAL = /(?<![\w$.#])(Boolean|Date|Infinity|Intl|Math|NaN|Number|String|undefined)(?![\w$])/g;

/** Whether an edit writes the name of a standard global in a place where that name means something else. */
export function usesShadowedGlobal({ ts, checker }: Host, file: ts.SourceFile, edit: TextEdit): boolean {
  const innermost = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, (child) =>
      child.pos <= edit.start && edit.end <= child.end ? innermost(child) : undefined,
    ) ?? node;
  return (edit.text.match(GLOBAL) ?? []).some((name) => {
    const place = innermost(file);
    const resolve = (from?: ts.Node): ts.Symbol | undefined =>
      checker.resolveName(name, from, ts.SymbolFlags.Value, false);
    // The checker merges a script's own declarations with the globals.
    return resolve(place) !== resolve() || lexicalDeclaration(ts, name, place) !== undefined;
  });
}

/** The declarations whose last mentions the edits remove. */
function orphansOf(host: Host, file: ts.SourceFile, edits: Edits): ts.Declaration[] {
  const { ts } = host;
  const isRemoved = (node: ts.Node): boolean => edits.some((edit) => covers(edit, rangeOf(node)));
  const written = edits.flatMap(({ text }) => namesIn(text));
  const orphans = new Set<ts.Declaration>();
  walk(ts, file, (node) => {
    const isLost = ts.isMemberName(node) && !written.includes(node.text) && isRemoved(node);
    const orphan = isLost ? unusedWithout(host, node, isRemoved) : undefined;
    if (orphan) orphans.add(orphan);
    return edits.some((edit) => intersect(edit, { start: node.pos, end: node.end }));
  });
  return [...orphans];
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
      if (edit && ![...edits, ...removals].some((other) => intersect(other, edit))) removals.push(edit);
      else if (ts.isParameter(orphan) ? noUnusedParameters : noUnusedLocals) return undefined;
    }
  }
  return removals;
}
