import path from "node:path";
import type { TypeScript } from "@comparator-contract/core";
import type ts from "typescript";
import { isInLooseProject } from "./project-options.ts";
import type { Script } from "./script.ts";

/** The language's own built-ins. The DOM's declarations are several times their size, and are left out. */
const LIBS = ["lib.esnext.d.ts"];

/** Parsed and bound once, then shared by every one-file program. */
const libFiles = new Map<string, ts.SourceFile | undefined>();

export function parseScript(ts: TypeScript, { fileName, text }: Script): ts.SourceFile {
  return ts.createSourceFile(toCompilerPath(fileName), text, ts.ScriptTarget.Latest, true);
}

/** A program of `file` and the standard library. It reads no other code, so every import is `any`. */
export function createOneFileProgram(ts: TypeScript, file: ts.SourceFile): ts.Program {
  const isJavaScript = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.Latest,
    module: ts.ModuleKind.ESNext,
    jsx: ts.JsxEmit.Preserve,
    allowJs: true,
    // Unchecked JavaScript has no `!` to rule out the missing values that strict inference would see everywhere.
    strict: !isJavaScript && !isInLooseProject(ts, file.fileName),
    lib: LIBS,
    libReplacement: false,
    types: [],
    noResolve: true,
    noEmit: true,
  };
  return ts.createProgram([file.fileName], options, createHost(ts, file, options));
}

function createHost(ts: TypeScript, file: ts.SourceFile, options: ts.CompilerOptions): ts.CompilerHost {
  const defaultLib = toCompilerPath(ts.getDefaultLibFilePath(options));
  return {
    getSourceFile: (fileName) => (fileName === file.fileName ? file : libFile(ts, fileName)),
    getDefaultLibFileName: () => defaultLib,
    getCurrentDirectory: () => path.posix.dirname(file.fileName),
    getCanonicalFileName: (fileName) => fileName,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    directoryExists: () => false,
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => undefined,
  };
}

function libFile(ts: TypeScript, fileName: string): ts.SourceFile | undefined {
  if (!libFiles.has(fileName)) {
    const text = ts.sys.readFile(fileName);
    const file = text === undefined ? undefined : ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest);
    libFiles.set(fileName, file);
  }
  return libFiles.get(fileName);
}

function toCompilerPath(fileName: string): string {
  return path.resolve(fileName).replaceAll(path.sep, "/");
}
