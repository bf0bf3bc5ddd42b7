// The compiler's code cache on Node 20: it may save time, and must never change a result or fail a run.
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { BROKEN, createProject, run } from "./support.ts";

const folderIn = (parent) => path.join(parent, `comparator-lint-${process.getuid?.() ?? "cache"}`);
const filesIn = (folder) => fs.readdirSync(folder).map((name) => path.join(folder, name));

function setUp() {
  const [project, cache] = [createProject({ "a.ts": BROKEN }), createProject({})];
  const lint = (env = {}) => run(project, ["--format", "json", "."], { NODE_COMPILE_CACHE: cache, ...env });
  return { lint, cache, folder: folderIn(cache) };
}

describe.skipIf("enableCompileCache" in Module)("the code cache", () => {
  test("is written once, and a run that reads it gives the same result", () => {
    const { lint, folder } = setUp();
    const first = lint();
    const writeTimes = () => filesIn(folder).map((file) => fs.statSync(file).mtimeMs);
    const written = writeTimes();
    // One for the compiler, and one for the module that holds its standard library.
    expect(written).toHaveLength(2);
    expect(first.stdout).toContain("no-unsafe-constants");
    expect(lint().stdout).toBe(first.stdout);
    expect(writeTimes()).toEqual(written);
  });

  test("is replaced when it is damaged", () => {
    const { lint, folder } = setUp();
    const first = lint();
    const files = filesIn(folder);
    for (const file of files) fs.truncateSync(file, 1000);
    expect(lint().stdout).toBe(first.stdout);
    expect(files.map((file) => fs.statSync(file).size > 1000)).toEqual([true, true]);
  });

  test.skipIf(process.platform === "win32")("is not kept in a folder that others can write to", () => {
    const { lint, folder } = setUp();
    fs.mkdirSync(folder);
    fs.chmodSync(folder, 0o777);
    expect(lint().stdout).toContain("no-unsafe-constants");
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test("can be turned off", () => {
    const { lint, cache } = setUp();
    expect(lint({ NODE_DISABLE_COMPILE_CACHE: "1" }).stdout).toContain("no-unsafe-constants");
    expect(fs.readdirSync(cache)).toEqual([]);
  });
});
