import fs from "node:fs";
import path from "node:path";
import hermesParser from "hermes-eslint";
import { describe, expect, test } from "vitest";
import { lintToJson } from "../../packages/cli/test/support.ts";
import { expectedReports } from "../fixtures/marks.ts";
import { componentParsers } from "../fixtures/parsers.ts";
import {
  applyFix,
  createESLint,
  createProject,
  lintText,
  placesOf,
  recommended,
  ROOT,
  rulesOf,
  underlined,
  untyped,
} from "./support.ts";

const CASES = path.join(ROOT, "fixtures/components");
const NAMES = fs.readdirSync(CASES).sort();
const sourceOf = (name) => fs.readFileSync(path.join(CASES, name), "utf8");

const PARSERS = await componentParsers(NAMES);

const configs = (parsers = PARSERS) => [
  untyped,
  { files: ["**/flow*.js"], languageOptions: { parser: hermesParser } },
  ...parsers,
  recommended,
];

const MARKED = NAMES.flatMap((name) =>
  expectedReports(sourceOf(name)).map(({ line, rule }) => `${name}:${line} ${rule}`),
);

const isFlow = (name) => path.basename(name).startsWith("flow");

/** The place, words and repairs of each finding. */
const detailsOf = (results) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(({ suggestions, ...message }) => ({
      file: path.basename(filePath),
      ...message,
      suggestions: suggestions?.map(({ fix }) => fix),
    })),
  );

describe.each([
  ["as they are", (text) => text],
  ["with CRLF and a byte order mark", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
])("the cases, %s", (_, convert) => {
  const project = createProject(Object.fromEntries(NAMES.map((name) => [name, convert(sourceOf(name))])));

  test("get their marked findings, the same in both tools", async () => {
    const byPlugin = await createESLint(project, configs()).lintFiles(NAMES.filter((name) => !name.endsWith(".json")));
    expect(placesOf(byPlugin, project).sort()).toEqual(MARKED.toSorted());
    expect(detailsOf(lintToJson(project))).toEqual(detailsOf(byPlugin).filter(({ file }) => !isFlow(file)));
  });
});

test("the cases get their marked findings with projectService", async () => {
  const options = { projectService: true, tsconfigRootDir: CASES, extraFileExtensions: [".vue", ".svelte"] };
  const names = ["Blocks.svelte", "Runes.svelte", "Setup.vue"];
  const results = await createESLint(CASES, configs(await componentParsers(names, options))).lintFiles(names);
  expect(placesOf(results, CASES)).toEqual(MARKED.filter((place) => names.includes(place.split(":")[0])));
});

test.each(NAMES.filter((name) => sourceOf(name).includes("expect:")))(
  "each repair in %s mends its finding, and leaves a file that the framework's parser takes",
  async (name) => {
    const code = sourceOf(name);
    const lint = (text) => lintText(text, name, configs(), CASES);
    const messages = await lint(code);
    const repairs = messages.flatMap(({ fix, suggestions }) => fix ?? suggestions?.[0]?.fix ?? []);
    expect(repairs.length).toBeGreaterThanOrEqual(Math.max(1, messages.length - 1));
    for (const repair of repairs) {
      const left = await lint(applyFix(code, repair));
      expect([left.length, left.filter(({ fatal }) => fatal)]).toEqual([messages.length - 1, []]);
    }
  },
);

describe("in a template", () => {
  const lint = (code, name = "a.vue") => lintText(code, name, configs());
  const script = '<script setup lang="ts">defineProps<{ rows: { name: string | undefined }[] }>(); "text";</script>';
  const repairsOf = async (code) =>
    (await lint(code)).flatMap(({ fix, suggestions = [] }) =>
      [fix, ...suggestions.map((each) => each.fix)].filter(Boolean).map((edit) => applyFix(code, edit)),
    );

  test.each([
    ["a.vue", '<template><p title="😀" :a="x.sort((a, b) => a.n &gt; b.n)" /></template>', "a.n &gt; b.n"],
    ["a.svelte", '<p title="😀">{x.sort((a, b) => a.n > b.n)}</p>', "a.n > b.n"],
    ["a.astro", '<p title="😀" a={x.sort((a, b) => a.n > b.n)} />', "a.n > b.n"],
  ])("%s has the fault underlined", async (name, code, fault) => {
    expect((await lint(code, name)).map((message) => underlined(code, message))).toEqual([fault]);
  });

  test.each([
    ['"', "'"],
    ["'", '"'],
  ])("a repair inside %s writes its strings with %s", async (outer, inner) => {
    const sort = "rows.toSorted((a, b) => a.name?.localeCompare(b.name))";
    const repaired = await repairsOf(`${script}<template><p :a=${outer}${sort}${outer} /></template>`);
    expect(repaired.some((code) => code.includes(`?? ${inner}${inner}`))).toBe(true);
    for (const code of repaired) expect(await lint(code)).toEqual([]);
  });

  test("a value without quotes gets no repair that would end it", async () => {
    const code =
      '<script setup lang="ts">const sizes = [3, 10];</script><template><p :a=sizes.toSorted() /></template>';
    expect([rulesOf(await lint(code)), await repairsOf(code)]).toEqual([["require-comparator"], []]);
  });
});

test("a script that a processor takes out of an Astro component is reported once", async () => {
  const script = "[2, 1].sort((a, b) => a > b);";
  const processor = {
    preprocess: (text) => [text, { text: script, filename: "0.js" }],
    postprocess: (lists) => lists.flat(),
  };
  const messages = await lintText(`<script>${script}</script>`, "a.astro", [
    ...configs(),
    { files: ["*.astro"], processor },
  ]);
  expect(rulesOf(messages)).toEqual(["valid-result"]);
});

test("a helper in Flow is not misread by the file that imports it", async () => {
  const project = createProject({
    "flow-helper.js":
      "// @flow\nexport function pick(a, b) {\n  const x = (a.n: number);\n  const y = (b.n: number);\n  return x - y;\n}",
    "use.js": 'import { pick } from "./flow-helper.js";\nexport const sorted = [...rows].sort(pick);',
  });
  expect(placesOf(await createESLint(project, configs()).lintFiles("use.js"), project)).toEqual([]);
  expect(placesOf(lintToJson(project), project)).toEqual([]);
});
