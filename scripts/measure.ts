// `npm run measure`: starts one of the tools that measure or check the product beyond the tests.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import manifest from "../package.json" with { type: "json" };

interface Tool {
  readonly file: string;
  readonly job: string;
  /** They go before the caller's arguments. */
  readonly options?: readonly string[];
  /** It runs the built command. */
  readonly needsBuild?: true;
  /** It spends its time in the engine, which is slower under tsx. */
  readonly isBundled?: true;
}

const TOOLS: Readonly<Record<string, Tool>> = {
  fixes: {
    file: "scripts/fixes/main.ts",
    job: "How many of the wrong orders that maintainers fixed are found",
    needsBuild: true,
  },
  net: {
    file: "scripts/net/main.ts",
    job: "What a change to the engine alters: findings, verdicts and repairs",
    isBundled: true,
  },
  applications: {
    file: "scripts/applications/main.ts",
    job: "The labelled findings on public applications",
    needsBuild: true,
  },
  corpus: { file: "scripts/corpus/main.ts", job: "The labelled findings on six packages" },
  property: { file: "scripts/property/main.ts", job: "Generated comparators, run for real" },
  fuzz: { file: "scripts/fuzz/main.ts", job: "Damaged comparators, which must not crash the engine" },
  repairs: { file: "scripts/repairs/main.ts", job: "The repairs of real findings, tried on a copy", needsBuild: true },
  "generated-repairs": { file: "tests/repair/measure.ts", job: "The repairs of generated comparators, run for real" },
  fix: { file: "scripts/bench/check-fix.ts", job: "--fix on a copy of the corpus adds no compiler error" },
  lazy: { file: "scripts/bench/check-lazy.ts", job: "Loading imports lazily gives the results of a full program" },
  stock: { file: "scripts/corpus/check-stock.ts", job: "ESLint gives the same with and without projectService" },
  bench: { file: "scripts/bench/main.ts", job: "Time and memory" },
  "ui-libraries": {
    file: "tests/libraries/check-ui-libraries.ts",
    job: "The catalogue against the typings of eight UI packages",
  },
  runtime: { file: "scripts/bench/runtime.ts", job: "The cost of a watched sort" },
  playground: { file: "packages/playground/scripts/bench.ts", job: "The playground's size and speed" },
  screenshot: { file: "packages/playground/scripts/screenshot.ts", job: "Takes docs/playground.png" },
  matrix: {
    file: "node_modules/vitest/vitest.mjs",
    options: ["run", "--config", "scripts/matrix.config.js"],
    job: "The package with each supported package manager, linter and TypeScript",
  },
};

const root = path.dirname(import.meta.dirname);

function run(file: string, args: readonly string[]): number {
  return (
    spawnSync(process.execPath, ["--import", "tsx", path.join(root, file), ...args], { stdio: "inherit" }).status ?? 1
  );
}

/** The bundle lies as deep as its source, so that paths from `import.meta` still hold. */
function runBundled(file: string, args: readonly string[]): number {
  const outfile = path.join(root, ".cache", path.basename(path.dirname(file)), "main.mjs");
  const external = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  buildSync({
    absWorkingDir: root,
    entryPoints: [file],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    external,
  });
  return spawnSync(process.execPath, [outfile, ...args], { stdio: "inherit" }).status ?? 1;
}

const [name = "", ...args] = process.argv.slice(2);
const tool = new Map(Object.entries(TOOLS)).get(name);
if (tool) {
  process.exitCode =
    (tool.needsBuild ? run("scripts/build.ts", []) : 0) ||
    (tool.isBundled ? runBundled : run)(tool.file, [...(tool.options ?? []), ...args]);
} else {
  const list = Object.entries(TOOLS).map(([each, { job }]) => `  ${each.padEnd(20)}${job}`);
  console.error(`Usage: npm run measure -- <tool> [arguments]\n\n${list.join("\n")}`);
  process.exitCode = 2;
}
