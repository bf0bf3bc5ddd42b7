// Runs the real libraries, to confirm what the catalogue says they do with a result.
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
