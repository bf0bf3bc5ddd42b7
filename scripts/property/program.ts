import { fileURLToPath } from "node:url";
import ts from "typescript";

/** Where the real libraries are installed. */
export const PACKAGES = fileURLToPath(new URL("../../fixtures/libraries/node_modules/", import.meta.url));

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.Preserve,
  types: [],
  strict: true,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  noEmit: true,
  skipLibCheck: true,
};

/** Parsing the standard library is most of the cost of a small program. */
const parsedFromDisk = new Map<string, ts.SourceFile | undefined>();

/** A program of in-memory files, keyed by absolute name. Anything else is read from the disk. */
export function programOf(files: ReadonlyMap<string, string>, options = COMPILER_OPTIONS): ts.Program {
  const disk = ts.createCompilerHost(options, true);
  const paths = {
    "*": [`${PACKAGES}@types/*`, `${PACKAGES}*`],
    "es-toolkit/compat": [`${PACKAGES}es-toolkit/compat.d.ts`],
  };
  return ts.createProgram(
    [...files.keys()],
    { paths, ...options },
    {
      ...disk,
      directoryExists: undefined,
      fileExists: (name) => files.has(name) || disk.fileExists(name),
      getSourceFile(name, version) {
        const text = files.get(name);
        if (text !== undefined) return ts.createSourceFile(name, text, version, true);
        if (!parsedFromDisk.has(name)) parsedFromDisk.set(name, disk.getSourceFile(name, version));
        return parsedFromDisk.get(name);
      },
    },
  );
}

export function fileOf(program: ts.Program, name: string): ts.SourceFile {
  const file = program.getSourceFile(name);
  if (!file) throw new Error(`${name} is not in the program.`);
  return file;
}

export function compileErrors(file: ts.SourceFile, program: ts.Program): string[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((diagnostic) =>
    ts.flattenDiagnosticMessageText(diagnostic.messageText, " "),
  );
}

export function stripTypes(source: string, module = ts.ModuleKind.ESNext): string {
  return ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2023, module } }).outputText;
}
