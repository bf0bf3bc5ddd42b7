// `watchSorts`: what it reports, and that the sorts stay as they were.
import { runInThisContext } from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { firstPlaceIn, pathOf } from "../src/call-site.ts";
import { watchSorts } from "../src/index.ts";
import { ascending, byEta, faulty, range, shuffled } from "./support.ts";

function watch(options) {
  const problems = [];
  const stop = watchSorts({ onProblem: (problem) => problems.push(problem), ...options });
  onTestFinished(stop);
  return Object.assign(problems, { stop });
}

/** A function that sorts on line 2 of a file of this name. */
const sorterIn = (filename, call = "list.sort(compare)") =>
  runInThisContext(`(list, compare) =>\n${call}`, { filename });
const sort = sorterIn("/app/list.js");
const kindsOf = (problems) => problems.map(({ kind }) => kind);

const TypedPrototype = Object.getPrototypeOf(Int8Array.prototype);
const methods = () => [Array.prototype, TypedPrototype].flatMap(({ sort, toSorted }) => [sort, toSorted]);
const ORIGINALS = methods();

describe("reports", () => {
  test.each([
    ["list.sort(compare)", [2, 0, 1]],
    ["list.toSorted(compare)", Object.freeze([2, undefined, 0, 1])],
    ["list.sort(compare)", Uint8Array.of(2, 0, 1)],
    ["list.toSorted(compare)", Float64Array.of(2, 0, 1)],
    ["list.sort(compare)", new Proxy(Object.assign([2, 0], { 4: 1 }), {})],
    ["list.sort(compare)", class extends Array {}.of(2, 0, 1)],
    ["[].sort.call(list, compare)", { length: 3, 0: 2, 1: 0, 2: 1 }],
    ["[compare].forEach([].sort, list)", [2, 0, 1]],
  ])("%s, case %#, once for the call site", (call, list) => {
    const problems = watch();
    const sorter = sorterIn("file:///my%20app/list.js?v=1", call);
    sorter(list, ascending);
    expect(problems).toHaveLength(0);
    sorter(list, faulty.circle);
    sorter(list, faulty.circle);
    expect([...problems]).toMatchObject([{ kind: "order", file: "/my app/list.js", line: 2 }]);
  });

  test("a fault on ties is marked, and does not hide a later one", () => {
    const problems = watch();
    sort([1, 1, 2], faulty.neverZero);
    expect(problems).toHaveLength(0);
    for (const items of [
      ["1", 1],
      ["2", 2],
      [1, NaN, 2],
      [3, NaN, 4],
    ])
      sort(items, faulty.neverZero);
    expect(kindsOf(problems)).toEqual(["ties", "order"]);
  });

  test("one missing key in a long list", () => {
    const problems = watch();
    const parcels = shuffled(range(5000)).map((eta) => ({ eta }));
    sort([...parcels], faulty.missingTies);
    expect(problems).toHaveLength(0);
    sort(parcels.with(99, {}), faulty.missingTies);
    expect(problems[0].items).toContainEqual({});
  });

  test.each([
    [[9, null, 10], "numbers: 10 sorts before 9"],
    [[9n, 10n], "numbers: 10n sorts before 9n"],
    [[-2, -1], "numbers: -1 sorts before -2"],
    [[new Date(2024, 0, 1, 12), new Date(2024, 0, 5, 12)], "dates: 2024-01-0"],
    [[{ id: 2 }, { id: 1 }], "objects: {id: 2} ties with {id: 1}"],
  ])("a default sort that misorders, case %#", (items, words) => {
    const problems = watch();
    sort(items);
    expect([...problems]).toMatchObject([{ kind: "default-order", message: expect.stringContaining(words) }]);
  });

  test("no default sort that came out right", () => {
    const problems = watch();
    const named = (name) => ({ name, toString: () => name });
    const lists = [
      [3, NaN, 1],
      ["item2", "item10"],
      Int8Array.of(10, 9),
      [named("b"), named("a")],
      [{}, {}],
      [10, "9"],
    ];
    for (const list of lists) sort(list);
    expect(problems).toHaveLength(0);
  });

  test.each([
    [["item2", "item10"], undefined, ["item10", "item2"]],
    [["aster", "Zinnia"], undefined, ["Zinnia", "aster"]],
    [["item2", "item10", "item1"], new Intl.Collator("en").compare, ["item10", "item2"]],
    [["item2", "item10", "item1"], new Intl.Collator("en", { numeric: true }).compare, undefined],
    [["item2", "item10"], (a, b) => b.length - a.length, undefined],
    [["b", "a"], undefined, undefined],
  ])("notes on %j", (list, compare, items) => {
    const problems = watch({ notes: true });
    sort(list, compare);
    expect([...problems]).toMatchObject(items ? [{ kind: "note", items }] : []);
  });

  test("skipped files get no report, and their comparators no extra call", () => {
    const problems = watch({ ignore: ["src/shuffle.js", /legacy/g] });
    for (const file of ["/app/node_modules/x/i.js", "C:\\app\\src\\shuffle.js", "/legacy/a.js", "/legacy/b.js"]) {
      const compare = vi.fn(faulty.boolean);
      sorterIn(file)([1, 2], compare);
      expect(compare).toHaveBeenCalledOnce();
    }
    const asked = watch({ nodeModules: true });
    sorterIn("/app/node_modules/x/i.js")([1, 2], faulty.boolean);
    expect([problems.length, asked.length]).toEqual([0, 1]);
  });

  test("by default it prints", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    watch({ onProblem: undefined });
    sort([9, 10]);
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/^\/app\/list.js:2:6: Without a comparator/));
  });
});

describe("the sorts stay as they were", () => {
  test("name, length, attributes, result, and the settings of Error", () => {
    const facts = () => [
      methods().map(({ name, length }) => [name, length]),
      Object.keys(Array.prototype),
      [Error.prepareStackTrace, Error.stackTraceLimit],
      sort(shuffled(range(300)), (a, b) => faulty.circle(a % 3, b % 3)),
      sort(Object.assign([2, undefined, 1], { 5: 0 }), ascending),
    ];
    const before = facts();
    watch();
    expect(facts()).toStrictEqual(before);
    const list = [2, 1];
    expect(sort(list, ascending)).toBe(list);
  });

  test("errors, after which the watch goes on", () => {
    const calls = [[Object.freeze([2, 1])], [[2, 1], "up"], [[2n, 1n], ascending], [[null, {}], byEta]];
    const errors = () =>
      calls.map((args) => {
        try {
          return sort(...args);
        } catch (error) {
          return `${error.name}: ${error.message}`;
        }
      });
    const before = errors();
    const problems = watch();
    expect(errors()).toEqual(before);
    sort([9, 10]);
    expect(kindsOf(problems)).toEqual(["default-order"]);
  });

  test("a throw in an extra call is reported, and does not reach the caller", () => {
    const problems = watch();
    const compare = (a, b) => (a + b === 4 ? byEta(null, null) : a - b);
    expect(sort([1, 2, 3], compare)).toEqual([1, 2, 3]);
    expect(kindsOf(problems)).toEqual(["throws"]);
  });

  test("a comparator that empties the list, or a list that cannot be read again, does no harm", () => {
    const problems = watch();
    const list = [2, 1];
    expect(sort(list, (a, b) => ((list.length = 0), a - b))).toEqual([1, 2]);
    let reads = 0;
    const once = new Proxy([2, 1], { get: (items, key) => (key === "0" && reads++ ? byEta(null) : items[key]) });
    expect(sorterIn("/app/other.js")(once, ascending) === once).toBe(true);
    expect(kindsOf(problems)).toEqual(["impure"]);
  });

  test("a sort in a comparator or in onProblem is not checked", () => {
    const inner = sorterIn("/app/inner.js");
    const onProblem = vi.fn(() => inner([9, 10]));
    watch({ onProblem });
    sort([2, 1], (a, b) => inner([9, 10]) && a > b);
    expect(onProblem).toHaveBeenCalledOnce();
  });
});

describe("starting and stopping", () => {
  test("watches nest, stop in any order, and may be stopped twice", () => {
    const [first, second] = [watch(), watch()];
    sort([9, 10]);
    first.stop();
    first.stop();
    sorterIn("/app/other.js")([9, 10]);
    second.stop();
    expect([first.length, second.length]).toEqual([1, 2]);
    expect(methods()).toEqual(ORIGINALS);

    const third = watch();
    second.stop();
    sort([9, 10]);
    expect(third).toHaveLength(1);
  });

  test("the sort throws what onProblem throws, and other watches still hear", () => {
    const onProblem = ({ message }) => {
      throw new RangeError(message);
    };
    watch({ onProblem });
    const problems = watch();
    expect(() => sort([9, 10])).toThrow(RangeError);
    expect(() => sorterIn("/app/other.js")([9, 10])).toThrow(RangeError);
    expect(problems).toHaveLength(2);
  });

  test("a wrapper that came later stays", () => {
    const problems = watch();
    const later = (Array.prototype.sort = new Proxy(Array.prototype.sort, {}));
    problems.stop();
    const [kept, sorted] = [Array.prototype.sort, sort([9, 10])];
    Array.prototype.sort = ORIGINALS[0];
    expect([kept, sorted, problems.length]).toEqual([later, [10, 9], 0]);
  });

  test.each([
    [ascending, "options must be an object, but is (function)."],
    [{ onProblem: "log" }, 'onProblem must be a function, but is "log".'],
    [{ ignore: "src" }, 'ignore must be an array of strings or patterns, but is "src".'],
    [{ ignore: [null] }, "ignore must be an array of strings or patterns, but is [null]."],
  ])("refuses %j", (options, message) => {
    expect(() => watchSorts(options)).toThrow(new TypeError(message));
    expect(methods()).toEqual(ORIGINALS);
  });
});

test.each([
  ["Error: x\n    at Array.forEach (<anonymous>)\n    at run (/a (copy)/b.js:3:4)", "/a (copy)/b.js"],
  ["Error: x\n    at /a (copy)/b.js:3:4", "/a (copy)/b.js"],
  ["Error: x\n    at file:///C:/caf%C3%A9/b.js:3:4", "C:/café/b.js"],
  ["run@http://localhost:5173/@fs/b.js:3:4\n@http://localhost:5173/c.js:1:1", "http://localhost:5173/@fs/b.js"],
  ["module code@http://localhost/b.js:3:4", "http://localhost/b.js"],
])("reads the stack %j", (stack, path) => {
  const { file, line, column } = firstPlaceIn(stack);
  expect([pathOf(file), line, column]).toEqual([path, 3, 4]);
});
