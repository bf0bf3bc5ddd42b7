import { examples, sortingJobs } from "./examples.ts";

examples(
  "conversions",
  {
    "a wrap, which had flipped some pairs": {
      before: "(a, b) => (a.cost - b.cost) | 0",
      suggestions: {
        "Return the difference as it is.": "(a, b) => a.cost - b.cost",
      },
    },
    "a double tilde": {
      before: "(a, b) => ~~(a.cost - b.cost) || a.id - b.id",
      suggestions: {
        "Return the difference as it is.": "(a, b) => a.cost - b.cost || a.id - b.id",
      },
    },
    rounding: {
      before: "(a, b) => Math.round((a.cost - b.cost) / 10)",
      suggestions: {
        "Return the difference as it is.": "(a, b) => (a.cost - b.cost) / 10",
        "Round each key first, so that keys which round alike tie.":
          "(a, b) => Math.round(a.cost / 10) - Math.round(b.cost / 10)",
      },
    },
    "an absolute difference": {
      before: "(a, b) => Math.abs(a.cost - b.cost)",
      suggestions: {
        "Return the difference with its sign.": "(a, b) => a.cost - b.cost",
        "Compare the absolute value of each key.": "(a, b) => Math.abs(a.cost) - Math.abs(b.cost)",
      },
    },
    "subtracted text": {
      before: "(a, b) => (a.label as any) - (b.label as any)",
      suggestions: {
        "Compare the text with localeCompare.": "(a, b) => a.label.localeCompare(b.label)",
        "Compare the text with localeCompare, reading digits as numbers.":
          "(a, b) => a.label.localeCompare(b.label, undefined, { numeric: true })",
      },
    },
    "a NaN that skips the next key": {
      before:
        "(a, b) => { const gap = (a.eta ?? Infinity) - (b.eta ?? Infinity); return gap !== 0 ? gap : a.cost - b.cost; }",
      fix: "(a, b) => { const gap = (a.eta ?? Infinity) - (b.eta ?? Infinity) || 0; return gap !== 0 ? gap : a.cost - b.cost; }",
    },
  },
  { wrap: sortingJobs },
);

examples(
  "missing values",
  {
    "that tie with everything": {
      before: "(a, b) => (a.owner && b.owner ? a.owner.localeCompare(b.owner) : 0)",
      suggestions: {
        "Sort missing values last.":
          "(a, b) => (a.owner && b.owner ? a.owner.localeCompare(b.owner) : Number(!a.owner) - Number(!b.owner))",
        "Sort missing values first.":
          "(a, b) => (a.owner && b.owner ? a.owner.localeCompare(b.owner) : Number(!b.owner) - Number(!a.owner))",
      },
    },
    "behind an early return": {
      before: "(a, b) => { if (a.eta == null || b.eta == null) return 0; return a.eta - b.eta; }",
      suggestions: {
        "Sort missing values last.":
          "(a, b) => { if (a.eta == null || b.eta == null) return Number(a.eta == null) - Number(b.eta == null); return a.eta - b.eta; }",
        "Sort missing values first.":
          "(a, b) => { if (a.eta == null || b.eta == null) return Number(b.eta == null) - Number(a.eta == null); return a.eta - b.eta; }",
      },
    },
    "that go by another key": {
      before: "(a, b) => { if (a.closed && b.closed) return +a.closed - +b.closed; return a.cost - b.cost; }",
      suggestions: {
        "Sort missing values last.":
          "(a, b) => { if (!a.closed !== !b.closed) return !a.closed ? 1 : -1; if (a.closed && b.closed) return +a.closed - +b.closed; return a.cost - b.cost; }",
        "Sort missing values first.":
          "(a, b) => { if (!b.closed !== !a.closed) return !b.closed ? 1 : -1; if (a.closed && b.closed) return +a.closed - +b.closed; return a.cost - b.cost; }",
      },
    },
    "that give NaN": {
      before: "(a, b) => Number(a.eta) - Number(b.eta)",
      suggestions: {
        "Sort missing values last.":
          "(a, b) => (a.eta === undefined || b.eta === undefined ? Number(a.eta === undefined) - Number(b.eta === undefined) : Number(a.eta) - Number(b.eta))",
        "Sort missing values first.":
          "(a, b) => (a.eta === undefined || b.eta === undefined ? Number(b.eta === undefined) - Number(a.eta === undefined) : Number(a.eta) - Number(b.eta))",
      },
    },
    "a flag that may be unset": {
      before: "(a, b) => Number(b.starred) - Number(a.starred)",
      suggestions: {
        "Count a missing flag as false.": "(a, b) => Number(b.starred ?? false) - Number(a.starred ?? false)",
      },
    },
    "a default that binds too late": {
      before: "(a, b) => a.eta ?? 0 - (b.eta ?? 0)",
      suggestions: {
        "Apply the default to each key before subtracting.": "(a, b) => (a.eta ?? 0) - (b.eta ?? 0)",
      },
    },
    "the same, with a key to follow": {
      before: "(a, b) => a.eta || 0 - (b.eta || 0) || a.id - b.id",
      suggestions: {
        "Apply the default to each key before subtracting.": "(a, b) => (a.eta || 0) - (b.eta || 0) || a.id - b.id",
      },
    },
    "the same, with a value to follow that is not the default": {
      before: "(a, b) => a.eta || 0 - (b.eta || 0) || Math.sign(0)",
      suggestions: {
        "Apply the default to each key before subtracting.": "(a, b) => (a.eta || 0) - (b.eta || 0) || Math.sign(0)",
      },
    },
    "text that is asserted on one side": {
      before: "(a, b) => a.owner?.localeCompare(b.owner!) ?? 0",
      suggestions: {
        "Sort missing values first.": '(a, b) => (a.owner ?? "").localeCompare(b.owner ?? "")',
        "Sort missing values last.":
          "(a, b) => (a.owner && b.owner ? a.owner.localeCompare(b.owner) : Number(!a.owner) - Number(!b.owner))",
      },
    },
    "text among numbers": {
      before: "(a, b) => (a.cell < b.cell ? -1 : a.cell > b.cell ? 1 : 0)",
      suggestions: {
        "Sort text last.":
          '(a, b) => Number(typeof a.cell === "string") - Number(typeof b.cell === "string") || (a.cell < b.cell ? -1 : a.cell > b.cell ? 1 : 0)',
        "Sort text first.":
          '(a, b) => Number(typeof b.cell === "string") - Number(typeof a.cell === "string") || (a.cell < b.cell ? -1 : a.cell > b.cell ? 1 : 0)',
      },
    },
  },
  { wrap: sortingJobs },
);

examples(
  "potential faults",
  {
    "a throw": {
      before: "(a, b) => a.owner!.localeCompare(b.owner!)",
      suggestions: {
        "Sort missing values last.":
          "(a, b) => (a.owner === null || b.owner === null ? Number(a.owner === null) - Number(b.owner === null) : a.owner!.localeCompare(b.owner!))",
        "Sort missing values first.":
          "(a, b) => (a.owner === null || b.owner === null ? Number(b.owner === null) - Number(a.owner === null) : a.owner!.localeCompare(b.owner!))",
      },
    },
    "a NaN from parsing": {
      before: "(a, b) => parseFloat(a.label) - parseFloat(b.label)",
      suggestions: {
        "Sort keys that are NaN last.":
          "(a, b) => Number(Number.isNaN(parseFloat(a.label))) - Number(Number.isNaN(parseFloat(b.label))) || parseFloat(a.label) - parseFloat(b.label)",
        "Sort keys that are NaN first.":
          "(a, b) => Number(Number.isNaN(parseFloat(b.label))) - Number(Number.isNaN(parseFloat(a.label))) || parseFloat(a.label) - parseFloat(b.label)",
      },
    },
    "lost precision": {
      before: "(a, b) => Number(a.big) - Number(b.big)",
      suggestions: { "Subtract the bigints, then convert the difference.": "(a, b) => Number(a.big - b.big)" },
    },
  },
  { wrap: sortingJobs, report: "potential" },
);

examples(
  "mismatched operands",
  {
    "two fields": {
      before: "(a, b) => a.cost - b.id",
      suggestions: {
        "Compare `a.cost` with `b.cost`.": "(a, b) => a.cost - b.cost",
        "Compare `a.id` with `b.id`.": "(a, b) => a.id - b.id",
      },
    },
    "one side transformed": {
      before: "(a, b) => a.label.localeCompare(b.label.trim())",
      suggestions: {
        "Compare `a.label.trim()` with `b.label.trim()`.": "(a, b) => a.label.trim().localeCompare(b.label.trim())",
        "Compare `a.label` with `b.label`.": "(a, b) => a.label.localeCompare(b.label)",
      },
    },
    "one operand twice": {
      before: "(a, b) => a.big > b.big ? 1 : a.big < b.big ? -1 : b.cost - b.cost",
      suggestions: {
        "Compare `a.cost` with `b.cost`.": "(a, b) => a.big > b.big ? 1 : a.big < b.big ? -1 : a.cost - b.cost",
        "Compare `b.cost` with `a.cost`.": "(a, b) => a.big > b.big ? 1 : a.big < b.big ? -1 : b.cost - a.cost",
      },
    },
    "only one reading is lawful": {
      before: "(a, b) => (a.cost < b.cost ? -1 : a.cost > a.cost ? 1 : 0)",
      fix: "(a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0)",
    },
    "options in the locale's place": {
      before: "(a, b) => a.label.localeCompare(b.label, { numeric: true } as unknown as string)",
      suggestions: {
        "Use the default locale, and pass the options after it.":
          "(a, b) => a.label.localeCompare(b.label, undefined, { numeric: true })",
      },
    },
  },
  { wrap: sortingJobs },
);

examples(
  "orders that leave pairs open",
  {
    "a tolerance": {
      before: "(a, b) => (Math.abs(a.cost - b.cost) < 5 ? a.id - b.id : a.cost - b.cost)",
      suggestions: {
        "Count two keys as close when they round to the same multiple of the tolerance.":
          "(a, b) => (Math.round(a.cost / 5) === Math.round(b.cost / 5) ? a.id - b.id : a.cost - b.cost)",
        "Compare the keys exactly.": "(a, b) => (a.cost === b.cost ? a.id - b.id : a.cost - b.cost)",
      },
    },
    "either key": {
      before: "(a, b) => (a.cost < b.cost || a.due < b.due ? -1 : a.cost > b.cost || a.due > b.due ? 1 : 0)",
      suggestions: {
        "Compare the keys in turn, each only on a tie in those before it.":
          "(a, b) => a.cost - b.cost || a.due.getTime() - b.due.getTime()",
      },
    },
    "keys joined by and": {
      before: "(a, b) => a.cost - b.cost && a.id - b.id",
      suggestions: {
        "Use the second key only to break ties in the first.": "(a, b) => a.cost - b.cost || a.id - b.id",
      },
    },
    "the same, in a variable": {
      before: "(a, b) => { const order = a.cost - b.cost && a.id - b.id; return order; }",
      suggestions: {
        "Use the second key only to break ties in the first.":
          "(a, b) => { const order = a.cost - b.cost || a.id - b.id; return order; }",
      },
    },
    "a dependency order has no repair": {
      before: "(a, b) => (a.steps.includes(b.id) ? 1 : b.steps.includes(a.id) ? -1 : 0)",
    },
    "nor has a random one": { before: "(a, b) => a.cost - b.cost || Math.random() - 0.5" },
  },
  { wrap: sortingJobs },
);
