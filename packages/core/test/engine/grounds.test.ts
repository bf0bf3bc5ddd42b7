// Each finding has the grounds of the values that it needs, and says so.
import { describe, expect, test } from "vitest";
import { analyze } from "./support.ts";

const ROW = `interface Row {
  n: number; eta?: number; name: string; nick: string | null; cell: string | number; parts: number[];
  level: "low" | "mid" | "high"; open: boolean; amountText: string; hits: number; tries: number; day: Date;
}`;
const sortBy = (comparator, before = "") =>
  `${ROW}\ndeclare const rows: Row[];${before}\nexport const sorted = rows.toSorted(${comparator});`;
const findingsOf = (source, report = "certain") => analyze(source, { settings: { report } }).findings;

describe("a value that only a type or a test admits", () => {
  test.each([
    ["(a, b) => (a.eta && b.eta ? a.eta - b.eta : 0)", /^If `eta` can be missing, /],
    [
      "(a, b) => (a.nick === null || b.nick === null ? 0 : a.nick.localeCompare(b.nick))",
      /^If `nick` can be missing, it /,
    ],
    ["(a, b) => (!a.name || !b.name ? 0 : a.name.localeCompare(b.name))", /^If `name` can be empty, /],
    ["(a, b) => (Number.isNaN(a.n) || Number.isNaN(b.n) ? 0 : a.n - b.n)", /^If `n` can be NaN, /],
    [
      "(a, b) => (a.cell < b.cell ? -1 : a.cell > b.cell ? 1 : 0)",
      /^If `cell` can be .+ in one item and .+ in another, /,
    ],
    ["(a, b) => Math.round(a.n - b.n)", /^If `n` can be close in two items, /],
    [
      "(a, b) => (isNaN(+a.amountText) || isNaN(+b.amountText) ? 0 : +a.amountText - +b.amountText)",
      /^If `amountText` can be text that does not parse, /,
    ],
    [
      "(a, b) => { for (let i = 0; i < a.parts.length && i < b.parts.length; i++) if (a.parts[i] !== b.parts[i]) return a.parts[i] - b.parts[i]; return 0; }",
      /^If `parts` can differ in length, /,
    ],
    [
      '(a, b) => { const [x, y] = [["b", "a"].indexOf(a.name), ["b", "a"].indexOf(b.name)]; return x < 0 || y < 0 ? 0 : x - y; }',
      /^If `name` can be a value that is not listed, /,
    ],
  ])("makes %s a conditional finding", (comparator, opening) => {
    const message = expect.stringMatching(opening);
    expect(findingsOf(sortBy(comparator))).toMatchObject([{ rule: "valid-edge-cases", grounds: "admitted", message }]);
  });

  test("gets both ways out, and the repairs of its cause", () => {
    const [finding] = findingsOf(sortBy("(a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta)"));
    expect(finding.message).toMatch(/Sort missing values to one end, or remove the test if it cannot be\.$/);
    expect(finding.repairs().suggestions).not.toEqual([]);
  });
});

test.each([
  ['(a, b) => (a.level === "mid" || b.level === "mid" ? 0 : a.n - b.n)', "valid-ordering"],
  ["(a, b) => (a.n === 0 || b.n === 0 ? 0 : a.n - b.n)", "valid-ordering"],
  ["(a, b) => (a.n - b.n) | 0", "no-unsafe-subtraction"],
  ["(a, b) => (a.parts.length > b.parts.length ? 1 : 0)", "no-unsafe-constants"],
  // The fault on missing or near values comes first in the code, and must not hide the certain one.
  ["(a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.open ? -1 : a.eta - b.eta)", "valid-ordering"],
  ["(a, b) => (Math.abs(a.n - b.n) < 5 ? 0 : a.open ? -1 : a.n - b.n)", "valid-ordering"],
])("everyday values show the fault in %s", (comparator, rule) => {
  expect(findingsOf(sortBy(comparator))).toMatchObject([{ rule, grounds: "ordinary" }]);
});

test.each([
  ["undefined", "(a, b) => (a.due === undefined || b.due === undefined ? 0 : a.due - b.due)", "be missing"],
  ["null", "(a, b) => (a.due === null || b.due === null ? 0 : a.due - b.due)", "be missing"],
  ["NaN", "(a, b) => (Number.isNaN(a.due) || Number.isNaN(b.due) ? 0 : a.due - b.due)", "be NaN"],
])("an error names the line that makes %s", (value, comparator, condition) => {
  const source = `declare const orders: { open: boolean; day: number }[];
    const dues = orders.map((order) => ({
      due: order.open ? order.day : ${value},
    }));
    export const sorted = dues.toSorted(${comparator});`;
  const message = expect.stringContaining(`The code on line 3 shows that \`due\` can ${condition}.`);
  expect(findingsOf(source)).toMatchObject([{ rule: "valid-ordering", grounds: "made", message }]);
});

test("a `!` does not hide a value that the code makes", () => {
  const source = `declare const orders: { open: boolean; day: number }[];
    const dues = orders.map((order) => ({ due: order.open ? order.day : undefined }));
    export const all = dues.toSorted((a, b) => a.due! - b.due!);
    export const open = dues.filter((row) => row.due).toSorted((a, b) => a.due! - b.due!);`;
  expect(findingsOf(source)).toMatchObject([{ rule: "no-unsafe-subtraction", grounds: "made" }]);
});

test.each(["(row) => (row.open ? -1 : 1)", '(a, b) => (a.level === "low" ? 1 : -1)', "(a, b) => (a.n < b.n ? -1 : 1)"])(
  "%s is wrong only on ties",
  (comparator) => {
    expect(findingsOf(sortBy(comparator))).toMatchObject([{ rule: "require-zero-on-ties", grounds: "tie" }]);
  },
);

describe("strict", () => {
  test("gives a guess to the rule that fits", () => {
    const source = sortBy("(a, b) => a.eta! - b.eta!");
    expect(findingsOf(source)).toEqual([]);
    expect(findingsOf(source, "potential")).toMatchObject([{ rule: "no-unsafe-subtraction", grounds: "guessed" }]);
  });

  test.each([
    "(a, b) => a.eta! - b.eta! || (a.open ? -1 : a.n - b.n)",
    "(a, b) => parseFloat(a.amountText) - parseFloat(b.amountText) || (a.n < b.n ? -1 : 1)",
    "(a, b) => a.eta! - b.eta! || a.n - b.n || a.n - b.n",
  ])("shows what recommended does for %s", (comparator) => {
    const shown = (report) => findingsOf(sortBy(comparator), report).map(({ rule, message }) => [rule, message]);
    expect(shown("certain")).toHaveLength(1);
    expect(shown("potential")).toEqual(shown("certain"));
  });
});

test("each function that a factory may pick gets its own report", () => {
  const functions = `
    const byCount = (a: Row, b: Row) => (a.n > b.n ? 1 : 0);
    const byOpen = (a: Row, b: Row) => (a.open ? -1 : a.n - b.n);
    const pick = (mode: string) => (mode.startsWith("count") ? byCount : byOpen);
    declare const mode: string;`;
  const findings = findingsOf(sortBy("pick(mode)", functions));
  expect(findings.map(({ rule }) => rule)).toEqual(["no-unsafe-constants", "valid-ordering"]);
  expect(findings[0].repairs()).not.toEqual({ suggestions: [] });
});

test("a message shows a look-up as the code writes it", () => {
  const [{ message }] = findingsOf(
    sortBy("(a, b) => (pinned.includes(a.name) ? -1 : a.n - b.n)", "declare const pinned: string[];"),
  );
  expect(message).not.toMatch(/indexOf|\.has\(|^If /);
});

describe("the verdict", () => {
  test.each([
    ["parseFloat(a.amountText) - parseFloat(b.amountText)", "every `amountText` parses as a number"],
    ["+new Date(a.name) - +new Date(b.name)", "every `name` parses as a date"],
    ["a.hits / a.tries - b.hits / b.tries", "`tries` is never 0"],
    ["a.eta! - b.eta!", "no `eta` is missing"],
    ["ranks[a.name] - ranks[b.name]", "`ranks[a.name]` always finds something"],
  ])("on %s is assumed, if %s", (body, condition) => {
    const { comparators } = analyze(sortBy(`(a, b) => ${body}`, "declare const ranks: Record<string, number>;"));
    expect(comparators).toMatchObject([{ verdict: "assumed", conditions: [condition] }]);
  });

  test.each(["a.n - b.n || a.name.localeCompare(b.name)", "a.n / 1000 - b.n / 1000", "+a.day - +b.day"])(
    "on %s is proved",
    (body) => {
      expect(analyze(sortBy(`(a, b) => ${body}`)).comparators).toMatchObject([{ verdict: "proved" }]);
    },
  );
});

test("a limit costs one comparator its verdict, and no other", () => {
  const chain = Array.from({ length: 2000 }, (_, index) => `const w${index + 1} = w${index}.slice();`).join("\n");
  const { findings, comparators } = analyze(`declare const w0: number[], other: { n: number }[];
    ${chain}
    export const deep = w2000.toSorted((a, b) => a - b);
    export const faulty = other.toSorted((a, b) => (a.n > b.n ? 1 : 0));`);
  expect(findings).toMatchObject([{ rule: "no-unsafe-constants" }]);
  expect(comparators.map(({ consumer }) => consumer)).not.toContain("the file");
  expect(comparators).toHaveLength(2);
});
