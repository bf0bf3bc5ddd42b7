// Makes a program of the pasted code and the bundled standard library. Every import is `any`.
import ts from "typescript";
import standardLibrary from "virtual:standard-library";
import type { Input } from "../protocol.ts";

const LIBRARY_FOLDER = "/lib/";

/** Parsed and bound once, then shared by every program. */
const libraryFiles = new Map(
  Object.entries(standardLibrary).map(([name, text]) => {
    const path = LIBRARY_FOLDER + name;
    return [path, ts.createSourceFile(path, text, ts.ScriptTarget.Latest)];
  }),
);

export interface Parsed {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly error: ts.DiagnosticWithLocation | undefined;
}

function parseAs(extension: "js" | "ts" | "tsx", code: string): Parsed {
  const file = ts.createSourceFile(`/code.${extension}`, code, ts.ScriptTarget.Latest, true);
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.Latest,
    module: ts.ModuleKind.ESNext,
    jsx: ts.JsxEmit.Preserve,
    allowJs: true,
    // As in the plugin: plain JavaScript has no `!` to rule out the missing values that strict inference would see.
    strict: extension !== "js",
    lib: [...libraryFiles.keys()].map((path) => path.slice(LIBRARY_FOLDER.length)),
    libReplacement: false,
    types: [],
    noResolve: true,
    noEmit: true,
  };
  const program = ts.createProgram([file.fileName], options, {
    getSourceFile: (path) => (path === file.fileName ? file : libraryFiles.get(path)),
    getDefaultLibFileName: () => `${LIBRARY_FOLDER}lib.esnext.d.ts`,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    directoryExists: () => false,
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => undefined,
  });
  return { program, file, error: program.getSyntacticDiagnostics(file)[0] };
}

/** `<T>x` parses only in a .ts file and JSX only in a .tsx file, so TypeScript is tried both ways. */
export function parse(code: string, language: Input["language"]): Parsed {
  const plain = parseAs(language, code);
  const withJsx = plain.error && language === "ts" ? parseAs("tsx", code) : undefined;
  return withJsx && (withJsx.error?.start ?? Infinity) > (plain.error?.start ?? 0) ? withJsx : plain;
}
