// Runs the code blocks of docs/recipes.md as they are written.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { builtPackage } from "../../../tests/shared-build.ts";
import {
  BROKEN,
  command,
  commitAll,
  createProject,
  createRepository,
  ENVIRONMENT,
  findings,
  git,
  LAWFUL,
  NO_TIES,
  placesOf,
  read,
  ROOT,
  runEslint,
  sortsByEta,
  STRICT,
  write,
} from "./support.ts";

const PAGE = fs.readFileSync(path.join(ROOT, "docs/recipes.md"), "utf8");

function blocksUnder(heading) {
  const section = PAGE.split(/^##+ /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
}

/** A repository with the command installed. */
function repositoryWith(files) {
  fs.chmodSync(command(), 0o755);
  const installed = { "node_modules/.bin/comparator-lint": { linkTo: command() } };
  return createRepository({ ".gitignore": "node_modules", "package.json": {}, ...installed, ...files });
}

/** With the options that GitHub gives a step's shell. npx may use only what is installed. */
function shell(cwd, script) {
  const env = { ...ENVIRONMENT, npm_config_offline: "true", npm_config_yes: "false" };
  return spawnSync("sh", ["-e", "-c", script], { cwd, env, encoding: "utf8" });
}

describe("GitHub Actions", () => {
  const stepOf = (workflow) => /run: (npx .*)/.exec(workflow)[1];

  test("annotations", () => {
    const { status, stdout } = shell(repositoryWith({ "src/a.ts": BROKEN }), stepOf(blocksUnder("Annotations")[0]));
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^::error file=src\/a.ts,line=1,/)]);
  });

  test("code scanning goes on to the upload after findings, but not after a wrong call", () => {
    const [workflow] = blocksUnder("Code scanning");
    const project = repositoryWith({ "src/a.ts": BROKEN });
    expect(shell(project, stepOf(workflow)).status).toBe(0);
    const log = JSON.parse(String(read(project, /sarif_file: (.*)/.exec(workflow)[1])));
    expect(log.runs[0].results).toMatchObject([{ ruleId: "comparator-contract/no-unsafe-constants" }]);

    write(project, "comparator-lint.json", "{");
    expect(shell(project, stepOf(workflow)).status).toBe(1);
  });
});

test("GitLab CI", () => {
  const [job] = blocksUnder("GitLab CI");
  const project = repositoryWith({ "src/a.ts": BROKEN });
  expect(shell(project, /- (npx .*)/.exec(job)[1]).status).toBe(1);
  const report = JSON.parse(String(read(project, /codequality: (.*)/.exec(job)[1])));
  expect(report).toMatchObject([{ location: { path: "src/a.ts" } }]);
});

describe("a pre-commit hook", () => {
  const [hook, lintStaged] = blocksUnder("A pre-commit hook");

  test("stops the commit of a new fault, and no other", () => {
    const project = repositoryWith({ "old.ts": BROKEN });
    fs.mkdirSync(path.join(project, ".git/hooks"), { recursive: true });
    fs.writeFileSync(path.join(project, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
    write(project, "notes.md", "No source has changed.");
    commitAll(project);
    write(project, "new.ts", BROKEN);
    expect(() => commitAll(project)).toThrow(/new.ts:1/);
  });

  test("goes by what is being committed, also for `git commit --all`", () => {
    const project = repositoryWith({ "a.ts": LAWFUL });
    fs.mkdirSync(path.join(project, ".git/hooks"), { recursive: true });
    fs.writeFileSync(path.join(project, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
    const commit = (flag) =>
      git(project, ["-c", "user.name=t", "-c", "user.email=t@example.com", "commit", flag, "-mwork"]);
    write(project, "a.ts", BROKEN);
    expect(() => commit("--all")).toThrow(/a.ts:1/);
    commit("--allow-empty");
  });

  test("works before the first commit", () => {
    const project = repositoryWith({});
    fs.rmSync(path.join(project, ".git"), { recursive: true });
    git(project, ["init"]);
    fs.mkdirSync(path.join(project, ".git/hooks"), { recursive: true });
    fs.writeFileSync(path.join(project, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
    write(project, "new.ts", BROKEN);
    expect(() => commitAll(project)).toThrow(/new.ts:1/);
    fs.rmSync(path.join(project, "new.ts"));
    commitAll(project);
    expect(String(git(project, ["ls-tree", "--name-only", "HEAD"]))).toContain("package.json");
  });

  test("takes the absolute paths that lint-staged adds", () => {
    const project = repositoryWith({ "a.ts": BROKEN, "notes.md": "" });
    const line = `npx ${JSON.parse(lintStaged)["*"]} "$PWD/a.ts" "$PWD/notes.md"`;
    expect(shell(project, line).status).toBe(0);
    expect(String(read(project, "a.ts"))).toContain("a - b");
  });
});

test("adopting with a baseline", () => {
  const [adopt, prune] = blocksUnder("Adopting with a baseline");
  const needsAChoice = "export const mix = (xs: number[]) => xs.sort((a, b) => (a === b ? 0 : 1));\n";
  const project = repositoryWith({ "easy.ts": BROKEN, "hard.ts": needsAChoice });
  const status = (script = "npx comparator-lint") => shell(project, script).status;
  expect([status(adopt), status()]).toEqual([0, 0]);
  expect(Object.keys(JSON.parse(String(git(project, ["show", ":comparator-suppressions.json"]))))).toEqual(["hard.ts"]);

  write(project, "easy.ts", BROKEN);
  expect(status()).toBe(1);
  for (const name of ["easy.ts", "hard.ts"]) write(project, name, LAWFUL);
  expect([status(), status(prune), status()]).toEqual([2, 0, 0]);
});

test("a monorepo", () => {
  const [config, commands] = blocksUnder("A monorepo");
  const project = repositoryWith({
    "comparator-lint.json": config,
    "packages/shared/tsconfig.json": { compilerOptions: STRICT },
    "packages/shared/job.ts": "export interface Job { eta: number }",
    "packages/shared/rank.ts": NO_TIES,
    "packages/shared/generated/a.ts": BROKEN,
    "packages/billing/tsconfig.json": { compilerOptions: { ...STRICT, paths: { "@shared/*": ["../shared/*"] } } },
    "packages/billing/a.ts": `import type { Job } from "@shared/job";\n${sortsByEta("Job").replaceAll(" as number", "")}`,
    "packages/billing/b.ts": sortsByEta("{ eta?: number }"),
  });
  write(project, "packages/shared/job.ts", "export interface Job { eta?: number }");
  const placesFor = (line) =>
    shell(project, line)
      .stdout.replace(/:\d+:\d+ +/g, " ")
      .match(/[\w/]+\.ts (error|warning)/g);
  expect(commands.trim().split("\n").map(placesFor)).toEqual([
    ["packages/billing/a.ts warning", "packages/shared/rank.ts error"],
    ["packages/billing/a.ts warning"],
    ["packages/billing/a.ts error", "packages/billing/b.ts error"],
  ]);
  expect(findings(path.join(project, "packages/shared"))).toEqual(["rank.ts:1 require-zero-on-ties"]);
});

describe("the ESLint config for", () => {
  const SORT = "rows.toSorted((a, b) => a > b)";
  const TYPED = 'lang="ts">const rows: number[] = [];</script>';

  function lint(config, files) {
    const installed = [...config.matchAll(/from "((?!node:).*)"/g)].map(([, name]) => [
      `node_modules/${name}`,
      { linkTo: name.endsWith("comparator-contract") ? builtPackage() : path.join(ROOT, "node_modules", name) },
    ]);
    const project = createProject({ "eslint.config.mjs": config, ...Object.fromEntries(installed), ...files });
    return placesOf(JSON.parse(runEslint(project, ["--format=json"]).stdout), project);
  }

  test("settings that it shares with the command", () => {
    const [shared, config] = blocksUnder("One set of settings");
    const files = {
      "comparator-lint.json": shared,
      "sku.js": "list.sort((a, b) => (a.sku > b.sku ? 1 : -1));",
      "rank.js": "list.sort((a, b) => (a.rank > b.rank ? 1 : -1));",
      "src/generated/a.js": SORT,
    };
    const expected = ["rank.js:1 require-zero-on-ties"];
    expect([lint(config, files), findings(createProject(files))]).toEqual([expected, expected]);
    expect(findings(createProject(files), "--no-config-lookup")).toHaveLength(3);
  });

  test.each([
    ["React", { "a.jsx": `<p>{${SORT}}</p>` }, { "b.tsx": `(rows: number[]) => <p>{${SORT}}</p>` }],
    [
      "Vue",
      { "a.vue": `<template>{{ ${SORT} }}</template>` },
      { "b.vue": `<script setup ${TYPED}<template>{{ ${SORT} }}</template>` },
    ],
    ["Svelte", { "a.svelte": `{${SORT}}` }, { "b.svelte": `<script ${TYPED}{${SORT}}` }],
    ["Astro", undefined, { "b.astro": `<p>{(rows as number[]).sort((a, b) => a > b)}</p>` }],
    ["Flow", { "a.js": `const rows = (list: number[]); show(${SORT});` }, undefined],
  ])("%s", (heading, plain, typed) => {
    const [config] = blocksUnder(heading);
    const oneIn = (files) => Object.keys(files).map((name) => `${name}:1 valid-result`);
    if (plain) expect(lint(config.replace(/^.*tseslint.*\n/gm, ""), plain)).toEqual(oneIn(plain));
    if (typed) expect(lint(config, typed)).toEqual(oneIn(typed));
  });
});
