import {
  createAnalyzer,
  hasCandidates,
  mayHaveSites,
  type Analyzer,
  type Finding,
  type Settings,
} from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import { warnOfInternalError } from "./internal-error.ts";
import { createOneFileProgram, parseScript } from "./one-file-program.ts";
import { parserProgramOf, type ParserProgram } from "./parser-program.ts";
import { projectOptionsOf } from "./project-options.ts";
import { scriptOf } from "./script.ts";
import { SetupError } from "./setup-error.ts";
import { loadTypeScript } from "./typescript.ts";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface FileFindings {
  readonly findings: readonly Finding[];
  /** Added to a finding's positions, to give positions in ESLint's text. */
  readonly offset: number;
}

const NO_FINDINGS: FileFindings = { findings: [], offset: 0 };

/** A `SourceCode` can be linted again under other settings, so they are part of the key. */
const findingsBySource = new WeakMap<TSESLint.SourceCode, { settings: Settings; result: FileFindings }>();

/** Any edit makes a new program, and the old one takes its analyzers' caches with it. */
const analyzersByProgram = new WeakMap<ts.Program, Map<Settings, Analyzer>>();

/** The findings of all rules in the file being linted. The first rule to ask pays for the analysis. */
export function findingsIn(context: Context, settings: Settings): FileFindings {
  const cached = findingsBySource.get(context.sourceCode);
  if (cached?.settings === settings) return cached.result;
  const result = analyzeSafely(context, settings);
  findingsBySource.set(context.sourceCode, { settings, result });
  return result;
}

function analyzeSafely(context: Context, settings: Settings): FileFindings {
  try {
    const typed = parserProgramOf(context.sourceCode);
    if (!typed) return analyzeAlone(context, settings);
    return { findings: analyze(context, analyzerFor(typed, settings), typed.file), offset: typed.offset };
  } catch (error) {
    if (error instanceof SetupError) throw error;
    warnOfInternalError(context.filename, error);
    return NO_FINDINGS;
  }
}

function analyzerFor({ ts, program }: ParserProgram, settings: Settings): Analyzer {
  const analyzers = analyzersByProgram.get(program) ?? new Map<Settings, Analyzer>();
  const analyzer =
    analyzers.get(settings) ?? createAnalyzer({ ts, program, settings, projectOptions: projectOptionsOf(ts, program) });
  analyzersByProgram.set(program, analyzers.set(settings, analyzer));
  return analyzer;
}

function analyzeAlone(context: Context, settings: Settings): FileFindings {
  if (!mayHaveSites(context.sourceCode.text, settings)) return NO_FINDINGS;
  const ts = loadTypeScript();
  const script = scriptOf(context.filename, context.sourceCode);
  const file = parseScript(ts, script);
  if (!hasCandidates(ts, file, settings)) return NO_FINDINGS;
  const program = createOneFileProgram(ts, file);
  if (script.isGuess && program.getSyntacticDiagnostics(file).length > 0) return NO_FINDINGS;
  const analyzer = createAnalyzer({ ts, program, settings, isLinted: (other) => other === file });
  return { findings: analyze(context, analyzer, file), offset: 0 };
}

function analyze(context: Context, analyzer: Analyzer, file: ts.SourceFile): readonly Finding[] {
  const { findings, comparators } = analyzer.analyzeFile(file);
  for (const { internalError } of comparators) {
    if (internalError) warnOfInternalError(`a comparator in ${context.filename}`, internalError);
  }
  return findings;
}
