// The keys that a comparator is said to sort by.
import { describe, expect, it } from "vitest";
import { inspect, sorting } from "./inspecting.ts";

describe("the keys of a consistent comparator", () => {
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
    ["(a, b) => parseInt(a.name) - parseInt(b.name)", ["parseInt(a.name) value ascending"]],
    ["(a, b) => (flag ? a.x - b.x : 0) || b.y - a.y", ["x value ascending", "y value descending"]],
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
    const [entry] = inspect(`const rows = [{ city: "Oslo", age: 30 }, { city: "Rome", age: 25 }];
      rows.sort((a, b) => ${body});`).comparators;
    expect(entry.keys().map(({ source, direction }) => `${source} ${direction}`)).toEqual([
      "city ascending",
      "age descending",
    ]);
  });

  it("are not listed for a broken one, which names its finding, even in a helper", () => {
    const { findings, comparators } = inspect(`const order = (x: number, y: number) => (x > y ? 1 : 0);
      declare const items: Item[]; items.sort((a, b) => order(a.x, b.x));`);
    expect(findings).toHaveLength(1);
    expect(comparators.at(-1)).toMatchObject({ verdict: "broken", findings: [0] });
    expect(comparators.at(-1).keys()).toEqual([]);
  });
});
