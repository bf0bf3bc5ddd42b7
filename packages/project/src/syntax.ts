// Tells whether the compiler has understood a file.
import type { TypeScript } from "@comparator-contract/core";
import type { DiagnosticWithLocation, SourceFile } from "typescript";
import { parseErrorsOf } from "./internals.ts";

/** Octal numbers and escapes, which the compiler refuses and JavaScript outside strict mode allows. */
const SLOPPY_MODE_CODES = new Set([1121, 1487, 1488, 1489]);

const isJavaScript = (ts: TypeScript, file: SourceFile): boolean => (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;

export function firstSyntaxError(ts: TypeScript, file: SourceFile): DiagnosticWithLocation | undefined {
  return parseErrorsOf(file).find(({ code }) => !(isJavaScript(ts, file) && SLOPPY_MODE_CODES.has(code)));
}

/** Such a file is often in Flow. What the compiler makes of it is other code, which must not be followed. */
export function isMisreadJavaScript(ts: TypeScript, file: SourceFile): boolean {
  return isJavaScript(ts, file) && firstSyntaxError(ts, file) !== undefined;
}
