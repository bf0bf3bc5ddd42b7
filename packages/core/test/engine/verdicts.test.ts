import { describe, expect, it } from "vitest";
import { createAnalyzer } from "../../src/index.ts";
import { createProject } from "../sites/support.ts";
import { analyze, verdictsOf } from "./support.ts";

const PRELUDE = `
  interface Job { id: number; cost: number; eta?: number; done: boolean; parts: number[]; label: string }
  declare const jobs: Job[], weights: Map<string, number>, descending: boolean;
  declare function precedes(a: Job, b: Job): boolean;
  declare function order(a: Job, b: Job): number;`;
const sorting = (comparator: string) => `${PRELUDE} jobs.sort(${comparator});`;

describe("verdicts", () => {
  it.each([
    ["(a, b) => a.cost - b.cost || a.label.localeCompare(b.label)", "proved"],
    ["(a, b) => (a.done === b.done ? 0 : a.done ? 1 : -1)", "proved"],
    ["(a, b) => (a.eta ?? 0) - (b.eta ?? 0)", "proved"],
    ["(a, b) => (a.cost > 1 && b.cost <= 1 ? -1 : b.cost > 1 && a.cost <= 1 ? 1 : 0)", "bounded"],
    [
      "(a, b) => { for (const [i, x] of a.parts.entries()) if (x !== b.parts[i]) return x - b.parts[i]; return 0; }",
      "assumed: only some values were tried",
    ],
    ["(a, b) => (a.cost > b.cost ? 1 : 0)", "broken: no-unsafe-constants"],
    ["(a, b) => (precedes(a, b) ? -1 : 1)", "unknown: a function without a body takes both operands"],
    ["order", "unknown: it has no visible body"],
  ])("%s is %s", (comparator, verdict) => {
    expect(verdictsOf(analyze(sorting(comparator)))).toEqual([verdict]);
  });
});

describe("the report setting", () => {
  it.each([
    ["(a, b) => a.eta! - b.eta!", "no-unsafe-subtraction"],
    ["(a, b) => parseInt(a.label) - parseInt(b.label)", "no-unsafe-subtraction"],
    ["(a, b) => a.cost / a.id - b.cost / b.id", "no-unsafe-subtraction"],
    ["(a, b) => weights.get(a.label)! - weights.get(b.label)!", "no-unsafe-subtraction"],
    ["(a, b) => (a.id < b.id ? -1 : 1)", "require-zero-on-ties"],
    ["(a, b) => (a.id === b.id ? 0 : a.cost - b.cost)", "valid-ordering"],
  ])("%s is only a potential fault", (comparator, rule) => {
    expect(analyze(sorting(comparator)).findings).toEqual([]);
    const { findings } = analyze(sorting(comparator), { settings: { report: "potential" } });
    expect(findings.map((finding) => finding.rule)).toEqual([rule]);
  });

  it("never rests on floating-point error", () => {
    const source = sorting("(a, b) => a.cost * 0.1 + a.id * 0.7 - b.cost * 0.1 - b.id * 0.7");
    expect(analyze(source, { settings: { report: "potential" } }).findings).toEqual([]);
  });
});

it("does not make up what a short list is sorted into", () => {
  const least = "const least = (job: Job) => job.parts.toSorted((p, q) => p - q)[0] ?? NaN;";
  const { findings } = analyze(least + sorting("(a, b) => least(a) - least(b)"));
  expect(findings.map(({ witness }) => witness)).toMatchObject([
    { items: [{ source: "{parts: [1]}" }, { source: "{parts: []}" }, { source: "{parts: [2]}" }], given: [] },
  ]);
});

it("gives the captured values that a witness needs", () => {
  const { findings } = analyze(sorting("(a, b) => (descending ? b.cost - a.cost : a.cost > b.cost ? 1 : -1)"));
  expect(findings.map(({ witness }) => witness)).toEqual([
    {
      law: "reflexive",
      items: [{ name: "a", source: "{cost: 1}" }],
      given: [{ name: "descending", source: "false" }],
      calls: [{ call: "compare(a, a)", result: "-1" }],
    },
  ]);
});

it("keeps each field of a witness to its own type, where fields are chosen at run time", () => {
  const { findings } = analyze(`${PRELUDE}
    declare const column: "cost" | "id", textColumn: "label" | "owner";
    declare const rows: { cost: number; id: number; label: string; owner: string }[];
    rows.sort((a, b) => a[column] - b[column] || (a[textColumn] < b[textColumn] ? -1 : 1));`);
  expect(findings.map(({ witness }) => witness?.items[0]?.source)).toEqual([
    expect.stringMatching(/^\{cost: 1, label: "\w+"\}$/),
  ]);
});

it("loses one verdict, and no more, to an internal error", () => {
  const { host, file } = createProject(`${sorting("(a, b) => a.cost - b.cost || +descending")} jobs.sort(() => -1);`);
  const { ts, program, settings } = host;
  const checker = program.getTypeChecker();
  const resolveName = checker.resolveName.bind(checker);
  checker.resolveName = (name, ...rest) => {
    if (name === "descending") throw new Error("out of order");
    return resolveName(name, ...rest);
  };
  const report = createAnalyzer({ ts, program, settings }).analyzeFile(file);
  expect(verdictsOf(report)).toEqual(["unknown: internal error: out of order", "broken: no-unsafe-constants"]);
  expect(report.comparators[0]?.internalError).toBeInstanceOf(Error);
});

it("does not blame a missing value that all the items share", () => {
  const source = `declare const routes: { parse: { strict: boolean } | null; prefix: string }[];
    routes.sort((a, b) => Number(!a.parse) - Number(!b.parse) || (a.parse || a.prefix === b.prefix ? 0 : a.prefix.startsWith(b.prefix) ? -1 : b.prefix.startsWith(a.prefix) ? 1 : 0));`;
  const [finding] = analyze(source).findings;
  expect(finding?.witness?.items.map(({ source }) => source.includes("parse: null"))).toEqual([true, true, true]);
  expect(finding?.message).toContain("Compare every pair by the same keys");
});

it("reports a default order in a test of equality only as a potential fault", () => {
  const source = "declare const ids: number[], isEqual: (a: unknown, b: unknown) => boolean; isEqual(ids.sort(), []);";
  expect(analyze(source).findings).toEqual([]);
  expect(analyze(source, { settings: { report: "potential" } }).findings).toMatchObject([
    { rule: "require-comparator" },
  ]);
});

it("shows a look-up in an untyped table as the call that makes it", () => {
  const source = `declare const words: string[], query: any;
    words.sort((a, b) => (query.indexOf(a) === -1 || query.indexOf(b) === -1 ? 0 : query.indexOf(a) - query.indexOf(b)));`;
  expect(analyze(source).findings[0]?.witness?.given).toContainEqual({ name: 'query.indexOf("a")', source: "-1" });
});

it("gives no witness for a captured list that is searched for a value of either operand", () => {
  const source = `declare const rows: { note: string; name: string }[], pins: string[];
    rows.sort((a, b) => { const x = pins.indexOf(a.note + b.name), y = pins.indexOf(b.note + a.name); return x >= 0 && y >= 0 ? x - y : x >= 0 ? -1 : y >= 0 ? 1 : 0; });`;
  expect(verdictsOf(analyze(source))).toEqual(["unknown: a function without a body takes both operands"]);
});

it("shows the whole comparator's result where one key's difference is always NaN", () => {
  const source = `declare const rows: { box: { width: number }; rank: number }[];
    rows.sort((a, b) => (a.box as any) - (b.box as any) || a.rank - b.rank);`;
  expect(analyze(source).findings[0]?.witness?.calls).toEqual([{ call: "compare(a, b)", result: "0" }]);
});
