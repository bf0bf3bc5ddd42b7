// Prints, as JSON, the milliseconds that each comparator of a tsconfig took apart from the checker.
import { createAnalyzer, parseSettings, withoutGetters } from "@comparator-contract/core";
import ts from "typescript";
import { createFullProgram, ownFiles } from "./full-program.ts";

export interface Timings {
  /** In a new process, as in CI. */
  readonly first: number[];
  /** With a new analyzer in the same process, as in an editor. */
  readonly again: number[];
}

const program = createFullProgram(process.argv[2] ?? "tsconfig.json");
// Binds every file, which is the parser's cost under ESLint and no comparator's.
program.getTypeChecker();

const compiler = withoutGetters(ts);

function timeAll(): number[] {
  const timings: number[] = [];
  const analyzer = createAnalyzer({
    ts: compiler,
    program,
    settings: parseSettings(undefined),
    onTiming: ({ totalMs, checkerMs }) => timings.push(totalMs - checkerMs),
  });
  for (const file of ownFiles(program)) analyzer.analyzeFile(file);
  return timings;
}

console.log(JSON.stringify({ first: timeAll(), again: timeAll() } satisfies Timings));
