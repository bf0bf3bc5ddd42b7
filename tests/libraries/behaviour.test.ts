// Runs the real libraries, to confirm what the catalogue says they do with a result.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIBRARY_FIXTURES } from "../../packages/core/test/sites/support.ts";
import { listOf } from "../../packages/core/src/consumers.ts";
import { LIBRARIES } from "../../packages/core/src/sites/catalogue/catalogue.ts";

type Compare = (a: number, b: number) => number;
type Queue = Record<string, (item?: number) => number>;
type Library = Record<string, ((...given: unknown[]) => never) & (new (...given: unknown[]) => Queue)>;

const require = createRequire(join(LIBRARY_FIXTURES, "package.json"));

function exported(pkg: string, name: string): Library[string] {
  const value = (require(pkg) as Library)[name];
  if (!value) throw new Error(`${pkg} does not export ${name}`);
  return value;
}

const make = (pkg: string, name: string, ...given: unknown[]): Queue => new (exported(pkg, name))(...given);
const makeModule = (path: string, ...given: unknown[]): Queue => new (require(path) as Library[string])(...given);
const call = <Result>(pkg: string, name: string, ...given: unknown[]): Result => exported(pkg, name)(...given);

const NUMBERS = Array.from({ length: 60 }, (_, index) => (index * 37 + 11) % 41);

function drained(queue: Queue, put: string, take: string): unknown {
  for (const number of NUMBERS) queue[put]?.(number);
  return NUMBERS.map(() => queue[take]?.());
}

function emitted(operator: unknown): unknown {
  const values: unknown[] = [];
  call<{ pipe(step: unknown): { subscribe(take: (value: unknown) => void): void } }>("rxjs", "from", NUMBERS)
    .pipe(operator)
    .subscribe((value) => values.push(value));
  return values;
}

const list = (): Record<string, (...given: unknown[]) => unknown> => call("immutable", "List", NUMBERS);
const QUEUES = "@datastructures-js/priority-queue";

test.each<[string, string, (compare: Compare) => unknown]>([
  [QUEUES, "PriorityQueue", (compare) => drained(make(QUEUES, "PriorityQueue", compare), "push", "pop")],
  ["heap", "Heap", (compare) => drained(makeModule("heap", compare), "push", "pop")],
  ["priorityqueuejs", "PriorityQueue", (compare) => drained(makeModule("priorityqueuejs", compare), "enq", "deq")],
  ["tinyqueue", "TinyQueue", (compare) => drained(make("tinyqueue", "default", [], compare), "push", "pop")],
  ["mnemonist", "FibonacciHeap", (compare) => drained(make("mnemonist", "FibonacciHeap", compare), "push", "pop")],
  [
    "mnemonist",
    "MaxFibonacciHeap",
    (compare) => drained(make("mnemonist", "MaxFibonacciHeap", compare), "push", "pop"),
  ],
  [
    "typescript-collections",
    "Heap",
    (compare) => drained(make("typescript-collections", "Heap", compare), "add", "removeRoot"),
  ],
  [
    "typescript-collections",
    "PriorityQueue",
    (compare) => drained(make("typescript-collections", "PriorityQueue", compare), "add", "dequeue"),
  ],
  ["immutable", "min", (compare) => list().min?.(compare)],
  ["immutable", "max", (compare) => list().max?.(compare)],
  ["immutable", "minBy", (compare) => list().minBy?.(Number, compare)],
  ["immutable", "maxBy", (compare) => list().maxBy?.(Number, compare)],
  ["rxjs", "min", (compare) => emitted(call("rxjs", "min", compare))],
  ["rxjs", "max", (compare) => emitted(call("rxjs", "max", compare))],
  ["d3-array", "least", (compare) => call("d3-array", "least", NUMBERS, compare)],
  ["d3-array", "greatest", (compare) => call("d3-array", "greatest", NUMBERS, compare)],
])("%s's %s tests only the sign that its entry names", (pkg, name, run) => {
  const entry = LIBRARIES.find(
    (one) => listOf(one.package).includes(pkg) && listOf(one.name).includes(name) && one.testsOnly,
  );
  const right = run((a, b) => a - b);
  const worksWithOnly = (sign: number): boolean =>
    JSON.stringify(run((a, b) => (Math.sign(a - b) === sign ? sign : 0))) === JSON.stringify(right);
  expect([worksWithOnly(1), worksWithOnly(-1)]).toEqual(
    ["positive", "negative"].map((sign) => sign === entry?.testsOnly),
  );
});

test("d3 sets aside an item that gives NaN against itself", () => {
  const subtract: Compare = (a, b) => a - b;
  expect(call("d3-array", "sort", [2, NaN, 1], subtract)).toEqual([1, 2, NaN]);
  expect(call("d3-array", "least", [NaN, 2, 1], subtract)).toBe(1);
});

test("the default order of data-structure-typed's heaps throws on dates", () => {
  expect(() => make("data-structure-typed", "Heap", [new Date(1), new Date(0)])).toThrow(TypeError);
});

test("the default order of sorted-btree keeps objects, and cannot find them", () => {
  const entries = [0, 1, 2].map((value) => [{ value }, value] as const);
  const tree = make("sorted-btree", "default", entries) as unknown as Map<object, number>;
  expect(tree.size).toBe(3);
  expect(entries.map(([key]) => tree.get(key))).not.toEqual([0, 1, 2]);
});

const JOBS = `const [first, sameCost, sameId] = [{ id: 1, cost: 1 }, { id: 2, cost: 1 }, { id: 1, cost: 2 }];
  const byCost = (a, b) => a.cost - b.cost, byId = (a, b) => a.id === b.id;`;

/** In a process of its own, since `collections` changes the built-in prototypes. */
function printed(code: string): unknown {
  const script = `${JOBS} const attempt = (run) => { try { return run(); } catch { return "throws"; } };
    console.log(JSON.stringify(${code}));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: LIBRARY_FIXTURES, encoding: "utf8" }));
}

test("collections throws on an unequal tie in a tree, keeps it in an array, and holds an equal key twice", () => {
  expect(
    printed(`["sorted-set", "sorted-map", "sorted-array-set", "sorted-array-map", "sorted-array", "heap"].map((name) =>
      [[first, sameCost], [first, { id: 3, cost: 1.5 }, sameId]].map((keys) => attempt(() => {
        const made = require("collections/" + name)(null, byId, byCost);
        for (const key of keys) name.endsWith("map") ? made.set(key, 0) : made.add(key);
        return made.length;
      })))`),
  ).toEqual([
    ["throws", 3],
    ["throws", 3],
    [2, 3],
    [2, 3],
    [2, 3],
    [2, 3],
  ]);
});

test("js-sorted-set throws on a tie unless it is told otherwise, and ts-treemap replaces the value", () => {
  expect(
    printed(`[
      ...[undefined, "OnInsertConflictIgnore", "OnInsertConflictReplace"].map((choice) => attempt(() => {
        const SortedSet = require("js-sorted-set");
        const set = new SortedSet({ comparator: byCost, onInsertConflict: SortedSet[choice] });
        return set.insert(first).insert(sameCost).toArray().map(({ id }) => id);
      })),
      [...new (require("ts-treemap").default)(byCost).set(first, "old").set(sameCost, "new").values()],
      attempt(() => new (require("ts-treemap").default)().set(first, "old")),
    ]`),
  ).toEqual(["throws", [1], [2], ["new"], "throws"]);
});

test("heap misses a lowered key until it is told", () => {
  expect(
    printed(`[false, true].map((isTold) => {
      const heap = new (require("heap"))(byCost);
      const late = { id: 9, cost: 5 };
      for (const job of [first, late]) heap.push(job);
      late.cost = 0;
      if (isTold) heap.updateItem(late);
      return heap.pop().id;
    })`),
  ).toEqual([1, 9]);
});
