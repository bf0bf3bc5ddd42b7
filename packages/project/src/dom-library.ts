// Parses each declaration of `lib.dom.d.ts` when the checker first asks for its name.
import type { TypeScript } from "@comparator-contract/core";
import type { __String, CompilerOptions, SourceFile, Symbol as TsSymbol, TypeChecker } from "typescript";
import { bind, bindAsPartOf, extendGlobals, globalNamesOf, localsOf } from "./internals.ts";

const BRACE_OR_DECLARATION = /[{}]|(?<=^|[;}\n])(?:interface|type|declare \w+) ([\w$]+)/g;

/**
 * The text of a library by declared name, and what comes before the first declaration. A parser would cost the very
 * time that is to be saved, so this serves only the DOM's library, on which a test checks it for each version.
 */
export function splitByName(text: string): { header: string; declarations: Map<string, string> } {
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

const libraries = new WeakMap<SourceFile, DomLibrary>();

/** The DOM is most of the standard library, and a project's comparators need little of it. */
export class DomLibrary {
  /** Stands for the library in a program. It has no statements, and its `locals` hold what has been parsed. */
  readonly file: SourceFile;
  readonly #ts: TypeScript;
  readonly #parse: (text: string) => SourceFile;
  readonly #unparsed: Map<string, string>;

  constructor(ts: TypeScript, text: string, parse: (text: string) => SourceFile) {
    const { header, declarations } = splitByName(text);
    this.#ts = ts;
    this.#parse = parse;
    this.#unparsed = declarations;
    this.file = parse(header);
    libraries.set(this.file, this);
  }

  /** The symbols of all that has been parsed, which now includes `names`; or the whole library, without `names`. */
  symbolsWith(options: CompilerOptions, names?: readonly __String[]): ReadonlyMap<__String, TsSymbol> {
    const asked = names ? new Set(names.map(String)) : this.#unparsed.keys();
    const wanted = [...asked].filter((name) => this.#unparsed.has(name));
    if (wanted.length > 0) {
      bindAsPartOf(this.#ts, this.file, this.#parse(wanted.map((name) => this.#unparsed.get(name)).join("")), options);
      for (const name of wanted) this.#unparsed.delete(name);
    }
    return localsOf(this.file);
  }
}

/** Makes the checker of `files`, and lets it find what their DOM library has yet to parse. */
export function createCheckerWithDom(
  ts: TypeScript,
  files: readonly SourceFile[],
  options: CompilerOptions,
  createChecker: () => TypeChecker,
): TypeChecker {
  const [library] = files.flatMap((file) => libraries.get(file) ?? []);
  if (!library) return createChecker();

  // The checker merges declarations of one name only when it is made.
  for (const file of files) bind(ts, file, options);
  library.symbolsWith(options, files.flatMap(globalNamesOf));
  const checker = createChecker();
  extendGlobals(ts, checker, {
    find: (name) => library.symbolsWith(options, [name]).get(name),
    all: () => library.symbolsWith(options),
  });
  return checker;
}
