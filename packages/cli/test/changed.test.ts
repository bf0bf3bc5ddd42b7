import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  BROKEN,
  commitAll,
  createProject,
  createRepository,
  findings,
  git,
  lintedFiles,
  read,
  run,
  STRICT,
  write,
} from "./support.ts";

const FILES = {
  "old.ts": BROKEN,
  "src/job.ts": "export interface Job { eta: number }",
  "src/index.ts": 'export * from "./job";',
  "src/use.ts":
    'import type { Job } from "./index";\nexport const f = (xs: Job[]) => xs.sort((a, b) => a.eta - b.eta);',
  "src/plain.ts": 'import type { Job } from "./job";\nexport const first = (xs: Job[]) => xs[0];',
};

test("takes what is committed on the branch, edited or new, and not what the ref gained meanwhile", () => {
  const project = createRepository({ ...FILES, "edited.ts": "" });
  git(project, ["branch", "topic"]);
  write(project, "old.ts", `${BROKEN}// later`);
  commitAll(project);
  git(project, ["checkout", "topic"]);
  write(project, "src/größe 1.ts", BROKEN);
  commitAll(project);
  write(project, "edited.ts", BROKEN);
  write(project, "new.ts", BROKEN);

  expect(lintedFiles(project, "--changed", "main")).toEqual(["edited.ts", "new.ts", "src/größe 1.ts"]);
  expect(lintedFiles(project, "--changed", "HEAD")).toEqual(["edited.ts", "new.ts"]);
  expect(lintedFiles(path.join(project, "src"), "--changed", "main")).toEqual(["größe 1.ts"]);
});

test.each([
  ["with", { "tsconfig.json": { compilerOptions: STRICT } }],
  ["without", {}],
])("checks the users of a changed file, %s a tsconfig", (_, config) => {
  const project = createRepository({ ...FILES, ...config });
  expect(run(project, ["--changed", "HEAD"]).status).toBe(0);
  write(project, "src/job.ts", "export interface Job { eta: number | undefined }");
  expect(lintedFiles(project, "--changed", "HEAD")).toEqual(["src/job.ts", "src/use.ts"]);
  expect(findings(project, "--changed", "HEAD")).toEqual(["src/use.ts:2 valid-edge-cases"]);
});

test("reports a fault where a full run does, but writes to no other file", () => {
  const helper = "export const pick = (a: number, b: number) => (a > b ? 1 : 0);";
  const project = createRepository({ ...FILES, "order.ts": helper });
  write(project, "new.ts", 'import { pick } from "./order";\n[1, 2].sort(pick);');
  expect(findings(project, "--changed", "HEAD", "--fix-suggestions")).toEqual(["order.ts:1 no-unsafe-constants"]);
  expect(String(read(project, "order.ts"))).toBe(helper);
});

test.each([
  ["tsconfig.json", "{}"],
  ["comparator-lint.json", "{}"],
  ["globals.d.ts", "interface Row { eta?: number }"],
])("a change to %s checks every comparator", (name, text) => {
  const project = createRepository(FILES);
  write(project, name, text);
  expect(findings(project, "--changed", "HEAD")).toEqual(["old.ts:1 no-unsafe-constants"]);
});

describe("fails where a full run comes to fail", () => {
  const CHANGED = ["--changed", "HEAD"];
  const SOUND = "export interface Job { eta: number }";
  const GAPPED = "export interface Job { eta: number }\nexport const order = (a: Job, b: Job) => a.eta > b.eta;";
  const ORDER = `${SOUND}\nexport const order = (a: Job, b: Job) => a.eta - b.eta;`;
  const uses = (from) => `import { order } from "${from}";\nexport const f = (xs) => xs.sort(order);`;
  const sortsKeys = (type) => `export const f = (xs: ${type}[]) => xs.sort();`;
  const config = { compilerOptions: STRICT };

  function expectSameFailure(project, args = []) {
    const full = findings(project, ...args);
    expect(full).not.toEqual([]);
    expect(findings(project, ...CHANGED, ...args)).toEqual(full);
  }

  test.each([
    [
      "an edit to a base of any name",
      {
        "tsconfig.json": { extends: "./base.txt" },
        "base.txt": { compilerOptions: { ...STRICT, paths: { key: ["./text.ts"] } } },
        "use.ts": `import type { Key } from "key";\n${sortsKeys("Key")}`,
      },
      { "base.txt": JSON.stringify({ compilerOptions: { ...STRICT, paths: { key: ["./count.ts"] } } }) },
    ],
    [
      "an edit to the imports of a package",
      {
        "package.json": { imports: { "#key": "./text.ts" } },
        "use.ts": `import type { Key } from "#key";\n${sortsKeys("Key")}`,
      },
      { "package.json": JSON.stringify({ imports: { "#key": "./count.ts" } }) },
    ],
    [
      "a deletion that makes an import resolve elsewhere",
      {
        "key.ts": "export type Key = string;",
        "key/index.ts": "export type Key = number;",
        "use.ts": `import type { Key } from "./key";\n${sortsKeys("Key")}`,
      },
      { "key.ts": undefined },
    ],
    [
      "an edit to a type that a global imports",
      { "globals.d.ts": 'type Key = import("./text").Key;', "use.ts": sortsKeys("Key") },
      { "text.ts": "export type Key = number;" },
    ],
    [
      "a file that no longer declares globals",
      {
        "a.ts": "interface Maker { make(): string[] }",
        "0.d.ts": "interface Maker { make(): number[] }",
        "use.ts": "export const f = (maker: Maker) => maker.make().sort();",
      },
      { "a.ts": "export {};" },
    ],
  ])("after %s", (_, files, edits) => {
    const keys = { "text.ts": "export type Key = string;", "count.ts": "export type Key = number;" };
    const project = createRepository({ "tsconfig.json": config, ...keys, ...files });
    expect(findings(project)).toEqual([]);
    for (const [name, text] of Object.entries(edits)) {
      if (text === undefined) fs.rmSync(path.join(project, name));
      else write(project, name, text);
    }
    expectSameFailure(project);
  });

  test("after a submodule has moved", () => {
    const project = createProject({ "use.ts": uses("./shared/order"), "shared/order.ts": ORDER });
    const inner = path.join(project, "shared");
    for (const directory of [inner, project]) {
      git(directory, ["init"]);
      commitAll(directory);
    }
    expect(lintedFiles(project, ...CHANGED)).toEqual([]);
    write(inner, "order.ts", GAPPED);
    commitAll(inner);
    expectSameFailure(project);
  });

  test("by checking a comparator that has lost a use", () => {
    const project = createRepository({
      "order.ts": ORDER.replace("order", "compareJobs"),
      "index.ts": 'export { compareJobs as order } from "./order";',
      "use.ts": uses("./index"),
    });
    write(project, "use.ts", "export {};");
    expect(lintedFiles(project, ...CHANGED)).toEqual(expect.arrayContaining(["order.ts", "use.ts"]));
  });
});

test("a module that declares globals passes on only the changes that those rest on", () => {
  const project = createRepository({
    "tsconfig.json": { compilerOptions: STRICT },
    "old.ts": BROKEN,
    "key.ts": "export type Key = string;",
    "start.ts": "export const start = 1;",
    "main.ts": `import type { Key } from "./key";\nimport { start } from "./start";
      type Keys = Key[];\nexport const first = start;\ndeclare global { var keys: Keys; }`,
  });
  write(project, "start.ts", "export const start = 2;");
  expect(lintedFiles(project, "--changed", "HEAD")).toEqual(["start.ts"]);
  write(project, "key.ts", "export type Key = number;");
  expect(lintedFiles(project, "--changed", "HEAD")).toContain("old.ts");
});

test("a change to prose or styles checks nothing", () => {
  const project = createRepository(FILES);
  for (const name of ["README.md", "src/page.css"]) write(project, name, "new");
  expect(run(project, ["--changed", "HEAD"])).toMatchObject({ status: 0, stdout: "" });
});

test("before the first commit, every file has changed", () => {
  const project = createProject(FILES);
  git(project, ["init"]);
  git(project, ["add", "old.ts"]);
  expect(lintedFiles(project, "--changed", "HEAD")).toEqual(Object.keys(FILES).sort());
});

test.each(["nowhere", "--all"])("the ref %s is a wrong call", (ref) => {
  const { status, stdout, stderr } = run(createRepository(FILES), [`--changed=${ref}`]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(`--changed ${ref}: `)]);
});
