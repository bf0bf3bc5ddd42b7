import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { expectedReports } from "../fixtures/marks.ts";
import { createScratch, findings, install, locked, packPlugin, ROOT, writeFiles } from "./scratch.ts";

const CASES = path.join(ROOT, "fixtures/cases/several-rules");

/** The newest of each line, and the lowest versions that the peer ranges admit. */
const VERSIONS = [
  ...["9", "10"].flatMap((eslint) => ["5.0", "5.9", "6.0"].map((typescript) => ({ eslint, typescript }))),
  { eslint: "9.0.0", typescript: "5.0.2", lacksConcurrency: true },
  { eslint: "10.0.0", typescript: "6.0.2" },
];

const configBody = (project) => `[
  { files: ["**/*.ts"], languageOptions: { parser, parserOptions: ${project} } },
  {
    files: ["**/*.vue"],
    languageOptions: { parser: vue, parserOptions: { parser, extraFileExtensions: [".vue"], ...${project} } },
  },
  plugin.configs.recommended,
]`;

const esmConfig = (project) => `import plugin from "eslint-plugin-comparator-contract";
  import parser from "@typescript-eslint/parser";
  import vue from "vue-eslint-parser";
  export default ${configBody(project)};`;

const FILES = {
  "package.json": { private: true },
  "tsconfig.json": {
    compilerOptions: {
      target: "es2022",
      lib: ["esnext"],
      module: "esnext",
      moduleResolution: "bundler",
      strict: true,
      types: [],
    },
  },
  "eslint.config.mjs": esmConfig("{ projectService: true }"),
  "project.config.mjs": esmConfig("{ project: true }"),
  "untyped.config.mjs": esmConfig("{}"),
  "commonjs.config.cjs": `const plugin = require("eslint-plugin-comparator-contract");
    const parser = require("@typescript-eslint/parser");
    const vue = require("vue-eslint-parser");
    module.exports = ${configBody("{ projectService: true }")};`,
  "app/helper.ts": "export const sizes = [10, 9];\nexport const larger = (a: number, b: number) => (a > b ? 1 : 0);",
  "app/plain.js": "export const sorted = [3, 1, 2].sort((a, b) => a > b);",
  "app/use.ts": `import { larger, sizes } from "./helper";\nsizes.sort(larger);\nsizes.sort();`,
  "view/List.vue": `<template><p>{{ sizes }}</p></template>
    <script setup lang="ts">
    import { sizes } from "../app/helper";
    sizes.sort();
    sizes.sort((a: number, b: number) => Math.round(a - b));
    </script>`,
};

const IN_APP = [
  "app/helper.ts:2 no-unsafe-constants",
  "app/plain.js:1 valid-result",
  "app/use.ts:3 require-comparator",
];

const CASE_FILES = ["collections.ts", "sorts.ts"];
const IN_CASES = CASE_FILES.flatMap((file) =>
  expectedReports(readFileSync(path.join(CASES, file), "utf8")).map(
    ({ line, rule }) => `cases/${file}:${line} ${rule}`,
  ),
);

let tarball;

beforeAll(async () => {
  tarball = await packPlugin();
});

describe.each(VERSIONS)("ESLint $eslint, TypeScript $typescript", ({ eslint, typescript, lacksConcurrency }) => {
  let project;

  beforeAll(async () => {
    project = createScratch(FILES);
    for (const file of CASE_FILES) cpSync(path.join(CASES, file), path.join(project, "cases", file));
    const tools = [`eslint@${eslint}`, `typescript@${typescript}`, "@typescript-eslint/parser@8"];
    const libraries = ["js-sdsl@4.4.2", "@types/bintrees@1.0.6"];
    await install(project, tarball, locked("vue-eslint-parser"), ...tools, ...libraries);
  });

  test.each(["eslint.config.mjs", "commonjs.config.cjs", "project.config.mjs"])("%s", async (config) => {
    expect(await findings(project, "--config", config, "app")).toEqual(IN_APP);
  });

  test.each(["eslint.config.mjs", "untyped.config.mjs"])("every line of the case files, with %s", async (config) => {
    expect(await findings(project, "--config", config, "cases")).toEqual(IN_CASES);
  });

  test("a Vue component, with and without a project", async () => {
    const expected = ["view/List.vue:4 require-comparator", "view/List.vue:5 no-unsafe-subtraction"];
    expect(await findings(project, "view")).toEqual(expected);
    expect(await findings(project, "--config", "untyped.config.mjs", "view")).toEqual(expected);
  });

  test.skipIf(lacksConcurrency)("--concurrency", async () => {
    expect(await findings(project, "--concurrency", "2", "app")).toEqual(IN_APP);
  });

  test("--cache", async () => {
    expect(await findings(project, "--cache", "app")).toEqual(IN_APP);
    expect(await findings(project, "--cache", "app")).toEqual(IN_APP);
    writeFiles(project, { "app/plain.js": "export const sorted = [3, 1, 2].sort((a, b) => a - b);\n" });
    expect(await findings(project, "--cache", "app")).toEqual(IN_APP.filter((found) => !found.includes("plain.js")));
  });

  test("--fix", async () => {
    writeFiles(project, { "fix/fix.ts": "export const sorted = [3, 1, 2].sort((a, b): any => a > b);" });
    expect(await findings(project, "fix")).toEqual(["fix/fix.ts:1 valid-result"]);
    await findings(project, "--fix", "fix");
    expect(await findings(project, "fix")).toEqual([]);
  });
});
