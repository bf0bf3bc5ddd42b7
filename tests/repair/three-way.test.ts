import { examples, sortingJobs } from "./examples.ts";

examples(
  "two outcomes become three",
  {
    numbers: {
      before: "(a, b) => a.cost > b.cost ? 1 : -1",
      reordering: "(a, b) => a.cost - b.cost",
    },
    descending: {
      before: "(a, b) => (a.cost >= b.cost ? -1 : 1)",
      reordering: "(a, b) => b.cost - a.cost",
    },
    strings: {
      before: "(a, b) => (a.label > b.label ? 1 : -1)",
      reordering: "(a, b) => (a.label > b.label ? 1 : a.label < b.label ? -1 : 0)",
    },
    bigints: {
      before: "(a, b) => (a.big <= b.big ? -1 : 1)",
      reordering: "(a, b) => (a.big < b.big ? -1 : a.big > b.big ? 1 : 0)",
    },
    dates: {
      before: "(a, b) => (a.due < b.due ? -1 : 0)",
      fix: "(a, b) => (a.due < b.due ? -1 : a.due > b.due ? 1 : 0)",
    },
    booleans: {
      before: "(a, b) => (a.done > b.done ? 1 : 0)",
      fix: "(a, b) => (a.done > b.done ? 1 : a.done < b.done ? -1 : 0)",
    },
    "never positive": {
      before: "(a, b) => (a.label > b.label ? 0 : -1)",
      reordering: "(a, b) => (a.label > b.label ? 1 : a.label < b.label ? -1 : 0)",
    },
    "the sign of a comparison": {
      before: "(a, b) => (a.label.localeCompare(b.label) > 0 ? 1 : -1)",
      reordering: "(a, b) => a.label.localeCompare(b.label)",
    },
    "a captured direction": {
      before: "(a, b) => (a.cost > b.cost ? direction : -direction)",
      reordering: "(a, b) => (a.cost > b.cost ? direction : a.cost < b.cost ? -direction : 0)",
    },
    "both directions at once": {
      before: "(a, b) => (direction > 0 ? (a.cost > b.cost ? 1 : -1) : a.cost < b.cost ? 1 : -1)",
      reordering: "(a, b) => (direction > 0 ? a.cost - b.cost : b.cost - a.cost)",
    },
    "the last key of a chain": {
      before: "(a, b) => a.label.localeCompare(b.label) || (a.cost > b.cost ? 1 : -1)",
      reordering: "(a, b) => a.label.localeCompare(b.label) || a.cost - b.cost",
    },
    "if and return": {
      before: "(a, b) => { if (a.cost > b.cost) return 1; return -1; }",
      reordering: "(a, b) => { return a.cost - b.cost; }",
    },
    assignments: {
      before: "(a, b) => { let r; if (a.label > b.label) r = 1; else r = -1; return r; }",
      reordering:
        "(a, b) => { let r; if (a.label > b.label) r = 1; else if (a.label < b.label) r = -1; else r = 0; return r; }",
    },
    "a chain of one-sided cases": {
      before: "(a, b) => { if (a.cost > b.cost) return 1; if (a.big > b.big) return 1; return 0; }",
      fix: "(a, b) => { if (a.cost > b.cost) return 1; if (a.cost < b.cost) return -1; if (a.big > b.big) return 1; if (a.big < b.big) return -1; return 0; }",
    },
    "a test with no mirror": {
      before: "(a, b) => (a.done && !b.done ? -1 : 1)",
      fix: "(a, b) => (a.done && !b.done ? -1 : b.done && !a.done ? 1 : 0)",
    },
    "a boolean as a number": {
      before: "(a, b) => Number(a.cost < b.cost)",
      fix: "(a, b) => b.cost - a.cost",
    },
    "unequal keys, in no direction": {
      before: "(a, b) => (a.cost === b.cost ? 0 : 1)",
      suggestions: {
        "Put unequal keys in ascending order.": "(a, b) => a.cost - b.cost",
        "Put unequal keys in descending order.": "(a, b) => b.cost - a.cost",
      },
    },
  },
  { wrap: sortingJobs },
);

examples(
  "ties",
  {
    "a constant after the last key": {
      before: "(a, b) => a.cost - b.cost || 1",
      fix: "(a, b) => a.cost - b.cost",
    },
    "a constant that ends a ladder": {
      before: "(a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : -1)",
      suggestions: {
        "Return 0 when neither item goes first; items that tie will come out in another order.":
          "(a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0)",
      },
    },
    "a loose inequality": {
      before: "(a, b) => (a.cost <= b.cost ? -1 : a.cost > b.cost ? 1 : 0)",
      suggestions: {
        "Use a strict inequality, so that equal items tie; items that tie will come out in another order.":
          "(a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0)",
      },
    },
    "Date identity": {
      before: "(a, b) => (a.due === b.due ? 0 : a.due < b.due ? -1 : 1)",
      suggestions: {
        "Compare the dates by their time.":
          "(a, b) => (a.due.getTime() === b.due.getTime() ? 0 : a.due < b.due ? -1 : 1)",
      },
    },
    "both null": {
      before:
        "(a, b) => { if (a.owner === null) return 1; if (b.owner === null) return -1; return a.owner.localeCompare(b.owner); }",
      fix: "(a, b) => { if (a.owner === null) return b.owner === null ? 0 : 1; if (b.owner === null) return -1; return a.owner.localeCompare(b.owner); }",
    },
    "both missing, with the second read later": {
      before:
        "(a, b) => { const x = a.eta; if (x === undefined) return 1; const y = b.eta; if (y === undefined) return -1; return x - y; }",
      fix: "(a, b) => { const x = a.eta; if (x === undefined) return b.eta === undefined ? 0 : 1; const y = b.eta; if (y === undefined) return -1; return x - y; }",
    },
    "both pinned, with a key to follow": {
      before: "(a, b) => (a.done ? 1 : b.done ? -1 : a.cost - b.cost)",
      suggestions: {
        "When `a.done` holds for both items, go on to the next key.":
          "(a, b) => (a.done && !b.done ? 1 : b.done && !a.done ? -1 : a.cost - b.cost)",
        "When `a.done` holds for both items, return 0.":
          "(a, b) => (a.done ? (b.done ? 0 : 1) : b.done ? -1 : a.cost - b.cost)",
      },
    },
    "pinned from one side": {
      before: '(a, b) => (a.label === "none" ? -1 : a.label.localeCompare(b.label))',
      suggestions: {
        'Ask `a.label === "none"` of both items, and return 0 if it holds for both.':
          '(a, b) => (a.label === "none" ? (b.label === "none" ? 0 : -1) : b.label === "none" ? 1 : a.label.localeCompare(b.label))',
      },
    },
  },
  { wrap: sortingJobs },
);

examples("a new tie may lose an entry", {
  "a sorted set of numbers": {
    before: "new TreeSet<number>((a, b) => (a > b ? 1 : -1));",
    suggestions: {
      "Return a negative number, 0 or a positive number; the collection keeps only one of the items that tie.":
        "new TreeSet<number>((a, b) => (a > b ? 1 : a < b ? -1 : 0));",
    },
  },
  "a sorted set of items with an id": {
    before: "new TreeSet<Job>((a, b) => a.cost - b.cost || 1);",
    suggestions: {
      "Return 0 when neither item goes first, and break ties on `id`.":
        "new TreeSet<Job>((a, b) => a.cost - b.cost || a.id - b.id);",
    },
  },
  "an exported comparator": {
    before: "export const order = (a: Point, b: Point) => (a.x > b.x ? 1 : -1); points.sort(order);",
    suggestions: {
      "Return a negative number, 0 or a positive number; this changes the result for every caller of `order`, and a sorted set keeps only one of the items that tie.":
        "export const order = (a: Point, b: Point) => a.x - b.x; points.sort(order);",
    },
  },
  "a comparator exported by name": {
    before: "const order = (a: Point, b: Point) => (a.x > b.x ? 1 : -1); points.sort(order); export { order };",
    suggestions: {
      "Return a negative number, 0 or a positive number; this changes the result for every caller of `order`, and a sorted set keeps only one of the items that tie.":
        "const order = (a: Point, b: Point) => a.x - b.x; points.sort(order); export { order };",
    },
  },
  "a comparator that is handed to unknown code": {
    before: "const order = (a: Point, b: Point) => (a.x > b.x ? 1 : -1); points.sort(order); register(order);",
    suggestions: {
      "Return a negative number, 0 or a positive number; this changes the result for every caller of `order`, and a sorted set keeps only one of the items that tie.":
        "const order = (a: Point, b: Point) => a.x - b.x; points.sort(order); register(order);",
    },
  },
  "a helper of an exported comparator": {
    before:
      "const step = (a: Point, b: Point) => (a.x > b.x ? 1 : -1); export const order = (a: Point, b: Point) => step(a, b); points.sort(order);",
    suggestions: {
      "Return a negative number, 0 or a positive number; this changes the result for every caller of `step`, and a sorted set keeps only one of the items that tie.":
        "const step = (a: Point, b: Point) => a.x - b.x; export const order = (a: Point, b: Point) => step(a, b); points.sort(order);",
    },
  },
  "a comparator with no known use": {
    before: "export const order: Order<Point> = (a, b) => (a.x > b.x ? 1 : -1);",
    suggestions: {
      "Return a negative number, 0 or a positive number; this changes the result for every caller of `order`, and a sorted set keeps only one of the items that tie.":
        "export const order: Order<Point> = (a, b) => a.x - b.x;",
    },
  },
  "a comparator shared by a sort and a set": {
    before: "const order = (a: number, b: number) => (a > b ? 1 : -1); numbers.sort(order); new TreeSet(order);",
    suggestions: {
      "Return a negative number, 0 or a positive number; the collection keeps only one of the items that tie.":
        "const order = (a: number, b: number) => (a > b ? 1 : a < b ? -1 : 0); numbers.sort(order); new TreeSet(order);",
    },
  },
  "no such warning where only sorts use it": {
    before: "const order = (a: Point, b: Point) => (a.x > b.x ? 1 : -1); points.sort(order); points.toSorted(order);",
    reordering: "const order = (a: Point, b: Point) => a.x - b.x; points.sort(order); points.toSorted(order);",
  },
});

examples("an autofix does nothing new to the keys", {
  "declared numbers keep their inequality": {
    before: "jobs.sort((a, b) => (a.cost < b.cost ? -1 : 1));",
    fix: "jobs.sort((a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0));",
  },
  "computed numbers are subtracted": {
    before: "jobs.sort((a, b) => (a.due.getTime() < b.due.getTime() ? -1 : 1));",
    fix: "jobs.sort((a, b) => a.due.getTime() - b.due.getTime());",
  },
  "so are lengths": {
    before: "jobs.sort((a, b) => (a.steps.length < b.steps.length ? -1 : 1));",
    fix: "jobs.sort((a, b) => a.steps.length - b.steps.length);",
  },
  "a key behind ! is not": {
    before: "jobs.sort((a, b): any => a.eta! > b.eta!);",
    fix: "jobs.sort((a, b): any => (a.eta! < b.eta! ? -1 : a.eta! > b.eta! ? 1 : 0));",
  },
  "a flag is read as a test, as before": {
    before: "jobs.sort((a, b) => a.cost - b.cost || (a.done ? 1 : 0));",
    fix: "jobs.sort((a, b) => a.cost - b.cost || Number(!b.done) - Number(!a.done));",
  },
  "a helper that only sorts use": {
    before:
      "const order = (a: Job, b: Job): any => a.cost > b.cost; jobs.sort(order); jobs.toSorted((a, b) => order(a, b));",
    fix: "const order = (a: Job, b: Job): any => a.cost - b.cost; jobs.sort(order); jobs.toSorted((a, b) => order(a, b));",
  },
});

examples("distinct items must not come to tie in a set", {
  "words of one length": { before: "new TreeSet<string>((a, b) => (a.length > b.length ? 1 : -1));" },
});
