// Resolves an import of a component, which the compiler does not know how to find.
import type { TypeScript } from "@comparator-contract/core";
import type { CompilerOptions, ResolvedModuleFull } from "typescript";
import { realPath } from "../paths.ts";

/** The compiler looks for `List.vue`'s types in `List.d.vue.ts`, so it is told that there is such a file. */
const DECLARATIONS = /\.d(\.(?:vue|svelte|astro))\.ts$/;

/** Svelte's `export let` declares a prop. */
const NAMED_EXPORT = /\bexport\s+(?:function|const|class|enum|interface|type|\{)/;

/** Only a component with named exports is worth parsing for the sake of another file. */
export function resolveComponent(
  ts: TypeScript,
  specifier: string,
  importer: string,
  options: CompilerOptions,
): ResolvedModuleFull | undefined {
  const host = {
    fileExists: (file: string) => ts.sys.fileExists(file.replace(DECLARATIONS, "$1")),
    readFile: (file: string) => ts.sys.readFile(file),
  };
  const found = ts.resolveModuleName(specifier, importer, options, host).resolvedModule?.resolvedFileName ?? "";
  if (!DECLARATIONS.test(found)) return undefined;
  const resolvedFileName = realPath(found.replace(DECLARATIONS, "$1"));
  if (resolvedFileName.includes("/node_modules/") || !NAMED_EXPORT.test(ts.sys.readFile(resolvedFileName) ?? ""))
    return undefined;
  return { resolvedFileName, extension: ts.Extension.Ts, isExternalLibraryImport: false };
}
