// Repairs that keep to what the author wrote, and the autofixes that are held back for the result's sake.
import { examples, sortingJobs } from "./examples.ts";

examples(
  "small edits",
  {
    "a repeated test": {
      before: "(a, b) => (a.cost < b.cost ? -1 : b.cost > a.cost ? 1 : 0)",
      suggestions: { "Flip `b.cost > a.cost`.": "(a, b) => (a.cost < b.cost ? -1 : b.cost < a.cost ? 1 : 0)" },
    },
    "optional text, descending": {
      before: '(a, b) => b.owner?.localeCompare(a.owner ?? "") ?? 0',
      suggestions: {
        "Sort missing values last.": '(a, b) => (b.owner ?? "").localeCompare(a.owner ?? "")',
        "Sort missing values first.":
          "(a, b) => (b.owner && a.owner ? b.owner.localeCompare(a.owner) : Number(!b.owner) - Number(!a.owner))",
      },
    },
  },
  { wrap: sortingJobs },
);

examples("who wins a tie", {
  "the first item is taken": {
    before: "export const [best] = points.sort((a, b) => (a.x > b.x ? 1 : -1)).map((it) => it.y);",
    reordering: "export const [best] = points.sort((a, b) => a.x - b.x).map((it) => it.y);",
  },
  "the last item is taken": {
    before: "export const best = points.sort((a, b) => (a.x > b.x ? 1 : -1)).at(-1);",
    reordering: "export const best = points.sort((a, b) => a.x - b.x).at(-1);",
  },
  "ties that gave 1 stay where they were": {
    before: "export const best = points.sort((a, b) => (a.x < b.x ? -1 : 1))[0];",
    fix: "export const best = points.sort((a, b) => (a.x < b.x ? -1 : a.x > b.x ? 1 : 0))[0];",
  },
});

examples("shuffles", {
  "whose result is used": {
    before: "export const mixed = [...words].sort(() => Math.random() - 0.5);",
    suggestions: {
      "Shuffle a copy, by one random key for each item.": [
        "export const mixed = [...words]",
        "  .map((item) => ({ item, key: Math.random() }))",
        "  .sort((a, b) => a.key - b.key)",
        "  .map(({ item }) => item);",
      ].join("\n"),
    },
  },
  "in place": { before: "words.sort(() => Math.random() - 0.5);" },
  "of an entry that is read later": {
    before: [
      "const piles = [words];",
      "export const [top] = piles[0].sort(() => Math.random() - 0.5);",
      "export const rest = piles[0];",
    ].join("\n"),
  },
});
