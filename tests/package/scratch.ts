import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect } from "vitest";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** A user's shell: nothing of the npm script, the test runner or the git hook that this runs under. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_(?:PATH|ENV)$|INIT_CWD$|GIT_|CI$)/.test(name),
  ),
);

const directories = [];

afterAll(() => {
  for (const directory of directories) rmSync(directory, { recursive: true });
});

/** A directory outside the checkout, so that nothing resolves from the checkout's node_modules. */
export function createScratch(files = {}) {
  const directory = realpathSync(mkdtempSync(path.join(os.tmpdir(), "comparator-package-")));
  directories.push(directory);
  writeFiles(directory, files);
  return directory;
}

export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

export function run(cwd, command, ...args) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env: ENVIRONMENT, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr });
    });
  });
}

export async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(cwd, command, ...args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

export async function packPlugin() {
  const directory = createScratch();
  const output = await succeed(ROOT, "npm", "pack", "--silent", "--pack-destination", directory);
  return path.join(directory, output.trim().split("\n").at(-1));
}

/** A repository of the working tree as it is now, so that the test covers changes not yet committed. */
export async function snapshotRepository() {
  const directory = createScratch();
  const listed = await succeed(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0").filter((name) => name && existsSync(path.join(ROOT, name)))) {
    cpSync(path.join(ROOT, file), path.join(directory, file));
  }
  const identity = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await succeed(directory, "git", "init", "--quiet");
  await succeed(directory, "git", "add", "--all");
  await succeed(directory, "git", ...identity.flatMap((setting) => ["-c", setting]), "commit", "--message=Snapshot");
  return directory;
}

export const install = (cwd, ...specs) => succeed(cwd, "npm", "install", "--prefer-offline", "--no-audit", ...specs);

export const versionOf = (name, cwd = ROOT) =>
  JSON.parse(readFileSync(path.join(cwd, "node_modules", name, "package.json"), "utf8")).version;

/** The version that the checkout is tested with. */
export const locked = (name) => `${name}@${versionOf(name)}`;

export const runESLint = (cwd, ...args) => run(cwd, "node", "node_modules/eslint/bin/eslint.js", ...args);

export const findings = async (cwd, ...args) => placesIn(await runESLint(cwd, "--format", "json", ...args), cwd);

export const commandFindings = async (cwd, ...args) =>
  placesIn(await run(cwd, "npx", "--no", "--", "comparator-lint", "--format", "json", ...args), cwd);

/** Each finding as `file:line rule`. An internal error shows on stderr, and fails. */
export function placesIn({ stdout, stderr }, cwd) {
  expect(stderr).not.toMatch(/ComparatorContractWarning|Oops/);
  expect(stdout, stderr).toMatch(/^\[/);
  const results = JSON.parse(stdout).sort((a, b) => a.filePath.localeCompare(b.filePath));
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => {
      return `${path.relative(cwd, filePath)}:${line} ${ruleId?.replace("comparator-contract/", "") ?? message}`;
    }),
  );
}
