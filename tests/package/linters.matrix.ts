// The packed plugin in the hosts that are not a flat-config ESLint, and beside a TypeScript that it cannot use.
import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  commandFindings,
  createScratch,
  findings,
  install,
  locked,
  packPlugin,
  run,
  versionOf,
  writeFiles,
} from "./scratch.ts";

const NAME = "eslint-plugin-comparator-contract";

let tarball;

beforeAll(async () => {
  tarball = await packPlugin();
});

test.each(["7", "4.9"])("beside TypeScript %s, both tools report a fault that needs an import", async (version) => {
  const project = createScratch({
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: { strict: true, allowJs: true } },
    "eslint.config.mjs": `import plugin from "${NAME}"; export default [plugin.configs.recommended];`,
    "src/sizes.ts": "export const sizes: number[] = [];",
    "src/main.js": `import { sizes } from "./sizes";\nsizes.sort();`,
  });
  await install(project, `typescript@${version}`, locked("eslint"), tarball);
  expect(versionOf("typescript", project).startsWith(`${version}.`)).toBe(true);
  expect(await findings(project, "src")).toEqual(["src/main.js:2 require-comparator"]);
  expect(await commandFindings(project, "src")).toEqual(["src/main.js:2 require-comparator"]);
});

describe("ESLint 8.57 with .eslintrc", () => {
  const IN_SOURCE = ["src/main.ts:2 require-comparator", "src/plain.js:1 valid-result"];
  const configWith = (parserOptions) => ({
    root: true,
    extends: ["plugin:comparator-contract/recommended-legacy"],
    env: { es2022: true },
    overrides: [{ files: ["*.ts"], parser: "@typescript-eslint/parser", parserOptions }],
  });
  const project = createScratch({
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: { strict: true } },
    "src/plain.js": "[3, 1, 2].sort((a, b) => a > b);",
    "src/sizes.ts": "export const sizes = [10, 9];",
    "src/main.ts": `import { sizes } from "./sizes";\nsizes.sort();`,
  });

  beforeAll(() => install(project, tarball, "eslint@8.57.0", "typescript@5.5", "@typescript-eslint/parser@7"));

  test.each([{}, { project: true }])("reports with the parser options %j", async (parserOptions) => {
    writeFiles(project, { ".eslintrc.json": configWith(parserOptions) });
    expect(await findings(project, "src")).toEqual(IN_SOURCE);
  });

  test("the command works there too", async () => {
    expect(await commandFindings(project, "src")).toEqual(IN_SOURCE);
  });

  test("--fix", async () => {
    writeFiles(project, { ".eslintrc.json": configWith({}), "fix.js": "[3, 1, 2].sort((a, b) => a > b);" });
    expect(await findings(project, "--fix", "fix.js")).toEqual([]);
    expect(readFileSync(path.join(project, "fix.js"), "utf8")).toBe("[3, 1, 2].sort((a, b) => a - b);");
  });
});

describe("oxlint", () => {
  const component = (lang, script) => `<template><p>é</p></template>\n<script setup${lang}>\n${script}\n</script>\n`;
  const project = createScratch({
    "package.json": { private: true },
    ".oxlintrc.json": {
      jsPlugins: [NAME],
      categories: { correctness: "off" },
      rules: { "comparator-contract/require-comparator": "error", "comparator-contract/valid-result": "error" },
    },
    "src/sizes.ts": "export const sizes = [10, 9];",
    "src/main.ts": `import { sizes } from "./sizes";\nsizes.sort();`,
    "src/Plain.vue": component("", "[3, 1, 2].sort((a, b) => a > b);"),
    "src/Typed.vue": component(' lang="ts"', "const sizes: number[] = load();\nsizes.sort();"),
    "src/Imports.vue": component(' lang="ts"', `import { sizes } from "./sizes";\n(sizes as typeof sizes).sort();`),
    "src/Names.vue": component(' lang="ts"', "const names: string[] = load();\nnames.sort();"),
  });
  const oxlint = (...args) => run(project, "npx", "--no", "--", "oxlint", ...args);

  beforeAll(() => install(project, tarball, "oxlint@1"));

  test("reports in scripts and in Vue components, with and without TypeScript", async () => {
    const { stdout, stderr } = await oxlint("--format", "json", "src");
    expect(stderr).toBe("");
    const places = JSON.parse(stdout).diagnostics.map(
      ({ filename, labels, code }) => `${filename}:${labels[0].span.line} ${code}`,
    );
    expect(places.sort()).toEqual([
      "src/Imports.vue:4 comparator-contract(require-comparator)",
      "src/Plain.vue:3 comparator-contract(valid-result)",
      "src/Typed.vue:4 comparator-contract(require-comparator)",
      "src/main.ts:2 comparator-contract(require-comparator)",
    ]);
  });

  test("--fix repairs TypeScript in a Vue component", async () => {
    const sorting = (body) => component(' lang="ts"', `[3, 1, 2].sort((a: number, b: number): any => ${body});`);
    writeFiles(project, { "Fix.vue": sorting("a > b") });
    await oxlint("--fix", "Fix.vue");
    expect(readFileSync(path.join(project, "Fix.vue"), "utf8")).toBe(sorting("a - b"));
  });
});
