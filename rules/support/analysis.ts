// Runs the engine on one file. The build makes a second bundle of this, which is loaded on first use.
import { createAnalyzer, mayHaveSites, type Analyzer, type FileReport, type Settings } from "@comparator-contract/core";
import { NoStandardLibrary } from "@comparator-contract/project";
import type ts from "typescript";
import type { Context, FileFindings, Request } from "./context.ts";
import { sparing } from "./flow.ts";
import { Workspace } from "./imports/workspace.ts";
import { warnOfInternalError, warnOfUnchecked } from "./internal-error.ts";
import { scriptNameOf } from "./oxlint.ts";
import { parserProgramOf, type ParserProgram } from "./parser-program.ts";
import { isReadWithItsComponent, scriptOf } from "./script.ts";
import { SetupError } from "./setup-error.ts";
import { loadCompiler } from "./typescript.ts";
import type { UnsavedTexts } from "./unsaved-texts.ts";
import { vueMarkupOf } from "./vue.ts";

/** Any edit makes a new program, and the old one takes its analyzers' caches with it. */
const analyzersByProgram = new WeakMap<ts.Program, Map<Settings, Analyzer>>();

let workspace: Workspace | undefined;

export function analyzeFile(context: Context, request: Request, unsaved: UnsavedTexts): FileFindings | undefined {
  const { settings } = request;
  if (isReadWithItsComponent(context.filename, context.physicalFilename)) return undefined;
  // The parser's program holds a component's script without its template.
  const markup = vueMarkupOf(context.sourceCode);
  const typed = markup && mayHaveSites(markup, settings) ? undefined : parserProgramOf(context.sourceCode);
  const report = typed ? analyzerFor(typed, settings).analyzeFile(typed.file) : analyzeAlone(context, request, unsaved);
  for (const { internalError, consumer, reason = "" } of report?.comparators ?? []) {
    const isWholeFile = consumer === "the file";
    if (internalError)
      warnOfInternalError(`${isWholeFile ? "" : "a comparator in "}${context.filename}`, internalError);
    else if (isWholeFile) warnOfUnchecked(context.filename, reason);
  }
  return report && { findings: report.findings, offset: typed?.offset ?? 0 };
}

function analyzerFor({ ts, program, projectOptions }: ParserProgram, settings: Settings): Analyzer {
  const analyzers = analyzersByProgram.get(program) ?? new Map<Settings, Analyzer>();
  const analyzer = analyzers.get(settings) ?? createAnalyzer({ ts, program, settings, projectOptions });
  analyzersByProgram.set(program, analyzers.set(settings, analyzer));
  return analyzer;
}

function analyzeAlone(
  context: Context,
  { settings, reportsForms }: Request,
  unsaved: UnsavedTexts,
): FileReport | undefined {
  if (!mayHaveSites(context.sourceCode.text, settings)) return undefined;
  workspace ??= new Workspace(loadCompiler(), unsaved);
  const script = scriptOf(scriptNameOf(context), context.sourceCode);
  try {
    const { report, obstacle } = workspace.analyze(script, settings, reportsForms);
    if (obstacle !== undefined && script.isCode)
      warnOfUnchecked(`${report ? "a part of " : ""}${context.filename}`, obstacle);
    return report && sparing(script.blanked, report);
  } catch (error) {
    throw error instanceof NoStandardLibrary ? new SetupError(`${error.path}: ${error.message}`) : error;
  }
}
