import { createRequire } from "node:module";
import { type TypeScript, withoutGetters } from "@comparator-contract/core";
import type * as Common from "@ts-morph/common";
import type * as Compiler from "typescript";

// `import` would first scan these large CommonJS files for the names that they export.
const require = createRequire(import.meta.url);
const { getLibFiles, libFolderInMemoryPath } = require("@ts-morph/common") as typeof Common;

/** The compiler that ts-morph carries; the project's own `typescript` is never loaded. */
export const ts = withoutGetters((require("ts-morph") as { ts: TypeScript }).ts);

export const LIB_DIRECTORY: string = libFolderInMemoryPath;

/** The text of the `lib.*.d.ts` files, which ts-morph holds in memory, by path. */
export const LIB_FILES: ReadonlyMap<string, string> = new Map(
  getLibFiles().map(({ fileName, text }) => [`${LIB_DIRECTORY}/${fileName}`, text]),
);

// Everything that is used beyond the compiler's public types is below. It is why ts-morph is pinned exactly.

export interface ProgramInternals {
  getResolvedModule: (
    file: Compiler.SourceFile,
    specifier: string,
    mode: Compiler.ResolutionMode,
  ) => Compiler.ResolvedModuleWithFailedLookupLocations | undefined;
}

export interface SourceFileInternals {
  readonly parseDiagnostics: readonly Compiler.DiagnosticWithLocation[];
  readonly moduleAugmentations: readonly Compiler.Node[];
  /** Set by the binder, on modules only. `globalExports` comes from `export as namespace`. */
  readonly symbol?: { readonly globalExports?: unknown };
}

export function internalsOf(file: Compiler.SourceFile): SourceFileInternals {
  return file as Compiler.SourceFile & SourceFileInternals;
}

export const { bindSourceFile } = ts as TypeScript & {
  bindSourceFile: (file: Compiler.SourceFile, options: Compiler.CompilerOptions) => void;
};
