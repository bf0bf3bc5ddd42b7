// The command with `--cache` on a copy of each project: the first run, and later ones with and without an edit.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { ESLint } from "eslint";
import { CORPUS_DIRECTORY, type CorpusProject } from "../../corpus/projects.ts";
import { markdownTable } from "../markdown.ts";
import { measure, medianCost, totalCost, type Cost, type Measured } from "../measure.ts";
import { removedAtExit, type Products } from "../products.ts";
import type { Part } from "./targets.ts";

const STEPS = ["first", "unchanged", "otherEdit", "sortEdit"] as const;

type Costs = Record<(typeof STEPS)[number], Cost>;

export function cached(projects: readonly CorpusProject[], products: Products, runs: number): Part {
  const scratch = removedAtExit(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bench-cache-"))));
  fs.symlinkSync(path.join(CORPUS_DIRECTORY, "node_modules"), path.join(scratch, "node_modules"), "junction");
  const rows = projects.map((project) => {
    const samples = Array.from({ length: runs }, () => runSteps(project, path.join(scratch, project.name), products));
    return { name: project.name, costs: byStep((step) => medianCost(samples.map((sample) => sample[step]))) };
  });
  const total = byStep((step) => totalCost(rows.map(({ costs }) => costs[step])));

  const header = ["Project", "First run", "No change", "Edit to another file", "Edit to a file that sorts"];
  const body = [...rows, { name: "All", costs: total }].map(({ name, costs }) => [
    name,
    ...STEPS.map((step) => costs[step].cpuSeconds.toFixed(2)),
  ]);
  return {
    tables: [`### The cache: CPU time, in seconds\n\n${markdownTable(header, body)}`],
    ratios: [
      {
        run: "A cached run with nothing changed, against the first",
        projects,
        baseline: total.first,
        measured: total.unchanged,
        target: 0.1,
      },
      {
        run: "A cached run after an edit to a file that sorts, against the first",
        projects,
        baseline: total.first,
        measured: total.sortEdit,
        target: 0.3,
      },
    ],
  };
}

function runSteps({ name, directory, sources }: CorpusProject, copy: string, { command }: Products): Costs {
  fs.rmSync(copy, { recursive: true, force: true });
  fs.cpSync(directory, copy, { recursive: true });
  const args = [command, "--cache", "--format", "json", ...sources.map((source) => path.relative(directory, source))];
  const first = measure(args, copy);
  const files = (JSON.parse(first.stdout) as ESLint.LintResult[]).map(({ filePath }) => filePath);

  // Of the files of each kind, the middle one by path.
  const afterEdit = (sorts: boolean): Measured => {
    const fitting = files.filter((file) => /\.sort\(/.test(fs.readFileSync(file, "utf8")) === sorts);
    fs.appendFileSync(fitting[Math.floor(fitting.length / 2)] ?? "", "\nconst addedByAnEdit = 1;\n");
    return measure(args, copy);
  };
  const costs = { first, unchanged: measure(args, copy), otherEdit: afterEdit(false), sortEdit: afterEdit(true) };
  if (STEPS.some((step) => messagesIn(costs[step]) !== messagesIn(first)))
    throw new Error(`The cache changed the findings in ${name}.`);
  console.error(`${name}, cached: ${STEPS.map((step) => `${costs[step].cpuSeconds.toFixed(2)} s`).join(", ")}`);
  return costs;
}

function messagesIn({ stdout }: Measured): string {
  return JSON.stringify((JSON.parse(stdout) as ESLint.LintResult[]).map(({ messages }) => messages));
}

function byStep(make: (step: keyof Costs) => Cost): Costs {
  return Object.fromEntries(STEPS.map((step) => [step, make(step)])) as Costs;
}
