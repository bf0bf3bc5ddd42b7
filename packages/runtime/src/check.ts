// `checkComparator` and `assertComparator`.
import type * as api from "./api.ts";
import { demand, limitOf } from "./arguments.ts";
import { checkEveryPair } from "./every-pair.ts";
import { checkLongList } from "./long-list.ts";
import { problemOf, runTrial, signOf, type Compare, type Trial } from "./trial.ts";
import { contentsOf, isObject, presentItems } from "./values.ts";

type Methods = Record<"compareTo" | "equals", (other: unknown) => unknown>;

export const checkComparator: typeof api.checkComparator = <T>(
  compare: api.Order<T>,
  list: api.Items<T>,
  options: api.CheckOptions<T> = {},
) => {
  demand(typeof compare === "function" || (compare as unknown) === "compareTo", "compare", "a function", compare);
  demand(isObject(list) && (Symbol.iterator in list || "length" in list), "items", "an array or iterable", list);
  const limit = limitOf(options);
  const { equals } = options;
  demand(!equals || typeof equals === "function", "equals", "a function", equals);

  const items = presentItems(Array.from(list));
  const methodOf = (item: unknown, name: keyof Methods): unknown => (item as Methods | null | undefined)?.[name];
  // A method takes one item. A function of two that the items also carry is an ordinary comparator.
  const isMethod = compare === "compareTo" || (compare.length < 2 && compare === methodOf(items[0], "compareTo"));
  const trial: Trial = { compare: isMethod ? (a, b) => (a as Methods).compareTo(b) : (compare as Compare) };
  if (equals) trial.equals = equals as Compare;
  else if (equals !== false && items.every((item) => typeof methodOf(item, "equals") === "function")) {
    trial.equals = (a, b) => (a as Methods).equals(b);
  }

  const watched = items.slice(0, limit);
  const before = watched.map(contentsOf);
  const problem = runTrial(trial, () => {
    if (items.length <= limit) return checkEveryPair(trial, items);
    items.sort((a, b) => signOf(trial, a, b));
    return checkLongList(trial, items);
  });
  if (problem && problem.kind !== "ties") return problem as api.Problem<T>;

  const changed = before.find((old) => {
    const now = contentsOf(old[0]);
    return now.length !== old.length || now.some((value, i) => !Object.is(value, old[i]));
  });
  const words = (item: string): string =>
    `The comparator changes an item, which is now ${item}. Make the change before sorting.`;
  return (changed ? problemOf(trial, "impure", [changed[0]], words) : problem) as api.Problem<T> | undefined;
};

export const assertComparator: typeof api.assertComparator = (compare, items, options) => {
  const problem = checkComparator(compare, items, options);
  if (problem) throw Object.assign(new Error(problem.message), problem);
};
