import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { Cache } from "../src/cache/cache.ts";
import { loadConfig } from "../src/config.ts";
import { discoverFiles } from "../src/files/discover.ts";
import { Sources } from "../src/files/sources.ts";
import { lintProject, wholeShare } from "../src/lint/lint-project.ts";
import { Problems } from "../src/problems.ts";
import { groupByProject } from "../src/project/projects.ts";
import { LARGE_PROJECT, randomEdits, sorter } from "./large-project.ts";
import { BROKEN, command, createProject, ENVIRONMENT, findings, LAWFUL, read, run, write } from "./support.ts";

const FILE = ".comparator-lint-cache";
const FOUND = ["a.ts:1 no-unsafe-constants"];

function outcomeOf(project, ...args) {
  const { status, stdout, stderr } = run(project, ["--format=json", ...args]);
  return { status, stderr, results: JSON.parse(stdout) };
}

const loadsCompiler = (project, ...args) =>
  run(project, ["--cache", ...args], { NODE_DEBUG: "module" }).stderr.includes("@ts-morph");

test("after each of some random edits, the cached result is the uncached one", () => {
  const { CACHE_TEST_SEED = 7, CACHE_TEST_EDITS = 10 } = process.env;
  const project = createProject(LARGE_PROJECT);
  const outcomes = new Set([JSON.stringify(outcomeOf(project, "--cache"))]);
  for (const [name, text] of randomEdits(Number(CACHE_TEST_SEED), Number(CACHE_TEST_EDITS))) {
    if (text === undefined) fs.rmSync(path.join(project, name));
    else write(project, name, text);
    const uncached = outcomeOf(project);
    expect(outcomeOf(project, "--cache"), `after ${name} became ${text}`).toEqual(uncached);
    outcomes.add(JSON.stringify(uncached));
  }
  expect(outcomes.size).toBeGreaterThan(4);
});

describe("an edit costs", () => {
  const project = createProject(LARGE_PROJECT);
  const files = discoverFiles([path.join(project, "src")], { problems: new Problems() }).targets.map(
    ({ path }) => path,
  );
  const [{ id, listing }] = groupByProject(files).groups;
  const job = { id, listing, targets: files, background: [] };
  const { settings, rules } = loadConfig({ preset: "recommended", configLookup: false });
  const setup = { options: { settings, rules, baselined: {} }, linted: new Set(files), isCached: true };

  /** What became of each batch, or undefined if not even the survey was needed. */
  function analysed() {
    const cache = new Cache(path.join(project, FILE), pathToFileURL(import.meta.filename));
    const recalled = cache.recall(job, setup);
    if (recalled.run) return undefined;
    const linted = lintProject({ ...job, ...recalled }, setup, wholeShare(new Sources()));
    cache.keep({ ...job, ...recalled }, linted, setup);
    cache.save([job], new Problems());
    return linted.batches.map((batch) => (recalled.reusable.includes(batch) ? "kept" : "analysed"));
  }

  test("only the batches that read the file, or whose comparators it comes to use", () => {
    const after = (name, text) => {
      write(project, name, text);
      return analysed();
    };
    expect(analysed()).toEqual(["analysed", "analysed"]);
    expect(after("src/idle.ts", "export const n = 3;")).toBeUndefined();
    expect(after(sorter(290), LAWFUL)).toEqual(["kept", "analysed"]);
    expect(after("src/key.ts", "export type Key = number;")).toEqual(["analysed", "kept"]);
    expect(after(sorter(290), LARGE_PROJECT[sorter(7)])).toEqual(["analysed", "analysed"]);
    expect(after("src/globals.d.ts", "type Global = number;")).toEqual(["analysed", "analysed"]);
  });
});

test("content decides, and times do not", () => {
  const faulty = BROKEN.trimEnd();
  const project = createProject({ "a.ts": LAWFUL.trimEnd().padEnd(faulty.length), "tsconfig.json": {} });
  const file = path.join(project, "a.ts");
  expect(loadsCompiler(project)).toBe(true);
  fs.utimesSync(file, 1000, 1000);
  expect(loadsCompiler(project)).toBe(false);

  write(project, "a.ts", faulty);
  fs.utimesSync(file, 1000, 1000);
  expect(findings(project, "--cache")).toEqual(FOUND);
  expect(findings(project, "--cache", "--rule", "no-unsafe-constants=off")).toEqual([]);
});

test("a damaged or foreign cache is ignored and written anew", () => {
  const project = createProject({ "a.ts": BROKEN });
  run(project, ["--cache"]);
  const sound = String(read(project, FILE));
  expect(sound).toContain("no-unsafe-constants");
  for (const text of [
    sound.slice(0, 300),
    sound.replaceAll("no-unsafe-constants", "valid-result"),
    '[{"a":"1"},"b"]',
  ]) {
    write(project, FILE, text);
    expect(findings(project, "--cache")).toEqual(FOUND);
    expect(loadsCompiler(project)).toBe(false);
  }
});

test("two runs at once agree", async () => {
  const project = createProject({ "a.ts": BROKEN });
  const start = () =>
    new Promise((resolve) => {
      execFile(process.execPath, [command(), "--cache"], { cwd: project, env: ENVIRONMENT }, (_, out) => resolve(out));
    });
  const outputs = await Promise.all([start(), start()]);
  expect(outputs).toEqual(Array(2).fill(run(project, ["--cache"]).stdout));
  expect(outputs[0]).toContain("no-unsafe-constants");
});

test("the entries of deleted files go, and those of other projects stay", () => {
  const config = (name) => ({ [`${name}/tsconfig.json`]: {}, [`${name}/${name}.ts`]: BROKEN });
  const project = createProject({ ...config("one"), ...config("two"), ...config("three"), "one/extra.ts": BROKEN });
  run(project, ["--cache"]);
  for (const name of ["one/extra.ts", "two/two.ts"]) fs.rmSync(path.join(project, name));
  run(project, ["--cache", "one"]);
  const stored = String(read(project, FILE));
  expect(["one.ts", "extra.ts", "two.ts", "three.ts"].filter((name) => stored.includes(name))).toEqual([
    "one.ts",
    "three.ts",
  ]);
});

test("--cache-location takes a directory, and no source file; one that cannot be written is a notice", () => {
  const project = createProject({ "a.ts": BROKEN });
  const at = (location) => run(project, ["--cache", "--cache-location", location]);
  at("tmp/lint/");
  expect(fs.readdirSync(path.join(project, "tmp/lint"))).toEqual([expect.stringContaining(FILE)]);
  expect([at("a.ts").status, String(read(project, "a.ts"))]).toEqual([2, BROKEN]);
  expect(at("a.ts/cache")).toMatchObject({ status: 1, stderr: expect.stringContaining("Cannot write the cache") });
});

test("--fix repairs what the cache has found", () => {
  const project = createProject({ "a.ts": BROKEN });
  expect([[], ["--fix-suggestions"], []].map((flags) => run(project, ["--cache", ...flags]).status)).toEqual([1, 0, 0]);
});
