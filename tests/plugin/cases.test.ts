// Lints every file in fixtures/cases, and holds it to its marks. fixtures/cases/README.md explains them.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { RULE_NAMES } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { createESLint, recommended, ROOT, ruleOf, rulesOf, strict, typed, untyped } from "./support.ts";

const CASES = path.join(ROOT, "fixtures/cases");
const FILES = readdirSync(CASES, { recursive: true }).filter((name) => /\.[jt]sx?$/.test(name));
const ANY_RULE = expect.toBeOneOf([...RULE_NAMES]);

const kindOf = (name) => /\.(bad|potential|good|clean)\./.exec(name)?.[1] ?? "marked";
const linesOf = (name) => readFileSync(path.join(CASES, name), "utf8").split("\n");

const needsProject = (name) => linesOf(name)[0].includes("needs a project");

/** The other folders write a sort as a bare statement, for short. */
const counts = (name, message) => name.startsWith("wrong-order") || ruleOf(message) !== "no-discarded-sort";

describe.each([
  ["with a project", typed(CASES), FILES.filter((name) => /\.tsx?$/.test(name))],
  ["with no project", untyped, FILES.filter((name) => !needsProject(name))],
])("%s", (_, parser, files) => {
  const linters = new Map([recommended, strict].map((config) => [config, createESLint(CASES, [parser, config])]));
  const lint = async (name, config) =>
    (await linters.get(config).lintFiles(name))[0].messages.filter((message) => counts(name, message));
  const rulesIn = async (name, config) => [...new Set(rulesOf(await lint(name, config)))];
  const named = (kind) => files.filter((name) => kindOf(name) === kind);

  test.each(named("marked"))("%s gets the expected report on each line, and no other", async (name) => {
    const lines = linesOf(name);
    const marks = (pattern) =>
      lines.flatMap((line) => {
        const rule = pattern.exec(line)?.[1];
        return rule ? [[rule === "any" ? ANY_RULE : rule, line]] : [];
      });
    const reports = async (config) => (await lint(name, config)).map((it) => [ruleOf(it), lines[it.line - 1]]);
    expect(await reports(recommended)).toEqual(marks(/\/\/ expect: (\S+)/));

    const strictMarks = /\/\/ (?:strict: (\S+)|clean\b)/;
    if (!lines.some((line) => strictMarks.test(line))) return;
    expect((await reports(strict)).filter(([, line]) => strictMarks.test(line))).toEqual(marks(strictMarks));
  });

  test.each(named("bad"))("%s is reported by one rule of recommended", async (name) => {
    expect(await rulesIn(name, recommended)).toEqual([ANY_RULE]);
  });

  test.each(named("potential"))("%s is reported by strict only", async (name) => {
    expect(await rulesIn(name, strict)).toEqual([ANY_RULE]);
    expect(await rulesIn(name, recommended)).toEqual([]);
  });

  test.each(named("good"))("%s is not reported", async (name) => {
    expect(await rulesIn(name, recommended)).toEqual([]);
  });

  test.each(named("clean"))("%s is not reported, even by strict", async (name) => {
    expect([...(await rulesIn(name, recommended)), ...(await rulesIn(name, strict))]).toEqual([]);
  });
});
