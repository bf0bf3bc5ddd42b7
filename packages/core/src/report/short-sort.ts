// Works out what V8's `Array.sort` does to a short list, from the signs that a comparator gives.

/** The sign for two items, given by their numbers. */
export type Signs = (first: number, second: number) => number;

function inserted(start: readonly number[], rest: readonly number[], sign: Signs): number[] {
  const sorted = [...start];
  for (const item of rest) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sign(item, sorted[middle] ?? 0) < 0) high = middle;
      else low = middle + 1;
    }
    sorted.splice(low, 0, item);
  }
  return sorted;
}

function insertedAfterRun(list: readonly number[], sign: Signs): number[] {
  const isBefore = (index: number): boolean => sign(list[index] ?? 0, list[index - 1] ?? 0) < 0;
  const falls = isBefore(1);
  let length = 2;
  while (length < list.length && isBefore(length) === falls) length++;
  const run = list.slice(0, length);
  return inserted(falls ? run.reverse() : run, list.slice(length), sign);
}

/**
 * V8 inserts each item by binary search. Up to Node 24 it first takes the opening run, and turns it round if it falls;
 * the `sort` of Node 26 does not. Nothing, where that makes a difference.
 */
export function sortedByV8(list: readonly number[], sign: Signs): number[] | undefined {
  const sorted = inserted([], list, sign);
  return list.length < 2 || insertedAfterRun(list, sign).join() === sorted.join() ? sorted : undefined;
}

const orderings = (items: readonly number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => orderings(items.filter((it) => it !== item)).map((rest) => [item, ...rest]));

export interface Sorted {
  readonly before: readonly number[];
  readonly after: readonly number[];
  /** The comparator puts the last item of `after` before its first. */
  readonly isBackwards: boolean;
}

/** Two starting orders that come out differently. The first is one that stays plainly unsorted, if there is any. */
export function clashingSorts(count: number, sign: Signs): [Sorted, Sorted] | undefined {
  const all = orderings(Array.from({ length: count }, (_unused, index) => index)).flatMap((before): Sorted | [] => {
    const after = sortedByV8(before, sign);
    if (!after) return [];
    const [first = 0, last = 0] = [after[0], after.at(-1)];
    return { before, after, isBackwards: sign(first, last) > sign(last, first) };
  });
  const worst = all.find(({ before, after, isBackwards }) => isBackwards && before.join() === after.join()) ?? all[0];
  const others = all.filter(({ after }) => after.join() !== worst?.after.join());
  const other = others.find(({ isBackwards }) => !isBackwards) ?? others[0];
  return worst && other && [worst, other];
}
