// Finds the project that a file belongs to.
import path from "node:path";
import type { TypeScript } from "@comparator-contract/core";
import type { CompilerOptions } from "typescript";
import { frameworkOf, isTypedComponent } from "./components/kinds.ts";
import { aliasOptionsOf } from "./internals.ts";
import { ancestors } from "./paths.ts";
import type { Tsconfig, TsconfigReader } from "./tsconfig.ts";

/** Files that are checked together, in one program. */
export interface Project {
  readonly directory: string;
  readonly options: CompilerOptions;
  /** All that its tsconfig lists, linted or not. */
  readonly fileNames: ReadonlySet<string>;
  readonly references: readonly Tsconfig[];
}

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

function optionsWithoutTsconfig(ts: TypeScript): CompilerOptions {
  return {
    allowJs: true,
    lib: ["lib.esnext.d.ts"],
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    // Unrelated scripts must not see each other's top-level names.
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.Preserve,
    types: [],
    libReplacement: false,
    noEmit: true,
  };
}

/** Gives the files of one project the same object. */
export class ProjectFinder {
  readonly #ts: TypeScript;
  readonly #reader: TsconfigReader;
  readonly #projects = new Map<string, Project>();

  constructor(ts: TypeScript, reader: TsconfigReader) {
    this.#ts = ts;
    this.#reader = reader;
  }

  /** A component's language is in its text, which an editor may not have saved. */
  projectOf(file: string, text?: string): Project {
    const isTyped = frameworkOf(file)
      ? isTypedComponent(file, text ?? this.#ts.sys.readFile(file) ?? "")
      : TYPESCRIPT_FILE.test(file);
    const { owner, nearest } = findConfigs(file, isTyped, this.#reader);
    const key = owner?.path ?? `${isTyped ? "TypeScript" : "JavaScript"} outside ${nearest?.path ?? "any config"}`;
    const project =
      this.#projects.get(key) ??
      (owner ? listedProject(owner, this.#reader) : looseProject(this.#ts, nearest, isTyped));
    this.#projects.set(key, project);
    return project;
  }
}

/** As an editor does: the nearest config if it lists the file, else one that it references, else one further up. */
function findConfigs(file: string, isTyped: boolean, reader: TsconfigReader): { owner?: Tsconfig; nearest?: Tsconfig } {
  // A config lists a component whatever the language of its script.
  const lists = ({ fileNames, options }: Tsconfig): boolean =>
    fileNames.has(file) && (isTyped || !frameworkOf(file) || options.allowJs === true);
  const seen: Tsconfig[] = [];
  for (const directory of ancestors(path.dirname(file))) {
    if (path.basename(directory) === "node_modules") break;
    for (const config of reader.inDirectory(directory)) {
      const owner = lists(config) ? config : reader.referencesOf(config).find(lists);
      if (owner) return { owner };
      seen.push(config);
    }
  }
  const [nearest] = seen;
  const mayBeImported = nearest?.listsEntryPoints && (nearest.options.allowJs === true || isTyped);
  return mayBeImported ? { owner: nearest } : { nearest };
}

function listedProject(config: Tsconfig, reader: TsconfigReader): Project {
  const { options, fileNames } = config;
  return {
    directory: path.dirname(config.path),
    options,
    fileNames,
    references: reader.referencesOf(config),
  };
}

/** A config that only points to others says nothing of how files are checked. */
function isLoose({ options, referencePaths }: Tsconfig): boolean {
  return referencePaths.length === 0 && (options.strictNullChecks ?? options.strict) === false;
}

/** Files that no tsconfig lists, such as tests and scripts, still use the import aliases of the nearest one. */
function looseProject(ts: TypeScript, nearest: Tsconfig | undefined, isTyped: boolean): Project {
  const aliases = aliasOptionsOf(nearest?.options);
  const directory = nearest ? path.dirname(nearest.path) : process.cwd();
  const options = { ...optionsWithoutTsconfig(ts), ...aliases, strict: isTyped && !(nearest && isLoose(nearest)) };
  return { directory, options, fileNames: new Set(), references: [] };
}
