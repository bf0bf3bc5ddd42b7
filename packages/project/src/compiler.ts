// A compiler with its standard library, and all that is used of it beyond its public types.
import { type TypeScript, withoutGetters } from "@comparator-contract/core";
import type * as TS from "typescript";

export interface Compiler {
  readonly ts: TypeScript;
  readonly libDirectory: string;
  /** The text of those `lib.*.d.ts` files that are not on disk, by path. */
  readonly libFiles: ReadonlyMap<string, string>;
}

interface MorphCommon {
  readonly ts: TypeScript;
  readonly libFolderInMemoryPath: string;
  readonly getLibFiles: () => readonly { fileName: string; text: string }[];
}

/** The compiler that ts-morph carries. `import` would first scan its large files for the names that they export. */
export function loadCarriedCompiler(require: (id: string) => unknown): Compiler {
  const { ts, getLibFiles, libFolderInMemoryPath: libDirectory } = require("@ts-morph/common") as MorphCommon;
  return {
    ts: withoutGetters(ts),
    libDirectory,
    libFiles: new Map(getLibFiles().map(({ fileName, text }) => [`${libDirectory}/${fileName}`, text])),
  };
}

// The internals below are why `@ts-morph/common` is pinned exactly.

export interface ProgramInternals {
  getResolvedModule: (
    file: TS.SourceFile,
    specifier: string,
    mode: TS.ResolutionMode,
  ) => TS.ResolvedModuleWithFailedLookupLocations | undefined;
}

export interface SourceFileInternals {
  readonly parseDiagnostics: readonly TS.DiagnosticWithLocation[];
  readonly path: string;
  /** The names of `declare global` and `declare module` blocks. */
  readonly moduleAugmentations: readonly TS.Node[];
  /** Set by the binder, on modules only. `globalExports` comes from `export as namespace`. */
  readonly symbol?: TS.Symbol;
  readonly locals?: TS.SymbolTable;
  /** Set by the binder, where JavaScript assigns to a member of an undeclared name. */
  readonly jsGlobalAugmentations?: TS.SymbolTable;
}

export function internalsOf(file: TS.SourceFile): SourceFileInternals {
  return file as TS.SourceFile & SourceFileInternals;
}

interface Binder {
  readonly bindSourceFile: (file: TS.SourceFile, options: TS.CompilerOptions) => void;
}

export function bind(ts: TypeScript, file: TS.SourceFile, options: TS.CompilerOptions): void {
  (ts as TypeScript & Binder).bindSourceFile(file, options);
  markExportedModules(ts, file);
}

/**
 * To read one member of a barrel such as `export * as Dates from "./dates"`, the checker loads every module in it, to
 * learn which are values. A module always is, and these two flags say so while leaving the symbol an alias.
 */
function markExportedModules(ts: TypeScript, file: TS.SourceFile): void {
  const { symbol, locals } = internalsOf(file);
  const isModule = (node: TS.Node): boolean => {
    if (ts.isNamespaceExport(node)) return !node.parent.isTypeOnly;
    if (!ts.isExportSpecifier(node) || node.parent.parent.moduleSpecifier || ts.isTypeOnlyExportDeclaration(node))
      return false;
    const [local] = locals?.get(ts.escapeLeadingUnderscores((node.propertyName ?? node.name).text))?.declarations ?? [];
    return local !== undefined && ts.isNamespaceImport(local) && !ts.isTypeOnlyImportDeclaration(local);
  };
  symbol?.exports?.forEach((member) => {
    if (member.flags === ts.SymbolFlags.Alias && member.declarations?.every(isModule))
      member.flags |= ts.SymbolFlags.Assignment | ts.SymbolFlags.ObjectLiteral;
  });
}

/** The names that a bound file adds to the globals. */
export function globalNamesOf(file: TS.SourceFile): TS.__String[] {
  const { symbol, locals, jsGlobalAugmentations, moduleAugmentations } = internalsOf(file);
  const blocks = moduleAugmentations.map(({ parent }) => (parent as { symbol?: TS.Symbol }).symbol?.exports);
  const tables = [symbol ? symbol.globalExports : locals, jsGlobalAugmentations, ...blocks];
  return tables.flatMap((table) => [...(table?.keys() ?? [])]);
}

/** The very table in which the checker looks for a global name or an ambient module: the members of `globalThis`. */
export function globalsOf(ts: TypeScript, checker: TS.TypeChecker): TS.SymbolTable | undefined {
  return checker.resolveName("globalThis", undefined, ts.SymbolFlags.Module, false)?.exports;
}

/** Calls back whenever the checker looks for a global name, or an ambient module, that nothing declares. */
export function onUnknownGlobal(ts: TypeScript, checker: TS.TypeChecker, notify: () => void): void {
  const globals = globalsOf(ts, checker);
  if (!globals) {
    notify();
    return;
  }
  const get = globals.get.bind(globals);
  globals.get = (name) => {
    const symbol = get(name);
    if (!symbol) notify();
    return symbol;
  };
}
