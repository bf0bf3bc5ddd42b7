import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ESLint } from "eslint";
import type { CorpusProject } from "../corpus/projects.ts";
import { markdownTable } from "./markdown.ts";
import { measure, medianCost, sum, totalCost, type Cost } from "./measure.ts";
import { ROOT, type Products } from "./products.ts";

const TOOLS = ["baseline", "plugin", "command"] as const;
type Tool = (typeof TOOLS)[number];

interface Row extends Record<Tool, Cost> {
  readonly name: string;
  readonly files: number;
}

const BASELINE_RULES = `{
  plugins: { "@typescript-eslint": tseslint.plugin },
  rules: { "@typescript-eslint/require-array-sort-compare": "error" },
}`;

export function sideBySide(projects: readonly CorpusProject[], products: Products, runs: number): string {
  const pluginRules = `(await import(${JSON.stringify(pathToFileURL(products.plugin))})).default.configs.recommended`;
  const commands: Record<Tool, string[]> = {
    baseline: eslintCommand(path.join(products.directory, "baseline.config.js"), BASELINE_RULES),
    plugin: eslintCommand(path.join(products.directory, "plugin.config.js"), pluginRules),
    command: [products.command],
  };
  const rows = projects.map((project) => measureProject(project, commands, runs));
  const total = {
    name: "All",
    files: sum(rows.map((row) => row.files)),
    ...byTool((tool) => totalCost(rows.map((row) => row[tool]))),
  };

  const table = (title: string, field: keyof Cost, digits: number): string => {
    const cells = (row: Row, tool: Tool): string[] => [
      row[tool][field].toFixed(digits),
      (row[tool][field] / row.baseline[field]).toFixed(2),
    ];
    const header = ["Project", "Files", "Baseline", "`recommended`", "Ratio", "`comparator-lint`", "Ratio"];
    const body = [...rows, total].map((row) => [
      row.name,
      String(row.files),
      row.baseline[field].toFixed(digits),
      ...cells(row, "plugin"),
      ...cells(row, "command"),
    ]);
    return `### ${title}\n\n${markdownTable(header, body)}`;
  };
  return [
    table("Wall time, in seconds", "wallSeconds", 1),
    table("CPU time, in seconds", "cpuSeconds", 1),
    table("Peak memory, in MB", "peakMegabytes", 0),
  ].join("\n\n");
}

function byTool<T>(make: (tool: Tool) => T): Record<Tool, T> {
  return { baseline: make("baseline"), plugin: make("plugin"), command: make("command") };
}

/** Inline comments are off, because the corpus's own name rules that are not loaded. */
function eslintCommand(configFile: string, rules: string): string[] {
  const languageOptions = "{ parser: tseslint.parser, parserOptions: { projectService: true } }";
  const typed = `{ files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"], languageOptions: ${languageOptions} }`;
  fs.writeFileSync(configFile, `import tseslint from "typescript-eslint";\nexport default [${typed}, ${rules}];\n`);
  return [path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "--config", configFile, "--no-inline-config"];
}

/** The tools take turns, so that a busy spell on the machine hits them alike. */
function measureProject(project: CorpusProject, commands: Record<Tool, string[]>, runs: number): Row {
  const costs = byTool((): Cost[] => []);
  const fileCounts = new Set<number>();
  for (let run = 1; run <= runs; run++) {
    for (const tool of TOOLS) {
      const { stdout, ...cost } = measure(
        [...commands[tool], "--format", "json", ...project.sources],
        project.directory,
      );
      const results = JSON.parse(stdout) as ESLint.LintResult[];
      const unparsed = results.filter(({ fatalErrorCount }) => fatalErrorCount > 0).length;
      console.error(
        `${project.name}, ${tool}, run ${run}: ${cost.wallSeconds.toFixed(1)} s, ${unparsed} files unparsed`,
      );
      costs[tool].push(cost);
      fileCounts.add(results.length);
    }
  }
  const [files = 0, ...others] = fileCounts;
  if (others.length > 0)
    throw new Error(`The tools did not lint the same files: ${[...fileCounts].join(" against ")}.`);
  return { name: project.name, files, ...byTool((tool) => medianCost(costs[tool])) };
}
