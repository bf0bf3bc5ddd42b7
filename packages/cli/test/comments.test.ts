import path from "node:path";
import * as astroParser from "astro-eslint-parser";
import { ESLint } from "eslint";
import svelteParser from "svelte-eslint-parser";
import { describe, expect, test } from "vitest";
import vueParser from "vue-eslint-parser";
import plugin from "../../../rules/index.ts";
import {
  BROKEN,
  createProject,
  findings,
  lintedFiles,
  lintToJson,
  NO_TIES,
  placesOf,
  read,
  run,
  STRICT,
} from "./support.ts";

const FAULT = "[1].sort((a, b) => (a > b ? 1 : 0));";
const RULE = "comparator-contract/no-unsafe-constants";
const OTHER = "comparator-contract/valid-ordering";
const THIRD = "comparator-contract/valid-result";
const FLAG = "--report-unused-disable-directives";

/** Lints each source, with `@` for a faulty sort, in both tools. */
async function inBoth(sources, reportUnusedDisableDirectives, ...flags) {
  const project = createProject(
    Object.fromEntries(sources.map((source, index) => [`case${index + 10}.js`, source.replaceAll("@", FAULT)])),
  );
  const overrideConfig = [{ linterOptions: { reportUnusedDisableDirectives } }, plugin.configs.recommended];
  const byEslint = await new ESLint({ cwd: project, overrideConfigFile: true, overrideConfig }).lintFiles(".");
  const outline = (results) =>
    Object.fromEntries(
      results.map(({ filePath, messages, errorCount, fatalErrorCount }) => [
        path.basename(filePath),
        [errorCount, fatalErrorCount, messages.map(({ ruleId, severity, line, fix }) => [ruleId, severity, line, fix])],
      ]),
    );
  return [outline(lintToJson(project, ...flags)), outline(byEslint)];
}

test("of two configuration comments for a rule the first holds, and the second is an error", async () => {
  const [ours, eslints] = await inBoth(
    [
      `/* eslint ${RULE}: "off" */\n/* eslint ${RULE}: "error" */\n@`,
      `/* eslint ${RULE}: "warn" */\n@\n/* eslint ${OTHER}: 0, ${RULE}: 0 */`,
      `/* eslint ${RULE}: 1 */\n/* eslint ${RULE}: 1 */`,
      `/* eslint ${RULE}: 1 */\n/* eslint ${OTHER}: 1 */\n@`,
      `/* eslint-disable-line\n${RULE} */`,
    ],
    "off",
  );
  expect(ours["case10.js"]).toEqual([1, 0, [[null, 2, 2, undefined]]]);
  expect(ours).toEqual(eslints);
});

describe(FLAG, () => {
  test("reports and removes what ESLint does", async () => {
    const [ours, eslints] = await inBoth(
      [
        `// eslint-disable-next-line ${RULE}\ngo();`,
        `// eslint-disable-next-line ${RULE}\n@`,
        `@ // eslint-disable-line ${RULE}, ${OTHER} -- why`,
        `@ // eslint-disable-line "${OTHER}" , ${RULE}`,
        `@ // eslint-disable-line ${OTHER}, ${THIRD}`,
        `/* eslint-disable ${RULE} */\n@ // eslint-disable-line ${RULE}`,
        `/* eslint-disable ${RULE} */\n/* eslint-disable ${RULE} */\n@`,
        `/* eslint-disable ${RULE} */\n@\n/* eslint-enable ${RULE} */\n/* eslint-enable ${RULE} */`,
        `/* eslint-disable */\n@\n/* eslint-enable ${OTHER} */`,
        `/* eslint ${RULE}: 0 */\n@ // eslint-disable-line ${RULE}`,
      ],
      "error",
      FLAG,
    );
    expect(ours["case10.js"]).toEqual([1, 0, [[null, 2, 1, expect.objectContaining({ text: " " })]]]);
    expect(ours).toEqual(eslints);
  });

  test("leaves what may be meant for other rules, also in a large run", () => {
    const others = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`empty${index}.js`, ""]));
    const text = (rules) => `go(); // eslint-disable-line\ngo(); // eslint-disable-line ${rules}\n`;
    const project = createProject({ ...others, "a.js": text(`${RULE}, eqeqeq, ${OTHER}`) });
    expect([run(project).status, run(project, [FLAG]).status, run(project, [FLAG, "--fix"]).status]).toEqual([0, 1, 0]);
    expect(String(read(project, "a.js"))).toBe(text("eqeqeq"));
  });

  test("keeps a comment that only another project's use needs", () => {
    const project = createProject({
      "lib/tsconfig.json": { compilerOptions: STRICT },
      "lib/order.ts": `// eslint-disable-next-line ${RULE}\nexport const pick = (a: number, b: number) => (a > b ? 1 : 0);`,
      "app/tsconfig.json": { compilerOptions: STRICT },
      "app/use.ts": 'import { pick } from "../lib/order";\n[1, 2].sort(pick);',
    });
    expect(findings(project, FLAG)).toEqual([]);
    expect(findings(project, FLAG, "lib")).toEqual([expect.stringContaining("Unused eslint-disable")]);
  });
});

describe("comparator-lint-disable", () => {
  const SHORT = "no-unsafe-constants";

  /** The source, with `@` for a faulty sort, and the lines that are still reported. */
  const CASES = [
    ["// comparator-lint-disable-next-line\n@\n@", [3]],
    [`// comparator-lint-disable-next-line valid-result, ${SHORT} -- known\r\n@\r\n@`, [3]],
    [`@ // comparator-lint-disable-line ${RULE}\n@`, [2]],
    [`// comparator-lint-disable-next-line valid-result -- not ${SHORT}\n@`, [2]],
    [`@\n// comparator-lint-disable ${SHORT}\n@\n/* comparator-lint-enable ${SHORT} */\n@`, [1, 5]],
    ["/* comparator-lint-disable */\n@\n/* eslint-enable */\n@", []],
    ['"/* comparator-lint-disable */"; // not comparator-lint-disable\n@', [2]],
    ["// comparator-lint-disabled\n@", [2]],
    [`// eslint-disable-next-line ${SHORT}\n@`, [2]],
  ];

  test("silences the same findings in the command and the plugin", async () => {
    const linesOf = (outline) =>
      Object.values(outline).map(([, , messages]) => messages.filter(([id]) => id === RULE).map(([, , line]) => line));
    const sources = CASES.map(([source]) => source);
    const expected = CASES.map(([, lines]) => lines);
    expect((await inBoth(sources, "off")).map(linesOf)).toEqual([expected, expected]);
  });

  test("does so in the markup of a component", async () => {
    const markup = (open, close) =>
      [`<!-- comparator-lint-disable-next-line ${SHORT} -->`, ...Array(2).fill(open + FAULT.slice(0, -1) + close)].join(
        "\n",
      );
    const project = createProject({
      "a.astro": markup("{", "}"),
      "a.svelte": markup("{", "}"),
      "a.vue": `<template>${markup("{{", "}}")}</template>`,
    });
    const parsers = Object.entries({ astro: astroParser, svelte: svelteParser, vue: vueParser });
    const overrideConfig = [
      ...parsers.map(([extension, parser]) => ({ files: [`*.${extension}`], languageOptions: { parser } })),
      plugin.configs.recommended,
    ];
    const byEslint = await new ESLint({ cwd: project, overrideConfigFile: true, overrideConfig }).lintFiles(".");
    const expected = parsers.map(([extension]) => `a.${extension}:3 ${SHORT}`);
    expect([findings(project), placesOf(byEslint, project).sort()]).toEqual([expected, expected]);
  });

  test("is reported and removed where it silences nothing", () => {
    const text = (rules, last) => `${FAULT} // comparator-lint-disable-line ${rules}\ngo();${last}\n`;
    const project = createProject({ "a.js": text(`misspelt, ${SHORT}`, "// comparator-lint-disable-line") });
    expect([run(project).status, run(project, [FLAG]).status, run(project, [FLAG, "--fix"]).status]).toEqual([0, 1, 0]);
    expect(String(read(project, "a.js"))).toBe(text(SHORT, " "));
  });
});

describe("--quiet", () => {
  const files = { "broken.ts": BROKEN, "ties.ts": NO_TIES, "notes.md": "" };
  const project = createProject(files);

  test("shows errors only", () => {
    expect(lintedFiles(project, "--quiet")).toEqual(["broken.ts"]);
    expect(run(project, ["--quiet", "ties.ts", "notes.md"])).toMatchObject({
      status: 0,
      stdout: "No problems (1 file checked).\n",
      stderr: "",
    });
  });

  test("still counts the warnings for --max-warnings", () => {
    expect(run(project, ["--quiet", "--max-warnings", "0", "ties.ts"]).status).toBe(1);
  });

  test("repairs errors only", () => {
    const copy = createProject(files);
    run(copy, ["--quiet", "--fix-suggestions"]);
    expect(findings(copy)).toEqual(["ties.ts:1 require-zero-on-ties"]);
  });
});
