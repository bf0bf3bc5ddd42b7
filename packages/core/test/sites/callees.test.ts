import { expect, test } from "vitest";
import { findSites } from "../../src/sites/find-sites.ts";
import { expectSites } from "./expect-sites.ts";
import { createProject, JOBS, LIBRARY_FIXTURES } from "./support.ts";

const SET = "OrderedSet collection three-way dropped";
const BY_COST = "(a, b) => a.cost - b.cost";

test("follows aliases, namespaces and re-exports", () => {
  expectSites({
    "case.ts": `${JOBS}
      import { OrderedSet as Renamed } from "js-sdsl";
      import * as sdsl from "js-sdsl";
      import required = require("js-sdsl");
      import { Bag, library, OrderedSet, Queue } from "./barrel.ts";
      const Alias = sdsl.OrderedSet, { OrderedSet: Picked } = sdsl, JobSet = Renamed<Job>;
      new Renamed<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new required.OrderedSet<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new Alias<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new Picked<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new JobSet([], ${BY_COST}); // site: ${SET} <Job>
      new Bag<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new OrderedSet<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new library.OrderedSet<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new Queue(jobs, ${BY_COST}); // site: TinyQueue heap three-way kept <Job>
      new Renamed<Job>(); // site: OrderedSet default object same key
      new Alias<Job>(); // site: OrderedSet default object same key`,
    "barrel.ts": `export * from "js-sdsl"; export * as library from "js-sdsl";
      export { OrderedSet as Bag } from "js-sdsl"; export { default as Queue } from "tinyqueue";`,
  });
});

test.each([
  ["resolves", undefined],
  ["does not resolve", "/nowhere"],
])("follows require where the package %s", (_, root) => {
  const text = `
    const { OrderedSet: Bag } = require("js-sdsl");
    const sdsl = require("js-sdsl");
    const Member = require("js-sdsl").OrderedSet;
    const Queue = require("fastpriorityqueue");
    const BTree = require("sorted-btree").default;
    new Bag([], ${BY_COST}); // site: ${SET}
    new sdsl.OrderedSet([], ${BY_COST}); // site: ${SET}
    new Member([], ${BY_COST}); // site: ${SET}
    new (require("js-sdsl").OrderedSet)([], ${BY_COST}); // site: ${SET}
    new BTree([], ${BY_COST}); // site: BTree collection three-way dropped
    Queue((a, b) => a.cost < b.cost); // site: FastPriorityQueue heap less-than kept`;
  expectSites({ "case.cjs": text }, root === undefined ? {} : { root });
});

test("follows subclasses", () => {
  expectSites({
    "case.ts": `${JOBS}
      import { OrderedSet } from "js-sdsl";
      import * as tstl from "tstl";
      import { Imported } from "./imported.ts";
      class Plain extends OrderedSet<Job> {}
      class Fixed extends OrderedSet<Job> { constructor() { super([], ${BY_COST}); } } // site: ${SET} <Job>
      class Forgetful extends OrderedSet<Job> { constructor() { super(); } } // site: OrderedSet default object same key
      class Swapped extends OrderedSet<Job> { constructor(pick: (a: Job, b: Job) => number) { super([], pick); } }
      class TreeSet extends tstl.TreeMultiSet<Job> {}
      new Plain([], ${BY_COST}); // site: ${SET} <Job>
      new Plain(); // site: OrderedSet default object same key
      new Imported<Job>([], ${BY_COST}); // site: ${SET} <Job>
      new Swapped(${BY_COST}); // site: ${SET} <Job>
      new TreeSet((a, b) => a.cost < b.cost); // site: TreeMultiSet collection less-than kept <Job>
      new Fixed();`,
    "imported.ts": `import { OrderedSet } from "js-sdsl"; export class Imported<T> extends OrderedSet<T> {}`,
  });
});

test("takes a project's own TreeSet for a collection, and no other namesake", () => {
  expectSites(`${JOBS}
    import { SortedMap } from "some-package";
    import { TreeMap } from "./unresolved.ts";
    import { OrderedSet as Hashed } from "immutable";
    declare class TreeSet<T> { constructor(items: T[], pick: (a: T, b: T) => number); }
    declare class SortedSet<T> { constructor(options: { key?: (a: T) => number; less?: (a: T, b: T) => boolean; compare?: (a: T, b: T) => number }); }
    declare class OrderedSet<T> { constructor(items?: T[], pick?: (a: T, b: T) => number); }
    new TreeSet(jobs, ${BY_COST}); // site: TreeSet collection three-way dropped <Job>
    new TreeMap((a: Job, b: Job) => a.cost - b.cost); // site: TreeMap collection three-way dropped
    new SortedSet<Job>({ compare: ${BY_COST} }); // site: SortedSet collection three-way dropped <Job>
    new SortedSet<Job>({ key: (a) => a.cost, less: (a, b) => a.cost < b.cost });
    new SortedMap((a: Job, b: Job) => a.cost - b.cost);
    new OrderedSet(jobs, ${BY_COST});
    Hashed(jobs);`);
});

test("finds the consumers that the settings name", () => {
  const consumers = [
    { name: "Ladder", kind: "collection" },
    { name: "arrange", argument: 1, protocol: "less-than" },
    { name: "Store.orderWith" },
    { name: "Shelf", file: "lib/shelf.ts", key: "pick", ties: "dropped" },
    { name: "Skip", package: "skips", kind: "heap" },
    { property: "rowOrder", kind: "table" },
    { name: "OrderedSet", package: "js-sdsl", argument: 1, kind: "collection", ties: "kept" },
  ];
  const files = {
    "case.ts": `${JOBS}
      import { OrderedSet } from "js-sdsl";
      import { Skip } from "skips";
      import { Shelf } from "./lib/shelf.ts";
      import { Shelf as Other } from "./other.ts";
      type Pick = (a: Job, b: Job) => number;
      declare class Ladder { constructor(label: (job: Job) => string, pick: Pick); }
      declare function arrange(all: Job[], less: (a: Job, b: Job) => boolean): void;
      declare class Store { orderWith(pick: Pick): void }
      declare class Mall extends Store {}
      declare class Shop { orderWith(pick: Pick): void }
      new Ladder((one) => one.label, ${BY_COST}); // site: Ladder collection three-way dropped <Job>
      arrange(jobs, (a, b) => a.cost < b.cost); // site: arrange sort less-than kept <Job>
      new Mall().orderWith(${BY_COST}); // site: Store.orderWith sort three-way kept <Job>
      new Shop().orderWith(${BY_COST});
      new Shelf({ pick: ${BY_COST} }); // site: Shelf collection three-way dropped
      new Other({ pick: ${BY_COST} });
      new Skip(${BY_COST}); // site: Skip heap three-way kept
      ({ rowOrder: (a: Job, b: Job) => a.cost - b.cost }); // site: rowOrder table three-way kept
      new OrderedSet<Job>([], ${BY_COST}); // site: OrderedSet collection three-way kept <Job>`,
    "lib/shelf.ts": "export class Shelf { constructor(options: any) {} }",
    "other.ts": "export class Shelf { constructor(options: any) {} }",
  };
  expectSites(files, { settings: { consumers } });
});

test("knows a workspace package by its import", () => {
  const files = {
    "case.ts": `import * as lists from "@acme/lists"; import { arrange } from "@acme/lists";
      lists.arrange((a, b) => a - b); // site: @acme/lists's arrange sort three-way kept <number>
      arrange((a, b) => a - b); // site: @acme/lists's arrange sort three-way kept <number>`,
    "lists.ts": "export function arrange(pick: (a: number, b: number) => number) {}",
  };
  expectSites(files, {
    settings: { consumers: [{ name: "arrange", package: "@acme/lists" }] },
    options: { paths: { "@acme/lists": [`${LIBRARY_FIXTURES}/lists.ts`] } },
  });
});

test("says where a missing comparator goes, if it goes in bare", () => {
  const { host, file } = createProject(`${JOBS}
    import { OrderedSet } from "js-sdsl";
    import { sort } from "d3-array";
    import * as dst from "data-structure-typed";
    import * as jstreemap from "jstreemap";
    import { FixedReverseHeap } from "mnemonist";
    import * as tstl from "tstl";
    new OrderedSet<Job>(); new tstl.TreeSet(jobs); sort(jobs);
    new dst.TreeSet<Job>(); new jstreemap.TreeSet<Job>(); new FixedReverseHeap<Job>(Array, 3);`);
  const places = findSites(host, file).map((site) => site.kind === "default-order" && site.argument);
  expect(places).toEqual([1, 1, 1, undefined, undefined, undefined]);
});
