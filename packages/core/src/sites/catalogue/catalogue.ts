// Arranges the built-in entries and the project's own for look-up by name.
import { type ConsumerEntry, listOf, type OwnConsumers } from "../../consumers.ts";
import { memoize } from "../../memo.ts";
import { COLLECTIONS, OWN_COLLECTIONS } from "./collections.ts";
import { HEAPS } from "./heaps.ts";
import { SORT_HELPERS } from "./sort-helpers.ts";
import { TABLES } from "./tables.ts";

export const LIBRARIES: readonly ConsumerEntry[] = [...COLLECTIONS, ...HEAPS, ...SORT_HELPERS, ...TABLES];

/** Words that are everywhere, and so say nothing without their owner or their package. */
export const COMMON_NAMES = new Set(
  "default map flatMap from fromArray fromIterable make empty min max rank least greatest createContext comparator sort Tree".split(
    " ",
  ),
);

/** These are other things' methods nearly everywhere, and count only on an import of their package. */
const PACKAGE_ONLY = new Set(["push", "pop", "replace", "updateItem", "fromMap"]);

/** Keys that more often hold a field's name or a direction than a function. */
export const COMMON_PROPERTIES: ReadonlySet<string> = new Set(["sort", "sortType", "sortMethod"]);

/** The project's entries and the built-in ones, arranged for look-up by name. */
export interface Catalogue {
  /** In order of precedence. The entries of the first group that has a match are used. */
  readonly groups: readonly (readonly ConsumerEntry[])[];
  /** Names that are worth a look wherever they occur: `OrderedSet`, `sortBy`, `Order.make`. */
  readonly tellingNames: ReadonlySet<string>;
  /** The last part of each name, by package. */
  readonly namesByPackage: ReadonlyMap<string, ReadonlySet<string>>;
  /** The last part of every name. A method that is called anything else is no consumer. */
  readonly lastParts: ReadonlySet<string>;
  readonly properties: ReadonlySet<string>;
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

function arrange(own: readonly ConsumerEntry[]): Catalogue {
  const tellingNames = new Set<string>();
  const namesByPackage = new Map<string, Set<string>>();
  const lastParts = new Set<string>();
  const properties = new Set<string>();
  for (const entry of [...own, ...LIBRARIES, ...OWN_COLLECTIONS]) {
    if (entry.property !== undefined) properties.add(entry.property);
    if (entry.property !== undefined && !entry.defaultOrder) continue;
    for (const name of listOf(entry.name)) {
      const last = lastPart(name);
      lastParts.add(last);
      if (!(COMMON_NAMES.has(last) || PACKAGE_ONLY.has(name)) || (own.includes(entry) && last !== "default"))
        tellingNames.add(last);
      else if (last !== name) tellingNames.add(name);
      for (const pkg of listOf(entry.package))
        namesByPackage.set(pkg, (namesByPackage.get(pkg) ?? new Set()).add(last));
    }
  }
  return { groups: [own, LIBRARIES, OWN_COLLECTIONS], tellingNames, namesByPackage, lastParts, properties };
}

let latest: { readonly key: string; readonly catalogue: Catalogue } | undefined;

/** Equal settings share one catalogue, even when they are parsed again for each file. */
export const catalogueFor = memoize(({ consumers }: OwnConsumers): Catalogue => {
  const key = JSON.stringify(consumers);
  if (latest?.key !== key) latest = { key, catalogue: arrange(consumers) };
  return latest.catalogue;
});
