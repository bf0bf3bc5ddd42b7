import { createAnalyzer, type FileReport } from "../../src/index.ts";
import { createProject, type Setup } from "../sites/support.ts";

/** Analyses the first of the files. An internal error fails the test. */
export function analyze(files: string | Record<string, string>, setup?: Setup): FileReport & { text: string } {
  const { host, file } = createProject(files, setup);
  const { ts, program, settings } = host;
  const report = createAnalyzer({ ts, program, settings }).analyzeFile(file);
  const error = report.comparators.find(({ internalError }) => internalError)?.internalError;
  if (error) throw error;
  return { ...report, findings: report.findings.filter(({ onlyIfAlways }) => !onlyIfAlways), text: file.text };
}

export function verdictsOf({ comparators }: FileReport): string[] {
  return comparators.map(({ verdict, reason }) => (reason ? `${verdict}: ${reason}` : verdict));
}

export function repeat(count: number, part: (index: number) => string, separator = ""): string {
  return Array.from({ length: count }, (_unused, index) => part(index)).join(separator);
}
