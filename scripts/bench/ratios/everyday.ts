// Two comparisons with no target: the plugin on top of the configs that users run, and the command against oxlint.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { CorpusProject } from "../../corpus/projects.ts";
import { eslintCommand } from "../eslint-setups.ts";
import { totalCost } from "../measure.ts";
import { ROOT, type Products } from "../products.ts";
import type { Part } from "./targets.ts";
import { takeTurns } from "./turns.ts";

const OXLINT_VERSION = "1.100.0";

type Pair = Record<"baseline" | "measured", readonly string[]>;

function compare(run: string, pair: Pair, projects: readonly CorpusProject[], runs: number): Part {
  const costs = projects.map((project) => takeTurns(project, pair, runs).costs);
  const [baseline, measured] = [costs.map((cost) => cost.baseline), costs.map((cost) => cost.measured)];
  return { tables: [], ratios: [{ run, projects, baseline: totalCost(baseline), measured: totalCost(measured) }] };
}

export function onRecommendedConfigs(projects: readonly CorpusProject[], products: Products, runs: number): Part {
  const pair = {
    baseline: eslintCommand(products, "everyday", "baseline"),
    measured: eslintCommand(products, "everyday", "recommended"),
  };
  return compare("The plugin on top of ESLint's and typescript-eslint's `recommended`", pair, projects, runs);
}

export function againstOxlint(projects: readonly CorpusProject[], products: Products, runs: number): Part {
  // The corpus lies in a folder that git ignores.
  const pair = { baseline: [installOxlint(), "--no-ignore"], measured: [products.command] };
  return compare(`The command, against oxlint ${OXLINT_VERSION} with its default rules`, pair, projects, runs);
}

function installOxlint(): string {
  const directory = path.join(ROOT, ".cache", `oxlint-${OXLINT_VERSION}`);
  const bin = path.join(directory, "node_modules/oxlint/bin/oxlint");
  if (fs.existsSync(bin)) return bin;
  fs.mkdirSync(directory, { recursive: true });
  fs.writeFileSync(path.join(directory, "package.json"), JSON.stringify({ dependencies: { oxlint: OXLINT_VERSION } }));
  execSync("npm install --ignore-scripts --no-audit --no-fund --loglevel=error", {
    cwd: directory,
    stdio: ["ignore", 2, 2],
  });
  return bin;
}
