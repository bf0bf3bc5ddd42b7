import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, findings, lintToJson, read, ROOT, run } from "./support.ts";

const FAULT = "list.sort((a, b) => a > b)";
const RULE = "comparator-contract/valid-result";

test("--fix-suggestions repairs the cases in place", () => {
  const project = createProject({});
  fs.cpSync(path.join(ROOT, "fixtures/components"), project, { recursive: true });
  const { stderr } = run(project, ["--fix-suggestions"]);
  expect(stderr).not.toMatch(/left out|Skipped/);
  expect(String(read(project, "Prices.svelte"))).toContain("{#each prices.toSorted((a, b) => a - b) as price}");
  // This repair would have to write over an entity.
  expect(findings(project)).toEqual([expect.stringMatching(/^Setup.vue:\d+ no-unsafe-constants$/)]);
});

test("a framework's parser is loaded only for a component with a candidate", () => {
  const spy = `process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));`;
  const project = createProject({
    "spy.cjs": spy,
    "a.js": FAULT,
    "a.vue": "<template>{{ list }}</template>",
    "a.astro": "<p>{list}</p>",
    "a.svelte": `<p>{${FAULT}}</p>`,
  });
  const parsersLoadedFor = (...paths) => {
    const { stderr } = run(project, paths, { NODE_OPTIONS: "--require ./spy.cjs" });
    return ["vue", "svelte", "astro"].filter((name) => stderr.includes(`/parsers/${name}/`));
  };
  expect(parsersLoadedFor("a.js", "a.vue", "a.astro")).toEqual([]);
  expect(parsersLoadedFor(".")).toEqual(["svelte"]);
});

test("comments work in scripts and in markup", () => {
  const markup = (open, close) =>
    [`<!-- eslint-disable-next-line ${RULE} -- known -->`, open + FAULT + close, open + FAULT + close].join("\n");
  const script = `// eslint-disable-next-line\n${FAULT};\n`;
  const project = createProject({
    "a.astro": `---\n${script}---\n${markup("{", "}")}`,
    "a.svelte": `<script>\n${script}</script>\n${markup("{", "}")}`,
    "a.vue": `<script>\n${script}</script><template>\n${markup("{{", "}}")}</template>`,
  });
  const outline = lintToJson(project, "--report-unused-disable-directives").map(({ messages, suppressedMessages }) => [
    messages.map(({ line }) => line),
    suppressedMessages.map(({ suppressions }) => suppressions[0].justification),
  ]);
  expect(outline).toEqual(Array(3).fill([[7], ["", "known"]]));
});

describe("what cannot be checked", () => {
  test("gets a notice, and is counted", () => {
    const { status, stdout, stderr } = run(
      createProject({
        "coffee.vue": '<script lang="coffee">list.sort (a, b) -> a > b\nlist.sort()</script>',
        "open.svelte": `{#if ready}{${FAULT}}`,
        "plain.js": "",
        "pragma.js": `// @flow\nconst price = (item.price: number);\n${FAULT}`,
        "pug.vue": `<template lang="pug">\np {{ ${FAULT} }}\n</template>`,
        "typed/.flowconfig": "",
        "typed/a.js": `const price = (item.price: number);\n${FAULT}`,
      }),
    );
    expect([status, stdout]).toEqual([
      0,
      "No findings, but the check is incomplete (1 file checked, 5 could not be).\n" +
        "Not checked, or only in part: coffee.vue, open.svelte, pragma.js, pug.vue, typed/a.js.\n",
    ]);
    expect(stderr.trimEnd().split("\n").sort()).toEqual([
      expect.stringMatching(/coffee.vue: Not checked: .* is in coffee/),
      expect.stringMatching(/open.svelte: Not checked: .*left open/),
      expect.stringMatching(/pragma.js: Not checked: it is in Flow/),
      expect.stringMatching(/pug.vue: Skipped the markup from line 1/),
      expect.stringMatching(/typed\/a.js: Not checked: it is in Flow/),
    ]);
  });

  test("is an error if it is a script's syntax, and costs only itself if it is one expression", () => {
    const project = createProject({
      "expression.vue": `<template>\n<p :a="list.sort((a, " />\n{{ ${FAULT} }}</template>`,
      "script.vue": `<template>\n<p />\n</template>\n<script>\n${FAULT};\nconst = 1;\n</script>`,
    });
    expect(findings(project)).toEqual([
      "expression.vue:3 valid-result",
      "script.vue:6 Parsing error: Variable declaration expected.",
    ]);
  });
});
