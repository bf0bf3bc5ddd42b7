// Gathers the results of all the projects of a run.
import type { Target } from "../files/discover.ts";
import type { Problems } from "../problems.ts";
import type { Job, ProjectRun } from "./plan.ts";
import { emptyResult, mergeResults, type FileResult } from "./result.ts";

/** The files of a run, in the background too, by their path and by their real path. */
export type Spellings = ReadonlyMap<string, Target>;

export function spellingsOf(files: readonly Target[]): Spellings {
  return new Map([
    ...files.map((file) => [file.realPath, file] as const),
    ...files.map((file) => [file.path, file] as const),
  ]);
}

/** One result for each target, and for each file in the background that holds a fault of theirs, sorted by path. */
export function gather(runs: ReadonlyMap<Job, ProjectRun>, spellings: Spellings, problems: Problems): FileResult[] {
  const own = new Map<string, FileResult>();
  const others: FileResult[] = [];
  for (const [job, { survey, batches, division }] of runs) {
    for (const path of job.targets) own.set(path, emptyResult(path));
    for (const result of survey.results) own.set(result.path, result);
    problems.addAll([survey, ...batches].flatMap((each) => each.problems));

    // A target's result comes from its own batch. If it has none, it comes from the first that finds a fault in it.
    const targets = new Set(job.targets);
    const taken = new Set([...division.flat(), ...survey.results.map(({ path }) => path)]);
    for (const { subjects, results } of batches) {
      for (const result of results) {
        const isOwn = targets.has(result.path) && (subjects.includes(result.path) || !taken.has(result.path));
        if (isOwn) own.set(result.path, result);
        else others.push(result);
        taken.add(result.path);
      }
    }
  }
  for (const result of others) {
    const path = spellings.get(result.path)?.path ?? result.path;
    own.set(path, mergeResults(own.get(path) ?? emptyResult(path, "background"), result));
  }
  return [...own.values()].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}
