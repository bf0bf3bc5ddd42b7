// Runs the engine on a program that loads imports as it goes, for the plugin and the command alike.
import { createAnalyzer, type AnalyzerOptions, type FileReport } from "@comparator-contract/core";
import type { Program, SourceFile } from "typescript";
import type { GrowingProgram } from "./growing-program.ts";

export interface Analysis extends Pick<AnalyzerOptions, "ts" | "settings" | "projectOptions" | "reportsForms"> {
  /** Whether a fault in a file is reported there, and not at each use. */
  readonly isLinted: (file: SourceFile) => boolean;
  /** The engine is shown only the subjects, so that findings do not depend on what the program loaded before. */
  readonly isIsolated?: boolean;
  readonly onFile?: (fileName: string) => void;
  /** Told whenever the engine asks for all the files, and whether that is the first time in a round. */
  readonly onListing?: (files: readonly SourceFile[], isFirst: boolean) => void;
}

type Reports = Map<SourceFile, FileReport>;

/**
 * A file that is loaded on the way can come too late: it may declare globals, and an analyzer places a fault only in
 * a file that it knew from the start. Each finding so far is then checked in another round.
 */
export function analyzeLazily(growing: GrowingProgram, subjects: readonly SourceFile[], analysis: Analysis): Reports {
  const reports: Reports = new Map();
  const pending = new Set(subjects);
  const holders = new Set<SourceFile>();
  for (;;) {
    const program = growing.holding([...holders, ...pending].map(({ fileName }) => fileName));
    const lateHolders = analyzeRound({ growing, program, pending, reports }, analysis);
    if (lateHolders.size === 0 && !growing.isOutgrown) return reports;

    // Most sound comparators have a finding about their form, which no other file can change.
    for (const [file, { findings }] of reports)
      if (findings.some(({ onlyIfAlways }) => !onlyIfAlways)) pending.add(file);
    for (const file of [...lateHolders, ...pending]) holders.add(file);
  }
}

interface Round {
  readonly growing: GrowingProgram;
  readonly program: Program;
  readonly pending: Set<SourceFile>;
  readonly reports: Reports;
}

/** Moves files from `pending` to `reports` until the program is outgrown. Gives the files that held a fault too late. */
function analyzeRound(
  { growing, program, pending, reports }: Round,
  { isLinted, isIsolated, onFile, onListing, ...options }: Analysis,
): ReadonlySet<SourceFile> {
  const shown = isIsolated ? [...pending] : program.getSourceFiles();
  const known = new Set(shown);
  const lateHolders = new Set<SourceFile>();
  let listings = 0;
  const getSourceFiles = (): readonly SourceFile[] => {
    onListing?.(shown, listings++ === 0);
    return shown;
  };
  const analyzer = createAnalyzer({
    ...options,
    // A copy, because what the analysis has learnt of a program's files is kept with the program object.
    program: { ...program, getSourceFiles },
    isLinted(file) {
      if (!isLinted(file)) return false;
      if (!isIsolated && !known.has(file)) lateHolders.add(file);
      return true;
    },
  });

  const done = new Set<SourceFile>();
  for (const file of pending) {
    onFile?.(file.fileName);
    const report = analyzer.analyzeFile(file);
    if (growing.isOutgrown) break;
    reports.set(file, report);
    done.add(file);
    if (!isIsolated) for (const holder of report.faultyImports) pending.add(holder);
  }
  for (const file of done) pending.delete(file);
  return lateHolders;
}
