// Analyses a project's files in batches, each in a program of its own.
// No batch's results then depend on which other batches a thread has run, or the cache has spared it.
import { analyzeLazily, firstSyntaxError, GrowingProgram, type Resolver } from "@comparator-contract/project";
import type { SourceFile } from "typescript";
import type { ReadsLog } from "../cache/reads.ts";
import { digest } from "../files/probes.ts";
import { Problems } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import type { LintContext } from "./context.ts";
import { toFileResult } from "./file-result.ts";
import type { Batch } from "./plan.ts";
import type { OpenProject } from "./survey.ts";

/** Each batch's checker works out the project's common types again. Batches of 60 cost a sixth more than one did. */
const MIN_BATCH_SIZE = 128;

export interface SurveyedProject extends OpenProject {
  readonly roots: ReadonlySet<string>;
  /** Whether the run lints a file, in this project or another. */
  readonly includes: (fileName: string) => boolean;
}

/** A batch ends at one name in sixteen, chosen by the name alone, so that a new file seldom shifts the later batches. */
export function divide(subjects: readonly string[]): string[][] {
  const batches: string[][] = [];
  let start = 0;
  for (const [index, subject] of subjects.entries()) {
    const end = index + 1;
    const mayEnd = Math.min(end - start, subjects.length - end) >= MIN_BATCH_SIZE;
    const shortName = subject.split("/").slice(-2);
    if (end === subjects.length || (mayEnd && /^[A-D]/.test(digest(shortName)))) {
      batches.push(subjects.slice(start, end));
      start = end;
    }
  }
  return batches;
}

/** The results for the subjects, and for any linted file that holds a fault of theirs. */
export function lintBatch(
  subjects: readonly string[],
  { project, loader, resolve, roots, includes }: SurveyedProject,
  context: LintContext,
  log?: ReadsLog,
): Batch {
  const loggingResolve: Resolver = (specifier, importer, mode) => {
    const resolved = resolve(specifier, importer, mode);
    log?.noteImport(importer, resolved?.resolvedFileName);
    return resolved;
  };
  const notStarted = new Set(subjects);
  const program = new GrowingProgram({ project, loader, resolve: loggingResolve, roots });
  const files = subjects.flatMap((fileName) => loader.load(fileName) ?? []);
  const reports = analyzeLazily(program, files, {
    ts,
    settings: context.settings,
    isLinted(file: SourceFile): boolean {
      log?.noteHome(file.fileName);
      return includes(file.fileName) && !file.isDeclarationFile && !firstSyntaxError(ts, file);
    },
    onFile(fileName): void {
      log?.noteHome(fileName);
      if (notStarted.delete(fileName)) context.onProgress?.(1);
    },
    onListing: (shown, isFirst) => log?.noteListing(shown, isFirst),
  });
  const problems = new Problems();
  const results = [...reports]
    .filter(([file]) => includes(file.fileName))
    .map(([file, report]) => toFileResult(file, report, { ...context, problems }));
  return { subjects, results, problems: problems.list(), reads: log?.finish() };
}
