// Records what a batch reads, and tells whether the rest of its project still looks the same to it.
import { usersOf, type Settings } from "@comparator-contract/core";
import { affectsGlobals, globalNamesOf, type Loader } from "@comparator-contract/project";
import type { SourceFile } from "typescript";
import { digest, tryProbeContent } from "../files/probes.ts";
import type { Reads } from "../lint/plan.ts";
import { compiler, ts } from "../project/compiler.ts";

type Footprint = Omit<Reads, "surroundings">;

/**
 * Every program starts with all the roots, but a root that a batch does not import bears on it in only two ways:
 * by declaring globals, or by holding a comparator that uses one of the batch's files.
 */
export class Surroundings {
  readonly roots: ReadonlySet<string>;
  readonly globals: readonly string[];
  readonly #loader: Loader;
  readonly #settings: Settings;
  /** The engine keeps its index of users with the program object. */
  readonly #programs = new Map<string, { getSourceFiles: () => SourceFile[] }>();

  constructor(roots: ReadonlySet<string>, loader: Loader, settings: Settings) {
    this.roots = roots;
    this.#loader = loader;
    this.#settings = settings;
    this.globals = this.#load([...roots])
      .filter((file) => affectsGlobals(file) || globalNamesOf(file).length > 0)
      .map(({ fileName }) => fileName);
  }

  digestFor(footprint: Footprint): string {
    const { files, isScanning } = footprint;
    const roots = isScanning ? [...this.roots] : files.filter((file) => this.roots.has(file));
    return digest([this.globals, roots, this.usersAround(footprint)]);
  }

  /** The users of each home, and theirs in turn, as the engine found them each time that it looked. */
  usersAround({ homes, shown }: Pick<Reads, "homes" | "shown">): [file: string, users: string[]][] {
    return shown.flatMap((others) => {
      const host = { ts, settings: this.#settings, program: this.#programWith(others) };
      const reached = new Set(this.#load(homes));
      for (const file of reached) for (const user of usersOf(host, file)) reached.add(user);
      return [...reached].map((file): [string, string[]] => [
        file.fileName,
        usersOf(host, file).map(({ fileName }) => fileName),
      ]);
    });
  }

  #programWith(others: readonly string[]): { getSourceFiles: () => SourceFile[] } {
    const key = others.join("\0");
    const program = this.#programs.get(key) ?? {
      getSourceFiles: () => this.#load([...new Set([...this.roots, ...others])]),
    };
    this.#programs.set(key, program);
    return program;
  }

  #load(fileNames: readonly string[]): SourceFile[] {
    return fileNames.flatMap((fileName) => this.#loader.load(fileName) ?? []);
  }
}

const isCarried = (fileName: string): boolean => compiler.libFiles.has(fileName);

export class ReadsLog {
  readonly #surroundings: Surroundings;
  readonly #files = new Set<string>();
  readonly #homes = new Set<string>();
  readonly #shown: string[][] = [];
  /** Each grows as its program loads more files. */
  readonly #programFiles = new Set<readonly SourceFile[]>();
  #isScanning = false;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  noteImport(importer: string, imported = importer): void {
    this.#files.add(importer).add(imported);
  }

  noteHome(fileName: string): void {
    if (!isCarried(fileName)) this.#homes.add(fileName);
  }

  /** Each analyzer lists the files once, to index their users. What another listing is for is not known here. */
  noteListing(files: readonly SourceFile[], isFirst: boolean): void {
    this.#programFiles.add(files);
    this.#isScanning ||= !isFirst;
    if (!isFirst) return;
    const code = files.filter(({ isDeclarationFile }) => !isDeclarationFile).map(({ fileName }) => fileName);
    this.#shown.push(code.filter((fileName) => !this.#surroundings.roots.has(fileName)));
  }

  finish(): Reads {
    const { roots, globals } = this.#surroundings;
    const [homes, shown, isScanning] = [[...this.#homes], this.#shown, this.#isScanning];
    const loaded = [...this.#programFiles]
      .flatMap((files) => files.map(({ fileName }) => fileName))
      .filter((fileName) => !isCarried(fileName) && (isScanning || !roots.has(fileName)));
    // Projects share the trees of `@types`, so this one may not have read those files itself.
    for (const fileName of loaded) if (fileName.includes("/node_modules/")) tryProbeContent("source", fileName);
    const users = this.#surroundings.usersAround({ homes, shown }).map(([file]) => file);
    const files = [...new Set([...this.#files, ...homes, ...users, ...globals, ...loaded])];
    const footprint = { files, homes, shown, isScanning };
    return { ...footprint, surroundings: this.#surroundings.digestFor(footprint) };
  }
}
