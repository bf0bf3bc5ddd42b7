// A program that loads an imported file only when the checker asks for it.
import type { CompilerOptions, Program, SourceFile, TypeChecker } from "typescript";
import { frameworkOf } from "./components/kinds.ts";
import { affectsGlobals, answerImportsWith, ANY_EXTENSION } from "./internals.ts";
import { createCheckerWithLibrary } from "./lazy-library.ts";
import type { Loader } from "./loader.ts";
import type { Resolver } from "./resolver.ts";
import { isMisreadJavaScript } from "./syntax.ts";

export interface LazyProgram {
  readonly program: Program;
  /**
   * Imported files that turned out to declare globals or to augment a module. The checker merges those only when it
   * is made, so once there is one, the program must be made again with it as a root.
   */
  readonly lateRoots: ReadonlySet<string>;
  /** Loads a file as if it had been imported. */
  add(fileName: string): void;
}

/**
 * A program that holds only its roots at first. The checker asks the program object for each import as it comes to
 * need it, and the file is resolved, parsed and bound at that moment.
 */
export function createLazyProgram(
  roots: readonly string[],
  options: CompilerOptions,
  loader: Loader,
  resolve: Resolver,
): LazyProgram {
  const withComponents = roots.some(frameworkOf) ? { ...options, ...ANY_EXTENSION } : options;
  const program = loader.ts.createProgram(roots, withComponents, loader.host);
  const eager = { ...program };
  const files = [...program.getSourceFiles()];
  const imported = new Map<string, SourceFile | undefined>();
  const isFromPackage = new Map<string, boolean>();
  const lateRoots = new Set<string>();
  let checker: TypeChecker | undefined;

  function load(fileName: string): SourceFile | undefined {
    const loaded = loader.load(fileName);
    const file = loaded && isMisreadJavaScript(loader.ts, loaded) ? undefined : loaded;
    imported.set(fileName, file);
    if (file) files.push(file);
    if (file && affectsGlobals(file)) lateRoots.add(fileName);
    return file;
  }

  answerImportsWith(program, (importer, specifier, mode) => {
    const resolvedModule = resolve(specifier, importer.fileName, mode);
    if (resolvedModule && !isFromPackage.has(resolvedModule.resolvedFileName)) {
      const isExternal = resolvedModule.isExternalLibraryImport === true;
      isFromPackage.set(
        resolvedModule.resolvedFileName,
        isExternal || program.isSourceFileFromExternalLibrary(importer),
      );
    }
    return { resolvedModule };
  });
  program.getSourceFile = (fileName) => {
    if (imported.has(fileName)) return imported.get(fileName);
    return eager.getSourceFile(fileName) ?? (isFromPackage.has(fileName) ? load(fileName) : undefined);
  };
  program.getSourceFiles = () => files;
  program.getTypeChecker = () =>
    (checker ??= createCheckerWithLibrary(loader.ts, files, options, () => eager.getTypeChecker()));
  program.isSourceFileFromExternalLibrary = (file) =>
    imported.has(file.fileName)
      ? isFromPackage.get(file.fileName) === true
      : eager.isSourceFileFromExternalLibrary(file) || file.fileName.includes("/node_modules/");

  function add(fileName: string): void {
    if (!isFromPackage.has(fileName)) isFromPackage.set(fileName, false);
    program.getSourceFile(fileName);
  }

  return { program, lateRoots, add };
}
