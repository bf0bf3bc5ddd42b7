import type { DiagnosticWithLocation, SourceFile } from "typescript";
import { internalsOf, ts } from "../project/compiler.ts";
import { emptyResult, locate, type FileResult, type Location, type Message } from "./result.ts";

/** Octal numbers and escapes, which the compiler refuses and JavaScript outside strict mode allows. */
const SLOPPY_MODE_CODES = new Set([1121, 1487, 1488, 1489]);

export function firstSyntaxError(file: SourceFile): DiagnosticWithLocation | undefined {
  const isJavaScript = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return internalsOf(file).parseDiagnostics.find(({ code }) => !(isJavaScript && SLOPPY_MODE_CODES.has(code)));
}

export function isParsable(fileName: string, text: string): boolean {
  return !firstSyntaxError(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest));
}

export function syntaxErrorResult({ file, start, messageText }: DiagnosticWithLocation): FileResult {
  const message = parsingError(ts.flattenDiagnosticMessageText(messageText, " "), locate(file, { start, end: start }));
  return { ...emptyResult(file.fileName), source: file.text, messages: [message] };
}

export function tooDeepResult(path: string): FileResult {
  const top = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { ...emptyResult(path), messages: [parsingError("The code is nested too deeply.", top)] };
}

function parsingError(reason: string, location: Location): Message {
  return { ...location, level: "error", text: `Parsing error: ${reason}`, suggestions: [] };
}
