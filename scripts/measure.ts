// `npm run measure`: starts one of the tools that measure or check the product beyond the tests.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import manifest from "../package.json" with { type: "json" };

interface Tool {
  readonly file: string;
  readonly job: string;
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
  const external = [...Object.keys(manifest.dependencies), "typescript"];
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
    (tool.needsBuild ? run("scripts/build.ts", []) : 0) || (tool.isBundled ? runBundled : run)(tool.file, args);
} else {
  const list = Object.entries(TOOLS).map(([each, { job }]) => `  ${each.padEnd(18)}${job}`);
  console.error(`Usage: npm run measure -- <tool> [arguments]\n\n${list.join("\n")}`);
  process.exitCode = 2;
}
