import { expect, test } from "vitest";
import { DROPPED_BY_POTENTIAL } from "../../src/evidence/assumptions.ts";
import { analyze } from "./support.ts";

const ROWS = `interface Row { id: string; name: string; size: number; done: boolean; due?: number }
  declare const rows: Row[], loose: any[], rank: (a: Row, b: Row) => number;`;

const entryOf = (code, settings) => analyze(`${ROWS}\n${code}`, { settings }).comparators[0];

test.each([
  ["rows.sort((a, b) => Number(a.done) - Number(b.done))", []],
  ["rows.sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))", []],
  ["rows.sort((a, b) => a.size - b.size)", ["finite-numbers"]],
  ["rows.sort((a, b) => a.name.localeCompare(b.name))", ["lawful-collation"]],
])("%s is proved on %j", (code, assumptions) => {
  expect(entryOf(code)).toMatchObject({ verdict: "proved", assumptions });
});

test.each([
  ["rows.sort((a, b) => a.due! - b.due!)", ["finite-numbers", "true-assertions"], "no `due` is missing"],
  [
    "rows.sort((a, b) => Number(a.done) - Number(b.done) || rank(a, b))",
    ["lawful-calls"],
    "`rank` is itself a consistent order",
  ],
  [
    "loose.sort((a, b) => a.size - b.size)",
    ["finite-numbers", "untyped-as-used"],
    "every `size` is present and of one kind",
  ],
])("%s is assumed on %j", (code, assumptions, condition) => {
  expect(entryOf(code)).toMatchObject({ verdict: "assumed", assumptions, conditions: [condition] });
});

test.each([
  ["rows.sort((a, b) => (a.id < b.id ? -1 : 1))", "unique-ids"],
  ['rows.sort((a, b) => (a.name === "x" ? -1 : b.name === "x" ? 1 : 0))', "pinned-once"],
  ["rows.map((row) => row.size).sort((a, b) => (a < b ? -1 : 1))", "equal-primitives"],
])("the fault of %s is set aside by %s, which strict drops", (code, id) => {
  expect(entryOf(code)).toMatchObject({ setAsideBy: id, assumptions: expect.arrayContaining([id]) });
  expect(DROPPED_BY_POTENTIAL).toHaveProperty(id);
  expect(entryOf(code, { report: "potential" })).toMatchObject({ verdict: "broken" });
});

test("keys that the code shows to be distinct need no assumption, even under strict", () => {
  const entry = entryOf("[...new Set(rows.map((row) => row.name))].sort((a, b) => (a < b ? -1 : 1))", {
    report: "potential",
  });
  expect(entry.verdict).not.toBe("broken");
  expect(entry.assumptions).toEqual([]);
});

test("a helper of another file is judged with the arguments of each call", () => {
  const { findings, text } = analyze({
    "case.ts": `${ROWS}
      import { arrange, sortBy } from "./helpers.ts";
      const skipping = (a: Row, b: Row) => (a.due && b.due ? a.due - b.due : 0);
      arrange(rows, (a, b) => a.size - b.size);
      arrange(rows, (a, b) => skipping(a, b));
      sortBy(rows, "size");
      sortBy(rows, "due");`,
    "helpers.ts": `export const arrange = (list: any[], pick: Function) => list.slice().sort((p, q) => pick(p, q));
      export function sortBy<T>(list: T[], key: keyof T) {
        return list.sort((a, b) => (a[key] < b[key] ? -1 : a[key] > b[key] ? 1 : 0));
      }`,
  });
  expect(findings.map(({ rule, start, end }) => [rule, text.slice(start, end)])).toEqual([
    ["valid-edge-cases", "a.due && b.due ? a.due - b.due : 0"],
    ["valid-edge-cases", 'sortBy(rows, "due")'],
  ]);
});

test("a long chain of producers ends at the budget, in silence", () => {
  const steps = (length) => Array.from({ length }, (_, n) => `const list${n + 1} = list${n}.slice();`).join("\n");
  const made = "const list0: any[] = loose.map((n) => ({ late: n ? 1 : undefined }));";
  const findingsAfter = (n) =>
    analyze(`${ROWS}\n${made}\n${steps(n)}\nvoid list${n}.toSorted((a, b) => a.late - b.late);`).findings;
  expect(findingsAfter(3)).toHaveLength(1);
  expect(findingsAfter(500)).toEqual([]);
});
