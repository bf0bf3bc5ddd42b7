// Holds the pictures of findings to what the comparators really do.
import { describe, expect, it } from "vitest";
import { inspect, sorting } from "../../core/test/engine/inspecting.ts";
import { pictureOf as pictureOfFinding } from "../src/worker/pictures/picture-of.ts";

const pictureOf = ({ findings }) => pictureOfFinding(findings.find(({ onlyIfAlways }) => !onlyIfAlways));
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
    const { items, relations } = pictureOf(inspect(code));
    expect(items.map(({ source }) => source)).toEqual(sources);
    expect(relations).toEqual([{ first: 0, second: 1, says: "before" }]);
  });

  it("has no picture of a fault that needs no items", () => {
    expect(pictureOf(sorting("() => Math.random() - 0.5"))).toBeUndefined();
  });
});

describe("a sorted set", () => {
  const setWith = (comparator, fields = "id: number; x: number") =>
    pictureOf(
      inspect(`import { OrderedSet } from "js-sdsl";
        new OrderedSet<{ ${fields} }>([], ${comparator});`),
    );

  it.each([
    ["(a, b) => a.x - b.x", { held: [0], harm: "dropped", harmed: [1] }],
    ["(a, b) => a.x - b.x || 1", { held: [0], harm: "not-found", harmed: [1] }],
  ])("loses an entry with %s", (comparator, loss) => {
    expect(setWith(comparator)).toMatchObject({ sorts: [], set: loss });
  });

  it("loses both neighbours of an entry that ties with them", () => {
    const picture = setWith("(a, b) => (Math.abs(a.x - b.x) < 0.5 ? 0 : a.x - b.x)", "x: number");
    expect(picture).toMatchObject({ sorts: [], set: { held: [1], harm: "dropped", harmed: [0, 2] } });
  });
});
