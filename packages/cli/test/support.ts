import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect } from "vitest";
import { builtPackage } from "../../../tests/shared-build.ts";

export const ROOT = path.resolve(import.meta.dirname, "../../..");

export const STRICT = { strict: true, target: "es2023", lib: ["es2023"], module: "preserve", types: [] };

/** One line each, reported as an error, reported as a warning, and lawful. */
export const BROKEN = "export const arrange = (xs: number[]) => xs.sort((a, b) => (a > b ? 1 : 0));\n";
export const NO_TIES = "export const rank = (xs: { n: number }[]) => xs.sort((a, b) => (a.n > b.n ? 1 : -1));\n";
export const LAWFUL = "export const ascend = (xs: number[]) => xs.sort((a, b) => a - b);\n";

/** A comparator that is broken only if the `eta` of its items may be missing. */
export const sortsByEta = (type) =>
  `export const arrange = (xs: ${type}[]) => xs.sort((a, b) => (a.eta as number) - (b.eta as number));\n`;

export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NO_COLOR|FORCE_COLOR|GITHUB_|GIT_|NODE_OPTIONS)/.test(name)),
);

const directories = [];
afterAll(() => {
  for (const directory of directories) fs.rmSync(directory, { recursive: true });
});

function temporaryDirectory() {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "comparator-lint-")));
  directories.push(directory);
  return directory;
}

export const command = () => path.join(builtPackage(), "dist/cli/bin.js");

/** Outside the checkout. A value is text, bytes, `{ linkTo }`, or else written as JSON. */
export function createProject(files) {
  const directory = temporaryDirectory();
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content.linkTo) fs.symlinkSync(content.linkTo, file);
    else
      fs.writeFileSync(
        file,
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
  }
  return directory;
}

export const read = (directory, name) => fs.readFileSync(path.join(directory, name));

export function run(cwd, args = [], env = {}) {
  const result = spawnSync(process.execPath, [command(), ...args], {
    cwd,
    encoding: "utf8",
    env: { ...ENVIRONMENT, ...env },
  });
  expect(result.stdout + result.stderr).not.toMatch(/internal error/i);
  return result;
}

export function git(cwd, args, input) {
  return execFileSync("git", ["-c", "core.autocrlf=false", ...args], { cwd, input, env: ENVIRONMENT, stdio: "pipe" });
}

export function commitAll(cwd) {
  git(cwd, ["add", "--all"]);
  git(cwd, ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "--message=work"]);
}

export function createRepository(files) {
  const directory = createProject(files);
  git(directory, ["init", "--initial-branch=main"]);
  commitAll(directory);
  return directory;
}

export const write = (directory, name, text) => fs.writeFileSync(path.join(directory, name), text);

/** ESLint's own command, to compare with. */
export function runEslint(cwd, args) {
  const bin = path.join(ROOT, "node_modules/eslint/bin/eslint.js");
  return spawnSync(process.execPath, [bin, ...args], { cwd, encoding: "utf8", env: ENVIRONMENT });
}

export const lintedFiles = (cwd, ...args) =>
  lintToJson(cwd, ...args).map(({ filePath }) => path.relative(cwd, filePath));

export const lintToJson = (cwd, ...args) => JSON.parse(run(cwd, ["--format", "json", ...args]).stdout);

/** Each message as `file:line rule`. */
export function placesOf(results, cwd) {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => {
      return `${path.relative(cwd, filePath)}:${line} ${ruleId?.replace("comparator-contract/", "") ?? message}`;
    }),
  );
}

export const findings = (cwd, ...args) => placesOf(lintToJson(cwd, ...args), cwd);

export const utf16le = (text) => Buffer.from(text, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();
