// Prints, as JSON, the milliseconds that each comparator of a tsconfig took apart from the checker.
import { createAnalyzer, parseSettings } from "@comparator-contract/core";
import ts from "typescript";
import { createFullProgram, ownFiles } from "./full-program.ts";

const program = createFullProgram(process.argv[2] ?? "tsconfig.json");
// Binds every file, which is the parser's cost under ESLint and no comparator's.
program.getTypeChecker();

const timings: number[] = [];
const analyzer = createAnalyzer({
  ts,
  program,
  settings: parseSettings(undefined),
  onTiming: (totalMs, checkerMs) => timings.push(totalMs - checkerMs),
});
for (const file of ownFiles(program)) analyzer.analyzeFile(file);
console.log(JSON.stringify(timings));
