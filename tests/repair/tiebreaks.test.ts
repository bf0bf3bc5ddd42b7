import { examples, sortingJobs } from "./examples.ts";

examples("hashes", {
  "in a sort": {
    before: "jobs.sort((a, b) => a.cost - b.cost || hashCode(a) - hashCode(b));",
    suggestions: {
      "Break ties on `id` instead.": "jobs.sort((a, b) => a.cost - b.cost || a.id - b.id);",
      "Drop the last key, and let such items tie.": "jobs.sort((a, b) => a.cost - b.cost);",
    },
  },
  "never dropped in a sorted set": {
    before: "new TreeSet<Job>((a, b) => a.cost - b.cost || hashCode(a) - hashCode(b));",
    suggestions: {
      "Break ties on `id` instead.": "new TreeSet<Job>((a, b) => a.cost - b.cost || a.id - b.id);",
    },
  },
  "not even where nothing identifies the item": {
    before: "new TreeSet<Point>((a, b) => a.x - b.x || hashCode(a) - hashCode(b));",
  },
  "with its import": {
    before: `import { hash, seed } from "./hashing";
points.sort((a, b) => seed * (a.x - b.x) || hash(a) - hash(b));`,
    suggestions: {
      "Drop the last key, and let such items tie.": `import { seed } from "./hashing";
points.sort((a, b) => seed * (a.x - b.x));`,
    },
  },
  "with its variables": {
    before: `points.sort((a, b) => {
  if (a.x !== b.x) return a.x - b.x;
  const p = hashCode(a), q = hashCode(b);
  if (p < q) return -1;
  return p > q ? 1 : 0;
});`,
    suggestions: {
      "Drop the last key, and let such items tie.": `points.sort((a, b) => {
  if (a.x !== b.x) return a.x - b.x;
  return 0;
});`,
    },
  },
  "not if a function would be left unused": {
    before:
      "function hashOf(point: Point) { return hashCode(point); } points.sort((a, b) => a.x - b.x || hashOf(a) - hashOf(b));",
  },
});

examples("equals", {
  "the omitted key, as equals reads it": {
    before:
      "class Cell { row = 0; name = ''; equals(other: Cell) { return this.row === other.row && this.name.toLowerCase() === other.name.toLowerCase(); } compareTo(other: Cell) { return this.row - other.row; } } register(Cell);",
    suggestions: {
      "Break ties on `name.toLowerCase()`, ascending; this changes the result for every caller of `compareTo`.":
        "class Cell { row = 0; name = ''; equals(other: Cell) { return this.row === other.row && this.name.toLowerCase() === other.name.toLowerCase(); } compareTo(other: Cell) { return this.row - other.row || (this.name.toLowerCase() < other.name.toLowerCase() ? -1 : this.name.toLowerCase() > other.name.toLowerCase() ? 1 : 0); } } register(Cell);",
    },
  },
  "the identifying field, at the end of a ladder": {
    before: "new TreeSet<Job>((a, b) => (a.big < b.big ? -1 : a.big > b.big ? 1 : 0));",
    suggestions: {
      "Break ties on `id`, ascending.":
        "new TreeSet<Job>((a, b) => (a.big < b.big ? -1 : a.big > b.big ? 1 : a.id - b.id));",
    },
  },
  "a shared comparator is left as it is": {
    before: "export const order = (a: Job, b: Job) => a.cost - b.cost; new TreeSet(order);",
    suggestions: {
      "Break ties on `id`, ascending.":
        "export const order = (a: Job, b: Job) => a.cost - b.cost; new TreeSet((a: Job, b: Job) => order(a, b) || a.id - b.id);",
    },
  },
  "every pair ties": {
    before: "new TreeSet<Job>(() => 0);",
    suggestions: {
      "Order by `id` alone, ascending.": "new TreeSet<Job>((a, b) => a.id - b.id);",
    },
  },
  "not a private field": {
    before:
      "class Key { rank = 0; private serial = 0; equals(other: Key) { return this.serial === other.serial; } } new TreeSet<Key>((a, b) => a.rank - b.rank);",
  },
});

examples("the clock", {
  "is read before the sort": {
    before: `export function run(now: number) {
  register(now);
  // Nearest first.
  return jobs.sort((a, b) => Math.abs(a.cost - Date.now()) - Math.abs(b.cost - Date.now()));
}`,
    suggestions: {
      "Read the time once, before sorting.": `export function run(now: number) {
  register(now);
  const now2 = Date.now();
  // Nearest first.
  return jobs.sort((a, b) => Math.abs(a.cost - now2) - Math.abs(b.cost - now2));
}`,
    },
  },
  "not when the sort runs later": {
    before:
      "const age = (job: Job) => Math.abs(job.cost - Date.now()); export const run = () => jobs.sort((a, b) => age(a) - age(b));",
  },
  "not across a wait": {
    before:
      "export async function run() { const age = (job: Job) => Math.abs(job.cost - Date.now()); await null; jobs.sort((a, b) => age(a) - age(b)); }",
  },
});

examples(
  'flag: "always"',
  {
    "a subtraction": {
      before: "(a, b) => b.cost - a.cost",
      suggestions: {
        "Compare with < and >.": "(a, b) => (b.cost < a.cost ? -1 : b.cost > a.cost ? 1 : 0)",
      },
    },
    "a ladder": {
      before: "(a, b) => (a.cost > b.cost ? -1 : a.cost < b.cost ? 1 : 0)",
      suggestions: {
        "Return the difference.": "(a, b) => b.cost - a.cost",
      },
    },
    "a ladder of two keys": {
      before:
        "(a, b) => { if (a.big !== b.big) return a.big < b.big ? -1 : 1; if (a.due < b.due) return -1; return a.due > b.due ? 1 : 0; }",
      suggestions: {
        "Return the difference.": "(a, b) => { return Number(a.big - b.big) || a.due.getTime() - b.due.getTime(); }",
      },
    },
    "text has no difference": { before: "(a, b) => (a.label < b.label ? -1 : a.label > b.label ? 1 : 0)" },
  },
  { wrap: sortingJobs, always: true },
);
