import path from "node:path";
import { createAnalyzer, parseSettings, PRESETS, type Finding, type InventoryEntry } from "@comparator-contract/core";
import ts from "typescript";
import type { CorpusProject } from "./projects.ts";

export interface Located {
  /** `file:line:column`, from the project's directory. */
  readonly location: string;
}

export interface ProjectReport {
  readonly findings: readonly (Finding & Located)[];
  readonly comparators: readonly (InventoryEntry & Located)[];
}

export function readConfig(project: CorpusProject): ts.ParsedCommandLine {
  const file = ts.readJsonConfigFile(project.tsconfig, (name) => ts.sys.readFile(name));
  const config = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, project.directory);
  const [error] = config.errors;
  if (error) throw new Error(`${project.tsconfig}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`);
  return config;
}

/** Analyses every source file in one whole program, as typed ESLint would. */
export function lintProject(project: CorpusProject, report: "certain" | "potential"): ProjectReport {
  const { fileNames, options } = readConfig(project);
  const program = ts.createProgram(fileNames, options);
  const analyzer = createAnalyzer({ ts, program, settings: parseSettings({ report }) });
  const { levels } = PRESETS[report === "certain" ? "recommended" : "strict"];
  const findings: (Finding & Located)[] = [];
  const comparators: (InventoryEntry & Located)[] = [];
  for (const name of fileNames.toSorted()) {
    const file = program.getSourceFile(name);
    if (!file || file.isDeclarationFile) continue;
    const locate = <T extends { start: number }>(entry: T): T & Located => {
      const { line, character } = file.getLineAndCharacterOfPosition(entry.start);
      const relative = path.relative(project.directory, name).split(path.sep).join("/");
      return { ...entry, location: `${relative}:${line + 1}:${character + 1}` };
    };
    const result = analyzer.analyzeFile(file);
    findings.push(
      ...result.findings.filter(({ rule, onlyIfAlways }) => !onlyIfAlways && levels[rule] !== "off").map(locate),
    );
    comparators.push(...result.comparators.map(locate));
  }
  return { findings, comparators };
}
