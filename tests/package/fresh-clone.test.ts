import { cpSync, existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { createScratch, findings, install, locked, ROOT, run, succeed } from "./scratch.ts";

/** A repository of the working tree as it is now, so that the test covers changes not yet committed. */
async function snapshotRepository() {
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

let repository;

beforeAll(async () => {
  repository = await snapshotRepository();
});

test("npm builds the plugin from a git URL, brings its typescript peer, and ESLint reports a fault", async () => {
  const project = createScratch({
    "package.json": { private: true, type: "module" },
    "eslint.config.js": `import plugin from "eslint-plugin-comparator-contract";
      export default [plugin.configs.recommended];`,
    "plain.js": "export const sorted = [3, 1, 2].sort((a, b) => a > b);",
  });
  await install(project, `git+${pathToFileURL(repository)}`, locked("eslint"));
  expect(await findings(project, "plain.js")).toEqual(["plain.js:1 valid-result"]);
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
