// `--explain` says what is known of a comparator, and ends with a test that the run-time checker can run.
import ts from "typescript";
import { expect, test } from "vitest";
import { assertComparator } from "../../../runtime/src/index.ts";
import { inspectFile } from "../../src/index.ts";
import { createProject } from "../sites/support.ts";

const ROWS = `interface Row { id: number; n: number; eta?: number; name: string; amountText: string; open: boolean }
declare const rows: Row[];\n`;

function explain(code) {
  const { host, file } = createProject(ROWS + code);
  const { sections, test } = inspectFile(host, file).comparators[0].explain();
  return { ...Object.fromEntries(sections.map(({ heading, lines }) => [heading, lines])), test };
}

/** Runs the test that `--explain` wrote, after the declarations that it names. */
function run(pasted, declarations = "") {
  const { outputText } = ts.transpileModule(declarations + pasted.replace(/^import .*/, ""), {
    compilerOptions: { target: 99 },
  });
  new Function("assertComparator", "test", outputText)(assertComparator, (_name, body) => body());
}

test("gives the keys, the consumer and the verdict", () => {
  expect(explain("rows.sort((a, b) => a.name.localeCompare(b.name) || b.n - a.n);")).toMatchObject({
    "It sorts by": [
      expect.stringMatching(/^first .*name.*, A to Z$/),
      expect.stringMatching(/^then .*n`, highest first$/),
    ],
    "Used by": ["Array.sort, which keeps items that tie."],
    "Verdict: proved": ["This comparator gives one consistent order."],
    test: expect.stringContaining("const items = []; // Put real items here."),
  });
});

test("gives each condition, and the example that was set aside", () => {
  const explained = explain("rows.sort((a, b) => parseFloat(a.amountText) - parseFloat(b.amountText));");
  expect(explained["Taken on trust"]).toEqual(["every `amountText` parses as a number"]);
  expect(explained["Set aside"][0]).toContain('{amountText: "n/a"}');
  expect(() => run(explained.test)).toThrow(/NaN/);
});

test("gives an example that not even strict reports", () => {
  const explained = explain(`declare function isFolder(row: Row): boolean;
    rows.sort((a, b) => (isFolder(a) && isFolder(b) ? a.n - b.n : a.id - b.id));`);
  expect(explained["Set aside"][1]).toBe("Such items may not be possible, so this is not reported.");
});

test.each([
  [
    "declare function above(a: Row, b: Row): boolean; rows.sort((a, b) => (above(a, b) ? -1 : above(b, a) ? 1 : 0));",
    "above(a, b)",
  ],
  ["declare const order: (a: Row, b: Row) => number; rows.sort(order);", "order"],
  [
    "declare const boxes: { day: Date }[]; boxes.sort((a, b) => ((a.day as any) + 1 < (b.day as any) + 1 ? -1 : 0));",
    "(a.day as any) + 1",
  ],
])("names the expression that stopped the analysis of %s", (code, expression) => {
  const explained = explain(code);
  expect(explained).toHaveProperty(["Verdict: unknown"]);
  expect(explained["Stopped at"]).toEqual([`\`${expression}\` on line 3`]);
});

test.each([
  ["", "rows.sort((a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta));"],
  ["", "rows.sort((a: Row, b: Row) => {\n  return a.n < b.n ? -1 : 1;\n});"],
  ["", "export const f = (falling: boolean) => rows.sort((a, b) => (falling ? b.n - a.n : a.n > b.n ? 1 : 0));"],
  ["function byOpen(a: Row, b: Row) { return a.open ? -1 : a.n - b.n; }", "rows.sort(byOpen);"],
  ["", 'import { OrderedSet } from "js-sdsl"; new OrderedSet<Row>([], (a, b) => a.n - b.n);'],
  [
    "class Tag { n = 0; name = ''; compareTo(o: Tag) { return this.n - o.n; } equals(o: Tag) { return this.name === o.name && this.n === o.n; } }",
    "",
  ],
])("the test for %s%s fails on the example's items", (declarations, code) => {
  const explained = explain(declarations + code);
  expect(explained).toHaveProperty(["Verdict: broken"]);
  expect(() => run(explained.test, declarations)).toThrow(
    expect.objectContaining({ kind: expect.stringMatching(/order|ties|equals/) }),
  );
});
