// All that is used of the compiler beyond its public types, which is why `@ts-morph/common` is pinned exactly.
import type { TypeScript } from "@comparator-contract/core";
import type * as TS from "typescript";

/**
 * The versions that have these internals, each of which is tested. Earlier checkers cannot be given their imports on
 * demand, and 7 is not written in JavaScript.
 */
export const VERSIONS_WITH_INTERNALS = ["5.3", "5.4", "5.5", "5.6", "5.7", "5.8", "5.9", "6.0"];

/** Lets a program hold a file of any extension, such as a component. */
export const ANY_EXTENSION: TS.CompilerOptions = { allowNonTsExtensions: true };

export function configFileOf({ configFilePath }: TS.CompilerOptions): string | undefined {
  return typeof configFilePath === "string" ? configFilePath : undefined;
}

/** The options that say where imports lead. `pathsBasePath` is the directory of the config that set `paths`. */
export function aliasOptionsOf(options: TS.CompilerOptions = {}): TS.CompilerOptions {
  const names = ["baseUrl", "paths", "pathsBasePath", "rootDirs", "customConditions"];
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

type ModuleLookup = (
  importer: TS.SourceFile,
  specifier: string,
  mode: TS.ResolutionMode,
) => TS.ResolvedModuleWithFailedLookupLocations;

/** The checker asks the program object for each import as it comes to need it. */
export function answerImportsWith(program: TS.Program, getResolvedModule: ModuleLookup): void {
  Object.assign(program, { getResolvedModule });
}

interface SourceFileInternals {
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

function internalsOf(file: TS.SourceFile): SourceFileInternals {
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

export function parseErrorsOf(file: TS.SourceFile): readonly TS.DiagnosticWithLocation[] {
  return internalsOf(file).parseDiagnostics;
}

/** Whether a bound file changes what other files see without their importing it. */
export function affectsGlobals(file: TS.SourceFile): boolean {
  const { symbol, moduleAugmentations } = internalsOf(file);
  const references = [file.referencedFiles, file.typeReferenceDirectives, file.libReferenceDirectives];
  if (references.some((list) => list.length > 0) || moduleAugmentations.length > 0) return true;
  return symbol ? symbol.globalExports !== undefined : file.statements.length > 0;
}

/** The symbols that a bound file declares at its top level. */
export function localsOf(file: TS.SourceFile): TS.SymbolTable {
  return internalsOf(file).locals ?? new Map<TS.__String, TS.Symbol>();
}

export function setLocals(file: TS.SourceFile, locals: TS.SymbolTable): void {
  Object.assign(file, { locals });
}

/** The symbols that `text` would declare in a file of the library. A program knows those by path, or before 6 by a flag. */
export function symbolsAsIn(
  ts: TypeScript,
  library: TS.SourceFile,
  text: string,
  options: TS.CompilerOptions,
): TS.SymbolTable {
  const part = ts.createSourceFile(library.fileName, text, library.languageVersion);
  bind(ts, Object.assign(part, { path: internalsOf(library).path, hasNoDefaultLib: true }), options);
  return localsOf(part);
}

/** The globals that a checker looks up while it is being made, before `extendGlobals` can answer. */
export const NAMES_READ_AT_START = [
  ...["Array", "ReadonlyArray", "IArguments", "Object", "Function", "CallableFunction", "NewableFunction"],
  ...["String", "Number", "Boolean", "RegExp", "ThisType"],
];

export interface MoreGlobals {
  /** Is asked for each global name, or ambient module, that the checker does not find. */
  readonly find: (name: TS.__String) => TS.Symbol | undefined;
  /** Is asked when the checker copies the whole table, as it does for the type of `globalThis`, and so of `window`. */
  readonly all: () => Iterable<[TS.__String, TS.Symbol]>;
}

/** Extends the very table in which the checker looks for a global: the members of `globalThis`. */
export function extendGlobals(ts: TypeScript, checker: TS.TypeChecker, { find, all }: MoreGlobals): void {
  const globals = checker.resolveName("globalThis", undefined, ts.SymbolFlags.Module, false)?.exports;
  if (!globals) throw new Error(`TypeScript ${ts.version} has no table of globals.`);
  const get = globals.get.bind(globals);
  globals.get = (name) => {
    const known = get(name);
    if (known) return known;
    const symbol = find(name);
    if (symbol) globals.set(name, symbol);
    return symbol;
  };
  globals[Symbol.iterator] = () => {
    for (const [name, symbol] of all()) if (!globals.has(name)) globals.set(name, symbol);
    return globals.entries();
  };
}

type ListEntries = (directory: string) => { files: readonly string[]; directories: readonly string[] };

/** The compiler's own matching of a tsconfig's `include`, over other listings than the disk's. */
export function readDirectoryWith(ts: TypeScript, list: ListEntries): TS.System["readDirectory"] {
  const { matchFiles } = ts as TypeScript & { readonly matchFiles: (...args: unknown[]) => string[] };
  const realpath = (file: string): string => ts.sys.realpath?.(file) ?? file;
  return (root, extensions, excludes, includes, depth) =>
    matchFiles(
      root,
      extensions,
      excludes,
      includes,
      ts.sys.useCaseSensitiveFileNames,
      process.cwd(),
      depth,
      list,
      realpath,
    );
}
