// A project's program over time. The checker merges globals only when it is made, so new ones need a new program.
import type { Program } from "typescript";
import { configFileOf } from "./internals.ts";
import { createLazyProgram, type LazyProgram } from "./lazy-program.ts";
import type { Loader } from "./loader.ts";
import type { Project } from "./projects.ts";
import type { Resolver } from "./resolver.ts";
import { hasStandardLibrary, NoStandardLibrary } from "./standard-library.ts";

interface Parts {
  readonly project: Project;
  readonly loader: Loader;
  readonly resolve: Resolver;
  /** The files that every program starts with. They include all that are known to declare globals. */
  readonly roots?: Iterable<string>;
}

export class GrowingProgram {
  readonly #parts: Parts;
  readonly #roots: Set<string>;
  #lazy: LazyProgram | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#roots = new Set(parts.roots);
  }

  /** The program lacks globals that have come to light, so what it says cannot be trusted. */
  get isOutgrown(): boolean {
    return Boolean(this.#lazy?.lateRoots.size);
  }

  hasRoot(fileName: string): boolean {
    return this.#roots.has(fileName);
  }

  /** For when a file has changed, or an import may lead elsewhere. */
  discard(): void {
    this.#lazy = undefined;
  }

  /** A program that holds these files and is not outgrown. It is the last one, if that will do. */
  holding(fileNames: readonly string[]): Program {
    for (const fileName of fileNames) this.#lazy?.add(fileName);
    if (this.#lazy && !this.isOutgrown) return this.#lazy.program;
    for (const root of this.#lazy?.lateRoots ?? []) this.#roots.add(root);

    const { project, loader, resolve } = this.#parts;
    const lazy = createLazyProgram([...new Set([...this.#roots, ...fileNames])], project.options, loader, resolve);
    if (!hasStandardLibrary(lazy.program))
      throw new NoStandardLibrary(configFileOf(project.options) ?? project.directory);
    this.#lazy = lazy;
    return lazy.program;
  }
}
