// Lints the files of one project.
import { analyzeLazily, createResolver, firstSyntaxError, GrowingProgram, Loader } from "@comparator-contract/project";
import { compiler } from "../project/compiler.ts";
import type { Project } from "../project/projects.ts";
import type { LintContext } from "./context.ts";
import { toFileResult } from "./file-result.ts";
import type { FileResult } from "./result.ts";
import { SURVEY_SHARE, surveyProject } from "./survey.ts";

export interface Scope {
  /** Whether the run lints a file, in this project or another. */
  readonly includes: (fileName: string) => boolean;
  /** Also parse the linted files that mention no comparator. */
  readonly parsesEveryTarget: boolean;
}

/** The results for the files that were worth analysing, and for any linted file that holds a fault of theirs. */
export function lintProject(project: Project, scope: Scope, context: LintContext): FileResult[] {
  const loader = new Loader(compiler, project, context.sources);
  const resolve = createResolver(compiler.ts, project);
  const { parsesEveryTarget } = scope;
  const survey = surveyProject({ project, loader, resolve, parsesEveryTarget }, context);
  const { roots, unchecked } = survey;
  // A file that a nearer tsconfig lists too is analysed there, under that one's options.
  const targets = new Set(project.targets.map(({ path }) => path));
  const subjects = survey.subjects.filter((fileName) => targets.has(fileName) || !scope.includes(fileName));

  const analysisShare = project.targets.length * (1 - SURVEY_SHARE);
  if (subjects.length === 0) {
    context.onProgress?.(analysisShare);
    return unchecked;
  }
  const notStarted = new Set(subjects);
  const onFile = (fileName: string): void => {
    if (notStarted.delete(fileName)) context.onProgress?.(analysisShare / subjects.length);
  };
  const program = new GrowingProgram({ project, loader, resolve, roots });
  const reports = analyzeLazily(
    program,
    subjects.flatMap((fileName) => loader.load(fileName) ?? []),
    {
      ts: compiler.ts,
      settings: context.settings,
      isLinted: (file) =>
        scope.includes(file.fileName) && !file.isDeclarationFile && !firstSyntaxError(compiler.ts, file),
      onFile,
    },
  );
  const linted = [...reports].filter(([file]) => scope.includes(file.fileName));
  return [...unchecked, ...linted.map(([file, report]) => toFileResult(file, report, context))];
}
