// The work of a run and its outcome, as plain data that can go to a thread or into the cache.
import type { Probes } from "../files/probes.ts";
import type { Problem } from "../problems.ts";
import type { FileResult } from "./result.ts";

/** The files of a run that share a project. */
export interface Group {
  /** Changes with the compiler's options. */
  readonly id: string;
  /** Changes with the files that the tsconfig lists. */
  readonly listing: string;
  readonly files: readonly string[];
}

export interface Layout {
  readonly groups: readonly Group[];
  readonly problems: readonly Problem[];
  readonly probes: Probes;
}

/** One project to lint. */
export interface Job extends Omit<Group, "files"> {
  readonly targets: readonly [string, ...string[]];
  /** Files of the run that are reported on only if a comparator of a target has its fault there. */
  readonly background: readonly string[];
  /** From the cache: batches that read no file which has changed since. */
  readonly reusable?: readonly Batch[];
}

export interface Findings {
  readonly results: readonly FileResult[];
  readonly problems: readonly Problem[];
}

/** Some files of a project, analysed in a program of their own. */
export interface Batch extends Findings {
  readonly subjects: readonly string[];
  /** Recorded only for the cache. */
  readonly reads?: Reads;
}

/** What a batch's results rest on. */
export interface Reads {
  /** The files whose content it read. */
  readonly files: readonly string[];
  /** Those in which it placed a fault, or might have. The comparators that use them bear on it too. */
  readonly homes: readonly string[];
  /** For each time that the engine looked for such users, the files that it was shown besides the roots. */
  readonly shown: readonly (readonly string[])[];
  /** The engine also went through all the files for something else. */
  readonly isScanning: boolean;
  /** Stands for what it took from the rest of the project. */
  readonly surroundings: string;
}

/** What one thread, or all together, made of a job. */
export interface ProjectRun {
  /** The files that could not be analysed. */
  readonly survey: Findings;
  /** The subjects of each batch. */
  readonly division: readonly (readonly string[])[];
  readonly batches: readonly Batch[];
  readonly probes: Probes;
  /** The digest of its outline, for each file that was not parsed. */
  readonly outlines: Readonly<Record<string, string>>;
  readonly hasFailed?: boolean;
}

/** Up to this many files, parsing them all costs too little to notice, and a thread would cost more than it saves. */
export const SMALL_RUN = 100;

/** The files that are not wanted go to the background. */
export function jobsIn({ groups }: Layout, wanted: ReadonlySet<string>): Job[] {
  return groups.flatMap(({ files, ...group }): Job | [] => {
    const [first, ...others] = files.filter((file) => wanted.has(file));
    const background = files.filter((file) => !wanted.has(file));
    return first === undefined ? [] : { ...group, targets: [first, ...others], background };
  });
}
