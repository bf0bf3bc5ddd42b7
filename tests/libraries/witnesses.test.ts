// The items in a report must really go missing in the real collection.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { LIBRARY_FIXTURES } from "../../packages/core/test/sites/support.ts";
import { findingsIn } from "./findings.ts";

interface Library {
  readonly name: string;
  readonly binding: string;
  /** Code over `Sorted`, `KEY` and `COMPARE`, then over `keys` and `key`. */
  readonly create: string;
  readonly insert: string;
  readonly has: string;
  readonly size: string;
}

const THREE_WAY: Library[] = [
  {
    name: "js-sdsl",
    binding: "{ OrderedSet: Sorted }",
    create: "new Sorted<KEY>([], COMPARE)",
    insert: "keys.insert(key)",
    has: "!keys.find(key).equals(keys.end())",
    size: "keys.size()",
  },
  {
    name: "sorted-btree",
    binding: "{ default: Sorted }",
    create: "new Sorted<KEY>([], COMPARE)",
    insert: "keys.set(key, true)",
    has: "keys.has(key)",
    size: "keys.size",
  },
  {
    name: "typescript-collections",
    binding: "{ BSTree: Sorted }",
    create: "new Sorted<KEY>(COMPARE)",
    insert: "keys.add(key)",
    has: "keys.contains(key)",
    size: "keys.size()",
  },
  {
    name: "bintrees",
    binding: "{ BinTree: Sorted }",
    create: "new Sorted<KEY>(COMPARE)",
    insert: "keys.insert(key)",
    has: "keys.find(key) !== null",
    size: "keys.size",
  },
];

const TSTL: Library = {
  name: "tstl",
  binding: "{ TreeSet: Sorted }",
  create: "new Sorted<KEY>(COMPARE)",
  insert: "keys.insert(key)",
  has: "keys.has(key)",
  size: "keys.size()",
};

/** The only finding's rule, and the source of its witness's items. */
function report({ name, binding, create }: Library, compare: string): { rule: string; items: string[] } {
  const findings = findingsIn(`import ${binding.replace(":", " as")} from "${name}";
    interface Job { id: number; cost: number }
    ${create.replace("KEY", "Job").replace("COMPARE", compare)};`);
  expect(findings).toHaveLength(1);
  return { rule: findings[0]?.rule ?? "", items: findings[0]?.witness?.items.map(({ source }) => source) ?? [] };
}

/** In a child process, because a bad comparator can make a tree loop for ever. */
function store(library: Library, compare: string, items: string[]): { size: number; found: boolean[] } {
  // A witness lists only the fields that were read, and the lawful comparators read both.
  const script = `const ${library.binding} = require("${library.name}");
    const keys = ${library.create.replace("<KEY>", "").replace("COMPARE", compare)};
    const items = [${items.join(", ")}].map((item) => ({ id: 0, cost: 0, ...item }));
    for (const key of items) ${library.insert};
    console.log(JSON.stringify({ size: ${library.size}, found: items.map((key) => ${library.has}) }));`;
  const run = spawnSync(process.execPath, ["--max-old-space-size=256", "--input-type=commonjs", "--eval", script], {
    cwd: LIBRARY_FIXTURES,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(run.status, run.stderr).toBe(0);
  return JSON.parse(run.stdout) as { size: number; found: boolean[] };
}

const threeWay = {
  partial: "(a, b) => a.cost - b.cost",
  neverTies: "(a, b) => (a.cost < b.cost ? -1 : 1)",
  lawful: "(a, b) => a.cost - b.cost || a.id - b.id",
};
const lessThan = {
  partial: "(a, b) => a.cost < b.cost",
  neverTies: "(a, b) => a.cost <= b.cost",
  lawful: "(a, b) => a.cost < b.cost || (a.cost === b.cost && a.id < b.id)",
};

describe.each([...THREE_WAY, TSTL])("$name", (library) => {
  const { partial, neverTies, lawful } = library === TSTL ? lessThan : threeWay;

  test("drops the second item of a consistent-with-equals witness", () => {
    const { rule, items } = report(library, partial);
    expect(rule).toBe("consistent-with-equals");
    expect(store(library, partial, items).size).toBe(1);
    expect(store(library, lawful, items).size).toBe(2);
  });

  test("cannot find the item of a valid-sorted-keys witness", () => {
    const { rule, items } = report(library, neverTies);
    expect(rule).toBe("valid-sorted-keys");
    expect(store(library, neverTies, items).found).toContain(false);
    expect(store(library, lawful, items).found).not.toContain(false);
  });
});
