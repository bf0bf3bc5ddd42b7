// The ways in which the benchmark and the checks run ESLint.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, type Products } from "./products.ts";

const ALL_FILES = `["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"]`;
const TYPESCRIPT_FILES = `["**/*.{ts,tsx,mts,cts}"]`;
const IMPORT_TSESLINT = `import tseslint from "typescript-eslint";`;

const CORE_RULE = `{ rules: { "no-self-compare": "error" } }`;
const TYPED_RULE = `{
  plugins: { "@typescript-eslint": tseslint.plugin },
  rules: { "@typescript-eslint/require-array-sort-compare": "error" },
}`;

/** For each: what its config imports, the block that sets its parser, and the one rule of its baseline. */
const SETUPS = {
  espree: { imports: "", parser: "{}", baseline: CORE_RULE },
  untyped: {
    imports: IMPORT_TSESLINT,
    parser: `{ files: ${ALL_FILES}, languageOptions: { parser: tseslint.parser } }`,
    baseline: CORE_RULE,
  },
  /** What most projects have: ESLint's own parser for JavaScript, and no types. */
  stock: {
    imports: IMPORT_TSESLINT,
    parser: `{ files: ${TYPESCRIPT_FILES}, languageOptions: { parser: tseslint.parser } }`,
    baseline: CORE_RULE,
  },
  /** The parser's block holds the rules, so the plugin comes on top of them. */
  everyday: {
    imports: `${IMPORT_TSESLINT}\nimport js from "@eslint/js";`,
    parser: `{ files: ${ALL_FILES} }, js.configs.recommended, ...tseslint.configs.recommended`,
    baseline: "{}",
  },
  typed: {
    imports: IMPORT_TSESLINT,
    parser: `{ files: ${ALL_FILES}, languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } }`,
    baseline: TYPED_RULE,
  },
};

export type Setup = keyof typeof SETUPS;
export type Rules = "baseline" | "recommended" | "strict";

/** Node's arguments. Inline comments are off, because the corpus's own name rules that are not loaded. */
export function eslintCommand(products: Products, setup: Setup, rules: Rules): string[] {
  const { imports, parser, baseline } = SETUPS[setup];
  const [importPlugin, ruleBlock] =
    rules === "baseline"
      ? ["", baseline]
      : [`import plugin from ${JSON.stringify(pathToFileURL(products.plugin))};`, `plugin.configs.${rules}`];
  const configFile = path.join(products.directory, `${setup}-${rules}.config.js`);
  fs.writeFileSync(configFile, `${imports}\n${importPlugin}\nexport default [${parser}, ${ruleBlock}];\n`);
  return [path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "--config", configFile, "--no-inline-config"];
}
