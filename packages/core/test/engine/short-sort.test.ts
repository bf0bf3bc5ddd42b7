// Holds the model of V8's sort, which messages quote, to the real one.
import { expect, it } from "vitest";
import { listLeftUnsorted, sortedByV8 } from "../../src/explain/words/short-sort.ts";

it("gives the order that the real sort does, for every table of signs on three items", () => {
  for (let table = 0; table < 3 ** 9; table++) {
    const sign = (first: number, second: number): number => (Math.floor(table / 3 ** (first * 3 + second)) % 3) - 1;
    expect(sortedByV8([0, 1, 2], sign).join()).toBe([0, 1, 2].sort(sign).join());
    expect(sortedByV8([0, 1], sign).join()).toBe([0, 1].sort(sign).join());
  }
});

it("finds a list that stays unsorted only if there is one", () => {
  const gapTies = (first: number, second: number): number => (first === 1 || second === 1 ? 0 : first - second);
  expect(listLeftUnsorted(3, gapTies)).toEqual([2, 1, 0]);
  expect(listLeftUnsorted(3, (first, second) => first - second)).toBeUndefined();
});
