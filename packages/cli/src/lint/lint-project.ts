// Lints the files of one project, or one thread's share of them.
import { createResolver, Loader, NoStandardLibrary, type Project } from "@comparator-contract/project";
import { ReadsLog, Surroundings } from "../cache/reads.ts";
import { digest, probeLinted, record } from "../files/probes.ts";
import type { Sources } from "../files/sources.ts";
import { describeError, Problems } from "../problems.ts";
import { compiler } from "../project/compiler.ts";
import { projectOf } from "../project/projects.ts";
import { divide, lintBatch } from "./batches.ts";
import type { RunSetup } from "./context.ts";
import type { Batch, Job, ProjectRun } from "./plan.ts";
import { emptyResult } from "./result.ts";
import { SURVEY_SHARE, surveyProject } from "./survey.ts";

export interface Share {
  readonly sources: Sources;
  /** The number of the next batch to run, out of `count`. */
  readonly claim: (count: number) => number;
  /** Told of the work done so far, counted in files. */
  readonly onProgress?: (files: number) => void;
  /** Another thread reports the progress of the survey. */
  readonly isHelping?: boolean;
}

export function wholeShare(sources: Sources): Share {
  let next = 0;
  return { sources, claim: () => next++ };
}

export function lintProject(job: Job, setup: RunSetup, share: Share): ProjectRun {
  const project = projectOf(job.targets[0]);
  try {
    const lint = (): Omit<ProjectRun, "probes"> => surveyAndAnalyze(job, project, setup, share);
    const [run, probes] = setup.isCached ? record(lint) : [lint(), {}];
    return { ...run, probes };
  } catch (error) {
    const problems = new Problems();
    if (error instanceof NoStandardLibrary) problems.error(error.path, error.message);
    else problems.error(project.directory, `Not checked, after an internal error: ${describeError(error)}`);
    const survey = { results: job.targets.map((path) => emptyResult(path, "incomplete")), problems: problems.list() };
    return { survey, division: [], batches: [], probes: {}, outlines: {}, hasFailed: true };
  }
}

function surveyAndAnalyze(
  job: Job,
  project: Project,
  { options, linted, isCached }: RunSetup,
  { sources, claim, onProgress, isHelping }: Share,
): Omit<ProjectRun, "probes"> {
  const context = { ...options, sources, problems: new Problems() };
  const open = {
    project,
    loader: new Loader(compiler, project, sources),
    resolve: createResolver(compiler.ts, project),
  };
  const survey = surveyProject(job, open, { ...context, onProgress: isHelping ? undefined : onProgress });
  const includes = (fileName: string): boolean => probeLinted(fileName, linted);
  // A file that a nearer tsconfig lists too is analysed there, under that one's options.
  const targets = new Set(job.targets);
  const subjects = survey.subjects.filter((fileName) => targets.has(fileName) || !includes(fileName));

  const analysisShare = job.targets.length * (1 - SURVEY_SHARE);
  if (subjects.length === 0 && !isHelping) onProgress?.(analysisShare);
  const onSubjects = (count: number): void => onProgress?.((count * analysisShare) / subjects.length);
  const surroundings = isCached ? new Surroundings(survey.roots, open.loader, options.settings) : undefined;

  const runBatch = (own: readonly string[]): Batch => {
    const earlier = job.reusable?.find((batch) => digest(batch.subjects) === digest(own));
    if (earlier?.reads && surroundings?.digestFor(earlier.reads) === earlier.reads.surroundings) {
      onSubjects(own.length);
      return earlier;
    }
    const surveyed = { ...open, roots: survey.roots, includes };
    return lintBatch(own, surveyed, { ...context, onProgress: onSubjects }, surroundings && new ReadsLog(surroundings));
  };
  const division = divide(subjects);
  const batches: Batch[] = [];
  for (let own; (own = division[claim(division.length)]);) batches.push(runBatch(own));

  const passedOver = isCached ? [...survey.passedOver] : [];
  return {
    survey: { results: survey.unchecked, problems: context.problems.list() },
    division,
    batches,
    outlines: Object.fromEntries(passedOver.map(([fileName, outline]) => [fileName, digest(outline)])),
  };
}
