// The sorted sets and maps on npm.
import type { ConsumerEntry } from "../../consumers.ts";

const kind = "collection";
const ESFX = ["@esfx/collections-sortedset", "@esfx/collections-sortedmap"];
const SETS_AND_MAPS = ["TreeSet", "TreeMap"];
const MULTI = ["TreeMultiSet", "TreeMultiMap"];

export const tstl = {
  package: "tstl",
  protocol: "less-than",
  defaultOrder: "identity",
  defaultMethod: "less",
} as const;
const jstreemap = { package: "jstreemap", property: "compareFunc", kind, defaultOrder: "relational-identity" } as const;
const dataStructureTyped = { package: "data-structure-typed", argument: 1, key: "comparator", kind } as const;
const collections = { package: "collections", argument: 2, kind } as const;
const esfx = { package: ESFX, name: ["SortedSet", "SortedMap"], argument: [0, 1], kind } as const;
const treeWithTies = { argument: 0, kind, ties: "kept", defaultOrder: "relational" } as const;
const tsTreemap = { package: "ts-treemap", kind, defaultOrder: "throws", defaultMethod: "compare" } as const;

export const members = (owners: string[], names: string[]): string[] =>
  owners.flatMap((owner) => names.map((name) => `${owner}.${name}`));

export const COLLECTIONS: readonly ConsumerEntry[] = [
  { package: "js-sdsl", name: ["OrderedSet", "OrderedMap"], argument: 1, kind, defaultOrder: "relational" },
  { package: "@js-sdsl/ordered-map", name: "OrderedMap", argument: 1, kind, defaultOrder: "relational" },
  { package: "sorted-btree", name: ["BTree", "default"], argument: 1, kind, defaultOrder: "relational-nan" },
  { ...treeWithTies, package: "functional-red-black-tree", name: ["createRBTree", "default"] },
  { package: "bintrees", name: ["RBTree", "BinTree"], argument: 0, kind },
  { ...jstreemap, name: SETS_AND_MAPS },
  { ...jstreemap, name: MULTI, ties: "kept" },
  { ...dataStructureTyped, name: [...SETS_AND_MAPS, ...MULTI, "SkipList"], defaultOrder: "throws" },
  { ...dataStructureTyped, name: ["RedBlackTree", "AVLTree", "BST"], defaultOrder: "relational-strict" },
  {
    package: "@rimbu/sorted",
    name: ["SortedSet.createContext", "SortedMap.createContext"],
    argument: 0,
    key: "comp.compare",
    kind,
  },
  { ...esfx, defaultOrder: "relational", defaultMethod: "compareTo" },
  { ...esfx, key: "compare" },
  { ...tstl, name: SETS_AND_MAPS, kind },
  { ...tstl, name: MULTI, kind, ties: "kept" },
  { ...treeWithTies, package: "splaytree", name: ["Tree", "default"], dropsTiesWith: "add" },
  { ...treeWithTies, package: "avl", name: ["AVLTree", "Tree"], dropsTiesWith: 1 },
  {
    package: "typescript-collections",
    name: ["BSTree", "BSTreeKV"],
    argument: 0,
    kind,
    defaultOrder: "relational-identity",
  },
  { ...collections, name: ["SortedSet", "SortedMap"], equalsArgument: 1, throwsOnTies: true },
  // These search a run of ties for an equal key.
  { ...collections, name: ["SortedArraySet", "SortedArrayMap"], equalsArgument: 1, ties: "kept" },
  { ...collections, name: "SortedArray", ties: "kept" },
  {
    package: "js-sorted-set",
    name: ["SortedSet", "default"],
    argument: 0,
    key: "comparator",
    kind,
    throwsOnTies: "onInsertConflict",
  },
  { ...tsTreemap, name: ["TreeMap", "default"], argument: [0, 1], naturalOrder: "compare" },
  { ...tsTreemap, name: "fromMap", argument: 1 },
  // Effect 3 asks `Equal`, not the order, whether two keys are the same.
  {
    package: "effect",
    name: [
      ...members(["SortedSet", "SortedMap", "RedBlackTree"], ["empty", "make", "fromIterable"]),
      ...members(["SortedSet"], ["map", "flatMap"]),
    ],
    argument: [0, 1],
    kind,
    ties: "kept",
    needsSelfTie: false,
  },
];

/** Classes that a project writes for itself, after Java's. They count only where they ask for a three-way function. */
export const OWN_COLLECTIONS: readonly ConsumerEntry[] = [
  { name: [...SETS_AND_MAPS, "SortedSet", "SortedMap"], kind },
  { name: [...SETS_AND_MAPS, "SortedSet", "SortedMap"], key: "*", kind },
];
