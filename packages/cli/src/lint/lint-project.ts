import { createAnalyzer, type Analyzer } from "@comparator-contract/core";
import type { SourceFile } from "typescript";
import { describeError } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import { createLazyProgram, type LazyProgram } from "../project/lazy-program.ts";
import { Loader } from "../project/loader.ts";
import type { Project } from "../project/projects.ts";
import { createResolver } from "../project/resolver.ts";
import type { LintContext } from "./context.ts";
import { toFileResult } from "./file-result.ts";
import type { FileResult } from "./result.ts";
import { findRoots, SURVEY_SHARE } from "./roots.ts";
import { firstSyntaxError } from "./syntax.ts";

export interface Scope {
  /** Whether the run lints a file, in this project or another. */
  readonly includes: (fileName: string) => boolean;
  /** Also parse the files that mention no comparator, only to report their syntax errors. */
  readonly checksAllSyntax: boolean;
}

/** The results for the files that have something to say, and for any file that holds a fault of theirs. */
export function lintProject(project: Project, scope: Scope, context: LintContext): FileResult[] {
  const loader = new Loader(project, context.sources);
  const resolve = createResolver(project);
  const { checksAllSyntax } = scope;
  const { candidates, globals, unparsable } = findRoots({ project, loader, resolve, checksAllSyntax }, context);

  const analysisShare = project.targets.length * (1 - SURVEY_SHARE);
  if (candidates.length === 0) {
    context.onProgress?.(analysisShare);
    return unparsable;
  }
  const started = new Set<string>();
  const onFile = (fileName: string): void => {
    if (!started.has(fileName)) context.onProgress?.(analysisShare / candidates.length);
    started.add(fileName);
  };

  const roots = new Set([...globals, ...candidates]);
  for (;;) {
    const lazy = createLazyProgram([...roots], project.options, loader, resolve);
    const results = analyzeFiles(candidates, lazy, scope, context, onFile);
    if (lazy.lateRoots.size === 0) return [...unparsable, ...results];
    for (const fileName of lazy.lateRoots) roots.add(fileName);
  }
}

/** Stops early when the program turns out to lack a root, since its results are then void. */
function analyzeFiles(
  candidates: readonly string[],
  { program, lateRoots }: LazyProgram,
  scope: Scope,
  context: LintContext,
  onFile: (fileName: string) => void,
): FileResult[] {
  const isLinted = (file: SourceFile): boolean =>
    scope.includes(file.fileName) && !file.isDeclarationFile && !firstSyntaxError(file);
  const analyzer = createAnalyzer({ ts, program, settings: context.settings, isLinted });

  const files = new Set(candidates.flatMap((fileName) => program.getSourceFile(fileName) ?? []));
  for (const file of files) {
    onFile(file.fileName);
    for (const holder of tryAnalyze(analyzer, file, files, context)) files.add(holder);
    if (lateRoots.size > 0) return [];
  }
  return [...files].map((file) => toFileResult(file, analyzer.analyzeFile(file), context));
}

/** Gives the other files that hold faults of this one's comparators. A file that fails is taken off the list. */
function tryAnalyze(
  analyzer: Analyzer,
  file: SourceFile,
  files: Set<SourceFile>,
  { problems }: LintContext,
): readonly SourceFile[] {
  try {
    return analyzer.analyzeFile(file).faultyImports;
  } catch (error) {
    problems.error(file.fileName, `Not checked, after an internal error: ${describeError(error)}`);
    files.delete(file);
    return [];
  }
}
