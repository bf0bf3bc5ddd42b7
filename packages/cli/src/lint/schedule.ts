// Shares the jobs of a run among its threads. Each thread takes its next piece of work from counters that all can see.
import type { Overlay } from "../files/disk.ts";
import { Sources } from "../files/sources.ts";
import type { RunSetup } from "./context.ts";
import { lintProject } from "./lint-project.ts";
import { type Job, type ProjectRun } from "./plan.ts";

export interface Schedule {
  readonly setup: RunSetup;
  readonly overlay: Overlay;
  readonly jobs: readonly Job[];
  /** How many jobs have been taken, and the progress in thousandths of a file. */
  readonly totals: Int32Array;
  /** By job, how many batches have been taken. */
  readonly taken: Int32Array;
  /** By job, how many batches there are, plus one; or 0 while that is not known. */
  readonly known: Int32Array;
}

export type Part = readonly [job: number, run: ProjectRun];

const [JOBS_TAKEN, PROGRESS] = [0, 1];
/** The thread that took the project may have died. */
const SURVEY_PATIENCE_MS = 60_000;

export function createSchedule(jobs: readonly Job[], setup: RunSetup, overlay: Overlay): Schedule {
  const counters = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));
  return { setup, overlay, jobs, totals: counters(2), taken: counters(jobs.length), known: counters(jobs.length) };
}

/** One thread's work: whole projects while any is left, then batches of the large ones. It holds one at a time. */
export function work(schedule: Schedule, onProgress?: (filesDone: number) => void): Part[] {
  const { setup, jobs, totals, taken, known } = schedule;
  const largestFirst = [...jobs.entries()].sort(([, a], [, b]) => b.targets.length - a.targets.length);
  const parts = new Map<number, ProjectRun>();
  const announce = (index: number, batches: number): void => {
    Atomics.store(known, index, batches + 1);
    Atomics.notify(known, index);
  };
  const lint = ([index, job]: [number, Job], isHelping: boolean): void => {
    const run = lintProject(job, setup, {
      sources: new Sources(),
      isHelping,
      claim(count) {
        const number = Atomics.add(taken, index, 1);
        announce(index, count);
        return number;
      },
      onProgress(files) {
        const before = Atomics.add(totals, PROGRESS, Math.round(files * 1000));
        onProgress?.(before / 1000 + files);
      },
    });
    announce(index, run.division.length);
    parts.set(index, run);
  };

  for (let next; (next = largestFirst[Atomics.add(totals, JOBS_TAKEN, 1)]);) lint(next, false);
  for (const [index, job] of largestFirst) {
    // A helper must parse the project again, so it waits to see whether there is a batch left for it.
    Atomics.wait(known, index, 0, SURVEY_PATIENCE_MS);
    if (Atomics.load(known, index) - 1 > Atomics.load(taken, index) && !parts.has(index)) lint([index, job], true);
  }
  return [...parts];
}
