import fc from "fast-check";
import type { Rendered } from "./render.ts";
import type { Environment } from "./run.ts";
import { CAPTURED, FIELDS, mentioned, type Domain, type Item } from "./world.ts";

const MOST_ITEMS = 72;
const MOST_ENVIRONMENTS = 8;

export const DEFAULT_ITEM: Item = Object.fromEntries(
  Object.entries(FIELDS).map(([name, { values }]) => [name, values[0]]),
);

/**
 * The array to sort: the combinations of the fields that the source mentions, each twice, since equal items are
 * ordinary data. Every `id` is unique, and the second run of them descends so that `id` follows no other field.
 */
export function poolOf({ source, bareField }: Rendered): unknown[] {
  const columns = [
    ...(source.includes("[column]") ? ["cost", "weight"] : []),
    ...(source.includes("[textColumn]") ? ["name", "group"] : []),
  ];
  const combinations = combine(FIELDS, mentioned(Object.keys(FIELDS), [source, ...columns].join(" ")), MOST_ITEMS);
  const items = [...combinations, ...combinations.toReversed()].map((fields, index): Item => ({
    ...structuredClone({ ...DEFAULT_ITEM, ...fields }),
    id: index + 1,
  }));
  return bareField === undefined ? items : items.map((item) => item[bareField]);
}

export function environmentsOf({ source }: Rendered): Environment[] {
  return combine(CAPTURED, mentioned(Object.keys(CAPTURED), source), MOST_ENVIRONMENTS);
}

/** Every combination if there are at most `limit`. Otherwise each value on its own, then a fixed sample. */
function combine(domains: Readonly<Record<string, Domain>>, names: readonly string[], limit: number): Item[] {
  const valuesOf = (name: string): readonly unknown[] => domains[name]?.values ?? [];
  if (names.reduce((size, name) => size * valuesOf(name).length, 1) <= limit) {
    return names.reduce<Item[]>(
      (partial, name) => partial.flatMap((fields) => valuesOf(name).map((value) => ({ ...fields, [name]: value }))),
      [{}],
    );
  }
  const alone = names.flatMap((name) => valuesOf(name).map((value) => ({ [name]: value })));
  // Fields that are left out keep their default, so many items tie on the early keys and reach the late ones.
  const some = fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom(...valuesOf(name))])), {
    requiredKeys: [],
  });
  return [...alone, ...fc.sample(fc.noBias(some), { seed: 1, numRuns: Math.max(limit - alone.length, limit / 2) })];
}
