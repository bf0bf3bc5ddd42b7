import { existsSync, lstatSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { brokenLinksIn } from "./links.ts";
import { followReadme } from "./readme.ts";
import {
  commandFindings,
  createScratch,
  findings,
  install,
  locked,
  packPlugin,
  run,
  runESLint,
  succeed,
  versionOf,
  writeFiles,
} from "./scratch.ts";

const NAME = "eslint-plugin-comparator-contract";
const IMPORT = `import plugin from "${NAME}";`;

const project = createScratch({
  "package.json": { private: true, type: "module" },
  "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2023"], types: [] }, include: ["src"] },
  "eslint.config.js": `${IMPORT} export default [plugin.configs.recommended];`,
  "commonjs.config.cjs": `module.exports = [require("${NAME}").configs.recommended];`,
  "typed.config.js": `${IMPORT} import tseslint from "typescript-eslint";
    const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: true } };
    export default [{ files: ["**/*.ts"], languageOptions }, plugin.configs.recommended];`,
  "stock.config.js": `${IMPORT} import tseslint from "typescript-eslint";
    export default [tseslint.configs.base, { files: ["**/*.ts"] }, plugin.configs.recommended];`,
  "plain.js": "export const sorted = [3, 1, 2].sort((a, b) => a > b);",
  "src/sizes.ts": "export const sizes = [10, 9];",
  "src/typed.ts": `import { sizes } from "./sizes";\nsizes.sort();`,
});
const installed = path.join(project, "node_modules", NAME);

const evaluate = (code) => succeed(project, "node", "--input-type=module", "--eval", code);

let tarball;

beforeAll(async () => {
  tarball = await packPlugin();
  await install(project, tarball, ...["eslint", "typescript", "typescript-eslint"].map(locked));
});

test.each(["eslint.config.js", "commonjs.config.cjs"])("ESLint reports a fault with %s", async (config) => {
  expect(await findings(project, "--config", config, "plain.js")).toEqual(["plain.js:1 valid-result"]);
});

test.each(["typed.config.js", "stock.config.js"])(
  "ESLint reports a fault that needs an import, with %s",
  async (config) => {
    expect(await findings(project, "--config", config, "src")).toEqual(["src/typed.ts:2 require-comparator"]);
  },
);

test("import and require give the same plugin", async () => {
  const output = await evaluate(`import plugin, { configs } from "${NAME}";
    import { createRequire } from "node:module";
    const required = createRequire(import.meta.url)("${NAME}");
    console.log(JSON.stringify([required === plugin, configs === plugin.configs, plugin.meta.name]));`);
  expect(JSON.parse(output)).toEqual([true, true, NAME]);
});

test("the engine and the compiler are loaded only when a file may hold a comparator, and the command never", async () => {
  const output = await evaluate(`import { ESLint } from "eslint";
    import { createRequire } from "node:module";
    const { cache } = createRequire(import.meta.url);
    for (const code of ["export const total = 1 + 2;", "[10, 9].sort();"]) {
      await new ESLint().lintText(code);
      const loaded = Object.keys(cache).filter((id) => /${NAME}|typescript|ts-morph|commander/.test(id));
      console.log(JSON.stringify(loaded.filter((id) => !id.endsWith(".json")).map((id) => id.split(/[\\\\/]/).at(-1))));
    }`);
  expect(output.trim().split("\n").map(JSON.parse)).toEqual([
    ["index.cjs"],
    ["index.cjs", "analysis.cjs", "typescript.js"],
  ]);
});

test("the README works in an empty project, and its shown output is real", () => followReadme(tarball));

test("the command comes with the plugin", async () => {
  expect(await commandFindings(project, "src")).toEqual(["src/typed.ts:2 require-comparator"]);
});

test("the command works in a project whose typescript is 7", async () => {
  const other = createScratch({
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2023"], types: [] } },
    "sizes.ts": "export const sizes = [10, 9];",
    "main.ts": `import { sizes } from "./sizes";\nsizes.sort();`,
  });
  await install(other, "typescript@7", tarball);
  expect(versionOf("typescript", other)).toMatch(/^7\./);
  expect(await commandFindings(other)).toEqual(["main.ts:2 require-comparator"]);

  const lint = (...args) => run(other, "npx", "--no", "--", "comparator-lint", ...args);
  expect((await lint()).stdout).toContain("^^^");
  expect((await lint("--diff", "--fix-suggestions")).stdout).toContain("+++ b/main.ts");
  expect((await lint("--fix-suggestions")).status).toBe(0);
});

test("a wrong setting exits with 2, names the field, and prints no stack", async () => {
  const settings = JSON.stringify({ settings: { "comparator-contract": { report: "sometimes" } } });
  writeFiles(project, { "wrong.config.js": `${IMPORT} export default [plugin.configs.recommended, ${settings}];` });
  const { status, stderr } = await runESLint(project, "--config", "wrong.config.js", "plain.js");
  expect(status).toBe(2);
  expect(stderr).toContain(`report must be one of "certain", "potential", but is "sometimes"`);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("with no TypeScript, the plugin uses the command's", async () => {
  const peer = path.join(project, "node_modules/typescript");
  renameSync(peer, `${peer}-hidden`);
  onTestFinished(() => renameSync(`${peer}-hidden`, peer));
  expect(await findings(project, "plain.js")).toEqual(["plain.js:1 valid-result"]);
});

test("the types fit defineConfig and tseslint.config, in both module systems", async () => {
  const uses = `import { defineConfig } from "eslint/config";
    import tseslint from "typescript-eslint";
    const byHand = { plugins: { "comparator-contract": plugin } };
    defineConfig(plugin.configs.recommended, byHand, { extends: [plugin.configs.strict] });
    tseslint.config(plugin.configs.recommended, byHand, { extends: [plugin.configs.all] });
    // @ts-expect-error There is no such config.
    plugin.configs.missing;`;
  writeFiles(project, {
    "types/tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true } },
    "types/esm.mts": `${IMPORT}\n${uses}`,
    "types/commonjs.cts": `import plugin = require("${NAME}");\n${uses}`,
  });
  expect(await succeed(project, "node", "node_modules/typescript/bin/tsc", "--project", "types")).toBe("");
});

test("each rule links to its installed page", () => {
  for (const [name, rule] of Object.entries(createRequire(import.meta.url)(installed).rules)) {
    const page = path.join(installed, `docs/rules/${name}.md`);
    expect(rule.meta.docs.url).toBe(pathToFileURL(page).href);
    expect(existsSync(page), page).toBe(true);
  }
});

test("every link in the package's pages resolves inside it", () => {
  expect(brokenLinksIn(installed)).toEqual([]);
});

test("components are checked with no framework installed, and what is bundled has its licence", async () => {
  const sort = "[10, 9].toSorted((a, b) => a > b)";
  writeFiles(project, {
    "views/a.astro": `<p>{${sort}}</p>`,
    "views/b.svelte": `<script lang="ts">let count: number;</script><p title="&amp;">{${sort}}</p>`,
    "views/c.vue": `<template><p title="&amp;">{{ ${sort} }}</p></template>`,
  });
  const places = ["a.astro", "b.svelte", "c.vue"].map((name) => `views/${name}:1 valid-result`);
  expect(await commandFindings(project, "views")).toEqual(places);
  const licences = readFileSync(path.join(installed, "dist/LICENSES.txt"), "utf8");
  for (const name of ["@astrojs/compiler", "svelte", "@vue/compiler-core", "commander"]) {
    expect(existsSync(path.join(project, "node_modules", name))).toBe(false);
    expect(licences).toMatch(new RegExp(`^${name} .*\\n\\n[^]{0,200}Copyright`, "m"));
  }
});

test("installed alone, it brings at most 30 packages and 30 MB", async () => {
  const alone = createScratch({ "package.json": { private: true } });
  await install(alone, tarball);
  const { packages } = JSON.parse(readFileSync(path.join(alone, "node_modules/.package-lock.json"), "utf8"));
  const files = readdirSync(path.join(alone, "node_modules"), { recursive: true });
  const bytes = files.reduce((sum, file) => sum + lstatSync(path.join(alone, "node_modules", file)).size, 0);
  expect(Object.keys(packages).length).toBeLessThanOrEqual(30);
  expect(bytes).toBeLessThanOrEqual(30e6);
});

test("the package holds no source, and no page for contributors", () => {
  expect(existsSync(path.join(installed, "docs/contributing"))).toBe(false);
  expect(
    readdirSync(installed).filter((name) => !["README.md", "CHANGELOG.md", "node_modules"].includes(name)),
  ).toEqual(["LICENSE", "dist", "docs", "package.json"]);
});
