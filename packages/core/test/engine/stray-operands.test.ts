import { expect, it } from "vitest";
import { analyze } from "./support.ts";

const POTENTIAL = { settings: { report: "potential" } };

const sorting = (comparator) =>
  `declare const boxes: { w: number; h: number; name: string; nick?: string; alias?: string; page: { zoom: number } }[]; boxes.sort((a, b) => ${comparator});`;

it.each([
  ["b.w + b.h - (a.w + b.h)", "h"],
  ["a.w * 7 + a.h * 3 - (b.w * 7 + a.h * 3)", "h"],
  ["Math.hypot(a.w - 1, a.h - 2) - Math.hypot(a.w - 1, b.h - 2)", "w"],
  ["`${a.name} ${a.w}`.localeCompare(`${b.name} ${a.w}`)", "w"],
])("%s is a potential fault", (comparator, field) => {
  expect(analyze(sorting(comparator)).findings).toEqual([]);
  expect(analyze(sorting(comparator), POTENTIAL).findings).toMatchObject([
    { messageId: "strayOperand", data: { field } },
  ]);
});

it.each([
  "a.w * a.h - b.w * b.h",
  "a.name.localeCompare(b.name) || (a.nick ?? a.name).localeCompare(b.nick ?? a.name)",
  "a.h - b.h || a.w * a.h - b.w * a.h",
  "a.w * a.page.zoom - b.w * a.page.zoom",
])("%s has no stray operand", (comparator) => {
  expect(analyze(sorting(comparator), POTENTIAL).findings.map(({ messageId }) => messageId)).not.toContain(
    "strayOperand",
  );
});

it.each([
  ['(a.nick ?? a.alias ?? "").localeCompare(b.nick ?? a.alias ?? "")', "a.alias"],
  ["(a.nick || b.name).toLowerCase().localeCompare((b.nick || b.name).toLowerCase())", "b.name"],
  ["(a.w > 0 ? a.w : a.page.zoom) - (b.w > 0 ? b.w : a.page.zoom)", "a.page.zoom"],
])("%s is a fault under recommended, and one name mends it", (comparator, stray) => {
  const source = sorting(comparator);
  const [finding, ...others] = analyze(source).findings;
  expect([finding.messageId, source.slice(finding.start, finding.end), others]).toEqual(["strayOperand", stray, []]);
  const edit = { start: finding.start, end: finding.start + 1, text: stray.startsWith("a") ? "b" : "a" };
  expect(finding.repairs().suggestions.map(({ edits }) => edits)).toEqual([[edit]]);
});

it("suggests the other item's field, and does not apply it unasked", () => {
  const { fix, suggestions } = analyze(sorting("a.w + a.h - (b.w + a.h)"), POTENTIAL).findings[0].repairs();
  expect(fix).toBeUndefined();
  expect(suggestions.map(({ edits }) => edits.map(({ text }) => text))).toEqual([["b"]]);
});
