import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import plugin from "../../../rules/index.ts";
import { componentParsers } from "../../../tests/fixtures/parsers.ts";
import { createProject, lintToJson, placesOf, ROOT, run } from "./support.ts";

const CASES = path.join(ROOT, "fixtures/cases");

async function lintWithPlugin(cwd, preset, parserOptions) {
  const overrideConfig = [
    { linterOptions: { reportUnusedDisableDirectives: "off" } },
    { files: ["**/*.{ts,tsx}"], languageOptions: { parser: tseslint.parser, parserOptions } },
    { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    ...(await componentParsers(fs.readdirSync(cwd, { recursive: true }))),
    plugin.configs[preset],
  ];
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(".");
}

/** Everything but the id and data of a suggestion, which only name a template of the plugin's. */
function comparable(results) {
  const byPath = results.map(({ filePath, messages, suppressedMessages, ...rest }) => [
    filePath,
    {
      ...rest,
      messages: messages.map(({ suggestions, ...message }) => ({
        ...message,
        suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix })),
      })),
      suppressed: suppressedMessages.map(({ ruleId, line, column, suppressions }) => ({
        ruleId,
        line,
        column,
        suppressions,
      })),
    },
  ]);
  return Object.fromEntries(byPath);
}

/** Here the command finds the libraries' types, which the plugin never has for JavaScript, and words repairs by them. */
const inPlace = (results) => comparable(results.filter(({ filePath }) => !filePath.endsWith("libraries-untyped.js")));

const byCommand = {};
const lintCases = (preset) => (byCommand[preset] ??= lintToJson(CASES, "--preset", preset));

test.each(["recommended", "all"])("the cases get the plugin's results under %s", async (preset) => {
  const expected = await lintWithPlugin(CASES, preset, { projectService: true, tsconfigRootDir: CASES });
  expect(placesOf(expected, CASES).length).toBeGreaterThan(50);
  expect(inPlace(lintCases(preset))).toEqual(inPlace(expected));
});

test("so do the cases under `project`, where the parser turns on options of its own", async () => {
  const parserOptions = { project: "tsconfig.json", tsconfigRootDir: CASES, disallowAutomaticSingleRunInference: true };
  const expected = await lintWithPlugin(CASES, "recommended", parserOptions);
  // The parser is given one tsconfig, and the `loose` folders have their own.
  const underIt = (results) => inPlace(results.filter(({ filePath }) => !filePath.split(path.sep).includes("loose")));
  expect(underIt(lintCases("recommended"))).toEqual(underIt(expected));
});

test("so do the cases with no tsconfig", async () => {
  const project = createProject({});
  fs.cpSync(CASES, project, { recursive: true, filter: (file) => !/tsconfig.json$|node_modules$/.test(file) });
  const expected = await lintWithPlugin(project, "strict", {});
  expect(comparable(lintToJson(project, "--preset", "strict"))).toEqual(comparable(expected));
});

const FAULT = "[1].sort((a, b) => (a > b ? 1 : 0));";
const RULE = "comparator-contract/no-unsafe-constants";
const OTHER = "comparator-contract/valid-ordering";

/** The source, with `@` for a faulty sort, and the lines that are still reported. */
const COMMENTS = [
  ["// eslint-disable-next-line\n@\n@", [3]],
  [`// eslint-disable-next-line ${RULE} -- known\r\n@\r\n@`, [3]],
  [`// eslint-disable-next-line ${OTHER}\n@`, [2]],
  [`// eslint-disable-next-line no-console -- not ${RULE}\n@`, [2]],
  ["// eslint-disable-next-line -- all of them\n@", []],
  [`/* eslint-disable-next-line no-console,\n  "${RULE}"\n  --- two lines */\n@\n@`, [5]],
  [`@ // eslint-disable-line no-console, ${RULE}\n@`, [2]],
  ["/* eslint-disable-line */ @\n@", [2]],
  ["@\n/* eslint-disable */\n@\n/* eslint-enable */\n@", [1, 5]],
  [`/* eslint-disable */\n@\n/* eslint-enable ${OTHER} */\n@\n/* eslint-enable ${RULE} */\n@`, [6]],
  [`/* eslint-disable ${RULE} -- one */\n@ // eslint-disable-line -- two\n/* eslint-enable */ @`, [3]],
  ["@ /* eslint-disable */ @", [1]],
  ["// eslint-disable\n@", [2]],
  ["/** eslint-disable */\n@", [2]],
  ["// eslint-disable-next-lines\n@", [2]],
  ['"/* eslint-disable */"; `${1}/* eslint-disable */`; // /* eslint-disable */\n@', [2]],
  ["<p>/* eslint-disable */</p>;\n@\n<p>{/* eslint-disable */}</p>;\n@", [2]],
  ["#!/usr/bin/env node\n/* eslint-disable */\n@", []],
  ["/** Documented. */\n// eslint-disable-next-line\nconst sorted = @", []],
  [`@\n/* eslint ${RULE}: off */`, []],
  [`/* eslint eqeqeq: "off", ${RULE}: "warn" */\n@`, [2]],
  ['/* eslint comparator-contract/no-unsafe-subtraction: [2, { flag: "always" }] */\n[1].sort((a, b) => a - b);', [2]],
];

test("eslint comments mean what they mean to ESLint", async () => {
  const names = COMMENTS.map((_, index) => `case${index}.tsx`);
  const project = createProject(
    Object.fromEntries(COMMENTS.map(([source], index) => [names[index], source.replaceAll("@", FAULT)])),
  );
  const results = comparable(lintToJson(project));
  const lines = names.map((name) => results[path.join(project, name)].messages.map(({ line }) => line));
  expect(lines).toEqual(COMMENTS.map(([, expected]) => expected));
  expect(results).toEqual(comparable(await lintWithPlugin(project, "recommended", {})));
});

test("a wrong configuration comment is named", () => {
  const { status, stderr } = run(createProject({ "a.ts": `\n/* eslint ${RULE}: "loud" */\n${FAULT}` }));
  expect(status).toBe(2);
  expect(stderr).toMatch(/^comparator-lint: a.ts: Wrong eslint comment on line 2: .*"loud"/);
});
