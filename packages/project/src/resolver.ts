// Resolves imports as the compiler would.
import type { TypeScript } from "@comparator-contract/core";
import type {
  CompilerOptions,
  ModuleResolutionCache,
  ModuleResolutionHost,
  ResolutionMode,
  ResolvedModuleFull,
} from "typescript";
import { resolveComponent } from "./components/imports.ts";
import { frameworkOf } from "./components/kinds.ts";
import { realPath } from "./paths.ts";
import type { Project } from "./projects.ts";
import type { Tsconfig } from "./tsconfig.ts";

/** Gives the file that an import brings into the program, if any. */
export type Resolver = (specifier: string, importer: string, mode?: ResolutionMode) => ResolvedModuleFull | undefined;

export const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;

/** As in an editor, a referenced project is read from its sources, whether or not it has been built. */
export function createResolver(ts: TypeScript, { options, references, directory }: Project): Resolver {
  const sourceByOutput = new Map(references.flatMap((config) => declarationOutputs(ts, config)));
  const host = sourceByOutput.size === 0 ? ts.sys : hostWithUnbuiltFiles(ts, sourceByOutput);
  const caches = new Map<CompilerOptions, ModuleResolutionCache>();

  return (specifier, importer, mode) => {
    const ownOptions = references.find(({ fileNames }) => fileNames.has(importer))?.options ?? options;
    const component = frameworkOf(specifier) && resolveComponent(ts, specifier, importer, ownOptions);
    if (component) return component;
    const cache = caches.get(ownOptions) ?? ts.createModuleResolutionCache(directory, (name) => name, ownOptions);
    caches.set(ownOptions, cache);

    const { resolvedModule } = ts.resolveModuleName(specifier, importer, ownOptions, host, cache, undefined, mode);
    if (!resolvedModule || !isAdmitted(resolvedModule.resolvedFileName, ownOptions)) return undefined;
    const source = sourceByOutput.get(resolvedModule.resolvedFileName);
    return source === undefined ? resolvedModule : { ...resolvedModule, resolvedFileName: source };
  };
}

/** The compiler leaves out JavaScript unless it is asked for, and that of packages unless it is asked for twice. */
function isAdmitted(file: string, options: CompilerOptions): boolean {
  if (!JAVASCRIPT_FILE.test(file)) return true;
  const allowsJs = options.allowJs ?? options.checkJs ?? false;
  return allowsJs && (!file.includes("/node_modules/") || (options.maxNodeModuleJsDepth ?? 0) > 0);
}

function declarationOutputs(ts: TypeScript, { commandLine }: Tsconfig): [output: string, source: string][] {
  if (commandLine.options.outFile) return [];
  const declaring = { ...commandLine, options: { ...commandLine.options, declaration: true } };
  return commandLine.fileNames.flatMap((source) =>
    ts
      .getOutputFileNames(declaring, source, !ts.sys.useCaseSensitiveFileNames)
      .filter((output) => /\.d\.[cm]?ts$/.test(output))
      .map((output): [string, string] => [output, source]),
  );
}

/** It has no `directoryExists`, so the compiler also looks in output directories that are not there. */
function hostWithUnbuiltFiles(ts: TypeScript, outputs: ReadonlyMap<string, unknown>): ModuleResolutionHost {
  return {
    fileExists: (file) => ts.sys.fileExists(file) || (/\.d\.[cm]?ts$/.test(file) && outputs.has(realPath(file))),
    readFile: (file) => ts.sys.readFile(file),
    realpath: realPath,
    getCurrentDirectory: () => process.cwd(),
  };
}
