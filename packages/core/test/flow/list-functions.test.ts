// Runs the real functions, to confirm what the table says they do to a list.
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HELPERS, METHODS } from "../../src/flow/list-functions.ts";
import { LIBRARY_FIXTURES } from "../sites/support.ts";

const require = createRequire(join(LIBRARY_FIXTURES, "package.json"));

function argumentsFor(name, { callback, drops, items, addsFrom }) {
  if (name === "sortWith") return [[(a, b) => a.n - b.n]];
  if (name === "orderBy") return [[(row) => row.n], ["asc"]];
  if (callback?.[1] === "item") return [drops ? (a, b) => a === b : (a, b) => a.n - b.n];
  if (callback) return [drops === "test" ? (row) => row.n > 1 : (row) => row.n];
  if (/^(concat|without|difference|intersection)$/.test(name)) return [[]];
  if (/^(initial|tail|first|head|last)$/.test(name)) return [];
  return drops === "place" || items === undefined || addsFrom === 0 ? [1] : [];
}

function check(name, row, run) {
  const before = [{ n: 2 }, { n: 3 }, { n: 1 }];
  const list = [...before];
  const result = run(list, argumentsFor(name, row));
  expect(list.length !== 3 || list.some((item, index) => item !== before[index])).toBe(row.mutates !== undefined);
  expect(result === list).toBe(row.gives === "same");
  if (row.gives === "item") expect(before).toContain(result);
  if (row.items !== "kept" || row.gives === "item") return;

  const kept = result.filter((item) => item?.n);
  expect(kept.every((item) => before.includes(item) !== Boolean(row.isDeep))).toBe(true);
  if (!row.drops) expect(kept).toHaveLength(3);
  const keys = kept.map(({ n }) => n);
  const order = { kept: [2, 3, 1], reversed: [1, 3, 2], sorted: [1, 2, 3], shuffled: keys }[row.order];
  expect(keys).toEqual(order.filter((key) => keys.includes(key)));
}

test.each([...METHODS].filter(([name]) => name in Array.prototype))("an array's %s", (name, row) => {
  check(name, row, (list, given) => list[name](...given));
});

test.each(["lodash", "underscore", "es-toolkit", "remeda", "ramda"])("the functions of %s", (name) => {
  const library = require(name);
  const rows = [...HELPERS].filter(
    ([helper, { items, gives }]) => library[helper] && items === "kept" && gives !== "same",
  );
  expect(rows.length).toBeGreaterThan(10);
  for (const [helper, row] of rows) {
    // These take the list elsewhere, or copy deeply. `list-calls.ts` knows.
    if (name === "ramda" && /^(concat|difference|intersection|slice)$/.test(helper)) continue;
    const isDeep = row.isDeep ?? (helper === "clone" && /^r/.test(name));
    const run = (list, given) => {
      if (name === "ramda") return library[helper](...given, list);
      return name === "es-toolkit" && helper === "sortBy"
        ? library.sortBy(list, given)
        : library[helper](list, ...given);
    };
    expect(() => check(helper, { ...row, isDeep }, run), helper).not.toThrow();
  }
});
