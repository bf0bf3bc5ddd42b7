// Gathers the results of all the projects of a run.
import { NoStandardLibrary } from "@comparator-contract/project";
import type { Target } from "../files/discover.ts";
import { describeError } from "../problems.ts";
import type { Project } from "../project/projects.ts";
import type { LintContext } from "./context.ts";
import { lintProject, type Scope } from "./lint-project.ts";
import { emptyResult, mergeResults, type FileResult } from "./result.ts";

/** Up to this many files, parsing them all costs too little to notice. */
const SMALL_RUN = 100;

/** Lints the files of one run, a project at a time, and again after some of them have changed. */
export class Linter {
  readonly targets: readonly Target[];
  readonly #context: LintContext;
  readonly #projects: readonly Project[];
  readonly #targetBySpelling = new Map<string, Target>();
  readonly #scope: Scope;
  readonly #resultsByProject = new Map<Project, readonly FileResult[]>();

  constructor(projects: readonly Project[], context: LintContext) {
    this.#projects = projects.filter(({ targets }) => targets.length > 0);
    this.targets = projects.flatMap(({ targets }) => targets);
    this.#context = context;
    for (const target of projects.flatMap(({ targets, background }) => [...background, ...targets])) {
      this.#targetBySpelling.set(target.path, target).set(target.realPath, target);
    }
    this.#scope = {
      includes: (file) => this.#targetBySpelling.has(file),
      parsesEveryTarget: this.targets.length <= SMALL_RUN,
    };
  }

  /** One result for each target, and for each file in the background that holds a fault of theirs, sorted by path. */
  lint(): FileResult[] {
    const own = new Map(this.targets.map(({ path }) => [path, emptyResult(path)]));
    const foreign: FileResult[] = [];
    for (const project of this.#projects) {
      const paths = new Set(project.targets.map(({ path }) => path));
      for (const result of this.#resultsOf(project)) {
        if (paths.has(result.path)) own.set(result.path, result);
        else foreign.push(result);
      }
    }
    for (const result of foreign) {
      const path = this.#targetBySpelling.get(result.path)?.path ?? result.path;
      own.set(path, mergeResults(own.get(path) ?? emptyResult(path, "background"), result));
    }
    return [...own.values()].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  }

  /** Forgets the results of each project that has reported on one of these files. */
  invalidate(changed: ReadonlySet<Target | undefined>): void {
    for (const [project, results] of this.#resultsByProject) {
      if (results.some(({ path }) => changed.has(this.#targetBySpelling.get(path))))
        this.#resultsByProject.delete(project);
    }
  }

  #resultsOf(project: Project): readonly FileResult[] {
    let results = this.#resultsByProject.get(project);
    try {
      results ??= lintProject(project, this.#scope, this.#context);
    } catch (error) {
      if (error instanceof NoStandardLibrary) this.#context.problems.error(error.path, error.message);
      else
        this.#context.problems.error(
          project.directory,
          `Not checked, after an internal error: ${describeError(error)}`,
        );
      results = project.targets.map(({ path }) => emptyResult(path, "incomplete"));
    }
    this.#resultsByProject.set(project, results);
    return results;
  }
}
