import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { parseSettings } from "../../src/settings.ts";
import { hasCandidates } from "../../src/sites/candidates.ts";
import { findSites } from "../../src/sites/find-sites.ts";
import { mayHaveSites } from "../../src/sites/text-filter.ts";
import { usersOf } from "../../src/sites/users.ts";
import { createProject, LIBRARY_FIXTURES } from "./support.ts";

const settings = parseSettings(undefined);

test.each([
  "rows.sort()",
  "rows\n  .toSorted (pick)",
  'rows["sort"](pick)',
  "Array.prototype.sort.call(rows, pick)",
  "a.localeCompare(b) === 1",
  "function byName(a, b) { return a - b; }",
  "const pick: Comparator<Row> = (row, rival) => row.n - rival.n",
  "locate(rows, (a, b) => a - b)",
  "locate(rows, (mine, theirs) => mine.n - theirs.n)",
  "locate(rows, function (left: Row, right: Row): number { return left.n - right.n; })",
  "new Bag([], ({ n: a }, { n: b }) => a - b)",
  "new OrderedSet<Row>()",
  'import Bag from "sorted-btree"; new Bag<Row>()',
  'import Bag from "mnemonist/heap"; new Bag<Row>()',
  'import { least as lowest } from "d3-array"; lowest(rows, pick)',
  "columns = [{ sortingFn: pick }]",
  "columns = [{ sort: (a, b, rowA, rowB) => pick(a, b) }]",
  'import { SortedBag } from "./bag"; new SortedBag<Row>()',
  "row.compareTo(other) >= 1",
  'const Bag = require("sorted-btree"); new Bag()',
  'const { default: Bag } = await import(/* lazy */ "sorted-btree"); new Bag()',
  "class Point {\n}\nclass Pixel\n  extends Point {\n  equals(other) {\n    return true;\n  }\n}",
])("%j is a candidate", (text) => {
  expect(mayHaveSites(text, settings)).toBe(true);
  expect(hasCandidates(ts, ts.createSourceFile("case.ts", text, ts.ScriptTarget.Latest), settings)).toBe(true);
});

test.each([
  "// We sort these later, and compare them by name in order.",
  "const sorted = bytes.length; const border = compared(nearby);",
  "rows.map((row, index) => index); rows.reduce((a, b) => a + b);",
  "new Promise((resolve, reject) => {}); class Point { move(x: number, y: number) {} }",
  "/** Heap snapshot id. */ const byId = new Map(); let done: (arg0: Row, arg1: Row) => void;",
  "const merge = (a, b) => a - b; watch({ isEqual: (a, b) => a.id === b.id });",
  'import { debounce } from "lodash";',
  'const query = { sort: "name", sortType: params.sort }; new Set(); new WeakSet();',
  'const labels = { sortByName: "Sort by name" }; size(Float32Array.BYTES_PER_ELEMENT);',
  'const cursors = ["bar", "underscore"]; style("default");',
  "class View extends Base {\n}\nclass Insets {\n  equals(other) {\n    return true;\n  }\n}",
])("%j is ruled out by its text", (text) => {
  expect(mayHaveSites(text, settings)).toBe(false);
});

test("the settings add to the text test", () => {
  expect(mayHaveSites("new Ladder(pick)", settings)).toBe(false);
  expect(mayHaveSites("new Ladder(pick)", parseSettings({ consumers: [{ name: "Ladder" }] }))).toBe(true);
});

test("a file with no candidate never touches the checker", () => {
  const { host, file } = createProject({
    "case.ts": `export type Comparator = (a: number, b: number) => number;
      export const total = [1].map((x, y) => x + y).reduce((a, b) => a + b);
      export const absent = "ab".indexOf("a", 1) === -1;
      export const same = { isEqual: (a, b) => a.id === b.id } satisfies object, part = [1].includes(1, byDay);
      export const query = { sort: total.toFixed }, found = parseInt("1", 10) > -1;
      export const done = new Promise((a, b) => b(a));
      export function compareAll(a: string, b: string): boolean { return a === b; }`,
    "other.ts": "[1].sort((a, b) => a - b);",
  });
  const guarded = Object.create(host, {
    checker: { get: () => expect.fail("the checker was asked for") },
  }) as typeof host;
  expect(mayHaveSites(file.text, settings)).toBe(true);
  expect(findSites(guarded, file)).toEqual([]);
  expect(usersOf(guarded, file)).toEqual([]);
});

test("half-typed code gives no crash", () => {
  const text = ["collections", "helpers"]
    .map((name) => readFileSync(join(LIBRARY_FIXTURES, `cases/${name}.ts`), "utf8"))
    .join("");
  const imports = text
    .split("\n")
    .filter((line) => line.startsWith("import"))
    .join("\n");
  const lines = text.split("\n").filter((line, index) => line.includes("// site") && index % 4 === 0);
  const cut = lines.flatMap((line) =>
    [...line.replace(/\/\/.*/, "").matchAll(/[(<{,.=]/g)].map(({ index }) => line.slice(0, index + 1)),
  );
  const files = Object.fromEntries(cut.map((code, index) => [`cut${String(index)}.ts`, `${imports}\n${code}`]));
  const { host, fileNamed } = createProject(files, { root: "/nowhere" });
  expect(Object.keys(files).flatMap((name) => findSites(host, fileNamed(name))).length).toBeGreaterThan(0);
});

test("deep and circular code gives no crash", () => {
  const { host, file } = createProject(`
    const sum = ${"1 + ".repeat(20_000)}1;
    const Heap = Other, Other = Heap, one = [...two], two = [...one];
    class TreeSet extends TreeMap {} class TreeMap extends TreeSet {}
    new Heap((a, b) => a - b); new TreeSet(); one.sort((a, b) => a - b);`);
  expect(findSites(host, file)).toHaveLength(1);
});
