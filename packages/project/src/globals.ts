// Finds the files that declare globals, which the checker must know from the start.
import type { TypeScript } from "@comparator-contract/core";
import { frameworkOf } from "./components/kinds.ts";
import type { Loader, TextSource } from "./loader.ts";
import type { Project } from "./projects.ts";
import { JAVASCRIPT_FILE, type Resolver } from "./resolver.ts";

const AMBIENT_DECLARATION = /\bdeclare\s+(?:global\b|module\s*["'])|\bexport\s+as\s+namespace\b/;
const REFERENCE = /\/\/\/\s*<reference\s/;
const MODULE_SYNTAX = /^(?:import|export)[\s{*"']/m;
const COMMONJS_SYNTAX = /\brequire\(["']|\bmodule\.exports\b|^exports\./m;
const NAMESPACE = /^(?:declare\s+)?namespace\s/m;
const SIDE_EFFECT_IMPORT = /^import\s*["']([^"'\n]+)["']/gm;
const PACKAGE_IMPORT = /\sfrom ["']([^."'\n][^"'\n]*)["']/g;

/** In JavaScript, `declare global` can only stand in a comment or a string. */
function declaresGlobals(fileName: string, text: string): boolean {
  return REFERENCE.test(text) || (!JAVASCRIPT_FILE.test(fileName) && AMBIENT_DECLARATION.test(text));
}

/** Whether a file may change what other files see without their importing it. Errs towards yes. */
export function mayAffectGlobals(fileName: string, text: string): boolean {
  if (fileName.endsWith(".json") || frameworkOf(fileName)) return false;
  if (declaresGlobals(fileName, text)) return true;
  if (JAVASCRIPT_FILE.test(fileName)) return !MODULE_SYNTAX.test(text) && !COMMONJS_SYNTAX.test(text);
  // An `export` may belong to a namespace, in a file that is a script all the same.
  return !MODULE_SYNTAX.test(text) || NAMESPACE.test(text);
}

/** The specifiers by which a file may bring in globals. */
export interface GlobalImports {
  readonly sideEffects: readonly string[];
  readonly packages: readonly string[];
}

export function mayImportGlobalsFrom(text: string): GlobalImports {
  const specifiers = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), ([, specifier = ""]) => specifier);
  return { sideEffects: specifiers(SIDE_EFFECT_IMPORT), packages: specifiers(PACKAGE_IMPORT) };
}

/**
 * Finds the globals that a project takes from outside its own files, by text alone: in what it imports for the side
 * effect, and in the entry points of the packages that it imports.
 */
export class ImportedGlobals {
  readonly files = new Set<string>();
  readonly #ts: TypeScript;
  readonly #seen: Set<string>;
  readonly #packages = new Set<string>();
  readonly #resolve: Resolver;
  readonly #sources: TextSource;

  constructor(ts: TypeScript, ownFiles: Iterable<string>, resolve: Resolver, sources: TextSource) {
    this.#ts = ts;
    this.#seen = new Set(ownFiles);
    this.#resolve = resolve;
    this.#sources = sources;
  }

  followImports(importer: string, text: string): void {
    this.follow(importer, mayImportGlobalsFrom(text));
  }

  follow(importer: string, { sideEffects, packages }: GlobalImports): void {
    for (const specifier of sideEffects) this.#visit(specifier, importer, mayAffectGlobals);
    for (const specifier of packages) {
      if (this.#packages.has(specifier)) continue;
      this.#packages.add(specifier);
      this.#visit(specifier, importer, declaresGlobals);
    }
  }

  #visit(specifier: string, importer: string, isGlobal: typeof mayAffectGlobals): void {
    const fileName = this.#resolve(specifier, importer, this.#ts.ModuleKind.ESNext)?.resolvedFileName;
    if (fileName === undefined || this.#seen.has(fileName)) return;
    this.#seen.add(fileName);
    const text = this.#sources.tryReadText(fileName);
    if (text === undefined) return;
    if (isGlobal(fileName, text)) this.files.add(fileName);
    this.followImports(fileName, text);
  }
}

/** Reads every file that a project lists, and loads those that give it globals. */
export function globalFilesOf(
  { fileNames }: Project,
  loader: Loader,
  resolve: Resolver,
  sources: TextSource,
): string[] {
  const imported = new ImportedGlobals(loader.ts, fileNames, resolve, sources);
  const own = [...fileNames].filter((fileName) => {
    const text = sources.tryReadText(fileName);
    if (text !== undefined) imported.followImports(fileName, text);
    return text !== undefined && mayAffectGlobals(fileName, text);
  });
  return [...own, ...imported.files].filter((fileName) => loader.load(fileName));
}
