// The repairs for orders that are lawful, but not what was meant.
import { examples, sortingJobs } from "./examples.ts";

examples(
  "a key that stands for another value",
  {
    "a number as text": {
      before: "(a, b) => b.cost.toFixed(2).localeCompare(a.cost.toFixed(2))",
      suggestions: { "Compare the numbers themselves.": "(a, b) => b.cost - a.cost" },
    },
    "both rungs of a ladder": {
      before: "(a, b) => (`${a.cost}` < `${b.cost}` ? -1 : `${a.cost}` > `${b.cost}` ? 1 : 0)",
      suggestions: { "Compare the numbers themselves.": "(a, b) => (a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0)" },
    },
    "a negated comparison keeps its brackets": {
      before: "(a, b) => -a.due.toDateString().localeCompare(b.due.toDateString())",
      suggestions: { "Compare the dates themselves.": "(a, b) => -(a.due.getTime() - b.due.getTime())" },
    },
    "not a number that may be missing": {
      before: '(a, b) => String(a.eta ?? "").localeCompare(String(b.eta ?? ""))',
    },
    "not where a comment would go": {
      before: "(a, b) => String(a.cost /* gross */).localeCompare(String(b.cost))",
    },
  },
  { wrap: sortingJobs },
);

examples("a rank of 0", {
  "both sides": {
    before:
      "const R: Record<string, number> = { x: 0, y: 1 };\njobs.sort((a, b) => (R[a.label] || 5) - (R[b.label] || 5));",
    suggestions: {
      "Use `??`, which keeps a rank of 0.":
        "const R: Record<string, number> = { x: 0, y: 1 };\njobs.sort((a, b) => (R[a.label] ?? 5) - (R[b.label] ?? 5));",
    },
  },
  "past a comment": {
    before:
      "const R: Record<string, number> = { x: 0, y: 1 };\njobs.sort((a, b) => (R[a.label] /* last */ || 5) - (R[b.label] || 5));",
    suggestions: {
      "Use `??`, which keeps a rank of 0.":
        "const R: Record<string, number> = { x: 0, y: 1 };\njobs.sort((a, b) => (R[a.label] /* last */ ?? 5) - (R[b.label] ?? 5));",
    },
  },
  "not where the default also stands in for an earlier 0": {
    before:
      "const R: Record<string, number> = { x: 0, y: 1 };\njobs.sort((a, b) => (R[a.label] || R[a.label.trim()] || 5) - (R[b.label] || R[b.label.trim()] || 5));",
  },
  "not for indexOf, which gives -1": {
    before: "jobs.sort((a, b) => (words.indexOf(a.label) || 5) - (words.indexOf(b.label) || 5));",
  },
});

examples(
  "a dead key",
  {
    "three keys and two commas": {
      before: "(a, b) => (a.cost - b.cost, a.label.localeCompare(b.label), a.id - b.id)",
      suggestions: {
        "Use each key where those before it tie.":
          "(a, b) => a.cost - b.cost || a.label.localeCompare(b.label) || a.id - b.id",
      },
    },
    "a statement": {
      before: "(a, b) => {\n  a.cost - b.cost;\n  return a.id - b.id;\n}",
      suggestions: {
        "Return this comparison unless it ties.":
          "(a, b) => {\n  const order = a.cost - b.cost;\n  if (order !== 0) return order;\n  return a.id - b.id;\n}",
      },
    },
    "a method that is not called": {
      before: "(a, b) => Number(a.due.getTime > b.due.getTime) - Number(a.due.getTime < b.due.getTime)",
      suggestions: {
        "Call the method.":
          "(a, b) => Number(a.due.getTime() > b.due.getTime()) - Number(a.due.getTime() < b.due.getTime())",
      },
    },
    "a tiebreak behind `??`": {
      before: "(a, b) => a.label.localeCompare(b.label) ?? a.cost - b.cost",
      suggestions: {
        "Use each key where those before it tie.": "(a, b) => a.label.localeCompare(b.label) || a.cost - b.cost",
      },
    },
    "not where the key would break a law": {
      before: "(a, b) => (a.cost > b.cost ? 1 : 0, a.id - b.id)",
    },
  },
  { wrap: sortingJobs },
);

examples(
  "a dropped copy",
  {
    "a variable takes it": {
      before: "let list = jobs;\nlist.toSorted((a, b) => a.id - b.id);\nregister(list);",
      suggestions: {
        "Assign the sorted list to `list`.":
          "let list = jobs;\nlist = list.toSorted((a, b) => a.id - b.id);\nregister(list);",
      },
    },
    "a constant is sorted in place": {
      before: "[...jobs].sort((a, b) => a.id - b.id);",
      suggestions: { "Sort `jobs` in place.": "jobs.sort((a, b) => a.id - b.id);" },
    },
    "not a read-only list": {
      before: "const list: readonly Job[] = jobs;\nlist.toSorted((a, b) => a.id - b.id);",
    },
    "not state": {
      before:
        "declare function useState(): [Job[]];\nconst [list] = useState();\nlist.toSorted((a, b) => a.id - b.id);",
    },
  },
  { usesResults: true },
);

const withState = (code: string): string =>
  `declare function useState(): [Job[]];\nconst [list] = useState();\n${code}`;
const OF_STATE = { wrap: withState, report: "potential" } as const;
const copiedBy = (method: string) => ({
  before: "register(list.sort((a, b) => a.id - b.id));",
  suggestions: { "Sort a copy, and leave `list` as it is.": `register(list.${method}((a, b) => a.id - b.id));` },
});
const project = (lib: string) => ({
  ...OF_STATE,
  compilerOptions: { configFilePath: "/examples/tsconfig.json", lib: [lib] },
});

examples(
  "state, where the lib has toSorted",
  { "a used result": copiedBy("toSorted"), "not a statement": { before: "list.sort((a, b) => a.id - b.id);" } },
  project("lib.es2023.d.ts"),
);
examples("state, under an older lib", { "a used result": copiedBy("slice().sort") }, project("lib.es2020.d.ts"));
examples("state, with no project", { "a used result": copiedBy("slice().sort") }, OF_STATE);

const handedTo = (taker: string, method = "sort"): string =>
  `declare function ${taker}(read: () => Job[]): void;\n${taker}(() => list.${method}((a, b) => a.id - b.id));`;

examples(
  "state that a function sorts and returns",
  {
    "for its result": {
      before: handedTo("computed"),
      suggestions: { "Sort a copy, and leave `list` as it is.": handedTo("computed", "slice().sort") },
    },
    "not where the caller may drop the result": { before: handedTo("onClick") },
    "not in a later key of a sort, before a read that sees the order": {
      before:
        'declare const _: any;\n_.sortBy(jobs, "id", () => list.sort((a, b) => a.id - b.id)[0]);\nregister(list);',
    },
  },
  OF_STATE,
);
