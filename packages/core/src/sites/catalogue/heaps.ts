// The heaps and priority queues on npm.
import type { ConsumerEntry } from "../../consumers.ts";

const kind = "heap";
const defaultOrder = "relational";
const DATASTRUCTURES = "@datastructures-js/priority-queue";

const withMinAndMax = (name: string): string[] => [name, `Min${name}`, `Max${name}`];
const members = (owners: string[], names: string[]): string[] =>
  owners.flatMap((owner) => names.map((name) => `${owner}.${name}`));

const HEAP_JS = ["Heap", "default"];
const SECOND = ["heapify", "heappop"];
const THIRD = ["heappush", "heappushpop", "heapreplace", "heaptop", "heapbottom", "nlargest", "nsmallest"];
const KEYED_QUEUES = ["MinPriorityQueue", "MaxPriorityQueue"];
const MNEMONIST = [...withMinAndMax("Heap"), ...withMinAndMax("FibonacciHeap")];

export const HEAPS: readonly ConsumerEntry[] = [
  { package: "heap-js", name: HEAP_JS, argument: 0, kind, defaultOrder },
  { package: "heap-js", name: members(HEAP_JS, SECOND), argument: 1, kind, defaultOrder },
  { package: "heap-js", name: members(HEAP_JS, THIRD), argument: 2, kind, defaultOrder },
  { package: "heap-js", name: "HeapAsync", argument: 0, kind, awaitsResult: true },
  { package: "tinyqueue", name: ["TinyQueue", "default"], argument: 1, kind, defaultOrder },
  { package: DATASTRUCTURES, name: "PriorityQueue", argument: 0, kind },
  { package: DATASTRUCTURES, name: "PriorityQueue.fromArray", argument: 1, kind },
  { package: DATASTRUCTURES, name: KEYED_QUEUES, argument: 0, kind, protocol: "key", defaultOrder },
  { package: DATASTRUCTURES, name: KEYED_QUEUES, argument: 0, key: "compare", kind },
  {
    package: DATASTRUCTURES,
    name: members(KEYED_QUEUES, ["fromArray"]),
    argument: 1,
    kind,
    protocol: "key",
    defaultOrder,
  },
  { package: DATASTRUCTURES, name: members(KEYED_QUEUES, ["fromArray"]), argument: 1, key: "compare", kind },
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
  { package: "mnemonist", name: MNEMONIST, argument: 0, kind, defaultOrder },
  { package: "mnemonist", name: members(MNEMONIST, ["from"]), argument: 1, kind, defaultOrder },
  { package: "mnemonist", name: ["nsmallest", "nlargest"], argument: 0, kind },
  { package: "mnemonist", name: "FixedReverseHeap", argument: 1, kind, defaultOrder },
  { package: "js-sdsl", name: "PriorityQueue", argument: 1, kind, defaultOrder },
  {
    package: "tstl",
    name: "PriorityQueue",
    kind,
    protocol: "less-than",
    defaultOrder: "identity",
    defaultMethod: "less",
  },
  { package: "typescript-collections", name: ["Heap", "PriorityQueue"], argument: 0, kind, defaultOrder },
  {
    package: "data-structure-typed",
    name: [...withMinAndMax("Heap"), ...withMinAndMax("PriorityQueue")],
    argument: 1,
    key: "comparator",
    kind,
    defaultOrder: "throws",
  },
];
