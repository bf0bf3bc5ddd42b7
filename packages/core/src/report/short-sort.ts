// Works out what V8's `Array.sort` does to a short list, from the signs that a comparator gives.

/** The sign for two items, given by their numbers. */
export type Signs = (first: number, second: number) => number;

/** V8 takes the opening run, turns it round if it falls, and inserts the rest by binary search. */
export function sortedByV8(list: readonly number[], sign: Signs): number[] {
  const isBefore = (index: number): boolean => sign(list[index] ?? 0, list[index - 1] ?? 0) < 0;
  if (list.length < 2) return [...list];
  const falls = isBefore(1);
  let length = 2;
  while (length < list.length && isBefore(length) === falls) length++;
  const sorted = falls ? list.slice(0, length).reverse() : list.slice(0, length);
  for (const item of list.slice(length)) {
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
  const all = orderings(Array.from({ length: count }, (_unused, index) => index)).map((before): Sorted => {
    const after = sortedByV8(before, sign);
    const [first = 0, last = 0] = [after[0], after.at(-1)];
    return { before, after, isBackwards: sign(first, last) > sign(last, first) };
  });
  const worst = all.find(({ before, after, isBackwards }) => isBackwards && before.join() === after.join()) ?? all[0];
  const others = all.filter(({ after }) => after.join() !== worst?.after.join());
  const other = others.find(({ isBackwards }) => !isBackwards) ?? others[0];
  return worst && other && [worst, other];
}
