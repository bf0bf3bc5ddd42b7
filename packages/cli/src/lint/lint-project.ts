import { createAnalyzer, type FileReport } from "@comparator-contract/core";
import type { SourceFile } from "typescript";
import { ts } from "../project/compiler.ts";
import { createLazyProgram, type LazyProgram } from "../project/lazy-program.ts";
import { Loader } from "../project/loader.ts";
import type { Project } from "../project/projects.ts";
import { createResolver } from "../project/resolver.ts";
import type { LintContext } from "./context.ts";
import { toFileResult } from "./file-result.ts";
import type { FileResult } from "./result.ts";
import { SURVEY_SHARE, surveyProject } from "./survey.ts";
import { firstSyntaxError } from "./syntax.ts";

export interface Scope {
  /** Whether the run lints a file, in this project or another. */
  readonly includes: (fileName: string) => boolean;
  /** Also parse the linted files that mention no comparator. */
  readonly parsesEveryTarget: boolean;
}

/** The results for the files that were worth analysing, and for any linted file that holds a fault of theirs. */
export function lintProject(project: Project, scope: Scope, context: LintContext): FileResult[] {
  const loader = new Loader(project, context.sources);
  const resolve = createResolver(project);
  const { roots, subjects, unparsable } = surveyProject(project, loader, resolve, scope.parsesEveryTarget, context);

  const analysisShare = project.targets.length * (1 - SURVEY_SHARE);
  if (subjects.length === 0) {
    context.onProgress?.(analysisShare);
    return unparsable;
  }
  const notStarted = new Set(subjects);
  const onFile = (fileName: string): void => {
    if (notStarted.delete(fileName)) context.onProgress?.(analysisShare / subjects.length);
  };

  let lazy = createLazyProgram([...roots], project.options, loader, resolve);
  for (;;) {
    const reports = analyze(subjects, lazy, scope, context, onFile);
    if (reports) {
      const linted = [...reports].filter(([file]) => scope.includes(file.fileName));
      return [...unparsable, ...linted.map(([file, report]) => toFileResult(file, report, context))];
    }
    if (lazy.lateRoots.size > 0) {
      for (const fileName of lazy.lateRoots) roots.add(fileName);
      lazy = createLazyProgram([...roots], project.options, loader, resolve);
    }
  }
}

/**
 * Undefined when it has to be done again: the program lacks a root, or a fault lies in a file that was loaded on the
 * way. The analyzer places a fault only in a file that it knew from the start, and a second round is cheap, since the
 * checker has kept its types.
 */
function analyze(
  subjects: readonly string[],
  { program, lateRoots }: LazyProgram,
  scope: Scope,
  { settings }: LintContext,
  onFile: (fileName: string) => void,
): Map<SourceFile, FileReport> | undefined {
  const known = new Set(program.getSourceFiles());
  const lateHolders = new Set<SourceFile>();
  const isLinted = (file: SourceFile): boolean => {
    if (!scope.includes(file.fileName) || file.isDeclarationFile || firstSyntaxError(file)) return false;
    if (!known.has(file)) lateHolders.add(file);
    return true;
  };
  // A copy, because what the analysis has learnt of a program's files is kept with the program object.
  const analyzer = createAnalyzer({ ts, program: { ...program }, settings, isLinted });

  const reports = new Map<SourceFile, FileReport>();
  const files = new Set(subjects.flatMap((fileName) => program.getSourceFile(fileName) ?? []));
  for (const file of files) {
    onFile(file.fileName);
    const report = analyzer.analyzeFile(file);
    if (lateRoots.size > 0) return undefined;
    reports.set(file, report);
    for (const holder of report.faultyImports) files.add(holder);
  }
  return lateHolders.size > 0 ? undefined : reports;
}
