// The results for files that cannot be analysed.
import type { DiagnosticWithLocation } from "typescript";
import { ts } from "../project/compiler.ts";
import { emptyResult, locate, type FileResult, type Location, type Message } from "./result.ts";

const TOP: Location = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 };

export function syntaxErrorResult({ file, start, messageText }: DiagnosticWithLocation): FileResult {
  const message = parsingError(ts.flattenDiagnosticMessageText(messageText, " "), locate(file, { start, end: start }));
  return { ...emptyResult(file.fileName, "none"), source: file.text, messages: [message] };
}

export function tooDeepResult(path: string): FileResult {
  return { ...emptyResult(path, "none"), messages: [parsingError("The code is nested too deeply.", TOP)] };
}

/** What the analysis would say of the file, without the memory that parsing it takes. */
export function tooLargeResult(path: string): FileResult {
  const entry = {
    ...TOP,
    consumer: "the file",
    verdict: "unknown",
    assumptions: [],
    reason: "past the limit on file size",
  } as const;
  return { ...emptyResult(path, "none"), comparators: [entry] };
}

function parsingError(reason: string, location: Location): Message {
  return { ...location, level: "error", text: `Parsing error: ${reason}`, suggestions: [] };
}
