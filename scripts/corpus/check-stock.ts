// Usage: npm run measure -- stock [project...] [--strict]
// Shows that ESLint gives the same findings on the corpus without `projectService` as with it.
import path from "node:path";
import { parseArgs } from "node:util";
import type { ESLint } from "eslint";
import { ensureCorpus, selectProjects, type CorpusProject } from "./projects.ts";
import { eslintCommand, type Setup } from "../bench/eslint-setups.ts";
import { measure } from "../bench/measure.ts";
import { buildProducts } from "../bench/products.ts";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { strict: { type: "boolean" } } });
const projects = selectProjects(positionals);
ensureCorpus();
const products = buildProducts();

function findingsOf({ directory, sources }: CorpusProject, setup: Setup): string[] {
  const command = eslintCommand(products, setup, values.strict ? "strict" : "recommended");
  const results = JSON.parse(
    measure([...command, "--format", "json", ...sources], directory).stdout,
  ) as ESLint.LintResult[];
  // The parser refuses a file that no tsconfig includes. A finding in one still shows as a difference.
  const parsed = results.filter(({ messages }) => !messages[0]?.message.includes("not found by the project service"));
  return parsed.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId, message }) =>
        `${path.relative(directory, filePath)}:${line}:${column}  ${ruleId ?? "not parsed"}  ${message}`,
    ),
  );
}

for (const project of projects) {
  const [stock, typed] = [findingsOf(project, "stock"), findingsOf(project, "typed")];
  const differences = [
    ...typed.filter((line) => !stock.includes(line)).map((line) => `  only with projectService: ${line}`),
    ...stock.filter((line) => !typed.includes(line)).map((line) => `  only without it: ${line}`),
  ];
  console.log(`${project.name}: ${typed.length} findings, ${differences.length} differences`);
  for (const difference of differences) console.log(difference);
  if (differences.length > 0 || typed.length === 0) process.exitCode = 1;
}
