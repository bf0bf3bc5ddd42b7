import { describe, expect, it } from "vitest";
import { disagree, findFault } from "../../scripts/property/laws.ts";
import { replay } from "../../scripts/property/replay.ts";

const sorting = (comparator: string) => ({
  source: `export function arrange(items) {\nreturn items.sort((a, b) => ${comparator});\n}`,
});

describe("running a comparator over the pool", () => {
  it.each([
    ["a.cost - b.cost", undefined],
    ["a.id < b.id ? -1 : 1", undefined],
    ["(a.eta ?? Infinity) - (b.eta ?? Infinity)", undefined],
    ["a.cost < b.cost ? -1 : 1", "ties"],
    ["a.due === b.due ? 0 : a.due < b.due ? -1 : 1", "ties"],
    ["a.cost > b.cost ? 1 : 0", "order"],
    ["Math.abs(a.cost - b.cost) < 0.5 ? 0 : a.cost - b.cost", "order"],
    ["a.done && b.done ? a.cost - b.cost : a.id - b.id", "order"],
    ["descending ? a.cost : a.cost - b.cost", "order"],
    ["a.cost > b.cost", "unusable result"],
    ["a.owner.length - b.owner.length", "throws"],
    ["Math.random() - 0.5", "impure"],
    ["(a.seen = 0)", "impure"],
  ])("%s has the fault %s", (comparator, fault) => {
    expect(findFault(sorting(comparator))).toBe(fault);
  });

  it("tells two orders apart by their signs only", () => {
    expect(disagree(sorting("a.cost - b.cost"), sorting("Math.sign(a.cost - b.cost)").source)).toBe(false);
    expect(disagree(sorting("a.cost - a.cost"), sorting("a.cost - b.cost").source)).toBe(true);
  });
});

describe("replaying a witness", () => {
  const witness = (sources: string[], rest = {}) => ({
    law: "antisymmetric" as const,
    items: sources.map((source, index) => ({ name: "abc"[index], source })),
    given: [],
    calls: [],
    ...rest,
  });
  const oneSided = sorting("descending ? (score(a) > b.cost ? 1 : 0) : 0");
  const given = [
    { name: "descending", source: "true" },
    { name: "score(a)", source: "5" },
    { name: "score(b)", source: "0" },
  ];

  it("accepts a true one", () => {
    expect(replay(oneSided, witness(["{cost: 1}", "{cost: 1}"], { given }))).toEqual({ provesFault: true });
  });

  it.each(["a.due === b.due ? 1 : 0", "a.due === b.due ? 0 : 1"])(
    "finds a copy of a lone item for %s",
    (comparator) => {
      expect(replay(sorting(comparator), witness(["{}"], { law: "reflexive" }))).toEqual({ provesFault: true });
    },
  );

  it.each([
    ["law holds", witness(["{cost: 1}", "{cost: 1}"])],
    ["cost cannot be 1", witness(['{cost: "1"}', "{cost: 1}"], { given })],
    ["cost cannot be NaN", witness(["{cost: NaN}", "{cost: 1}"], { given })],
    ["one id", witness(["{id: 1}", "{id: 1}"], { given })],
    ["is 1, not -1", witness(["{}", "{}"], { given, calls: [{ call: "compare(a, b)", result: "-1" }] })],
  ])("rejects a false one: %s", (objection, falseWitness) => {
    expect(replay(oneSided, falseWitness).objection).toContain(objection);
  });
});
