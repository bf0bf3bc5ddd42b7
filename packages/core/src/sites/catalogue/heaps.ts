// The heaps and priority queues on npm.
import type { ConsumerEntry } from "../../consumers.ts";
import { members, tstl } from "./collections.ts";

const kind = "heap";
const defaultOrder = "relational";
const datastructures = { package: "@datastructures-js/priority-queue", kind } as const;
const testsOnly = "positive";
const heap = { package: "heap", kind, testsOnly: "negative" } as const;

const withMinAndMax = (name: string): string[] => [name, `Min${name}`, `Max${name}`];

const HEAP_JS = ["Heap", "default"];
const SECOND = ["heapify", "heappop"];
const THIRD = ["heappush", "heappushpop", "heapreplace", "heaptop", "heapbottom", "nlargest", "nsmallest"];
const KEYED_QUEUES = ["MinPriorityQueue", "MaxPriorityQueue"];
const BINARY = withMinAndMax("Heap");
const FIBONACCI = withMinAndMax("FibonacciHeap");

export const HEAPS: readonly ConsumerEntry[] = [
  { package: "heap-js", name: HEAP_JS, argument: 0, kind, defaultOrder },
  { package: "heap-js", name: members(HEAP_JS, SECOND), argument: 1, kind, defaultOrder },
  { package: "heap-js", name: members(HEAP_JS, THIRD), argument: 2, kind, defaultOrder },
  { package: "heap-js", name: "HeapAsync", argument: 0, kind, awaitsResult: true },
  { ...heap, name: ["Heap", "default"], argument: 0, defaultOrder },
  { ...heap, name: ["pop", "heapify"], argument: 1 },
  { ...heap, name: ["push", "pushpop", "replace", "updateItem"], argument: 2 },
  { package: "heap", name: ["nlargest", "nsmallest"], argument: 2, kind },
  { package: "priorityqueuejs", name: ["PriorityQueue", "default"], argument: 0, kind, defaultOrder },
  { package: "collections", name: "Heap", argument: 2, kind },
  { package: "tinyqueue", name: ["TinyQueue", "default"], argument: 1, kind, testsOnly: "negative", defaultOrder },
  { ...datastructures, name: "PriorityQueue", argument: 0, testsOnly },
  { ...datastructures, name: "PriorityQueue.fromArray", argument: 1, testsOnly },
  { ...datastructures, name: KEYED_QUEUES, argument: 0, protocol: "key", defaultOrder },
  { ...datastructures, name: KEYED_QUEUES, argument: 0, key: "compare", testsOnly },
  { ...datastructures, name: members(KEYED_QUEUES, ["fromArray"]), argument: 1, protocol: "key", defaultOrder },
  { ...datastructures, name: members(KEYED_QUEUES, ["fromArray"]), argument: 1, key: "compare", testsOnly },
  {
    package: "fastpriorityqueue",
    name: ["FastPriorityQueue", "default"],
    argument: 0,
    kind,
    protocol: "less-than",
    // `remove` finds its item by a tie.
    needsSelfTie: true,
    defaultOrder,
  },
  { package: "mnemonist", name: BINARY, argument: 0, kind, defaultOrder },
  { package: "mnemonist", name: members(BINARY, ["from"]), argument: 1, kind, defaultOrder },
  { package: "mnemonist", name: FIBONACCI, argument: 0, kind, testsOnly, defaultOrder },
  { package: "mnemonist", name: members(FIBONACCI, ["from"]), argument: 1, kind, testsOnly, defaultOrder },
  { package: "mnemonist", name: ["nsmallest", "nlargest"], argument: 0, kind },
  { package: "mnemonist", name: "FixedReverseHeap", argument: 1, kind, defaultOrder },
  { package: "js-sdsl", name: "PriorityQueue", argument: 1, kind, defaultOrder },
  { ...tstl, name: "PriorityQueue", kind },
  { package: "typescript-collections", name: "Heap", argument: 0, kind, testsOnly, defaultOrder },
  { package: "typescript-collections", name: "PriorityQueue", argument: 0, kind, testsOnly: "negative", defaultOrder },
  {
    package: "data-structure-typed",
    name: [...withMinAndMax("Heap"), ...withMinAndMax("PriorityQueue")],
    argument: 1,
    key: "comparator",
    kind,
    defaultOrder: "primitives-only",
  },
];
