import path from "node:path";
import type { CompilerOptions } from "typescript";
import type { Target } from "../files/discover.ts";
import { ancestors } from "../files/paths.ts";
import type { Problems } from "../problems.ts";
import { ts } from "./compiler.ts";
import { TsconfigReader, type Tsconfig } from "./tsconfig.ts";

/** Files that are checked together, in one program. */
export interface Project {
  readonly directory: string;
  readonly options: CompilerOptions;
  /** All that its tsconfig lists, linted or not. */
  readonly fileNames: ReadonlySet<string>;
  readonly references: readonly Tsconfig[];
  readonly targets: Target[];
}

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** As close to those of the plugin's one-file program as one program of many files can be. */
const OPTIONS_WITHOUT_TSCONFIG: CompilerOptions = {
  allowJs: true,
  lib: ["lib.esnext.d.ts"],
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Unrelated scripts must not see each other's top-level names.
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  types: [],
  noEmit: true,
};

export function groupByProject(targets: readonly Target[], problems: Problems): Project[] {
  const reader = new TsconfigReader(problems);
  const projects = new Map<string, Project>();

  for (const target of targets) {
    const { owner, nearest } = findConfigs(target.path, reader);
    const isTyped = TYPESCRIPT_FILE.test(target.path);
    const key = owner?.path ?? `${isTyped ? "TypeScript" : "JavaScript"} outside ${nearest?.path ?? "any config"}`;
    const project = projects.get(key) ?? (owner ? listedProject(owner, reader) : looseProject(nearest, isTyped));
    project.targets.push(target);
    projects.set(key, project);
  }
  return [...projects.values()];
}

/** As an editor does: the nearest config if it lists the file, else one that it references, else one further up. */
function findConfigs(file: string, reader: TsconfigReader): { owner?: Tsconfig; nearest?: Tsconfig } {
  const seen: Tsconfig[] = [];
  for (const directory of ancestors(path.dirname(file))) {
    if (path.basename(directory) === "node_modules") break;
    for (const config of reader.inDirectory(directory)) {
      const owner = config.fileNames.has(file)
        ? config
        : reader.referencesOf(config).find(({ fileNames }) => fileNames.has(file));
      if (owner) return { owner };
      seen.push(config);
    }
  }
  const [nearest] = seen;
  const mayBeImported = nearest?.listsEntryPoints && (nearest.options.allowJs === true || TYPESCRIPT_FILE.test(file));
  return mayBeImported ? { owner: nearest } : { nearest };
}

function listedProject(config: Tsconfig, reader: TsconfigReader): Project {
  const { options, fileNames } = config;
  return {
    directory: path.dirname(config.path),
    options,
    fileNames,
    references: reader.referencesOf(config),
    targets: [],
  };
}

/** A config that only points to others says nothing of how files are checked. */
function isLoose({ options, referencePaths }: Tsconfig): boolean {
  return referencePaths.length === 0 && (options.strictNullChecks ?? options.strict) === false;
}

/** Files that no tsconfig lists, such as tests and scripts, still use the import aliases of the nearest one. */
function looseProject(nearest: Tsconfig | undefined, isTyped: boolean): Project {
  const aliasOptions = ["baseUrl", "paths", "pathsBasePath", "rootDirs", "customConditions"];
  const aliases = Object.fromEntries(aliasOptions.map((name) => [name, nearest?.options[name]]));
  const directory = nearest ? path.dirname(nearest.path) : process.cwd();
  const options = { ...OPTIONS_WITHOUT_TSCONFIG, ...aliases, strict: isTyped && !(nearest && isLoose(nearest)) };
  return { directory, options, fileNames: new Set(), references: [], targets: [] };
}
