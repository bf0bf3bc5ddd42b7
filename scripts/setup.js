// Installs the workspace's locked dependencies, unless they are in place. Needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";

const PNPM = "pnpm@10.34.10";

const root = path.dirname(import.meta.dirname);
const modules = path.join(root, "node_modules");

function isUpToDate() {
  // pnpm keeps a copy of the lockfile that it last installed from.
  const installedLock = path.join(modules, ".pnpm", "lock.yaml");
  return existsSync(installedLock) && readLines(installedLock) === readLines(path.join(root, "pnpm-lock.yaml"));
}

function readLines(file) {
  return readFileSync(file, "utf8").replaceAll("\r\n", "\n");
}

function install() {
  console.error(`Installing dependencies with ${PNPM}.`);
  const flags = "--frozen-lockfile --prod=false --ignore-scripts --config.confirm-modules-purge=false";
  // All output goes to stderr, so that a first `npm start -- --format json` still prints only JSON.
  const { status } = spawnSync(`npx --yes ${PNPM} install ${flags}`, {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  return status ?? 1;
}

// `npm install` knows neither the lockfile nor the workspace, and pnpm cannot take over the tree that it leaves.
if (existsSync(path.join(modules, ".package-lock.json"))) rmSync(modules, { recursive: true });
if (!isUpToDate()) process.exitCode = install();
