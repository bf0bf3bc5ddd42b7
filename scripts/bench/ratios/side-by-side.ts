// Typed ESLint with one rule, typed ESLint with the plugin, and the command, on each project of the corpus.
import type { CorpusProject } from "../../corpus/projects.ts";
import { eslintCommand } from "../eslint-setups.ts";
import { markdownTable } from "../markdown.ts";
import { sum, totalCost, type Cost } from "../measure.ts";
import type { Products } from "../products.ts";
import type { Part } from "./targets.ts";
import { takeTurns } from "./turns.ts";

type Tool = "baseline" | "plugin" | "command";

interface Row extends Record<Tool, Cost> {
  readonly name: string;
  readonly files: number;
}

export function sideBySide(projects: readonly CorpusProject[], products: Products, runs: number): Part {
  const commands: Record<Tool, string[]> = {
    baseline: eslintCommand(products, "typed", "baseline"),
    plugin: eslintCommand(products, "typed", "recommended"),
    command: [products.command],
  };
  const rows = projects.map((project): Row => {
    const { name, files, costs } = takeTurns(project, commands, runs);
    return { name, files, ...costs };
  });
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
  const tables = [
    table("Typed ESLint and the command: wall time, in seconds", "wallSeconds", 1),
    table("CPU time, in seconds", "cpuSeconds", 1),
    table("Peak memory, in MB", "peakMegabytes", 0),
  ];
  const { baseline, plugin, command } = total;
  const ratios = [
    { run: "Typed ESLint, against one typed rule", projects, baseline, measured: plugin, target: 1.05 },
    { run: "The command, against typed ESLint", projects, baseline, measured: command, target: 0.15 },
  ];
  return { tables, ratios };
}

function byTool<T>(make: (tool: Tool) => T): Record<Tool, T> {
  return { baseline: make("baseline"), plugin: make("plugin"), command: make("command") };
}
