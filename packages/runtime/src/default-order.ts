// Finds what a sort by text has in fact misordered: numbers, dates, plain objects, and text for people.
import type { SortProblem } from "./api.ts";
import { isPlainObject, show, timeOf } from "./values.ts";

export type Finding = Pick<SortProblem, "kind" | "items" | "message">;

/** The first neighbours for which `test` holds. */
function findNeighbours<T>(items: readonly T[], test: (a: T, b: T) => boolean): [T, T] | undefined {
  const at = items.findIndex((item, i) => i > 0 && test(items[i - 1] as T, item));
  return at < 0 ? undefined : [items[at - 1] as T, items[at] as T];
}

export function checkDefaultOrder(sorted: readonly unknown[]): Finding | undefined {
  const items = sorted.filter((item) => item !== null && !Object.is(item, NaN));
  let what: string;
  let pair: unknown[] | undefined;
  if (items.every((item) => typeof item === "number" || typeof item === "bigint")) {
    what = "numbers";
    pair = findNeighbours(items, (a, b) => a > b);
  } else if (items.every((item) => isPlainObject(item) && hasNoTextOfItsOwn(item))) {
    what = "objects";
    pair = findNeighbours(items, (a, b) => show(a) !== show(b));
  } else if (items.every((item) => typeof item === "object" && timeOf(item) !== undefined)) {
    what = "dates";
    pair = findNeighbours(items, (a, b) => (timeOf(a) as number) > (timeOf(b) as number));
  } else return undefined;
  if (!pair) return undefined;
  const verb = what === "objects" ? "ties with" : "sorts before";
  const message = `Without a comparator, the sort misorders ${what}: ${show(pair[0])} ${verb} ${show(pair[1])}, because they are compared as text. Pass a comparator.`;
  return { kind: "default-order", items: pair, message };
}

function hasNoTextOfItsOwn(item: object): boolean {
  return !["toString", Symbol.toPrimitive].some((key) => Object.hasOwn(item, key));
}

export function checkTextOrder(sorted: readonly unknown[], hasComparator: boolean): Finding | undefined {
  if (!sorted.every((item) => typeof item === "string")) return undefined;
  // Padding makes text order numbers by size.
  const key = (text: string): string => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const pair = findNeighbours(sorted, (a, b) => key(a) > key(b));
  // A comparator may mean another order, such as the reverse, so it must be seen to follow the text upwards.
  const isOtherOrder =
    hasComparator &&
    (findNeighbours(sorted, (a, b) => a > b && a.toLowerCase() > b.toLowerCase()) ??
      !findNeighbours(sorted, (a, b) => key(a) < key(b)));
  if (!pair || isOtherOrder) return undefined;
  const message = `${show(pair[0])} sorts before ${show(pair[1])}. For people, compare with localeCompare() and {numeric: true}.`;
  return { kind: "note", items: pair, message };
}
