import { createAnalyzer, parseSettings, type Finding, type Range } from "@comparator-contract/core";
import ts from "typescript";
import { fileOf, programOf } from "../property/program.ts";
import { sampleMutators } from "./mutate.ts";

export interface Crash {
  readonly file: string;
  /** The mutated comparator, or every one in the file when the error cannot be placed. */
  readonly code: string;
  readonly error: unknown;
}

export interface Tally {
  mutants: number;
  analysed: number;
  findings: number;
  readonly crashes: Crash[];
}

interface Target {
  readonly text: string;
  readonly comparators: readonly Range[];
}

/**
 * In each round, damages every comparator of every file in place, so that its helpers, imports and types are the real
 * ones, and analyses the result. Rounds take turns between the two `report` settings.
 */
export function fuzz(names: readonly string[], options: ts.CompilerOptions, rounds: number, seed: number): Tally {
  const targets = findTargets(names, options);
  const perRound = [...targets.values()].reduce((sum, { comparators }) => sum + comparators.length, 0);
  const tally: Tally = { mutants: perRound * rounds, analysed: 0, findings: 0, crashes: [] };
  const mutators = sampleMutators(tally.mutants, seed);

  for (let round = 0; round < rounds; round++) {
    const texts = new Map<string, string>();
    const mutants = new Map<string, string[]>();
    for (const [name, { text, comparators }] of targets) {
      const codes = comparators.map(({ start, end }) => mutators.pop()?.(text.slice(start, end)) ?? "");
      texts.set(
        name,
        comparators.reduceRight(
          (whole, { start, end }, i) => whole.slice(0, start) + (codes[i] ?? "") + whole.slice(end),
          text,
        ),
      );
      mutants.set(name, codes);
    }
    const program = programOf(texts, options);
    const settings = parseSettings({ report: round % 2 === 0 ? "certain" : "potential" });
    const analyzer = createAnalyzer({ ts, program, settings });
    for (const [name, text] of texts) {
      try {
        const { comparators, findings } = analyzer.analyzeFile(fileOf(program, name));
        tally.analysed += comparators.length;
        tally.findings += findings.length;
        for (const { start, end, internalError: error } of comparators) {
          if (error) tally.crashes.push({ file: name, code: text.slice(start, end), error });
        }
        for (const finding of findings) checkFinding(finding, text);
      } catch (error) {
        tally.crashes.push({ file: name, code: mutants.get(name)?.join("\n") ?? "", error });
      }
    }
  }
  return tally;
}

/** Whatever the code, a finding must be fit to show, and its edits fit to apply. */
function checkFinding(finding: Finding, text: string): void {
  const { fix = [], suggestions } = finding.repairs();
  for (const { start, end } of [finding, ...fix, ...suggestions.flatMap(({ edits }) => edits)]) {
    if (!(start >= 0 && start <= end && end <= text.length))
      throw new RangeError(`${finding.rule}: range ${start}-${end}`);
  }
  if (/\{\{\w+\}\}/.test(finding.message)) throw new Error(`Unfilled message: ${finding.message}`);
}

function findTargets(names: readonly string[], options: ts.CompilerOptions): Map<string, Target> {
  const program = ts.createProgram(names, options);
  const analyzer = createAnalyzer({ ts, program, settings: parseSettings(undefined) });
  const targets = new Map<string, Target>();
  for (const name of names) {
    const file = fileOf(program, name);
    const entries = analyzer.analyzeFile(file).comparators;
    const comparators: Range[] = [];
    for (const range of entries.map((entry) => wholeFunction(file, entry)).sort((a, b) => a.start - b.start)) {
      if (range.start >= (comparators.at(-1)?.end ?? 0)) comparators.push(range);
    }
    if (comparators.length > 0) targets.set(name, { text: file.text, comparators });
  }
  return targets;
}

/** An inventory entry may cover no more than a function's name. */
function wholeFunction(file: ts.SourceFile, range: Range): Range {
  const innermost = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, (child) =>
      child.getStart(file) <= range.start && range.end <= child.end ? innermost(child) : undefined,
    ) ?? node;
  const node = innermost(file);
  const whole = ts.isIdentifier(node) && ts.isFunctionLike(node.parent) ? node.parent : node;
  return { start: whole.getStart(file), end: whole.end };
}

export function describeCrash({ file, code, error }: Crash): string {
  return `${file}\n${code}\n${error instanceof Error ? (error.stack ?? error.message) : String(error)}\n`;
}
