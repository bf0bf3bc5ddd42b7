// New statements, laid out like their neighbours.
import type ts from "typescript";
import { declarationsNamed, mentionsNamed } from "../../flow/mentions.ts";
import type { TypeScript } from "../../host.ts";
import type { TextEdit } from "../../results.ts";
import { isInList } from "../../syntax/branches.ts";
import { walk } from "../../syntax/nodes.ts";
import { type Code, commentsIn, type Edits, insert, textOf } from "./code.ts";

const lineStart = (text: string, position: number): number => text.lastIndexOf("\n", position - 1) + 1;

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(lineStart(text, node.getStart()), node.getStart()))?.[0] ?? "";
}

export function startsLine(node: ts.Node): boolean {
  return lineStart(node.getSourceFile().text, node.getStart()) + indentOf(node).length === node.getStart();
}

export const lineEndOf = (node: ts.Node): string => /\r?\n/.exec(node.getSourceFile().text)?.[0] ?? "\n";

export const indentStepOf = (node: ts.Node): string =>
  /^(?:\t| {2,4})(?=[^\s*])/m.exec(node.getSourceFile().text)?.[0] ?? "  ";

/** What stands between `node` and a sibling that is laid out like it. */
export const gapLike = (node: ts.Node): string => (startsLine(node) ? lineEndOf(node) + indentOf(node) : " ");

/** The first answer from within `node`, or failing that from ever more of the code around it. */
function nearest(ts: TypeScript, node: ts.Node, read: (node: ts.Node) => string | undefined): string | undefined {
  let found: string | undefined;
  ts.findAncestor(node, (scope) => {
    walk(ts, scope, (inner) => (found ??= read(inner)) === undefined);
    return found !== undefined;
  });
  return found;
}

export function semicolonNear(ts: TypeScript, node: ts.Node): string {
  const read = (it: ts.Node): string | undefined => {
    const isSimple = ts.isReturnStatement(it) || ts.isVariableStatement(it) || ts.isExpressionStatement(it);
    return isSimple ? (it.getText().endsWith(";") ? ";" : "") : undefined;
  };
  return nearest(ts, node, read) ?? ";";
}

export function textLiteral(ts: TypeScript, near: ts.Node, value: string): string {
  const read = (it: ts.Node): string | undefined =>
    ts.isStringLiteral(it) && !ts.isJsxAttribute(it.parent) ? it.getText().charAt(0) : undefined;
  const quote = nearest(ts, near, read) ?? '"';
  const escaped = JSON.stringify(value).slice(1, -1);
  return quote + (quote === "'" ? escaped.replaceAll("'", "\\'") : escaped) + quote;
}

/** Ends a statement that goes next to `neighbour`. The semicolon is left out only where nothing can run on. */
export function terminated(ts: TypeScript, neighbour: ts.Node, statement: string): string {
  const mayRunOn = !startsLine(neighbour) || /^[([`]/.test(neighbour.getText());
  return statement + (mayRunOn ? ";" : semicolonNear(ts, neighbour));
}

function insertLines(ts: TypeScript, statement: ts.Node, lines: readonly string[]): TextEdit {
  const { text } = statement.getSourceFile();
  const mayBeIntroduced = startsLine(statement) && statement.pos > 0;
  const comment = mayBeIntroduced ? ts.getLeadingCommentRanges(text, statement.pos)?.[0] : undefined;
  return insert(comment?.pos ?? statement.getStart(), lines.map((line) => line + gapLike(statement)).join(""));
}

/** Adds statements before another, and above the comments that introduce it. */
export function insertBefore(ts: TypeScript, statement: ts.Node, added: readonly string[]): TextEdit {
  const lines = added.map((line) => terminated(ts, statement, line));
  return insertLines(ts, statement, lines);
}

/** Adds an early return before `statement`, in braces if that is an `if` with braces. */
export function guardBefore(ts: TypeScript, statement: ts.Node, test: Code, result: Code): Edits | undefined {
  if (!isInList(statement)) return undefined;
  const [head, exit] = [`if (${textOf(ts, test)})`, terminated(ts, statement, `return ${textOf(ts, result)}`)];
  const [inner] =
    ts.isIfStatement(statement) && ts.isBlock(statement.thenStatement) ? statement.thenStatement.statements : [];
  if (!inner || !startsLine(inner) || !startsLine(statement)) return [insertLines(ts, statement, [`${head} ${exit}`])];
  return [insertLines(ts, statement, [`${head} {${gapLike(inner)}${exit}`, "}"])];
}

/** Adds a complete statement after another, and after any comment that ends its line. */
export function insertAfter(ts: TypeScript, statement: ts.Node, added: string): TextEdit {
  const { text } = statement.getSourceFile();
  const comment = startsLine(statement) ? ts.getTrailingCommentRanges(text, statement.end)?.at(-1) : undefined;
  const isOpen = !startsLine(statement) && !/[;}]/.test(text.charAt(statement.end - 1));
  return insert(comment?.end ?? statement.end, (isOpen ? ";" : "") + gapLike(statement) + added);
}

/** Removes a statement, and its line if nothing else is on it. */
export function removeStatement(ts: TypeScript, statement: ts.Node): TextEdit | undefined {
  if (!isInList(statement) || commentsIn(ts, statement).length > 0) return undefined;
  const { text } = statement.getSourceFile();
  const rest = /^[ \t]*(\r?\n)?/.exec(text.slice(statement.end));
  const indent = startsLine(statement) && rest?.[1] ? indentOf(statement).length : 0;
  const keepsLineEnd = !startsLine(statement) && rest?.[1] !== undefined;
  return {
    start: statement.getStart() - indent,
    end: statement.end + (keepsLineEnd ? 0 : (rest?.[0].length ?? 0)),
    text: "",
  };
}

/** `wanted`, numbered if need be so that it hides nothing that `scope` refers to. */
export function freshName(ts: TypeScript, scope: ts.Node, wanted: string): string {
  const isTaken = (name: string): boolean =>
    mentionsNamed(ts, scope, name).some(ts.isIdentifier) || declarationsNamed(ts, scope, name).length > 0;
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted + String(number);
  return name;
}
