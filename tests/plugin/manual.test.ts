// Holds the manual's pages to the product: their examples, their links and their words.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { RULES } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { ASSUMPTIONS } from "../../packages/core/src/evidence/assumptions.ts";
import { expectMarks } from "../fixtures/marks.ts";
import { brokenLinksIn } from "../package/links.ts";
import { all, lintTyped, plugin, recommended, ROOT, ruleOf, rulesOf } from "./support.ts";

const read = (name) => readFileSync(path.join(ROOT, name), "utf8");
const reportsOn = async (code, config) =>
  (await lintTyped(code, [config])).map((message) => ({ line: message.line, rule: ruleOf(message) }));

describe("the page for people from Java", () => {
  const blocksOf = (language) =>
    [...read("docs/java.md").matchAll(new RegExp(`^\`{3}${language}\n([^]*?)^\`{3}`, "gm"))].map(([, code]) => code);

  test("each of the four faults is an error of the rule that it names, on that line", async () => {
    expect(blocksOf("ts")).toHaveLength(4);
    for (const code of blocksOf("ts")) {
      const line = code.split("\n").findIndex((text) => text.includes("// ")) + 1;
      const ruleId = `comparator-contract/${/\/\/ (.*)/.exec(code)[1]}`;
      expect(await lintTyped(code)).toMatchObject([{ line, ruleId, severity: 2 }]);
    }
  });

  test("a subtraction and a ladder pass, unless their style is banned", async () => {
    const code = `export const rising = (sizes: number[]) => sizes.toSorted((a, b) => a - b);
      export const sorted = (sizes: number[]) => sizes.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));`;
    const rulesUnder = async (...configs) => rulesOf(await lintTyped(code, configs));
    const banned = ["no-unsafe-subtraction", "no-unsafe-constants"];
    expect(await rulesUnder(recommended)).toEqual([]);
    expect(await rulesUnder(all)).toEqual(banned);
    for (const [index, [rule, level]] of Object.entries(JSON.parse(blocksOf("json")[0])).entries())
      expect(await rulesUnder(recommended, { rules: { [rule]: level } })).toEqual([banned[index]]);
  });
});

test.each(["faulty.ts", "mended.ts"])("the comparison with other linters is right about us in %s", (name) => {
  const code = read(`fixtures/other-linters/${name}`);
  return expectMarks(name, code, (preset) => reportsOn(code, plugin.configs[preset]));
});

test("the links between contributors' pages and the rest resolve", () => {
  expect(brokenLinksIn(ROOT, "docs")).toEqual([]);
});

test("users' pages and messages do without the engine's words", () => {
  const pages = ["docs", "docs/rules"].flatMap((folder) =>
    readdirSync(path.join(ROOT, folder)).flatMap((name) => (name.endsWith(".md") ? [`${folder}/${name}`] : [])),
  );
  const texts = [
    ...["README.md", ...pages].map((page) => read(page).replace(/<!--.*?-->/g, "")),
    ...RULES.flatMap(({ description, help, messages }) => [description, ...Object.values({ ...help, ...messages })]),
    ...Object.values(ASSUMPTIONS),
  ];
  expect(texts.flatMap((text) => text.match(/.*\b(?:lawful|witness(?:es)?|sites?|stages?)\b.*/gi) ?? [])).toEqual([]);
});
