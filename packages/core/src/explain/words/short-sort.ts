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

/** A list of the items that the sort leaves as it is, although the comparator puts its last item before its first. */
export function listLeftUnsorted(count: number, sign: Signs): number[] | undefined {
  return orderings(Array.from({ length: count }, (_unused, index) => index)).find((list) => {
    const [first = 0, last = 0] = [list[0], list.at(-1)];
    return sign(first, last) > sign(last, first) && sortedByV8(list, sign).join() === list.join();
  });
}
