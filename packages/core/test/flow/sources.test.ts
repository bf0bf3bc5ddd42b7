import ts from "typescript";
import { describe, expect, it } from "vitest";
import { nodeMaking } from "../../src/evidence/made/made.ts";
import { producersOf } from "../../src/evidence/made/producers.ts";
import { ELEMENT, KEYS, VALUES } from "../../src/flow/backward/trail.ts";
import { sourcesOf } from "../../src/flow/sources.ts";
import { linkParents } from "../../src/syntax/nodes.ts";
import { occurrences } from "../../src/syntax/bindings.ts";
import { analyze, repeat } from "../engine/support.ts";
import { createProject } from "../sites/support.ts";

/** The argument of the first `use(…)` in some code. */
function used(code) {
  const { host, file } = createProject({ "case.js": code });
  linkParents(ts, file);
  return { host, value: occurrences(ts, file, "use")[0].parent.arguments[0] };
}

function sources(code, ...path) {
  const { host, value } = used(code);
  return [...new Set(sourcesOf(host, value, { path }).map(({ kind, node }) => `${kind} ${node.getText()}`))];
}

describe("sourcesOf", () => {
  it.each([
    "rows.slice(0, 3)",
    "rows.splice(0, 3)",
    "structuredClone(rows)",
    "[...new Set(rows)]",
    "_.sortBy(rows, 'n')",
    "_(rows).uniqBy('n').take(3).value()",
    "R.take(3, rows)",
    "Object.values(_.keyBy(rows, 'n'))",
    "rows.reduce((all, row) => [...all, row], [])",
    "same(rows)",
  ])("follows the items through %s", (list) => {
    const code = `import * as R from "ramda"; const same = (it) => it;
      function f() { const rows = [{ n: 1 }, {}]; use(${list}); }`;
    expect(sources(code, ELEMENT, "n").slice(0, 2)).toEqual(["value 1", "absent {}"]);
  });

  it("stops at a copy, and goes through a sort in place", () => {
    expect(sources("const copy = rows.slice(); use(copy.sort().reverse());")).toEqual(["value rows.slice()"]);
  });

  it("takes the writes that come before the use, and none to another variable of that name", () => {
    const code = "const rows = [1]; rows.push(2); { const rows = []; rows.push(3); } use(rows); rows.push(4);";
    expect(sources(code, ELEMENT)).toEqual(["value 1", "value 2"]);
  });

  it("finds the keys and the values of a table", () => {
    const code = "const table = new Map([['a', 1]]); table.set('b', 2); use(table);";
    expect(sources(code, KEYS)).toEqual(["value 'a'", "value 'b'"]);
    expect(sources(code, VALUES)).toEqual(["value 1", "value 2"]);
  });

  it("says what it could not follow", () => {
    expect(sources("const rows = [1]; fill(rows); use(rows);", ELEMENT)).toEqual(["value 1", "unknown fill(rows)"]);
    expect(sources("export function f(rows) { use(rows); } f([1]);", ELEMENT)).toEqual(["value 1", "unknown rows"]);
    expect(sources("function f(structuredClone) { use(structuredClone([1])); }", ELEMENT)).toEqual([
      "unknown structuredClone([1])",
    ]);
  });

  it("ends a very long chain in unknown", () => {
    const chain = `const w0 = [{ n: 1 }]; ${repeat(400, (index) => `const w${index + 1} = w${index}.slice();\n`)}`;
    expect(sources(`${chain} use(w400);`, ELEMENT)).toEqual([expect.stringMatching(/^unknown w\d+/)]);
    expect(analyze({ "case.js": `${chain} use(w400.sort((a, b) => a.n - b.n));` }).findings).toEqual([]);
  });
});

describe("the node that makes a value", () => {
  const maker = (items, value) => {
    const { host, value: list } = used(`export const f = (rows) => use(${items});`);
    return nodeMaking(producersOf(host, list)("@.due"), value)?.getText();
  };

  it.each([
    ["rows.map((row) => ({ due: row.open ? 1 : null }))", null, "null"],
    ["[{ due: 1 }, { id: 2 }]", undefined, "{ id: 2 }"],
    ["[{ due: 1 }, { due: NaN }]", NaN, "NaN"],
    ["[{ due: 1 }, { due: 'never' }]", "never", "'never'"],
    ["[{ due: 1 }, { due: -Infinity }]", -Infinity, "-Infinity"],
    ["[{ due: 1 }, { due: null }].filter((row) => row.due)", null, undefined],
    ["rows.map((row) => ({ due: (row.open ? 1 : NaN) || 0 }))", NaN, undefined],
  ])("in %s, for %s", (items, value, expected) => {
    expect(maker(items, value)).toBe(expected);
  });
});
