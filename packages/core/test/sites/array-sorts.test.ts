import ts from "typescript";
import { expect, test } from "vitest";
import { slotsOfKeys } from "../../src/evidence/items/distinct-fields.ts";
import { factsOfList } from "../../src/evidence/items/item-facts.ts";
import { findSites } from "../../src/sites/find-sites.ts";
import { expectSites } from "./expect-sites.ts";
import { createProject, JOBS } from "./support.ts";

const SORT = "Array.sort sort three-way kept";

test("finds sorts on every kind of array", () => {
  expectSites(`${JOBS}
    declare const order: (a: any, b: any) => number, maybe: Job[] | undefined, either: Job[] | string[];
    class Shelf extends Array<Job> { tidy() { this.sort(order); } } // site: ${SORT} <Job>
    jobs.sort((a, b) => a.cost - b.cost); // site: ${SORT} <Job>
    (jobs as readonly Job[]).toSorted(order); // site: Array.toSorted sort three-way kept <Job>
    ([1, "a"] as [number, string]).sort(order); // site: ${SORT} <string | number>
    new Float64Array(3).sort(order); // site: ${SORT} <number>
    new Shelf().sort(order); // site: ${SORT} <Job>
    maybe?.sort(order); // site: ${SORT} <Job>
    maybe!["sort"](order); // site: ${SORT} <Job>
    either.sort(order); // site: ${SORT} <string | Job>
    <T>(all: T[]) => all.sort(order); // site: ${SORT} <T>
    <T extends Job[]>(all: T) => all.sort(order); // site: ${SORT} <Job>
    Array.prototype.sort.call(jobs, order); // site: ${SORT} <Job>
    [].sort.call(jobs, order); // site: ${SORT} <Job>
    (jobs as unknown[]).sort(order); // site: ${SORT}
    jobs.sort(job ? (a, b) => a.id - b.id : (a, b) => b.id - a.id); // site: ${SORT} <Job>`);
});

test("finds toSorted where the lib does not declare it", () => {
  expectSites(`[1].toSorted((a, b) => a - b); // site: Array.toSorted sort three-way kept <number>`, {
    options: { lib: ["lib.es2020.d.ts"] },
  });
});

test("on an untyped receiver, needs an argument that looks like a comparator", () => {
  expectSites(`import { rows, byName, options } from "unresolved";
    declare const order: (a: string, b: string) => number;
    rows.sort((a, b) => a - b); // site: ${SORT}
    rows.sort(order); // site: ${SORT}
    rows.sort(byName); // site: ${SORT}
    rows.sort(() => 0.5 - Math.random()); // site: ${SORT}
    rows.sort((row) => (row.pinned ? -1 : 1)); // site: ${SORT}
    rows.sort((row) => -row.size);
    rows.sort(options);
    rows.sort({ name: 1 });
    rows.sort("name");
    rows.sort((row) => row.name);
    rows.sort();`);
});

test("leaves other sort methods, and comparators that are only passed on", () => {
  expectSites(`${JOBS}
    declare const query: { sort(pick: (row: Job, index: number) => number): void; join(): string };
    class Own extends Array<Job> { override sort(_?: unknown) { return this; } }
    query.sort((row, index) => row.cost - index);
    new Own().sort((a: Job, b: Job) => a.cost);
    (order: (a: Job, b: Job) => number) => jobs.sort(order);
    ({ order }: { order(a: Job, b: Job): number }) => jobs.sort(order);`);
});

test("reports the default order only where it is wrong", () => {
  const sorted = (type: string): string => `(all: (${type})[]) => all.sort();`;
  const silent = ["string", "Colour", "any", "unknown", "boolean", "Named", "1 | 2 | 3", "Level"];
  silent.push("[string, number]", "string[]", "object", "RegExp", "Error", "string & { id: 1 }", "never", "() => void");
  expectSites(`${JOBS}
    enum Colour { Red = "red" } enum Level { Low, High } class Named { id = 0; toString() { return "x"; } }
    (all: (string | number)[]) => all.sort(); // site: Array.sort default number 10 sorts before 2
    nums.sort(); // site: Array.sort default number 10 sorts before 2
    nums.toSorted(undefined); // site: Array.toSorted default number 10 sorts before 2
    Array.prototype.sort.call(nums); // site: Array.sort default number 10 sorts before 2
    ${sorted("2 | 10")} // site: Array.sort default number 10 sorts before 2
    ${sorted("number | undefined")} // site: Array.sort default number 10 sorts before 2
    ${sorted("number & { unit: 1 }")} // site: Array.sort default number 10 sorts before 2
    ${sorted("bigint")} // site: Array.sort default bigint 10n sorts before 2n
    ${sorted("Date")} // site: Array.sort default date
    ${sorted("Job")} // site: Array.sort default object
    ${sorted("{ valueOf(): number }")} // site: Array.sort default object
    ${sorted("[number, string]")} // site: Array.sort default tuple [10] sorts before [2]
    ${sorted("Job[]")} // site: Array.sort default tuple
    ${silent.map(sorted).join("\n")}
    type Nested = Nested[]; ${sorted("Nested")}
    <T>(all: T[]) => all.sort();
    new Int32Array(nums).sort();
    Object.entries(job).sort();
    [...new Map<string, Job>()].sort();`);
});

test.each([
  ["jobs", {}],
  ["[...set]", { keys: ["@"] }],
  ["[...set, ...set]", {}],
  ["Array.from(new Set(words)).slice(1).reverse()", { keys: ["@"] }],
  ["Array.from(set, (word) => word.length)", {}],
  ["[...map]", { keys: ["@.0"], areEntries: true }],
  ["[...map.entries()]", { keys: ["@.0"], areEntries: true }],
  ["[...map.keys()]", { keys: ["@"], keysOf: "map" }],
  ["[...map.values()]", {}],
  ["Object.keys(job)", { keys: ["@"], numericText: true, keysOf: "job" }],
  ["Object.entries(job)", { keys: ["@.0"], areEntries: true, numericText: true }],
  ["Object.values(job)", {}],
  ["Object.keys(job).map((key) => [key, 1])", { keys: ["@.0"], areEntries: true }],
  ["Object.keys(job).map((key) => key[0])", {}],
  ["jobs.map((one, index) => ({ one, index }))", { keys: ["@.index"] }],
  ["jobs.map((one, index) => [one, index])", { keys: ["@.1"] }],
  ["[...map].map(([key, size]) => ({ name: key, size }))", { keys: ["@.name"] }],
  ["jobs.map((one, index) => ({ at: { index } })).map(({ at }) => ({ ...at, seen: true }))", { keys: ["@.index"] }],
  ["jobs.map((one, index) => ({ index })).map((row) => ({ ...row, index: 0 }))", {}],
  ["[...jobs.entries()]", { keys: ["@.0"], areEntries: true }],
  ["[...jobs]", {}],
  ["[...jobs.values()]", {}],
  ['"1.2".split(".")', { numericText: true }],
  ['["10", "9"]', { keys: ["@"] }],
  ['["x", "x"]', {}],
  ["words.filter((word, at, all) => all.indexOf(word) === at)", { keys: ["@"] }],
  ["[...set].filter(Boolean).filter((word) => word)", { keys: ["@"], filters: ["Boolean", "(word) => word"] }],
  ["const all = [...set]; all", { keys: ["@"] }],
  ['const all = [...set]; all.push("x"); all', {}],
  ['const all = [...set]; all[0] = "x"; all', {}],
  ["let all = [...set]; all = words; all", {}],
  ["const all: string[] = []; for (const key in job) if (key) all.push(key); all", { keys: ["@"], numericText: true }],
  [
    "const all: unknown[] = []; for (const [key, value] of map) all.push([key, value]); all",
    { keys: ["@.0"], areEntries: true },
  ],
  ["const all: number[] = []; for (const [, value] of map) all.push(value); all", {}],
  ["const all: string[] = []; for (const word of words) all.push(word); all", {}],
  ["const all: string[] = []; for (const one of jobs) for (const key in one) all.push(key); all", {}],
])("knows about the items of %s", (array, facts) => {
  const { host, file } = createProject(
    `${JOBS} declare const set: ReadonlySet<string>, map: Map<string, number>; ${array}.sort((a, b) => 0);`,
  );
  const found = findSites(host, file)
    .map((site) => factsOfList(host, site.items))
    .map((it) => ({
      ...it,
      keys: [...new Set(slotsOfKeys(it.keys))],
      keysOf: it.keysOf?.getText(),
      filters: it.filters?.map((one) => one.getText()),
    }));
  const saysSomething = ([, value]) => value && value.length !== 0;
  expect(found.map((it) => Object.fromEntries(Object.entries(it).filter(saysSomething)))).toEqual([facts]);
});

test("names the array only where it is sorted in place", () => {
  const { host, file } = createProject(`${JOBS} nums.sort(Math.max); nums.toSorted(Math.max);`);
  const arrays = findSites(host, file).map((site) => site.kind === "comparator" && site.sortedArray?.kind);
  expect(arrays).toEqual([ts.SyntaxKind.Identifier, undefined]);
});
