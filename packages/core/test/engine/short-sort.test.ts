// Holds the model of V8's sort, which messages quote, to the real one.
/* eslint-disable comparator-contract/no-unsafe-subtraction, comparator-contract/valid-edge-cases -- broken on purpose */
import { expect, it } from "vitest";
import { clashingSorts, sortedByV8 } from "../../src/report/short-sort.ts";
import { analyze } from "./support.ts";

it("gives the order that the real sort does, for every table of signs on three items", () => {
  let withheld = 0;
  for (let table = 0; table < 3 ** 9; table++) {
    const sign = (first: number, second: number): number => (Math.floor(table / 3 ** (first * 3 + second)) % 3) - 1;
    const claimed = sortedByV8([0, 1, 2], sign)?.join();
    if (claimed === undefined) withheld++;
    else expect([[0, 1, 2].sort(sign).join(), [0, 1, 2].toSorted(sign).join()]).toEqual([claimed, claimed]);
    expect(sortedByV8([0, 1], sign).join()).toBe([0, 1].sort(sign).join());
  }
  // The tables on which the sorts of Node 24 and Node 26 differ.
  expect(withheld).toBe(1458);
});

it("finds two starting orders that come out differently only if there are any", () => {
  const gapTies = (first: number, second: number): number => (first === 1 || second === 1 ? 0 : first - second);
  const [worst, other] = clashingSorts(3, gapTies) ?? [];
  expect(worst).toEqual({ before: [2, 1, 0], after: [2, 1, 0], isBackwards: true });
  expect(other?.isBackwards).toBe(false);
  expect(clashingSorts(3, (first, second) => first - second)).toBeUndefined();
});

it("puts two runs of the real sort in the witness", () => {
  const byArrival = (a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta);
  const { findings } = analyze(`declare const parcels: { eta?: number }[];
    parcels.sort((a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta));`);
  const { items, sorts } = findings[0].witness;
  const etas = new Map(items.map(({ name, source }) => [name, { eta: Number(/\d+/.exec(source)) || undefined }]));
  for (const { before, after } of sorts)
    expect(before.toSorted((one, other) => byArrival(etas.get(one), etas.get(other)))).toEqual(after);
  expect(sorts[0].after).not.toEqual(sorts[1].after);
});

it("claims no outcome for a typed array, which is sorted by other steps", () => {
  const comparator = "(a, b) => (Math.abs(a - b) < 10 ? 0 : a - b)";
  const [plain] = analyze(`export const f = (sizes: number[]) => sizes.sort(${comparator});`).findings;
  const [typed] = analyze(`export const f = (sizes: Float64Array) => sizes.sort(${comparator});`).findings;
  expect(plain.message).toContain("stays unsorted");
  expect(typed.message).not.toContain("stays unsorted");
  expect(typed.witness.sorts).toBeUndefined();
});
