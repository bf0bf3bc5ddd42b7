import { examples, sortingJobs } from "./examples.ts";

examples(
  "results of the wrong type",
  {
    "a boolean": {
      before: "(a, b): any => a.cost < b.cost",
      fix: "(a, b): any => b.cost - a.cost",
    },
    "a boolean behind a cast": {
      before: "(a, b) => (a.label > b.label) as unknown as number",
      fix: "(a, b) => (a.label < b.label ? -1 : a.label > b.label ? 1 : 0)",
    },
    "a boolean return type": {
      before: "((a: Job, b: Job): boolean => a.cost > b.cost) as any",
      fix: "((a: Job, b: Job): number => a.cost - b.cost) as any",
    },
    "a boolean of no clear direction": {
      before: "(a, b): any => a.done && !b.done",
      suggestions: {
        "Put the first item last when the test is true, and return 0 on ties.":
          "(a, b): any => (a.done && !b.done ? 1 : b.done && !a.done ? -1 : 0)",
        "Put the first item first when the test is true, and return 0 on ties.":
          "(a, b): any => (a.done && !b.done ? -1 : b.done && !a.done ? 1 : 0)",
      },
    },
    "a bigint": {
      before: "(a, b) => (a.big - b.big) as any",
      fix: "(a, b) => Number(a.big - b.big)",
    },
    "a forgotten return": {
      before: "(a, b): any => { a.cost - b.cost; }",
      fix: "(a, b): any => { return a.cost - b.cost; }",
    },
    "paths with no return": {
      before: "(a, b): any => { if (a.cost < b.cost) return -1; }",
      fix: "(a, b): any => { if (a.cost < b.cost) return -1; if (a.cost > b.cost) return 1; return 0; }",
    },
    "a promise has no repair": { before: "(async (a: Job, b: Job) => a.cost - b.cost) as any" },
  },
  { wrap: sortingJobs },
);

examples("what the consumer asks for", {
  "a strict less-than": {
    before: "new LessHeap<Job>((a, b) => a.cost <= b.cost);",
    suggestions: {
      "Use a strict inequality, so that equal items tie; items that tie will come out in another order.":
        "new LessHeap<Job>((a, b) => a.cost < b.cost);",
    },
  },
  "a strict less-than in a set": {
    before: "new LessSet<Job>((a, b) => a.cost <= b.cost);",
    suggestions: {
      "Return false for equal items, and break ties on `id`.":
        "new LessSet<Job>((a, b) => (a.cost - b.cost || a.id - b.id) < 0);",
    },
  },
  "less-than for a difference": {
    before: "new LessHeap<Job>((a, b) => (b.cost - a.cost) as any);",
    fix: "new LessHeap<Job>((a, b) => b.cost - a.cost < 0);",
  },
  "less-than for a shared comparator": {
    before: "export const order = (a: Job, b: Job) => a.cost - b.cost; new LessHeap<Job>(order as any);",
    fix: "export const order = (a: Job, b: Job) => a.cost - b.cost; new LessHeap<Job>((a, b) => order(a, b) < 0);",
  },
  equality: {
    before: "distinct(words, (a, b): any => a.localeCompare(b));",
    suggestions: {
      "Return whether the two tie.": "distinct(words, (a, b): any => a.localeCompare(b) === 0);",
    },
  },
  "a key": {
    before: "sortByKey(jobs, ((a: Job, b: Job) => b.cost - a.cost) as any);",
    suggestions: {
      "Return the key `-a.cost` of one item.": "sortByKey(jobs, ((a: Job) => -a.cost) as any);",
    },
  },
  "a key for a shared comparator": {
    before: "export const order = (a: Job, b: Job) => a.cost - b.cost; sortByKey(jobs, order as any);",
    suggestions: {
      "Pass a function that returns the key `a.cost`.":
        "export const order = (a: Job, b: Job) => a.cost - b.cost; sortByKey(jobs, (a) => a.cost);",
    },
  },
  "a comparator for a key": {
    before: "jobs.sort((job: Job) => -job.cost);",
    suggestions: {
      "Sort by `-job.cost`, ascending.": "jobs.sort((job: Job, other: Job) => other.cost - job.cost);",
    },
  },
  "a comparator for a shared key": {
    before: "const costOf = (job: Job) => job.cost; jobs.sort(costOf);",
    suggestions: {
      "Sort by the result of `costOf`, ascending.":
        "const costOf = (job: Job) => job.cost; jobs.sort((a, b) => costOf(a) - costOf(b));",
    },
  },
  "the same slip in two functions": {
    before: "jobs.sort(direction > 0 ? (a, b) => (a.cost > b.cost ? 1 : -1) : (a, b) => (a.cost < b.cost ? 1 : -1));",
    suggestions: {
      "Return a negative number, 0 or a positive number.":
        "jobs.sort(direction > 0 ? (a, b) => a.cost - b.cost : (a, b) => b.cost - a.cost);",
    },
  },
  "a test of one item": {
    before: "jobs.sort(a => (a.done ? -1 : 1));",
    suggestions: {
      "Apply the test to both operands; items that tie will come out in another order.":
        "jobs.sort((a, b) => Number(b.done) - Number(a.done));",
    },
  },
  "only a sign": {
    before: "sortExactly(jobs, (a, b) => (a.cost - b.cost) as 0);",
    fix: "sortExactly(jobs, (a, b) => Math.sign(a.cost - b.cost) as 0);",
  },
  "a ladder where only signs compile": {
    before: "sortExactly(jobs, (a, b) => (a.cost > b.cost ? 1 : -1));",
    reordering: "sortExactly(jobs, (a, b) => (a.cost > b.cost ? 1 : a.cost < b.cost ? -1 : 0));",
  },
  "a direction that the table applies too": {
    before: 'column<Job>((a, b, order) => (order === "down" ? b.cost - a.cost : a.cost - b.cost));',
    suggestions: {
      "Always return the ascending order, and leave the direction to the table.":
        "column<Job>((a, b) => a.cost - b.cost);",
    },
  },
  "a doubled direction as a factor": {
    before: 'column<Job>((a, b, order) => (order === "up" ? 1 : -1) * (a.cost - b.cost));',
    suggestions: {
      "Always return the ascending order, and leave the direction to the table.":
        "column<Job>((a, b) => a.cost - b.cost);",
    },
  },
});

examples(
  "tests for an exact result",
  {
    "=== 1": {
      before: "a.localeCompare(b) === 1",
      fix: "a.localeCompare(b) > 0",
    },
    "== -1": {
      before: "a.localeCompare(b) == -1",
      fix: "a.localeCompare(b) < 0",
    },
    "!== 1": {
      before: "a.localeCompare(b) !== 1",
      fix: "a.localeCompare(b) <= 0",
    },
    "the constant first": {
      before: "-1 !== a.localeCompare(b)",
      fix: "0 <= a.localeCompare(b)",
    },
    "a switch": {
      before: "{ switch (a.localeCompare(b)) { case 1: return true; } }",
      fix: "{ switch (Math.sign(a.localeCompare(b))) { case 1: return true; } }",
    },
    "not a switch with other cases": { before: "{ switch (a.localeCompare(b)) { case 1: case 2: return true; } }" },
    "a result that may be missing": {
      before: "jobs[a.length].owner?.localeCompare(b) === 1",
      suggestions: {
        "Test the sign of the result, and count a missing one as a tie.":
          "(jobs[a.length].owner?.localeCompare(b) ?? 0) > 0",
      },
    },
  },
  { wrap: (text) => `register((a: string, b: string) => ${text});` },
);

examples("a missing comparator", {
  numbers: {
    before: "numbers.sort();",
    suggestions: {
      "Sort in ascending order.": "numbers.sort((a, b) => a - b);",
      "Sort in descending order.": "numbers.sort((a, b) => b - a);",
    },
  },
  dates: {
    before: "[new Date()].sort(undefined);",
    suggestions: {
      "Sort in ascending order.": "[new Date()].sort((a, b) => a.getTime() - b.getTime());",
      "Sort in descending order.": "[new Date()].sort((a, b) => b.getTime() - a.getTime());",
    },
  },
  objects: {
    before: "points.toSorted();",
    suggestions: {
      "Sort by `x`, ascending.": "points.toSorted((a, b) => a.x - b.x);",
      "Sort by `y`, ascending.": "points.toSorted((a, b) => a.y - b.y);",
    },
  },
  "a type's own fields before those that it inherits": {
    before: "interface Seat extends Point { row: number }\nnew Array<Seat>().sort();",
    suggestions: Object.fromEntries(
      ["row", "x", "y"].map((field) => [
        `Sort by \`${field}\`, ascending.`,
        `interface Seat extends Point { row: number }\nnew Array<Seat>().sort((a, b) => a.${field} - b.${field});`,
      ]),
    ),
  },
  tuples: {
    before: "new Array<[number, Date]>().sort();",
    suggestions: {
      "Sort by each element in turn, ascending.":
        "new Array<[number, Date]>().sort((a, b) => a[0] - b[0] || a[1].getTime() - b[1].getTime());",
    },
  },
  lists: {
    before: "[numbers].sort();",
    suggestions: {
      "Sort by the first element, ascending.": "[numbers].sort((a, b) => a[0] - b[0]);",
    },
  },
  "a set, after an argument that was left out": {
    before: "new Tree<Job>();",
    suggestions: {
      "Sort by `id`, ascending.": "new Tree<Job>([], (a, b) => a.id - b.id);",
    },
  },
  "a set of items with no id": {
    before: "new Tree<Point>(points);",
    suggestions: {
      "Sort by `x`, then `y`, ascending.": "new Tree<Point>(points, (a, b) => a.x - b.x || a.y - b.y);",
    },
  },
});
