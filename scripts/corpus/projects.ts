import path from "node:path";
import { CORPUS_DIRECTORY, pinnedVersion } from "./install.ts";
import { RECIPES } from "./recipes.ts";

export { CORPUS_DIRECTORY, ensureCorpus } from "./install.ts";

/** All paths are absolute, and exist once `ensureCorpus()` has run. */
export interface CorpusProject {
  readonly name: string;
  readonly version: string;
  readonly directory: string;
  readonly tsconfig: string;
  /** The directories to lint. */
  readonly sources: readonly string[];
}

export const PROJECTS: readonly CorpusProject[] = RECIPES.map(({ name, sources }) => {
  const directory = path.join(CORPUS_DIRECTORY, name);
  return {
    name,
    version: pinnedVersion(name),
    directory,
    tsconfig: path.join(directory, "tsconfig.json"),
    sources: Object.keys(sources).map((source) => path.join(directory, source)),
  };
});

/** Every project when no name is given. */
export function selectProjects(names: readonly string[]): readonly CorpusProject[] {
  if (names.length === 0) return PROJECTS;
  return names.map((name) => {
    const project = PROJECTS.find((candidate) => candidate.name === name);
    if (project) return project;
    throw new Error(`"${name}" is not in the corpus. Choose from: ${PROJECTS.map((p) => p.name).join(", ")}.`);
  });
}
