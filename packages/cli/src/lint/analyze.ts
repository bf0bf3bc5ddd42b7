// Runs the engine on a program that grows as it goes.
import { createAnalyzer, type FileReport, type Settings } from "@comparator-contract/core";
import { firstSyntaxError, type LazyProgram } from "@comparator-contract/project";
import type { SourceFile } from "typescript";
import { ts } from "../project/compiler.ts";

interface Analysis {
  readonly settings: Settings;
  /** Whether the run lints a file. */
  readonly includes: (fileName: string) => boolean;
  readonly onFile: (fileName: string) => void;
}

type Reports = Map<SourceFile, FileReport>;

/**
 * A file that is loaded on the way can come too late: the checker merges globals only when it is made, and an analyzer
 * places a fault only in a file that it knew from the start. Each finding so far is then checked in another round.
 */
export function analyzeLazily(
  createProgram: (lateRoots: Iterable<string>) => LazyProgram,
  subjects: readonly string[],
  analysis: Analysis,
): Reports {
  const reports: Reports = new Map();
  let lazy = createProgram([]);
  const pending = new Set(subjects.flatMap((fileName) => lazy.program.getSourceFile(fileName) ?? []));
  for (;;) {
    const lateHolders = analyzeRound(lazy, pending, reports, analysis);
    if (lateHolders.size === 0 && lazy.lateRoots.size === 0) return reports;

    // Most lawful comparators have a finding about their form, which no other file can change.
    for (const [file, { findings }] of reports)
      if (findings.some(({ onlyIfAlways }) => !onlyIfAlways)) pending.add(file);
    if (lazy.lateRoots.size > 0) {
      const holders = [...lateHolders, ...pending].map(({ fileName }) => fileName);
      lazy = createProgram([...lazy.lateRoots, ...holders]);
    }
  }
}

/** Moves files from `pending` to `reports` until a late root shows. Gives the files that held a fault too late. */
function analyzeRound(
  { program, lateRoots }: LazyProgram,
  pending: Set<SourceFile>,
  reports: Reports,
  { settings, includes, onFile }: Analysis,
): ReadonlySet<SourceFile> {
  const known = new Set(program.getSourceFiles());
  const lateHolders = new Set<SourceFile>();
  const isLinted = (file: SourceFile): boolean => {
    if (!includes(file.fileName) || file.isDeclarationFile || firstSyntaxError(ts, file)) return false;
    if (!known.has(file)) lateHolders.add(file);
    return true;
  };
  // A copy, because what the analysis has learnt of a program's files is kept with the program object.
  const analyzer = createAnalyzer({ ts, program: { ...program }, settings, isLinted });

  const done = new Set<SourceFile>();
  for (const file of pending) {
    onFile(file.fileName);
    const report = analyzer.analyzeFile(file);
    if (lateRoots.size > 0) break;
    reports.set(file, report);
    done.add(file);
    for (const holder of report.faultyImports) pending.add(holder);
  }
  for (const file of done) pending.delete(file);
  return lateHolders;
}
