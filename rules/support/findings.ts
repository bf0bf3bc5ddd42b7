// Decides whether a file is worth analysing, and shares the result among the rules.
import { mayHaveSites, type Settings } from "@comparator-contract/core";
import { analyzeFile } from "./analysis.ts";
import type { Context, FileFindings, Request } from "./context.ts";
import { warnOfInternalError } from "./internal-error.ts";
import { UnsavedTexts } from "./unsaved-texts.ts";

const NO_FINDINGS: FileFindings = { findings: [], offset: 0 };

/** A `SourceCode` can be linted again under other settings, so they are part of the key. */
const findingsBySource = new WeakMap<object, Request & { result: FileFindings }>();

const sourcesWithForms = new WeakSet<object>();

const unsaved = new UnsavedTexts();

/** For a rule with `{ flag: "always" }` to call when it is created. All rules are created before any runs. */
export function askForForms(context: Context): void {
  sourcesWithForms.add(context.sourceCode.ast);
}

/** The findings of all rules in the file being linted. The first rule to ask pays for the analysis. */
export function findingsIn(context: Context, settings: Settings): FileFindings {
  // oxlint has one `SourceCode` for all files, so the tree stands for it.
  const { ast } = context.sourceCode;
  const cached = findingsBySource.get(ast);
  const reportsForms = sourcesWithForms.has(ast);
  if (cached?.settings === settings && cached.reportsForms === reportsForms) return cached.result;
  const result = analyzeSafely(context, { settings, reportsForms });
  findingsBySource.set(ast, { settings, reportsForms, result });
  return result;
}

function analyzeSafely(context: Context, request: Request): FileFindings {
  const { text, parserServices } = context.sourceCode;
  try {
    // With the parser's program, any file may hold the fault of a comparator that another file uses.
    if (!parserServices?.program) {
      unsaved.note(context.filename, text);
      if (!mayHaveSites(text, request.settings)) return NO_FINDINGS;
    }
    return analyzeFile(context, request, unsaved) ?? NO_FINDINGS;
  } catch (error) {
    // By name, since the analysis is another bundle with its own copy of the class.
    if (error instanceof Error && error.name === "SetupError") throw error;
    warnOfInternalError(context.filename, error);
    return NO_FINDINGS;
  }
}
