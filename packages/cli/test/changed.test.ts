import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  BROKEN,
  commitAll,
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
  const project = createRepository({ ...FILES, "edited.ts": "", "removed.ts": "" });
  git(project, ["branch", "topic"]);
  write(project, "old.ts", `${BROKEN}// later`);
  commitAll(project);
  git(project, ["checkout", "topic"]);
  write(project, "src/größe 1.ts", BROKEN);
  commitAll(project);
  write(project, "edited.ts", BROKEN);
  write(project, "new.ts", BROKEN);
  fs.rmSync(path.join(project, "removed.ts"));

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
  expect(findings(project, "--changed", "HEAD")).toEqual(["src/use.ts:2 no-unsafe-subtraction"]);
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

test.each(["nowhere", "--all"])("the ref %s is a wrong call", (ref) => {
  const { status, stdout, stderr } = run(createRepository(FILES), [`--changed=${ref}`]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(`--changed ${ref}: `)]);
});
