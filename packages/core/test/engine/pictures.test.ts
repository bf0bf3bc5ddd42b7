// Holds the pictures of findings to what the comparators really do, and checks the keys of lawful ones.
import { describe, expect, it } from "vitest";
import { illustrateFile } from "../../src/index.ts";
import { createProject } from "../sites/support.ts";

const ITEM = "interface Item { x: number; y: number; name: string; eta?: number; pinned: boolean; tags: string[] }";

function illustrate(code) {
  const { host, file } = createProject(`${ITEM}\n${code}\nexport {};`);
  return illustrateFile({ ts: host.ts, program: host.program, settings: host.settings }, file);
}

const sorting = (comparator) => illustrate(`declare const items: Item[], flag: boolean; items.sort(${comparator});`);
const pictureOf = ({ findings }) => findings.find(({ onlyIfAlways }) => !onlyIfAlways).picture();
const evaluate = (source) => new Function(`return ${source}`)();

describe("a sort", () => {
  it.each([
    "(a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta)",
    "(a, b) => (Math.abs(a.x - b.x) < 0.5 ? 0 : a.x - b.x)",
    "(a, b) => (a.eta !== undefined && b.eta !== undefined ? a.eta - b.eta : a.name.localeCompare(b.name))",
    '(a, b) => (a.name === "none" ? -1 : a.name.localeCompare(b.name))',
    "(a, b) => (a.x > b.x ? 1 : 0)",
    "(a, b) => a.x > b.x",
    "(a, b) => Math.round(a.x - b.x)",
  ])("gives the two results that Node does with %s", (comparator) => {
    const { items, relations, sorts } = pictureOf(sorting(comparator));
    const values = items.map(({ source }) => evaluate(source));
    const compare = (first, second) => evaluate(comparator)(values[first], values[second]);

    expect(relations.length).toBeGreaterThan(1);
    for (const { first, second, says, result } of relations) {
      expect(result).toBe(String(compare(first, second)));
      expect(says).toBe(["before", "ties", "after"][Math.sign(compare(first, second)) + 1]);
    }
    expect(sorts).toHaveLength(2);
    expect(sorts[0].result).not.toEqual(sorts[1].result);
    for (const { start, result, misplaced } of sorts) {
      expect(result).toEqual(start.toSorted(compare));
      if (misplaced) expect(compare(...misplaced) - compare(...misplaced.toReversed())).toBeGreaterThan(0);
    }
  });

  it("sets a right result beside a wrong one", () => {
    const { sorts } = pictureOf(sorting("(a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta)"));
    expect(sorts.map(({ misplaced }) => misplaced !== undefined)).toEqual([false, true]);
  });

  it("shows equal items only if they change places, since any sort keeps ties as they came", () => {
    expect(pictureOf(sorting("(a, b) => (a.x > b.x ? 1 : -1)")).sorts).toEqual([{ start: [0, 1], result: [1, 0] }]);
    expect(pictureOf(sorting("(a, b) => (a.x < b.x ? -1 : 1)")).sorts).toEqual([]);
  });

  it("shows a throw", () => {
    const { relations, sorts } = pictureOf(sorting("(a, b) => a.eta.toFixed().length - b.eta.toFixed().length"));
    expect([relations.map(({ says }) => says), sorts]).toEqual([["throws"], []]);
  });

  it.each([
    ["declare const sizes: number[]; sizes.sort();", ["10", "2"]],
    ["declare const items: Item[]; items.sort((a, b) => `${a.x}`.localeCompare(`${b.x}`));", ['"10"', '"9"']],
  ])("shows the values that run backward in %s", (code, sources) => {
    const { items, relations } = pictureOf(illustrate(code));
    expect(items.map(({ source }) => source)).toEqual(sources);
    expect(relations).toEqual([{ first: 0, second: 1, says: "before" }]);
  });

  it("has no picture of a fault that needs no items", () => {
    expect(pictureOf(sorting("() => Math.random() - 0.5"))).toBeUndefined();
  });
});

describe("a sorted set", () => {
  const setWith = (comparator) =>
    pictureOf(
      illustrate(`import { OrderedSet } from "js-sdsl";
        new OrderedSet<{ id: number; x: number }>([], ${comparator});`),
    );

  it.each([
    ["(a, b) => a.x - b.x", { held: [0], harm: "dropped", harmed: [1] }],
    ["(a, b) => a.x - b.x || 1", { held: [0], harm: "not-found", harmed: [1] }],
    ["(a, b) => (Math.abs(a.x - b.x) < 0.5 ? 0 : a.x - b.x)", { held: [1], harm: "dropped", harmed: [0, 2] }],
  ])("loses an entry with %s", (comparator, loss) => {
    expect(setWith(comparator)).toMatchObject({ sorts: [], set: loss });
  });
});

describe("the keys of a lawful comparator", () => {
  it.each([
    ["(a, b) => b.x - a.x || a.name.localeCompare(b.name)", ["x value descending", "name text ascending"]],
    ["(a, b) => (a.x === b.x ? b.y - a.y : a.x - b.x)", ["x value ascending", "y value descending"]],
    ["(a, b) => -(a.x - b.x || b.y - a.y)", ["x value descending", "y value ascending"]],
    ["(a, b) => (a === b ? 0 : b.name.localeCompare(a.name))", ["name text descending"]],
    ["(a, b) => Number(b.pinned) - Number(a.pinned) || a.x - b.x", ["pinned test descending", "x value ascending"]],
    ["(a, b) => a.x - b.x || Number(a.pinned) - Number(b.pinned)", ["x value ascending", "pinned test ascending"]],
    [
      "(a, b) => (a.eta !== undefined ? (b.eta !== undefined ? a.eta - b.eta : -1) : b.eta !== undefined ? 1 : 0)",
      ["eta === undefined test ascending", "eta value ascending"],
    ],
    ["(a, b) => Math.abs(a.x) - Math.abs(b.x)", ["Math.abs(a.x) value ascending"]],
    ["(a, b) => (flag ? a.x - b.x : b.x - a.x)", ["x value varies"]],
    ["(a, b) => (flag ? a.x - b.x : b.x - a.x) || b.y - a.y", ["x value varies", "y value descending"]],
    ["(a, b) => (flag ? a.x - b.x : a.y - b.y)", ["x value ascending true", "y value ascending true"]],
    ["(a, b) => (flag ? 1 : -1) * (a.x - b.x || a.y - b.y)", ["x value varies", "y value varies"]],
  ])("%s", (comparator, keys) => {
    const [entry] = sorting(comparator).comparators;
    expect(entry.keys().map((key) => Object.values(key).join(" "))).toEqual(keys);
  });

  it.each([
    "a.city.localeCompare(b.city) || b.age - a.age",
    "(a.city === b.city ? b.age - a.age : a.city.localeCompare(b.city))",
  ])("keep their turn and direction where the rows in sight never tie: %s", (body) => {
    const [entry] = illustrate(`const rows = [{ city: "Oslo", age: 30 }, { city: "Rome", age: 25 }];
      rows.sort((a, b) => ${body});`).comparators;
    expect(entry.keys().map(({ source, direction }) => `${source} ${direction}`)).toEqual([
      "city ascending",
      "age descending",
    ]);
  });

  it("are not listed for a broken one, which names its finding, even in a helper", () => {
    const { findings, comparators } = illustrate(`const order = (x: number, y: number) => (x > y ? 1 : 0);
      declare const items: Item[]; items.sort((a, b) => order(a.x, b.x));`);
    expect(findings).toHaveLength(1);
    expect(comparators.at(-1)).toMatchObject({ verdict: "broken", findings: [0] });
    expect(comparators.at(-1).keys()).toEqual([]);
  });
});
