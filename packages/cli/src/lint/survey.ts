// Picks the files of a project that are worth parsing.
import { hasCandidates, LIMITS, mayHaveSites } from "@comparator-contract/core";
import {
  frameworkOf,
  ImportedGlobals,
  isMisreadJavaScript,
  mayAffectGlobals,
  type Loader,
  type Resolver,
} from "@comparator-contract/project";
import { isDeclarationFile } from "../files/discover.ts";
import { describeError } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import type { Project } from "../project/projects.ts";
import type { LintContext } from "./context.ts";
import { mayHaveDirectives } from "./directives.ts";
import { emptyResult, type FileResult } from "./result.ts";
import { isParsed, tooLargeResult, unparsedResult } from "./unchecked.ts";

export interface Survey {
  /** The few files that the program starts with: those that mention a comparator, and those that declare globals. */
  readonly roots: Set<string>;
  /** The roots that are worth analysing. */
  readonly subjects: string[];
  /** The linted files that cannot be analysed. */
  readonly unchecked: FileResult[];
}

interface Surveyor {
  readonly project: Project;
  readonly loader: Loader;
  readonly resolve: Resolver;
  readonly parsesEveryTarget: boolean;
}

interface Entry {
  readonly fileName: string;
  readonly text: string;
  readonly isLinted: boolean;
}

/** The share of a file's progress that is reported here; the analysis reports the rest. */
export const SURVEY_SHARE = 0.5;

/** Reads every file of the project, and parses only those that the text does not rule out. */
export function surveyProject(surveyor: Surveyor, context: LintContext): Survey {
  const { project, loader, resolve } = surveyor;
  const survey: Survey = { roots: new Set(), subjects: [], unchecked: [] };
  const linted = new Set(project.targets.map(({ path }) => path));
  const files = new Set([...project.fileNames, ...linted, ...project.background.map(({ path }) => path)]);
  const importedGlobals = new ImportedGlobals(ts, files, resolve, context.sources);

  for (const fileName of files) {
    const isLinted = linted.has(fileName);
    const text = isLinted ? readLinted(fileName, context) : context.sources.tryReadText(fileName);
    if (text === undefined && isLinted) survey.unchecked.push(emptyResult(fileName, "incomplete"));
    if (text === undefined) continue;
    surveyFile({ fileName, text, isLinted }, survey, surveyor, context);
    importedGlobals.followImports(fileName, text);
    if (isLinted) context.onProgress?.(SURVEY_SHARE);
  }
  for (const fileName of importedGlobals.files) if (loader.load(fileName)) survey.roots.add(fileName);
  return survey;
}

function surveyFile(
  { fileName, text, isLinted }: Entry,
  { roots, subjects, unchecked }: Survey,
  { project, loader, parsesEveryTarget }: Surveyor,
  { settings, problems }: LintContext,
): void {
  const isDeclaration = isDeclarationFile(fileName);
  if (text.length > LIMITS.fileSize && !isDeclaration) {
    if (!isLinted || !mayHaveSites(text, settings)) return;
    problems.warn(fileName, `Not checked: it has more than ${LIMITS.fileSize.toLocaleString("en")} characters.`);
    unchecked.push(tooLargeResult(fileName));
    return;
  }
  // Without a tsconfig, only declaration files are taken to be meant for all the others.
  const isGlobal = (isDeclaration || project.fileNames.size > 0) && mayAffectGlobals(fileName, text);
  // A comment on our rules may be wrong or unused. A component's parser is too slow to load for nothing.
  const isWanted = isLinted && ((parsesEveryTarget && !frameworkOf(fileName)) || mayHaveDirectives(text));
  if (!(isGlobal || isWanted || (!isDeclaration && mayHaveSites(text, settings)))) return;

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

function readLinted(fileName: string, { sources, problems }: LintContext): string | undefined {
  try {
    const { text, isLossy } = sources.read(fileName);
    if (isLossy) problems.warn(fileName, "Not valid UTF-8 or UTF-16, so some of its characters may be misread.");
    return text;
  } catch (error) {
    problems.error(fileName, `Cannot read: ${describeError(error)}.`);
    return undefined;
  }
}
