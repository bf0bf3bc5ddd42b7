import ts from "typescript";
import { expect, it } from "vitest";
import { occurrences } from "../../src/syntax/bindings.ts";

const SOURCE = String.raw`// rows
const rows = ["rows"], arrows = rows.length, rows$ = 1, $rows = { rows };
class Grid { #rows = \u0072ows; get size() { return this.#rows.concat($rows.rows); } }`;

it.each(["rows", "$rows", "rows$", "#rows", "absent", ""])(
  "finds what a walk of the whole tree finds for %j",
  (name) => {
    const file = ts.createSourceFile("a.ts", SOURCE, ts.ScriptTarget.Latest, true);
    const all = (node) => [node, ...node.getChildren().flatMap(all)];
    const grid = file.statements[1];
    for (const root of [file, grid]) {
      const expected = all(root).filter((node) => ts.isMemberName(node) && node.text === name);
      expect(occurrences(ts, root, name).map(({ pos }) => pos)).toEqual(expected.map(({ pos }) => pos));
    }
  },
);
