// The functions on npm that sort, search or pick by a comparator.
import type { ConsumerEntry } from "../../consumers.ts";

// Ramda's signatures are declared in `types-ramda`.
const RAMDA = ["ramda", "types-ramda"];
const D3 = ["d3-array", "d3"];
const LODASH = ["lodash", "lodash-es"];
const REMEDA_BY_KEY = ["sortBy", "firstBy", "nthBy", "rankBy", "takeFirstBy", "dropFirstBy"];
const IMMUTABLE_BY_KEY = ["sortBy", "minBy", "maxBy"];
const LODASH_BY_KEY = ["sortBy", "orderBy"];

const immutable = { package: "immutable", argument: 0, defaultOrder: "relational" } as const;
const d3Pick = { package: D3, argument: 1, needsSelfTie: true, setsNaNAside: true } as const;
const d3Extreme = { ...d3Pick, protocolByLength: { 1: "key" } } as const;
const d3Accessor = { package: D3, protocol: "key", passesIndex: true, protocolByLength: { 2: "three-way" } } as const;
const order = { argument: 0, protocol: "exact", skipsIdentical: true, readsNaNAsTie: false } as const;

export const SORT_HELPERS: readonly ConsumerEntry[] = [
  { ...immutable, name: "sort" },
  { ...immutable, name: "min", testsOnly: "negative" },
  { ...immutable, name: "max", testsOnly: "positive" },
  { package: "immutable", name: IMMUTABLE_BY_KEY, argument: 0, protocol: "key", passesIndex: true },
  { package: "immutable", name: "sortBy", argument: 1 },
  { package: "immutable", name: "minBy", argument: 1, testsOnly: "negative" },
  { package: "immutable", name: "maxBy", argument: 1, testsOnly: "positive" },

  { package: "rxjs", name: "min", argument: 0, testsOnly: "negative" },
  { package: "rxjs", name: "max", argument: 0, testsOnly: "positive" },

  { package: RAMDA, name: "sort", argument: 0, skipsUndefined: true },
  // The next comparator is asked only after exactly 0.
  { package: RAMDA, name: "sortWith", argument: 0, key: "*", readsNaNAsTie: false, skipsUndefined: true },
  { package: RAMDA, name: "comparator", argument: 0, protocol: "less-than" },
  { package: RAMDA, name: ["sortBy", "ascend", "descend", "minBy", "maxBy"], argument: 0, protocol: "key" },

  { package: "remeda", name: "sort", argument: [0, 1], skipsUndefined: true },
  { package: "remeda", name: REMEDA_BY_KEY, protocol: "key" },
  { package: "remeda", name: REMEDA_BY_KEY, key: "*", protocol: "key" },

  { ...d3Accessor, name: "sort", skipsUndefined: true, setsNaNAside: true, defaultOrder: "relational" },
  { ...d3Accessor, name: "groupSort", argument: 1 },
  { ...d3Accessor, ...d3Pick, name: "rank" },
  { package: D3, name: "bisector", argument: 0, kind: "search", protocol: "key", protocolByLength: { 2: "two-types" } },
  { ...d3Extreme, name: ["least", "leastIndex"], testsOnly: "negative" },
  { ...d3Extreme, name: ["greatest", "greatestIndex"], testsOnly: "positive" },
  { ...d3Pick, name: "quickselect", argument: 4 },

  { package: LODASH, name: [...LODASH_BY_KEY, "minBy", "maxBy"], protocol: "key" },
  { package: LODASH, name: LODASH_BY_KEY, key: "*", protocol: "key" },
  { package: LODASH, name: "uniqWith", protocol: "equality" },
  { package: "lodash.sortby", name: ["sortBy", "default"], protocol: "key" },
  { package: "lodash.sortby", name: ["sortBy", "default"], key: "*", protocol: "key" },

  // A lone function, outside a list, is taken by `es-toolkit/compat`.
  { package: "es-toolkit", name: LODASH_BY_KEY, protocol: "key" },
  { package: "es-toolkit", name: LODASH_BY_KEY, key: "*", protocol: "key" },
  { package: "es-toolkit", name: ["minBy", "maxBy"], protocol: "key", passesIndex: true },
  { package: "es-toolkit", name: "uniqWith", protocol: "equality" },

  { package: "underscore", name: ["sortBy", "min", "max"], protocol: "key", passesIndex: true },

  {
    package: "binary-search",
    name: ["binarySearch", "default"],
    argument: 2,
    kind: "search",
    protocol: "two-types",
    readsNaNAsTie: true,
  },

  { package: "effect", name: "Order.make", ...order },
  { package: "fp-ts", name: "Ord.fromCompare", ...order },
];
