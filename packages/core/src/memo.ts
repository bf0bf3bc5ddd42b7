// Small helpers for caches, maps and lists.

/** Keeps a result for as long as its key lives. The other arguments must not change the result. */
export function memoize<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const results = new WeakMap<Key, Result>();
  return (key, ...rest) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key, ...rest)));
    return result as Result;
  };
}

export function once<Result extends object>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The same for a question about one name in some code. */
export function memoizeByName<Tool, Key extends object, Result extends object>(
  compute: (tool: Tool, key: Key, name: string) => Result,
): typeof compute {
  const resultsFor = memoize<Key, [], Map<string, Result>>(() => new Map());
  return (tool, key, name) => getOrAdd(resultsFor(key), name, () => compute(tool, key, name));
}

export function getOrAdd<Key, Value>(known: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as Value;
}

/** For the paths that every comparator takes: the built-in `flatMap` leaves compiled code for each element. */
export function flatMap<Item, Part>(items: Iterable<Item>, partsOf: (item: Item) => readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) all.push(part);
  return all;
}

export function distinct<Item>(items: readonly Item[]): readonly Item[] {
  return items.length < 2 ? items : [...new Set(items)];
}

/** The first answer that `ask` gives. It is not asked about the later items. */
export function firstOf<Item, Answer>(
  items: Iterable<Item>,
  ask: (item: Item) => Answer,
): NonNullable<Answer> | undefined {
  for (const item of items) {
    const answer = ask(item);
    if (answer) return answer;
  }
  return undefined;
}

/** Texts go by code unit, so the order is the same in every locale. */
export const compareKeys = <Key extends number | string>(one: Key, other: Key): number =>
  Number(one > other) - Number(one < other);
