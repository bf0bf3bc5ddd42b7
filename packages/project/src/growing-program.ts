// A project's program over time. The checker merges globals only when it is made, so new ones need a new program.
import type { Program } from "typescript";
import { onUnknownGlobal } from "./compiler.ts";
import { createLazyProgram, type LazyProgram } from "./lazy-program.ts";
import type { Loader } from "./loader.ts";
import type { Project } from "./projects.ts";
import type { Resolver } from "./resolver.ts";
import { hasStandardLibrary, NoStandardLibrary } from "./standard-library.ts";

interface Parts {
  readonly project: Project;
  readonly loader: Loader;
  readonly resolve: Resolver;
  /** The files that every program starts with, if they are known. */
  readonly roots?: Iterable<string>;
  /**
   * Otherwise, finds the files that declare globals. Those, the DOM and `@types` take longer to load than all else,
   * and `a.n - b.n` needs none. They are left out until a name is not found, or `wantGlobals` is called.
   */
  readonly findGlobals?: () => Iterable<string>;
}

export class GrowingProgram {
  readonly #parts: Parts;
  readonly #roots: Set<string>;
  #globals: "left out" | "wanted" | "loaded";
  #lazy: LazyProgram | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#roots = new Set(parts.roots);
    this.#globals = parts.findGlobals ? "left out" : "loaded";
  }

  /** The program lacks globals that have come to light, so what it says cannot be trusted. */
  get isOutgrown(): boolean {
    return this.#globals === "wanted" || Boolean(this.#lazy?.lateRoots.size);
  }

  hasRoot(fileName: string): boolean {
    return this.#roots.has(fileName);
  }

  wantGlobals(): void {
    if (this.#globals === "left out") this.#globals = "wanted";
  }

  /** For when a file has changed, or an import may lead elsewhere. */
  discard(): void {
    this.#lazy = undefined;
  }

  /** A program that holds these files and is not outgrown. It is the last one, if that will do. */
  holding(fileNames: readonly string[]): Program {
    for (const fileName of fileNames) this.#lazy?.add(fileName);
    if (this.#lazy && !this.isOutgrown) return this.#lazy.program;
    for (const root of this.#lazy?.lateRoots ?? []) {
      this.#roots.add(root);
      this.wantGlobals();
    }
    this.#lazy = (this.#globals === "left out" && this.#createBare(fileNames)) || this.#createWhole(fileNames);
    return this.#lazy.program;
  }

  /** With the language's own library, and no other globals. */
  #createBare(fileNames: readonly string[]): LazyProgram | undefined {
    const { project, loader, resolve } = this.#parts;
    const lib = project.options.lib?.filter((name) => name.startsWith("lib.es")) ?? ["lib.esnext.d.ts"];
    const lazy = createLazyProgram(fileNames, { ...project.options, lib, types: [] }, loader, resolve);
    if (!hasStandardLibrary(lazy.program)) return undefined;
    onUnknownGlobal(loader.ts, lazy.program.getTypeChecker(), () => {
      this.wantGlobals();
    });
    return lazy;
  }

  #createWhole(fileNames: readonly string[]): LazyProgram {
    const { project, loader, resolve, findGlobals } = this.#parts;
    if (this.#globals !== "loaded") for (const root of findGlobals?.() ?? []) this.#roots.add(root);
    this.#globals = "loaded";
    const lazy = createLazyProgram([...new Set([...this.#roots, ...fileNames])], project.options, loader, resolve);
    if (hasStandardLibrary(lazy.program)) return lazy;
    const { configFilePath } = project.options;
    throw new NoStandardLibrary(typeof configFilePath === "string" ? configFilePath : project.directory);
  }
}
