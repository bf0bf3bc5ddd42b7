// Picks the files of a project that are worth parsing.
import { hasCandidates, LIMITS } from "@comparator-contract/core";
import {
  frameworkOf,
  ImportedGlobals,
  isMisreadJavaScript,
  type Loader,
  type Project,
  type Resolver,
} from "@comparator-contract/project";
import type { Decoded } from "../files/encoding.ts";
import { isDeclarationFile } from "../files/names.ts";
import { describeError } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import type { LintContext } from "./context.ts";
import { outlineOf, type Outline } from "./outline.ts";
import type { Job } from "./plan.ts";
import { emptyResult, type FileResult } from "./result.ts";
import { isParsed, tooLargeResult, unparsedResult } from "./unchecked.ts";

export interface Survey {
  /** The few files that a program starts with: those that mention a comparator, and those that declare globals. */
  readonly roots: Set<string>;
  /** The roots that are worth analysing. */
  readonly subjects: string[];
  /** The linted files that cannot be analysed. */
  readonly unchecked: FileResult[];
  /** The files that their outline has ruled out. */
  readonly passedOver: Map<string, Outline>;
}

export interface OpenProject {
  readonly project: Project;
  readonly loader: Loader;
  readonly resolve: Resolver;
}

type SurveyContext = Pick<LintContext, "settings" | "sources" | "problems" | "parsesEveryTarget" | "onProgress">;

interface Entry {
  readonly fileName: string;
  readonly text: string;
  readonly outline: Outline;
  readonly isLinted: boolean;
}

/** The share of a file's progress that is reported here; the analysis reports the rest. */
export const SURVEY_SHARE = 0.5;

/** Reads every file of the project, and parses only those that the text does not rule out. */
export function surveyProject(
  job: Pick<Job, "targets" | "background">,
  open: OpenProject,
  context: SurveyContext,
): Survey {
  const { project, loader, resolve } = open;
  const survey: Survey = { roots: new Set(), subjects: [], unchecked: [], passedOver: new Map() };
  const linted = new Set(job.targets);
  const files = new Set([...project.fileNames, ...linted, ...job.background]);
  const importedGlobals = new ImportedGlobals(ts, files, resolve, context.sources);

  for (const fileName of files) {
    const isLinted = linted.has(fileName);
    if (isLinted) context.onProgress?.(SURVEY_SHARE);
    let content: Decoded;
    try {
      content = context.sources.read(fileName);
    } catch (error) {
      if (!isLinted) continue;
      context.problems.error(fileName, `Cannot read: ${describeError(error)}.`);
      survey.unchecked.push(emptyResult(fileName, "incomplete"));
      continue;
    }
    const outline = outlineOf(fileName, content, context.settings);
    surveyFile({ fileName, text: content.text, outline, isLinted }, survey, open, context);
    importedGlobals.follow(fileName, outline.imports);
  }
  for (const fileName of importedGlobals.files) if (loader.load(fileName)) survey.roots.add(fileName);
  return survey;
}

function surveyFile(
  { fileName, text, outline, isLinted }: Entry,
  { roots, subjects, unchecked, passedOver }: Survey,
  { project, loader }: OpenProject,
  { settings, problems, parsesEveryTarget }: SurveyContext,
): void {
  if (isLinted && outline.isLossy)
    problems.warn(fileName, "Not valid UTF-8 or UTF-16, so some of its characters may be misread.");
  if (isLinted && outline.isTooLarge && outline.mentionsComparator) {
    problems.warn(fileName, `Not checked: it has more than ${LIMITS.fileSize.toLocaleString("en")} characters.`);
    unchecked.push(tooLargeResult(fileName));
  }
  // Without a tsconfig, only declaration files are taken to be meant for all the others.
  const isGlobal = outline.mayAffectGlobals && (isDeclarationFile(fileName) || project.fileNames.size > 0);
  // A comment on our rules may be wrong or unused. A component's parser is too slow to load for nothing.
  const isWanted = isLinted && ((parsesEveryTarget && !frameworkOf(fileName)) || outline.mayHaveDirectives);
  if (outline.isTooLarge || !(isGlobal || isWanted || outline.mentionsComparator)) {
    passedOver.set(fileName, outline);
    return;
  }

  const file = loader.parse(fileName, text) && loader.load(fileName);
  if (file && !isMisreadJavaScript(ts, file)) roots.add(fileName);
  if (!file || !isParsed(file)) {
    if (isLinted) unchecked.push(unparsedResult(fileName, file, problems));
    return;
  }
  // A linted file may hold the fault of a comparator that is used in another file, linted or not. The analysis finds
  // those uses for a file that it is given; a file that was not parsed can only be reached from the uses.
  if (parsesEveryTarget ? isLinted : isWanted || hasCandidates(ts, file, settings)) subjects.push(fileName);
}
