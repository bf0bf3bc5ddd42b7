// Parses each declaration of the standard library when the checker first asks for its name. Most are never asked for.
import type { TypeScript } from "@comparator-contract/core";
import type { __String, CompilerOptions, SourceFile, Symbol as TsSymbol, SymbolTable, TypeChecker } from "typescript";
import { bind, extendGlobals, globalNamesOf, NAMES_READ_AT_START, setLocals, symbolsAsIn } from "./internals.ts";

/** Comments are most of the text, and a pattern skips them much faster than the scanner does. */
const COMMENT = /^ *\/\*[^]*?\*\//gm;
const MODULE_SYNTAX = /^(?:export|declare global)\b/m;
const BRACE_OR_DECLARATION = /[{}]|(?<=^|[;}\n])(?:interface|type|declare \w+) ([\w$]+)/g;

/**
 * The text of a library by declared name, and what comes before the first declaration. A module is all header. A parser
 * would cost the very time that is to be saved, so this serves only the compilers' own files, on which a test checks it.
 */
export function splitByName(library: string): { header: string; declarations: Map<string, string> } {
  const text = library.replace(COMMENT, "");
  if (MODULE_SYNTAX.test(text)) return { header: text, declarations: new Map() };
  const starts: { name: string; index: number }[] = [];
  let depth = 0;
  for (const { 0: token, 1: name, index } of text.matchAll(BRACE_OR_DECLARATION)) {
    if (name === undefined) depth += token === "{" ? 1 : -1;
    else if (depth === 0) starts.push({ name, index });
  }
  const declarations = new Map<string, string>();
  for (const [position, { name, index }] of starts.entries())
    declarations.set(name, (declarations.get(name) ?? "") + text.slice(index, starts[position + 1]?.index));
  return { header: text.slice(0, starts[0]?.index), declarations };
}

const declarationsByStub = new WeakMap<SourceFile, ReadonlyMap<string, string>>();

/** What stands for one file of the library in a program: its references, and no statements. */
export function parseLibraryStub(text: string, parse: (text: string) => SourceFile): SourceFile {
  const { header, declarations } = splitByName(text);
  const stub = parse(header);
  if (declarations.size > 0) declarationsByStub.set(stub, declarations);
  return stub;
}

/** One choice of library files. A name's declarations from all of them are parsed together, so the binder merges them. */
class Library {
  readonly symbols: SymbolTable = new Map();
  readonly #unparsed = new Map<string, string>();
  readonly #read: (text: string) => SymbolTable;

  constructor(stubs: readonly SourceFile[], read: (text: string) => SymbolTable) {
    this.#read = read;
    for (const stub of stubs) {
      for (const [name, text] of declarationsByStub.get(stub) ?? [])
        this.#unparsed.set(name, (this.#unparsed.get(name) ?? "") + text);
    }
  }

  /** The symbols of all that has been parsed, which now includes `names`; or the whole library, without `names`. */
  symbolsWith(names: Iterable<string> = this.#unparsed.keys()): ReadonlyMap<__String, TsSymbol> {
    const wanted = [...new Set(names)].filter((name) => this.#unparsed.has(name));
    if (wanted.length === 0) return this.symbols;
    const text = wanted.map((name) => this.#unparsed.get(name)).join("");
    for (const [name, symbol] of this.#read(text)) this.symbols.set(name, symbol);
    for (const name of wanted) this.#unparsed.delete(name);
    return this.symbols;
  }
}

/** By the names of their files. Projects with the same choice share what has been parsed. */
const libraries = new Map<string, Library>();

/** Makes the checker of `files`, and lets it find what their library has yet to parse. */
export function createCheckerWithLibrary(
  ts: TypeScript,
  files: readonly SourceFile[],
  options: CompilerOptions,
  createChecker: () => TypeChecker,
): TypeChecker {
  const stubs = files.filter((file) => declarationsByStub.has(file));
  const [first] = stubs;
  if (!first) return createChecker();
  const key = stubs.map(({ fileName }) => fileName).join("\n");
  const library = libraries.get(key) ?? new Library(stubs, (text) => symbolsAsIn(ts, first, text, options));
  libraries.set(key, library);

  // The checker merges declarations of one name only when it is made, and takes them from the files' tables.
  for (const file of files) bind(ts, file, options);
  const declared = files
    .filter((file) => !declarationsByStub.has(file))
    .flatMap(globalNamesOf)
    .map(String);
  library.symbolsWith([...NAMES_READ_AT_START, ...declared]);
  for (const stub of stubs) setLocals(stub, stub === first ? library.symbols : new Map<__String, TsSymbol>());
  const checker = createChecker();
  extendGlobals(ts, checker, {
    find: (name) => library.symbolsWith([String(name)]).get(name),
    all: () => library.symbolsWith(),
  });
  return checker;
}
