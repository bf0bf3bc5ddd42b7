// Shows the lines around a finding.
import { codeFrameColumns } from "@babel/code-frame";
import stringWidth from "string-width";
import type { Location } from "../lint/result.ts";
import type { Colors } from "./colors.ts";
import { escapeText } from "./escape.ts";

const CONTEXT_LINES = 1;
const MAX_MARKED_LINES = 3;
/** A longer line, as in minified code, is cut down to the part around the fault. */
const MAX_COLUMNS = 160;
const COLUMNS_BEFORE_FAULT = 40;

export function splitLines(source: string): string[] {
  return source.split(/\r\n|[\n\r\u2028\u2029]/);
}

export function codeFrame(lines: readonly string[], location: Location, colors: Colors): string {
  const { line, column } = location;
  const endLine = Math.min(location.endLine, line + MAX_MARKED_LINES - 1);
  const endColumn = endLine === location.endLine ? location.endColumn : Infinity;
  const firstLine = Math.max(1, line - CONTEXT_LINES);
  const from = column > MAX_COLUMNS - COLUMNS_BEFORE_FAULT ? column - 1 - COLUMNS_BEFORE_FAULT : 0;

  const show = (text: string, end = Infinity): string => {
    const visible = text.slice(from, Math.max(from, Math.min(end, from + MAX_COLUMNS)));
    return (from > 0 && text !== "" ? "…" : "") + escapeText(visible.replaceAll("\t", "  "));
  };
  const shownColumn = (number: number, at: number): number => stringWidth(show(lines[number - 1] ?? "", at - 1)) + 1;

  const excerpt = lines
    .slice(firstLine - 1, endLine + CONTEXT_LINES)
    .map((text) => show(text) + (text.length > from + MAX_COLUMNS ? "…" : ""));
  const start = { line, column: shownColumn(line, column) };
  // Over several lines, the library takes the end column to be the last one marked.
  const end = { line: endLine, column: shownColumn(endLine, endColumn) - (endLine > line ? 1 : 0) };
  const options = {
    startLine: firstLine,
    linesAbove: CONTEXT_LINES,
    linesBelow: CONTEXT_LINES,
    forceColor: colors.isColorSupported,
  };
  return codeFrameColumns(excerpt.join("\n"), { start, end }, options);
}
