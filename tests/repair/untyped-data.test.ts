import { expect, test } from "vitest";
import { harmOnUntypedData } from "./untyped-data.ts";

const sorting = (result: string): string =>
  `export function arrange(items) { return items.sort((a, b) => ${result}); }`;

test.each([
  ["a.due < b.due ? -1 : 1", "a.due.getTime() - b.due.getTime()", /^throws/],
  ["a.cost < b.cost ? -1 : 1", "a.cost - b.cost", /^moves/],
])("the property test would refuse to turn %s into %s", (before, after, harm) => {
  expect(harmOnUntypedData({ source: sorting(before) }, sorting(after))).toMatch(harm);
});
