import { hasCandidates, mayHaveSites } from "@comparator-contract/core";
import { describeError } from "../problems.ts";
import { ts } from "../project/compiler.ts";
import { ImportedGlobals, mayAffectGlobals } from "../project/globals.ts";
import type { Loader } from "../project/loader.ts";
import type { Project } from "../project/projects.ts";
import type { Resolver } from "../project/resolver.ts";
import type { LintContext } from "./context.ts";
import type { FileResult } from "./result.ts";
import { firstSyntaxError, syntaxErrorResult, tooDeepResult } from "./syntax.ts";

export interface Survey {
  /** The few files that the program starts with: those that mention a comparator, and those that declare globals. */
  readonly roots: Set<string>;
  /** The roots that are worth analysing. */
  readonly subjects: string[];
  readonly unparsable: FileResult[];
}

/** The share of a file's progress that is reported here; the analysis reports the rest. */
export const SURVEY_SHARE = 0.5;

/** Reads every file of the project, and parses only those that the text does not rule out. */
export function surveyProject(
  project: Project,
  loader: Loader,
  resolve: Resolver,
  parsesEveryTarget: boolean,
  context: LintContext,
): Survey {
  const { settings, sources } = context;
  const survey: Survey = { roots: new Set(), subjects: [], unparsable: [] };
  const linted = new Set(project.targets.map(({ path }) => path));
  const files = new Set([...project.fileNames, ...linted]);
  const importedGlobals = new ImportedGlobals(files, resolve, sources);

  for (const fileName of files) {
    const isLinted = linted.has(fileName);
    const text = isLinted ? readLinted(fileName, context) : sources.tryReadText(fileName);
    if (text === undefined) continue;

    const isWanted =
      (isLinted && parsesEveryTarget) || isGlobal(fileName, text, project) || mayHaveSites(text, settings);
    const file = isWanted ? loader.load(fileName) : undefined;
    const syntaxError = file && firstSyntaxError(file);
    if (file) survey.roots.add(fileName);

    if (isLinted && isWanted && (!file || syntaxError)) {
      survey.unparsable.push(syntaxError ? syntaxErrorResult(syntaxError) : tooDeepResult(fileName));
    } else if (file && !syntaxError) {
      // A linted file may hold the fault of a comparator that is used in another file, linted or not. The analysis
      // finds those uses for a file that it is given; a file that was not parsed is only reached from the uses.
      if (parsesEveryTarget ? isLinted : hasCandidates(ts, file, settings)) survey.subjects.push(fileName);
    }

    importedGlobals.followImports(fileName, text);
    if (isLinted) context.onProgress?.(SURVEY_SHARE);
  }
  for (const fileName of importedGlobals.files) if (loader.load(fileName)) survey.roots.add(fileName);
  return survey;
}

/** Without a tsconfig, only declaration files are taken to be meant for all the others. */
function isGlobal(fileName: string, text: string, project: Project): boolean {
  return (project.fileNames.size > 0 || /\.d\.[cm]?ts$/.test(fileName)) && mayAffectGlobals(fileName, text);
}

function readLinted(fileName: string, { sources, problems }: LintContext): string | undefined {
  try {
    const { text, encoding } = sources.read(fileName);
    if (!encoding) problems.warn(fileName, "Not valid UTF-8 or UTF-16, so some of its characters may be misread.");
    return text;
  } catch (error) {
    problems.error(fileName, `Cannot read: ${describeError(error)}.`);
    return undefined;
  }
}
