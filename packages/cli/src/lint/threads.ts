// Runs jobs on this thread and on workers, and puts their parts together.
import os from "node:os";
import { Worker } from "node:worker_threads";
import { getOverlay } from "../files/disk.ts";
import { digest, mergeProbes } from "../files/probes.ts";
import { Sources } from "../files/sources.ts";
import type { Options } from "../options.ts";
import { describeError, UsageError } from "../problems.ts";
import type { RunSetup } from "./context.ts";
import { lintProject, wholeShare } from "./lint-project.ts";
import { SMALL_RUN, type Job, type ProjectRun } from "./plan.ts";
import { createSchedule, work, type Part, type Schedule } from "./schedule.ts";

/** Each thread loads a compiler and warms up the engine, which takes as long as this many files do. */
const FILES_FOR_A_THREAD = 500;
/** Each thread may hold a whole project in memory. */
const MAX_AUTO_THREADS = 4;
/** Gives a worker the main thread's 984 KB, after Node's reserve, so that the same code is too deep for both. */
const STACK_MEGABYTES = (984 + 192) / 1024;

export interface Threads {
  readonly concurrency: Options["concurrency"];
  /** The command's own file, which a worker starts from too. */
  readonly entry: URL;
  readonly onProgress?: (filesDone: number) => void;
}

/** V8 keeps a second core busy for each thread, with compiling and collecting garbage. */
export function threadsFor(
  files: number,
  concurrency: Options["concurrency"],
  cores = os.availableParallelism(),
): number {
  if (concurrency !== "auto") return Math.max(1, Math.min(concurrency, Math.ceil(files / SMALL_RUN)));
  return Math.max(1, Math.floor(Math.min(cores / 2, files / FILES_FOR_A_THREAD, MAX_AUTO_THREADS)));
}

export async function runJobs(jobs: readonly Job[], setup: RunSetup, threads: Threads): Promise<Map<Job, ProjectRun>> {
  const schedule = createSchedule(jobs, setup, getOverlay());
  const count = threadsFor(jobs.flatMap(({ targets }) => targets).length, threads.concurrency);
  const workers = Array.from({ length: count - 1 }, () => startWorker(threads.entry, schedule));
  const own = work(schedule, threads.onProgress);
  const parts = [own, ...(await Promise.all(workers))].flat();
  return new Map(
    jobs.map((job, index) => {
      const runs = parts.filter(([number]) => number === index).map(([, run]) => run);
      return [job, combine(runs) ?? lintProject(job, setup, wholeShare(new Sources()))];
    }),
  );
}

function startWorker(entry: URL, workerData: Schedule): Promise<Part[]> {
  return new Promise((resolve, reject) => {
    new Worker(entry, { workerData, resourceLimits: { stackSizeMb: STACK_MEGABYTES } })
      .once("message", resolve)
      .once("error", (error) => {
        reject(new UsageError(`A worker thread failed: ${describeError(error)}. Try --concurrency 1.`));
      });
  });
}

/** Undefined if the threads divided the project differently, because a file was saved between their surveys. */
function combine(runs: readonly ProjectRun[]): ProjectRun | undefined {
  const [first] = runs;
  const failed = runs.find(({ hasFailed }) => hasFailed);
  if (failed ?? runs.length === 1) return failed ?? first;
  if (!first || runs.some(({ division }) => digest(division) !== digest(first.division))) return undefined;
  const batches = runs.flatMap((run) => run.batches);
  return {
    ...first,
    batches: first.division.flatMap(([subject]) => batches.filter(({ subjects }) => subjects[0] === subject)),
    probes: mergeProbes(runs.map(({ probes }) => probes)),
  };
}
