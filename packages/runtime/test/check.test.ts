// `checkComparator` and `assertComparator`, on what users give them.
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { assertComparator, checkComparator } from "../src/index.ts";
import { show } from "../src/values.ts";
import { ascending, byEta, faulty, range, shuffled } from "./support.ts";

describe("the problem and its words", () => {
  test.each([
    ["a missing key that ties with all", faulty.missingTies, [{ eta: 2 }, {}, { eta: 1 }], "order", 3],
    ["a circle", faulty.circle, [0, 1, 2], "order", 3],
    ["no negative result", faulty.neverNegative, [1, 2], "order", 2],
    ["a missing key that fails both tests", faulty.neverZero, [1, 2, NaN], "order", 2],
    ["NaN", byEta, [{ eta: 2 }, {}, { eta: 1 }], "result", 2],
    ["NaN for every pair", byEta, [{ id: 1 }, { id: 2 }], "result", 2],
    ["a boolean", faulty.boolean, [1, 2], "result", 2],
    ["a bigint", ascending, [1n, 2n], "result", 2],
    ["text", faulty.text, [1, 2], "result", 2],
    ["a promise", faulty.promise, [1, 2], "result", 2],
    ["no result", faulty.noResult, [1, 2], "result", 2],
    ["a throw", byEta, [{ eta: 1 }, null], "throws", 2],
    ["a counter", faulty.counter(), [1, 2, 3], "impure", 2],
    ["a write", faulty.write, [{ tags: [2, 1] }, { tags: [3] }], "impure", 1],
    ["a tie that is not 0", faulty.neverZero, [1, 2, 2], "ties", 2],
    ["two infinities", ascending, [Infinity, 1, Infinity], "ties", 2],
  ])("%s", (_, compare, items, kind, count) => {
    const problem = checkComparator(compare, items);
    expect([problem.kind, problem.items.length]).toEqual([kind, count]);
    expect(items).toEqual(expect.arrayContaining(problem.items));
    expect(problem.message).toMatchSnapshot();
  });

  test("a fault on ties does not hide a graver one", () => {
    expect(checkComparator(faulty.circleWithoutZero, [0, 0, 1, 2]).kind).toBe("order");
  });

  test("assertComparator throws the problem, with what the comparator threw as its cause", () => {
    expect(assertComparator(ascending, [2, 1])).toBeUndefined();
    const items = [{ eta: 1 }, null];
    const { message } = checkComparator(byEta, items);
    const expected = { name: "Error", message, kind: "throws", items, cause: expect.any(TypeError) };
    expect(() => assertComparator(byEta, items)).toThrow(expect.objectContaining(expected));
  });

  test("a thrown undefined is a throw too", () => {
    const compare = () => {
      throw undefined;
    };
    expect(checkComparator(compare, [1, 2]).kind).toBe("throws");
  });
});

describe("lists", () => {
  class Stack extends Array {
    constructor(name) {
      if (name !== "stack") throw new Error("The constructor ran.");
      super();
    }
  }
  const stack = new Stack("stack");
  stack.push(2, 0, 1);

  test.each([
    ["frozen", Object.freeze([2, 0, 1])],
    ["typed", Float64Array.of(2, 0, 1)],
    ["array-like", { length: 4, 0: 2, 1: 0, 3: 1 }],
    ["with holes and undefined", Object.assign([2, undefined, 0], { 5: 1 })],
    ["a subclass", stack],
    ["a proxy", new Proxy([2, 0, 1], {})],
    ["a set", new Set([2, 0, 1])],
    ["of another realm", runInNewContext("[2, 0, 1]")],
  ])("%s", (_, list) => {
    const before = Array.from(list);
    for (const limit of [100, 0]) {
      expect(checkComparator(ascending, list, { limit })).toBeUndefined();
      expect(checkComparator(faulty.circle, list, { limit }).items).toHaveLength(3);
    }
    expect(Array.from(list)).toEqual(before);
  });

  test("no items, one item, -0 and an infinite result are fine", () => {
    for (const items of [[], [1], [0, -0], [-Infinity, 0, Infinity]]) {
      for (const limit of [100, 0]) expect(checkComparator(ascending, items, { limit })).toBeUndefined();
    }
    expect(checkComparator((a, b) => -ascending(a, b), [1, 1, 2])).toBeUndefined();
  });

  test("an item never meets itself, so a unique key needs no 0", () => {
    expect(checkComparator(faulty.neverZero, [3, 1, 2])).toBeUndefined();
    expect(checkComparator(faulty.neverZero, shuffled(range(500)))).toBeUndefined();
  });

  test.each([
    [[undefined, []], "compare must be a function, but is undefined."],
    [[[1], ascending], "compare must be a function, but is [1]."],
    [[ascending, "ab"], 'items must be an array or iterable, but is "ab".'],
    [[ascending, { a: 1 }], "items must be an array or iterable, but is {a: 1}."],
    [[ascending, [], null], "options must be an object, but is null."],
    [[ascending, [], { equals: true }], "equals must be a function, but is true."],
    [[ascending, [], { limit: Infinity }], "limit must be 0 to 5000, but is Infinity."],
  ])("refuses %j", (args, message) => {
    expect(() => checkComparator(...args)).toThrow(new TypeError(message));
  });
});

describe("equality", () => {
  const { Version } = faulty;
  const versions = [new Version(1, "a"), new Version(2, "a"), new Version(1, "b")];

  test.each(["compareTo", Version.prototype.compareTo])("takes the items' own methods, given %s", (order) => {
    expect(checkComparator(order, versions).message).toMatch(
      'Version {major: 1, label: "a"} and Version {major: 1, label: "b"} tie but are not equal',
    );
    expect(checkComparator(order, versions.slice(1))).toBeUndefined();
    expect(checkComparator(order, versions, { equals: false })).toBeUndefined();
  });

  test.each([2, 1000])("finds equal items that do not tie, among %i", (count) => {
    const equals = (a, b) => a === b || a + b === 1;
    expect(checkComparator(ascending, range(count), { equals })).toMatchObject({ kind: "equals", items: [0, 1] });
  });
});

describe("long lists", () => {
  const parcels = (count) => shuffled(range(count)).map((eta) => ({ eta }));

  test("a sound order costs less than twice the calls of a sort", () => {
    let calls = 0;
    const counted = (a, b) => (calls++, byEta(a, b));
    const items = parcels(50_000);
    expect(items.toSorted(counted)[0]).toEqual({ eta: 0 });
    const ofSort = calls;
    expect(checkComparator(counted, items)).toBeUndefined();
    expect(calls - ofSort).toBeLessThan(2 * ofSort);
  });

  test.each([0, 1, 7777, 19_999])("one missing key at %i of 20,000 is found", (at) => {
    const items = parcels(20_000).with(at, {});
    for (const compare of [faulty.missingTies, byEta, (a, b) => faulty.neverZero(a.eta, b.eta)]) {
      const problem = checkComparator(compare, items);
      expect(problem.kind).not.toBe("ties");
      expect(problem.items).toContain(items[at]);
    }
  });

  test("one pair of near-equal neighbours, and one tie, are found", () => {
    const tolerant = (a, b) => (Math.abs(a - b) < 0.5 ? 0 : a - b);
    const items = shuffled([...range(20_000), 700.3, 700.6]);
    expect(checkComparator(tolerant, items).kind).toBe("order");
    expect(checkComparator(faulty.neverZero, [...items, 9])).toMatchObject({ kind: "ties", items: [9, 9] });
  });

  test("a raised limit finds a single wrong pair", () => {
    expect(checkComparator(faulty.oneWrongPair, range(500), { limit: 500 }).items).toEqual(
      expect.arrayContaining([101, 499]),
    );
  });
});

describe("printing", () => {
  const circular = { id: 1 };
  circular.self = circular;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  test.each([
    [circular, "{id: 1, self: (circular)}"],
    [[-0, 1n, Symbol("s"), show, null], "[-0, 1n, Symbol(s), (function), null]"],
    [runInNewContext("({ at: new Date(0) })"), "{at: 1970-01-01T00:00:00.000Z}"],
    [new Date(NaN), "Invalid Date"],
    [Object.assign(Object.create(null), { "a\nb": "\u001b[2J" }), '{"a\\nb": "\\u001b[2J"}'],
    [[[[[[1]]]]], "[[[[…]]]]"],
    ["x".repeat(999), `"${"x".repeat(79)}…`],
    [[proxy], "(unreadable)"],
  ])("case %#", (value, text) => {
    expect(show(value)).toBe(text);
  });

  test("calls no getter, and keeps the field that the comparator reads", () => {
    const get = vi.fn();
    const row = (eta) => ({
      ...Object.fromEntries(range(50).map((i) => [`field${i}`, i])),
      eta,
    });
    const items = [row(1), Object.defineProperty({}, "total", { get, enumerable: true })];
    expect(checkComparator(byEta, items).message).toMatch(
      /for \{eta: 1, field0: 0, .{0,40}…\} and \{total: \(getter\)\}/,
    );
    expect(get).not.toHaveBeenCalled();
  });
});
