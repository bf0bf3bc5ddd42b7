// Breaks the lines that a repair makes too long.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Range, TextEdit } from "../../results.ts";
import { isAssignment, walk } from "../../syntax/nodes.ts";
import { indentStepOf, lineEndOf } from "./layout.ts";
import { type Edits, rangeOf } from "./text-edits.ts";

const MAX_COLUMNS = 120;
const TAB = "    ";

const widthOf = (line: string): number => line.trimEnd().replaceAll("\t", TAB).length;

/** The parts of a node that may start a line. None follows `return`, so no semicolon is ever inserted. */
function breaksOf(ts: TypeScript, node: ts.Node): readonly ts.Node[] {
  if (ts.isConditionalExpression(node)) return [node.questionToken, node.colonToken];
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? [] : [node.body];
  if (ts.isBlock(node)) return [...node.statements, ...node.getChildren().slice(-1)];
  if (ts.isIfStatement(node)) return ts.isBlock(node.thenStatement) ? [] : [node.thenStatement];
  if (ts.isCallExpression(node)) return node.arguments.slice(1);
  const right = ts.isBinaryExpression(node) ? [node.right] : [];
  return isAssignment(ts, node) ? [] : right;
}

/** Breaks the widest node on the line, and then whichever pieces are still too long. */
function fitted(ts: TypeScript, file: ts.SourceFile, line: Range, indent: string, step: string): string[] {
  const { text } = file;
  const whole = indent + text.slice(line.start, line.end);
  if (widthOf(whole) <= MAX_COLUMNS) return [whole];
  let widest: { width: number; starts: number[] } = { width: 0, starts: [] };
  walk(ts, file, (node) => {
    if (node.end <= line.start || node.pos >= line.end) return false;
    const width = Math.min(node.end, line.end) - Math.max(node.getStart(), line.start);
    const starts = breaksOf(ts, node)
      .map((part) => rangeOf(part).start)
      .filter((start) => line.start < start && start < line.end && text.charAt(start - 1) === " ");
    if (starts.length > 0 && width > widest.width) widest = { width, starts };
    return true;
  });
  if (widest.starts.length === 0) return [whole];
  return [line.start, ...widest.starts].flatMap((start, index) => {
    const next = widest.starts[index];
    const end = next === undefined ? line.end : start + text.slice(start, next).trimEnd().length;
    const isOuter = index === 0 || text.charAt(start) === "}";
    return fitted(ts, file, { start, end }, isOuter ? indent : indent + step, step);
  });
}

/** One edit that turns `before` into `after`. */
function editBetween(before: string, after: string): TextEdit {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

function lineAt(text: string, position: number): Range {
  const end = text.slice(position).search(/[\r\n]|$/) + position;
  return { start: position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1, end };
}

/** The lines of the smallest statement around `code` that holds every edit, and shares no line with other code. */
function linesAround(ts: TypeScript, code: ts.Node, edits: Edits): Range {
  const { text } = code.getSourceFile();
  for (let node = code; !ts.isSourceFile(node); node = node.parent) {
    const { start, end } = rangeOf(node);
    if (!ts.isStatement(node) || !edits.every((edit) => start <= edit.start && edit.end <= end)) continue;
    const lines = { start: lineAt(text, start).start, end: lineAt(text, end).end };
    if ((text.slice(lines.start, start) + text.slice(end, lines.end)).trim() === "") return lines;
  }
  return { start: 0, end: text.length };
}

/**
 * `edits` are in order, and are to `code` or near it. A line that was too long already is its author's to lay out.
 * Only the lines around are parsed again, since a file may have thousands of repairs.
 */
export function withinColumns(ts: TypeScript, code: ts.Node, edits: Edits): Edits {
  const file = code.getSourceFile();
  const around = linesAround(ts, code, edits);
  const isLong = (text: string, { start, end }: Range): boolean => widthOf(text.slice(start, end)) > MAX_COLUMNS;
  let text = "";
  let copied = around.start;
  const touched: number[] = [];
  for (const edit of edits) {
    text += file.text.slice(copied, edit.start);
    const offsets = [0, ...[...edit.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    if (!isLong(file.text, lineAt(file.text, edit.start))) touched.push(...offsets.map((it) => text.length + it));
    text += edit.text;
    copied = edit.end;
  }
  text += file.text.slice(copied, around.end);
  const lines = new Map(touched.map((position) => lineAt(text, position)).map((line) => [line.start, line]));
  const long = [...lines.values()].filter((line) => isLong(text, line));
  if (long.length === 0) return edits;
  const repaired = ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest, true);
  for (const { start, end } of long.reverse()) {
    const indent = /^[ \t]*/.exec(text.slice(start, end))?.[0] ?? "";
    const pieces = fitted(ts, repaired, { start: start + indent.length, end }, indent, indentStepOf(file));
    text = text.slice(0, start) + pieces.join(lineEndOf(file)) + text.slice(end);
  }
  const edit = editBetween(file.text.slice(around.start, around.end), text);
  return [{ start: around.start + edit.start, end: around.start + edit.end, text: edit.text }];
}
