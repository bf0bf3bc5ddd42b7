import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../fixtures/corpus/package.json" with { type: "json" };
import { RECIPES, SHARED_OPTIONS, TESTS, type Recipe } from "./recipes.ts";

export const FIXTURE_DIRECTORY = fileURLToPath(new URL("../../fixtures/corpus", import.meta.url));
export const CORPUS_DIRECTORY = fileURLToPath(new URL("../../.cache/corpus", import.meta.url));

const MODULES = path.join(CORPUS_DIRECTORY, "node_modules");
const MANIFESTS = ["package.json", "package-lock.json"];

export function pinnedVersion(name: string): string {
  const version = (manifest.dependencies as Record<string, string>)[name];
  if (version === undefined) throw new Error(`fixtures/corpus/package.json does not pin ${name}.`);
  return version;
}

/** Installs the pinned packages and lays out one project for each. Quick when that is already done. */
export function ensureCorpus(): void {
  const pins = MANIFESTS.map((name) => fs.readFileSync(path.join(FIXTURE_DIRECTORY, name), "utf8"));
  unlessDone(MODULES, pins, installPackages);
  for (const recipe of RECIPES) {
    const inputs = [pins, recipe, String(recipe.omit), String(TESTS), SHARED_OPTIONS];
    unlessDone(path.join(CORPUS_DIRECTORY, recipe.name), inputs, () => {
      layOutProject(recipe);
    });
  }
}

/** The stamp is written last, so an interrupted step runs again. */
function unlessDone(directory: string, inputs: unknown, make: () => void): void {
  const stamp = path.join(directory, ".stamp");
  const digest = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) return;
  fs.rmSync(directory, { recursive: true, force: true });
  fs.mkdirSync(directory, { recursive: true });
  make();
  fs.writeFileSync(stamp, digest);
}

function installPackages(): void {
  console.error("Installing the corpus into .cache/corpus");
  for (const name of MANIFESTS) fs.copyFileSync(path.join(FIXTURE_DIRECTORY, name), path.join(CORPUS_DIRECTORY, name));
  execSync("npm ci --ignore-scripts --no-audit --no-fund --loglevel=error", {
    cwd: CORPUS_DIRECTORY,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}

/** Linters skip `node_modules`, so the sources are copied out of it. Their imports still resolve there. */
function layOutProject({ name, sources, support, omit, compilerOptions }: Recipe): void {
  const directory = path.join(CORPUS_DIRECTORY, name);
  const isWanted = (file: string): boolean => {
    const relative = path.relative(MODULES, file).split(path.sep).join("/");
    return !TESTS.test(relative) && !omit?.test(relative);
  };
  for (const [to, from] of Object.entries({ ...sources, ...support })) {
    fs.cpSync(path.join(MODULES, from), path.join(directory, to), { recursive: true, filter: isWanted });
  }
  const tsconfig = { compilerOptions: { ...SHARED_OPTIONS, ...compilerOptions }, include: Object.keys(sources) };
  fs.writeFileSync(path.join(directory, "tsconfig.json"), `${JSON.stringify(tsconfig, null, 2)}\n`);
}
