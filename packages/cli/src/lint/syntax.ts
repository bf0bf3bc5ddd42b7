// Tells whether a file parses.
import { internalsOf } from "@comparator-contract/project";
import type { DiagnosticWithLocation, SourceFile } from "typescript";
import { ts } from "../project/compiler.ts";

/** Octal numbers and escapes, which the compiler refuses and JavaScript outside strict mode allows. */
const SLOPPY_MODE_CODES = new Set([1121, 1487, 1488, 1489]);

export function firstSyntaxError(file: SourceFile): DiagnosticWithLocation | undefined {
  const isJavaScript = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return internalsOf(file).parseDiagnostics.find(({ code }) => !(isJavaScript && SLOPPY_MODE_CODES.has(code)));
}

export function isParsable(fileName: string, text: string): boolean {
  return !firstSyntaxError(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest));
}
