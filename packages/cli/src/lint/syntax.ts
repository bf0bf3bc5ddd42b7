import type { DiagnosticWithLocation, SourceFile } from "typescript";
import { internalsOf, ts } from "../project/compiler.ts";
import { emptyResult, locate, type FileResult } from "./result.ts";

/** Octal numbers and escapes, which the compiler refuses and JavaScript outside strict mode allows. */
const SLOPPY_MODE_CODES = new Set([1121, 1487, 1488, 1489]);

export function firstSyntaxError(file: SourceFile): DiagnosticWithLocation | undefined {
  const isJavaScript = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return internalsOf(file).parseDiagnostics.find(({ code }) => !(isJavaScript && SLOPPY_MODE_CODES.has(code)));
}

export function isParsable(fileName: string, text: string): boolean {
  return !firstSyntaxError(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest));
}

export function syntaxErrorResult(file: SourceFile, { start, messageText }: DiagnosticWithLocation): FileResult {
  const reason = ts.flattenDiagnosticMessageText(messageText, " ");
  return { ...unparsableResult(file.fileName, reason, locate(file, { start, end: start })), source: file.text };
}

export function unparsableResult(
  path: string,
  reason: string,
  location = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 },
): FileResult {
  const text = `Parsing error: ${reason}`;
  return { ...emptyResult(path), messages: [{ ...location, level: "error", text, suggestions: [] }] };
}
