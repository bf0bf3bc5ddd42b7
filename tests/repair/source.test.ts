import { examples } from "./examples.ts";

examples("layout", {
  "braces and else": {
    before: `jobs.sort((a, b) => {
    if (a.label > b.label) {
        return 1;
    } else {
        return -1;
    }
});`,
    reordering: `jobs.sort((a, b) => {
    if (a.label > b.label) {
        return 1;
    } else if (a.label < b.label) {
        return -1;
    } else {
        return 0;
    }
});`,
  },
  "tabs, CRLF and no semicolons": {
    before: "jobs.sort((a, b) => {\r\n\tif (a.label > b.label) return 1\r\n\treturn -1\r\n})\r\n",
    reordering:
      "jobs.sort((a, b) => {\r\n\tif (a.label > b.label) return 1\r\n\tif (a.label < b.label) return -1\r\n\treturn 0\r\n})\r\n",
  },
  "a conditional over several lines": {
    before: `jobs.sort((a, b) =>
  a.label > b.label
    ? 1
    : -1,
);`,
    reordering: `jobs.sort((a, b) =>
  a.label > b.label
    ? 1
    : a.label < b.label ? -1
    : 0,
);`,
  },
  "single quotes": {
    before: `register('');
jobs.sort((a, b) => {
  if (a.cell < b.cell) return -1;
  return a.cell > b.cell ? 1 : 0;
});`,
    suggestions: {
      "Sort text last.": `register('');
jobs.sort((a, b) => {
  if ((typeof a.cell === 'string') !== (typeof b.cell === 'string')) return typeof a.cell === 'string' ? 1 : -1;
  if (a.cell < b.cell) return -1;
  return a.cell > b.cell ? 1 : 0;
});`,
      "Sort text first.": `register('');
jobs.sort((a, b) => {
  if ((typeof b.cell === 'string') !== (typeof a.cell === 'string')) return typeof b.cell === 'string' ? 1 : -1;
  if (a.cell < b.cell) return -1;
  return a.cell > b.cell ? 1 : 0;
});`,
    },
  },
  "a guard in braces": {
    before: `jobs.sort((a, b) => {
  // Closed jobs.
  if (a.closed && b.closed) {
    return +a.closed - +b.closed;
  }
  return a.cost - b.cost;
});`,
    suggestions: {
      "Sort missing values last.": `jobs.sort((a, b) => {
  if (!a.closed !== !b.closed) {
    return !a.closed ? 1 : -1;
  }
  // Closed jobs.
  if (a.closed && b.closed) {
    return +a.closed - +b.closed;
  }
  return a.cost - b.cost;
});`,
      "Sort missing values first.": `jobs.sort((a, b) => {
  if (!b.closed !== !a.closed) {
    return !b.closed ? 1 : -1;
  }
  // Closed jobs.
  if (a.closed && b.closed) {
    return +a.closed - +b.closed;
  }
  return a.cost - b.cost;
});`,
    },
  },
  "no space after return": {
    before: "jobs.sort((a, b) => { return(a.cost > b.cost ? 1 : -1); });",
    reordering: "jobs.sort((a, b) => { return a.cost - b.cost; });",
  },
  precedence: {
    before: "jobs.sort((a, b) => direction * ((a.eta ?? 0) + 1 > (b.eta ?? 0) + 1 ? 1 : -1));",
    reordering: "jobs.sort((a, b) => direction * ((a.eta ?? 0) + 1 - ((b.eta ?? 0) + 1)));",
  },
});

examples("types", {
  "a return type without 0": {
    before: "jobs.sort((a, b): 1 | -1 => (a.cost > b.cost ? 1 : -1));",
    reordering: "jobs.sort((a, b): 1 | -1 | 0 => (a.cost > b.cost ? 1 : a.cost < b.cost ? -1 : 0));",
  },
  "not a shared return type without 0": {
    before: "type Side = 1 | -1; jobs.sort((a, b): Side => (a.cost > b.cost ? 1 : -1));",
  },
  "a helper of a function that returns only signs": {
    before: "const step = (a: Job, b: Job) => (a.cost > b.cost ? 1 : -1); jobs.sort((a, b): -1 | 0 | 1 => step(a, b));",
    reordering:
      "const step = (a: Job, b: Job) => (a.cost > b.cost ? 1 : a.cost < b.cost ? -1 : 0); jobs.sort((a, b): -1 | 0 | 1 => step(a, b));",
  },
  "not a variable that cannot hold 0": {
    before: "jobs.sort((a, b) => { const side: 1 | -1 = a.cost > b.cost ? 1 : -1; return side; });",
  },
  "no parameter is added to a named function": {
    before: "const place = (job: Job) => (job.done ? -1 : 1); jobs.sort(place); place(jobs[0]);",
    suggestions: {
      "Sort by the result of `place`, ascending.":
        "const place = (job: Job) => (job.done ? -1 : 1); jobs.sort((a, b) => place(a) - place(b)); place(jobs[0]);",
    },
  },
  "a mirror under a guard on both operands": {
    before:
      "jobs.sort((a, b) => { if (a.closed && b.closed) return +a.closed - +a.closed; return Number(!a.closed) - Number(!b.closed); });",
    suggestions: {
      "Compare `+a.closed` with `+b.closed`.":
        "jobs.sort((a, b) => { if (a.closed && b.closed) return +a.closed - +b.closed; return Number(!a.closed) - Number(!b.closed); });",
      "Compare `+b.closed` with `+a.closed`.":
        "jobs.sort((a, b) => { if (a.closed && b.closed) return +b.closed - +a.closed; return Number(!a.closed) - Number(!b.closed); });",
    },
  },
  "a predicate that other code calls is wrapped": {
    before:
      "const after = (a: Job, b: Job): boolean => a.cost > b.cost; jobs.sort(after as any); export const flag: boolean = after(jobs[0], jobs[1]);",
    suggestions: {
      "Put the first item last when `after` is true, and return 0 on ties.":
        "const after = (a: Job, b: Job): boolean => a.cost > b.cost; jobs.sort((a, b) => Number(after(a, b)) - Number(after(b, a))); export const flag: boolean = after(jobs[0], jobs[1]);",
      "Put the first item first when `after` is true, and return 0 on ties.":
        "const after = (a: Job, b: Job): boolean => a.cost > b.cost; jobs.sort((a, b) => Number(after(b, a)) - Number(after(a, b))); export const flag: boolean = after(jobs[0], jobs[1]);",
    },
  },
});

examples("comments", {
  "inside a conditional": {
    before: "jobs.sort((a, b) => (a.cost > b.cost ? 1 /* dearer */ : -1));",
    reordering: "jobs.sort((a, b) => (a.cost > b.cost ? 1 /* dearer */ : a.cost < b.cost ? -1 : 0));",
  },
  "between statements": {
    before: `jobs.sort((a, b) => {
  if (a.cost > b.cost) return 1; // dearer
  return -1;
});`,
    reordering: `jobs.sort((a, b) => {
  if (a.cost > b.cost) return 1; // dearer
  if (a.cost < b.cost) return -1;
  return 0;
});`,
  },
  "a repair that would delete one is withheld": {
    before: "jobs.sort((a, b) => (a.cost - b.cost) /* as in Java */ | 0);",
  },
  "so is one that would strand a directive": {
    before: `// @ts-expect-error A boolean.
numbers.sort((a, b) => a > b);`,
  },
});

const DEEP_PREDICATE = `const cost = (job: Job) => job.cost, total = (job: Job) => cost(job), sum = (job: Job) => total(job);
const checks = { isLate: (job: Job) => { if (!job.id) throw new Error("no id"); return sum(job) > 1; } };`;

examples("side effects", {
  "a difference reads each key once": {
    before: "jobs.sort((a, b) => (nextScore(a) > nextScore(b) ? 1 : -1));",
    reordering: "jobs.sort((a, b) => nextScore(a) - nextScore(b));",
  },
  "a ladder reads them into variables": {
    before: "jobs.sort((a, b) => (nextName(a) > nextName(b) ? 1 : -1));",
    reordering: `jobs.sort((a, b) => {
  const left = nextName(a);
  const right = nextName(b);
  return left > right ? 1 : left < right ? -1 : 0;
});`,
  },
  "not where that would call them more often": {
    before: "jobs.sort((a, b) => a.cost - b.cost || (nextName(a) > nextName(b) ? 1 : -1));",
  },
  "a visible pure helper may be repeated": {
    before: "const name = (job: Job) => job.label.trim(); jobs.sort((a, b) => (name(a) > name(b) ? 1 : -1));",
    reordering:
      "const name = (job: Job) => job.label.trim(); jobs.sort((a, b) => (name(a) > name(b) ? 1 : name(a) < name(b) ? -1 : 0));",
  },
  "so may a predicate that throws, or goes deeper than is followed": {
    before: `${DEEP_PREDICATE} jobs.sort((a, b) => (checks.isLate(a) ? -1 : checks.isLate(b) ? 1 : 0));`,
    suggestions: {
      "When `checks.isLate(a)` holds for both items, return 0; items that tie will come out in another order.": `${DEEP_PREDICATE} jobs.sort((a, b) => (checks.isLate(a) ? (checks.isLate(b) ? 0 : -1) : checks.isLate(b) ? 1 : 0));`,
    },
  },
  "one that counts its calls may not": {
    before:
      "export let calls = 0; const flag = (job: Job) => (calls++, job.done); jobs.sort((a, b) => (flag(a) ? -1 : flag(b) ? 1 : 0));",
  },
});

examples(
  "JavaScript",
  {
    "a key of unknown type": {
      before: "rows.sort((a, b) => a.price > b.price);",
      fix: "rows.sort((a, b) => (a.price < b.price ? -1 : a.price > b.price ? 1 : 0));",
    },
    "a JSDoc return type": {
      before: `/** @returns {boolean} */
function order(a, b) { return a.price > b.price; }
rows.sort(order);`,
      fix: `/** @returns {number} */
function order(a, b) { return a.price < b.price ? -1 : a.price > b.price ? 1 : 0; }
rows.sort(order);`,
    },
    "a JSDoc cast": {
      before: "rows.sort((a, b) => /** @type {number} */ (a.n) > /** @type {number} */ (b.n) ? 1 : -1);",
      reordering:
        "rows.sort((a, b) => /** @type {number} */ (a.n) > /** @type {number} */ (b.n) ? 1 : /** @type {number} */ (a.n) < /** @type {number} */ (b.n) ? -1 : 0);",
    },
  },
  { language: "js" },
);
