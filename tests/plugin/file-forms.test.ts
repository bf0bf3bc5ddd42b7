import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import vueParser from "vue-eslint-parser";
import { applyFix, lintText, lintTyped, recommended, rulesOf, underlined, untyped } from "./support.ts";

const PLAIN = `const rows = [{ size: 2, note: "plain" }];
export function arrange() {
  rows.sort((a, b) => {
    return a.size > b.size;
  });
  return rows.map((row) => row.size).sort();
}
`;

const FORMS = {
  "a byte order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  tabs: (text) => text.replaceAll("  ", "\t"),
  "non-ASCII names and text": (text) => text.replaceAll("size", "größe𠮷").replace("plain", "😀 naïve"),
};

const lintVue = (code) =>
  lintText(code, "a.vue", [
    { files: ["*.vue"], languageOptions: { parser: vueParser, parserOptions: { parser: tseslint.parser } } },
    recommended,
  ]);

describe.each([
  ["with a project", PLAIN, lintTyped],
  ["with no project", PLAIN, (code) => lintText(code, "a.ts", [untyped, recommended])],
  ["in JavaScript", PLAIN, (code) => lintText(code, "a.js", [recommended])],
  ["in Vue", `<template>\n  <p>plain</p>\n</template>\n<script lang="ts">\n${PLAIN}</script>\n`, lintVue],
])("%s", (_, plain, lint) => {
  const repairsOf = (code, { fix, suggestions = [] }) =>
    [fix, ...suggestions.map((suggestion) => suggestion.fix)].filter(Boolean).map((edit) => applyFix(code, edit));

  test.each(Object.entries(FORMS))("%s: the same findings", async (_, convert) => {
    const code = convert(plain);
    const messages = await lint(code);
    expect(rulesOf(messages)).toEqual(["valid-result", "require-comparator"]);
    expect(messages.map((message) => underlined(code, message))).toEqual([
      convert("a.size > b.size").replace("\uFEFF", ""),
      "sort",
    ]);
  });

  test.each(Object.entries(FORMS))("%s: the same repairs", async (_, convert) => {
    const code = convert(plain);
    const expected = (await lint(plain)).map((message) => repairsOf(plain, message).map(convert));
    expect(expected.map((repairs) => repairs.length > 0)).toEqual([true, true]);
    expect((await lint(code)).map((message) => repairsOf(code, message))).toEqual(expected);
  });
});

test("half-typed code gives no crash", async () => {
  const body = `if (a.eta === undefined) return b.eta ?? 1; const { size } = a; return size - b.size || a.tags[0].localeCompare(b.tags[0]);`;
  let parsed = 0;
  for (let typedSoFar = 0; typedSoFar <= body.length; typedSoFar++) {
    const code = `declare const rows: { eta?: number; size: number; tags: string[] }[];
      rows.sort((a, b) => { ${body.slice(0, typedSoFar)} });`;
    const messages = await lintText(code, "a.ts", [untyped, recommended]);
    if (!messages.some((message) => message.fatal)) parsed++;
  }
  // The rules run only on what the parser accepts. An internal error in any of those fails the test.
  expect(parsed).toBeGreaterThan(body.length / 3);
});
