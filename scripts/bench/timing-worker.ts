// Prints, as JSON, the milliseconds that each comparator of a tsconfig took apart from the checker, in each pass.
import { createAnalyzer, parseSettings, withoutGetters } from "@comparator-contract/core";
import ts from "typescript";
import { createFullProgram, ownFiles } from "./full-program.ts";

export interface Timed {
  readonly file: string;
  readonly line: number;
  /** One for each pass. */
  readonly milliseconds: number[];
}

const [tsconfig = "tsconfig.json", passes = "1"] = process.argv.slice(2);
const program = createFullProgram(tsconfig);
// Binds every file, which is the parser's cost under ESLint and no comparator's.
const checker = program.getTypeChecker();

let checkerMs = 0;
const watched =
  (method: (...args: unknown[]) => unknown) =>
  (...args: unknown[]): unknown => {
    const start = performance.now();
    const result = method(...args);
    checkerMs += performance.now() - start;
    return result;
  };
const members = Object.entries(checker).map(([name, member]: [string, unknown]) => [
  name,
  typeof member === "function" ? watched(member as (...args: unknown[]) => unknown) : member,
]);

const compiler = withoutGetters(ts);

/** A new analyzer knows nothing of the last, as after an edit. */
function timeAll(): { comparator: ts.Node; milliseconds: number }[] {
  const timings: { comparator: ts.Node; milliseconds: number }[] = [];
  // The engine keeps types with the checker, so each pass gets its own.
  const timedChecker = Object.fromEntries(members) as ts.TypeChecker;
  const analyzer = createAnalyzer({
    ts: compiler,
    program: { ...program, getTypeChecker: () => timedChecker },
    settings: parseSettings(undefined),
    around(comparator, work) {
      const [start, checkerBefore] = [performance.now(), checkerMs];
      const result = work();
      timings.push({ comparator, milliseconds: performance.now() - start - (checkerMs - checkerBefore) });
      return result;
    },
  });
  for (const file of ownFiles(program)) analyzer.analyzeFile(file);
  return timings;
}

const all = Array.from({ length: Number(passes) }, timeAll);
const timed = (all[0] ?? []).map(({ comparator }, index): Timed => {
  const file = comparator.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(comparator.getStart()).line + 1;
  return { file: file.fileName, line, milliseconds: all.map((pass) => pass[index]?.milliseconds ?? NaN) };
});
console.log(JSON.stringify(timed));
