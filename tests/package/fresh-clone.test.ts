import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import {
  createScratch,
  commandFindings,
  findings,
  install,
  locked,
  run,
  snapshotRepository,
  succeed,
} from "./scratch.ts";

let repository;

beforeAll(async () => {
  repository = await snapshotRepository();
});

test("npm builds the package from a git URL, and with no TypeScript both tools report a fault", async () => {
  const project = createScratch({
    "package.json": { private: true },
    "eslint.config.mjs": `import plugin from "eslint-plugin-comparator-contract";
      export default [plugin.configs.recommended];`,
    "plain.js": "export const sorted = [3, 1, 2].sort((a, b) => a > b);",
  });
  await install(project, `git+${pathToFileURL(repository)}`, locked("eslint"));
  expect(await findings(project, "plain.js")).toEqual(["plain.js:1 valid-result"]);
  expect(await commandFindings(project, "plain.js")).toEqual(["plain.js:1 valid-result"]);
  expect(existsSync(path.join(project, "node_modules/typescript"))).toBe(false);
});

describe("npm start", () => {
  const start = (cwd, ...args) => run(cwd, "npm", "start", "--silent", "--prefix", repository, "--", ...args);
  const filesWithFindings = (stdout) =>
    JSON.parse(stdout).flatMap(({ filePath, messages }) => (messages.length > 0 ? [path.basename(filePath)] : []));

  test("sets up a fresh clone, lints the demo, and succeeds", async () => {
    const { status, stdout, stderr } = await start(repository, "--format", "json");
    expect(status, stderr).toBe(0);
    expect(filesWithFindings(stdout)).toEqual(["depot.ts", "orders.ts"]);
    expect(await succeed(repository, "git", "status", "--porcelain")).toBe("");
  });

  test("takes a path from where npm was called, fails on its faults, and installs nothing again", async () => {
    const cwd = createScratch({ "src/plain.js": "[3, 1, 2].sort((a, b) => a > b);" });
    const { status, stdout, stderr } = await start(cwd, "--format", "json", "src");
    expect(status).toBe(1);
    expect(filesWithFindings(stdout)).toEqual(["plain.js"]);
    expect(stderr).not.toContain("Installing");
  });

  test("exits with 0 after the help, and with 2 after a wrong call", async () => {
    expect(await start(repository, "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage") });
    expect(await start(repository, "--typo")).toMatchObject({ status: 2, stderr: expect.stringContaining("--typo") });
  });
});
