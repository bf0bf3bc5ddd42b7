// Reads the source of real collections as if a project had written them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createAnalyzer } from "@comparator-contract/core";
import { expect, test } from "vitest";
import { ownSetEntry } from "../../packages/core/src/sites/own-sets/recognise-set.ts";
import { occurrences } from "../../packages/core/src/syntax/bindings.ts";
import { createProject, LIBRARY_FIXTURES } from "../../packages/core/test/sites/support.ts";

test.each([
  ["bintrees/lib/bintree.js", "BinTree", { argument: 0 }],
  ["bintrees/lib/rbtree.js", "RBTree", { argument: 0 }],
  ["typescript-collections/dist/lib/BSTreeKV.js", "BSTreeKV", { argument: 0 }],
  [
    "data-structure-typed/src/data-structures/linked-list/skip-linked-list.ts",
    "SkipList",
    { argument: 1, key: "comparator" },
  ],
  ["functional-red-black-tree/rbtree.js", "RedBlackTree", undefined],
  ["splaytree/src/index.ts", "Tree", undefined],
  ["tinyqueue/index.js", "TinyQueue", undefined],
  ["mnemonist/fibonacci-heap.js", "FibonacciHeap", undefined],
  ["fastpriorityqueue/FastPriorityQueue.js", "FastPriorityQueue", undefined],
])("in %s, %s drops ties by %j", (path, name, place) => {
  const source = readFileSync(join(LIBRARY_FIXTURES, "node_modules", path), "utf8");
  const { host, file } = createProject({ [`own${path.slice(-3)}`]: source }, { root: "/nowhere" });
  const { ts, checker } = host;
  const declared = occurrences(ts, file, name).find(
    (use) =>
      checker.getSymbolAtLocation(use) && (ts.isClassDeclaration(use.parent) || ts.isFunctionDeclaration(use.parent)),
  );
  if (!declared) throw new Error(`${name} is not declared`);
  expect(ownSetEntry(host, declared, () => [])).toEqual(place && { kind: "collection", ...place });
});

test("a compareTo in another file is reported once: at the set if only the set suffers", () => {
  const { host, fileNamed } = createProject({
    "use.ts": `import { SortedBag } from "./bag"; import { Coarse, Lopsided } from "./keys";
      new SortedBag<Coarse>();
      new SortedBag<Lopsided>();`,
    "bag.ts": `export class SortedBag<T extends { compareTo(other: T): number }> {
      items: T[] = [];
      add(item: T) { if (!this.items.some((held) => held.compareTo(item) === 0)) this.items.push(item); }
    }`,
    "keys.ts": `export class Coarse { id = 0; n = 0; compareTo(other: Coarse) { return this.n - other.n; } }
      export class Lopsided { n = 0; compareTo(other: Lopsided): number { return this.n > other.n ? 1 : 0; } }`,
  });
  const analyzer = createAnalyzer({ ts: host.ts, program: host.program, settings: host.settings });
  const reportsIn = (name: string): string[] => {
    const file = fileNamed(name);
    const findings = analyzer.analyzeFile(file).findings.filter(({ onlyIfAlways }) => !onlyIfAlways);
    return findings.map(({ start, rule }) => `${String(file.getLineAndCharacterOfPosition(start).line + 1)} ${rule}`);
  };
  expect(["use.ts", "bag.ts", "keys.ts"].map(reportsIn)).toEqual([
    ["2 consistent-with-equals"],
    [],
    ["2 no-unsafe-constants"],
  ]);
});
