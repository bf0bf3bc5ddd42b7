// Prints the machine's zone and locale, and all that is found in the given files, as JSON.
import ts from "typescript";
import { createAnalyzer, parseSettings } from "../../packages/core/src/index.ts";
import { COMPILER_OPTIONS, fileOf } from "../../scripts/property/program.ts";

const names = process.argv.slice(2);
const program = ts.createProgram(names, { ...COMPILER_OPTIONS, moduleDetection: ts.ModuleDetectionKind.Force });
const analyzer = createAnalyzer({ ts, program, settings: parseSettings({ report: "potential" }) });
const reports = names.map((name) => {
  const { findings, comparators } = analyzer.analyzeFile(fileOf(program, name));
  return { findings: findings.map(({ start, message, witness }) => ({ start, message, witness })), comparators };
});
const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
console.log(JSON.stringify({ timeZone, locale, reports }));
