import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { RULE_NAMES } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { createESLint, recommended, ROOT, ruleOf, rulesOf, strict, typed, untyped } from "./support.ts";

const CASES = path.join(ROOT, "fixtures/cases");

async function lint(file, parser, config) {
  const [{ messages }] = await createESLint(CASES, [parser, config]).lintFiles(file);
  return messages;
}

describe.each([
  ["with a project", typed(CASES)],
  ["with no project", untyped],
])("%s", (_, parser) => {
  test.each(["sorts.ts", "collections.ts"])("%s gets the expected report on each line, and no other", async (file) => {
    const lines = readFileSync(path.join(CASES, file), "utf8").split("\n");
    const expected = lines.flatMap((line) => {
      const rule = /\/\/ expect: (\S+)/.exec(line)?.[1];
      return rule ? [`${rule}: ${line}`] : [];
    });
    const messages = await lint(file, parser, recommended);
    expect(expected).not.toEqual([]);
    expect(messages.map((message) => `${ruleOf(message)}: ${lines[message.line - 1]}`)).toEqual(expected);
  });

  const reports = (kind) => readdirSync(path.join(CASES, "reports")).filter((name) => name.endsWith(`.${kind}.ts`));
  const rulesIn = async (name, config) => [...new Set(rulesOf(await lint(path.join("reports", name), parser, config)))];
  const oneRule = [expect.toBeOneOf([...RULE_NAMES])];

  test.each(reports("bad"))("%s is reported by one rule of recommended", async (name) => {
    expect(await rulesIn(name, recommended)).toEqual(oneRule);
  });

  test.each(reports("potential"))("%s is reported by strict only", async (name) => {
    expect(await rulesIn(name, strict)).toEqual(oneRule);
    expect(await rulesIn(name, recommended)).toEqual([]);
  });

  test.each(reports("good"))("%s is not reported", async (name) => {
    expect(await rulesIn(name, recommended)).toEqual([]);
  });
});
