// ESLint without types, with the plugin and with one core rule: on the corpus, and on a single small file.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readConfig } from "../../corpus/lint.ts";
import type { CorpusProject } from "../../corpus/projects.ts";
import { eslintCommand, type Setup } from "../eslint-setups.ts";
import { markdownTable } from "../markdown.ts";
import { totalCost } from "../measure.ts";
import { removedAtExit, type Products } from "../products.ts";
import type { Part } from "./targets.ts";
import { takeTurns } from "./turns.ts";

/** Such a run takes under a second, so it can be repeated until the median is steady. */
const ONE_FILE_REPEATS = 5;

const ONE_FILE_RUNS = [
  { run: "One file with no comparator", target: 1.15, code: "export const count = (rows) => rows.length;\n" },
  {
    run: "One file with `a.n - b.n`",
    target: 2,
    code: "export const arrange = (rows) => rows.sort((a, b) => a.n - b.n);\n",
  },
];

function commandsFor(products: Products, setup: Setup): Record<"baseline" | "plugin", string[]> {
  return {
    baseline: eslintCommand(products, setup, "baseline"),
    plugin: eslintCommand(products, setup, "recommended"),
  };
}

const isJavaScript = (project: CorpusProject): boolean => readConfig(project).options.allowJs === true;

export function ownParser(projects: readonly CorpusProject[], products: Products, runs: number): Part {
  const parser = { run: "ESLint's own parser", setup: "espree", target: 1.5 } as const;
  return withParser(parser, projects.filter(isJavaScript), products, runs);
}

export function untyped(projects: readonly CorpusProject[], products: Products, runs: number): Part {
  const parser = { run: "typescript-eslint's parser without types", setup: "untyped", target: 1.15 } as const;
  return withParser(parser, projects, products, runs);
}

function withParser(
  { run, setup, target }: { run: string; setup: Setup; target: number },
  projects: readonly CorpusProject[],
  products: Products,
  runs: number,
): Part {
  if (projects.length === 0) return { tables: [], ratios: [] };
  const rows = projects.map((project) => takeTurns(project, commandsFor(products, setup), runs));
  const header = ["Project", "Files", "One core rule", "`recommended`", "Ratio"];
  const body = rows.map(({ name, files, costs: { baseline, plugin } }) => [
    name,
    String(files),
    baseline.wallSeconds.toFixed(1),
    plugin.wallSeconds.toFixed(1),
    (plugin.wallSeconds / baseline.wallSeconds).toFixed(2),
  ]);
  const baseline = totalCost(rows.map(({ costs }) => costs.baseline));
  const measured = totalCost(rows.map(({ costs }) => costs.plugin));
  return {
    tables: [`### ${run}: wall time, in seconds\n\n${markdownTable(header, body)}`],
    ratios: [{ run: `${run}, against one core rule`, projects, target, baseline, measured }],
  };
}

export function oneFile(products: Products, runs: number): Part {
  const directory = removedAtExit(fs.mkdtempSync(path.join(os.tmpdir(), "comparator-bench-")));
  const ratios = ONE_FILE_RUNS.map(({ run, target, code }) => {
    fs.writeFileSync(path.join(directory, "one.js"), code);
    const subject = { name: run, directory, sources: ["one.js"] };
    const { costs } = takeTurns(subject, commandsFor(products, "espree"), runs * ONE_FILE_REPEATS);
    return {
      run: `${run}, against one core rule`,
      projects: [],
      target,
      baseline: costs.baseline,
      measured: costs.plugin,
    };
  });
  return { tables: [], ratios };
}
