// The results for files that cannot be analysed.
import { componentOf, firstSyntaxError } from "@comparator-contract/project";
import type { DiagnosticWithLocation, SourceFile } from "typescript";
import { isDeclarationFile } from "../files/names.ts";
import type { Problems } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import { emptyResult, locate, type FileResult, type Location, type Message, WHOLE_FILE } from "./result.ts";
import { isFlow } from "./syntax.ts";

const TOP: Location = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 };

export function isParsed(file: SourceFile): boolean {
  return !firstSyntaxError(ts, file) && componentOf(file)?.failure === undefined;
}

/** An error where the code is wrong, and a notice where it may be right for another tool. */
export function unparsedResult(path: string, file: SourceFile | undefined, problems: Problems): FileResult {
  const notice = (reason: string): FileResult => {
    problems.warn(path, `Not checked: ${reason}`);
    return emptyResult(path, "incomplete");
  };
  if (isDeclarationFile(path)) return notice("these declarations cannot be parsed.");
  if (!file)
    return { ...emptyResult(path, "incomplete"), messages: [parsingError("The code is nested too deeply.", TOP)] };
  if (isFlow(file)) return notice("it is in Flow, which the ESLint plugin can read.");
  const error = firstSyntaxError(ts, file);
  return error ? syntaxErrorResult(error) : notice(`the component cannot be read: ${componentOf(file)?.failure ?? ""}`);
}

function syntaxErrorResult({ file, start: position, messageText }: DiagnosticWithLocation): FileResult {
  const component = componentOf(file);
  const source = component ? ts.createSourceMapSource(file.fileName, component.source) : file;
  const start = component?.nearestInSource(position) ?? position;
  const message = parsingError(
    ts.flattenDiagnosticMessageText(messageText, " "),
    locate(source, { start, end: start }),
  );
  return { ...emptyResult(file.fileName, "incomplete"), source: source.text, messages: [message] };
}

/** What the analysis would say of the file, without the memory that parsing it takes. */
export function tooLargeResult(path: string): FileResult {
  const entry = {
    ...TOP,
    consumer: WHOLE_FILE,
    verdict: "unknown",
    assumptions: [],
    reason: "past the limit on file size",
  } as const;
  return { ...emptyResult(path, "incomplete"), comparators: [entry] };
}

function parsingError(reason: string, location: Location): Message {
  return { ...location, level: "error", text: `Parsing error: ${reason}`, suggestions: [] };
}
