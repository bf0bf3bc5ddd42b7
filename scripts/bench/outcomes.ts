import path from "node:path";
import { createAnalyzer, parseSettings, PRESETS, type PresetName } from "@comparator-contract/core";
import type { ESLint } from "eslint";
import ts from "typescript";
import { createFullProgram, ownFiles } from "./full-program.ts";
import { measure } from "./measure.ts";

interface InventoryLine {
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
  readonly verdict: string;
  readonly reason?: string;
}

/** Every finding and every verdict that the command gives for a tsconfig's directory, one a line. */
export function outcomesOfCommand(
  command: string,
  tsconfig: string,
  paths: readonly string[],
  preset: PresetName,
): string[] {
  const run = (...flags: string[]): unknown =>
    JSON.parse(
      measure([command, "--format", "json", "--preset", preset, ...flags, ...paths], path.dirname(tsconfig)).stdout,
    );

  const findings = (run() as ESLint.LintResult[]).flatMap(({ filePath, messages, suppressedMessages }) =>
    [...messages, ...suppressedMessages].map(({ line, column, message }) => describe(filePath, line, column, message)),
  );
  const verdicts = (run("--inventory") as InventoryLine[]).map(({ filePath, line, column, verdict, reason = "" }) =>
    describe(filePath, line, column, `${verdict} ${reason}`),
  );
  return [...findings, ...verdicts].sort();
}

/** The same lines, from a program that has loaded everything. */
export function outcomesOfFullProgram(tsconfig: string, preset: PresetName): string[] {
  const { report, always } = PRESETS[preset];
  const program = createFullProgram(tsconfig);
  const analyzer = createAnalyzer({ ts, program, settings: parseSettings({ report }) });

  const lines = ownFiles(program).flatMap((file) => {
    const at = (position: number, text: string): string => {
      const { line, character } = file.getLineAndCharacterOfPosition(position);
      return describe(file.fileName, line + 1, character + 1, text);
    };
    const { findings, comparators } = analyzer.analyzeFile(file);
    const reported = findings.filter(({ rule, onlyIfAlways }) => !onlyIfAlways || always.includes(rule));
    return [
      ...reported.map(({ start, message }) => at(start, message)),
      ...comparators.map(({ start, verdict, reason = "" }) => at(start, `${verdict} ${reason}`)),
    ];
  });
  return lines.sort();
}

function describe(file: string, line: number, column: number, text: string): string {
  return `${path.resolve(file)}:${line}:${column} ${text}`;
}
