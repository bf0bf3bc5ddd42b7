// Runs several linters over the same files, in turns, so that a busy spell on the machine hits them alike.
import type { ESLint } from "eslint";
import type { CorpusProject } from "../../corpus/projects.ts";
import { measure, medianCost, type Cost } from "../measure.ts";

export type Subject = Pick<CorpusProject, "name" | "directory" | "sources">;

export interface Turns<Tool extends string> {
  readonly name: string;
  readonly files: number;
  readonly costs: Record<Tool, Cost>;
}

export function takeTurns<Tool extends string>(
  { name, directory, sources }: Subject,
  commands: Record<Tool, readonly string[]>,
  runs: number,
): Turns<Tool> {
  const tools = (Object.keys(commands) as Tool[]).map((tool) => ({ tool, costs: [] as Cost[] }));
  const fileCounts = new Set<number>();
  for (let run = 1; run <= runs; run++) {
    for (const { tool, costs } of tools) {
      const { stdout, ...cost } = measure([...commands[tool], "--format", "json", ...sources], directory);
      const { files, unparsed } = countFiles(stdout);
      console.error(`${name}, ${tool}, run ${run}: ${cost.wallSeconds.toFixed(2)} s, ${unparsed} files unparsed`);
      costs.push(cost);
      fileCounts.add(files);
    }
  }
  const [files = 0, ...others] = fileCounts;
  if (others.length > 0)
    throw new Error(`The tools did not lint the same files: ${[...fileCounts].join(" against ")}.`);
  const costs = Object.fromEntries(tools.map(({ tool, costs }) => [tool, medianCost(costs)]));
  return { name, files, costs: costs as Record<Tool, Cost> };
}

/** From ESLint's JSON, or from oxlint's, which does not tell a file that it could not parse. */
function countFiles(json: string): { files: number; unparsed: number } {
  const output = JSON.parse(json) as ESLint.LintResult[] | { number_of_files: number };
  if (!Array.isArray(output)) return { files: output.number_of_files, unparsed: 0 };
  return { files: output.length, unparsed: output.filter(({ fatalErrorCount }) => fatalErrorCount > 0).length };
}
