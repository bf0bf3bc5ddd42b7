import { describe, expect, it } from "vitest";
import { analyze, repeat, verdictsOf } from "./support.ts";

const FLAGS = 12;
const PRELUDE = `
  interface Row {
    rank: number; cost: number; name: string; eta?: number; pinned: boolean; hidden: boolean; parts: number[];
    ${repeat(FLAGS, (index) => `flag${index}: boolean; key${index}: number;`)}
  }
  declare const rows: Row[], descending: boolean, byName: boolean, direction: 1 | -1;`;
const verdictOf = (body: string) => verdictsOf(analyze(`${PRELUDE} rows.sort((a, b) => { ${body} });`)).join();

const flagLadder = repeat(
  FLAGS,
  (index) => `if (a.flag${index} && !b.flag${index}) return -1; if (!a.flag${index} && b.flag${index}) return 1;`,
);
const nestedKeys = (last: string, index = 0): string =>
  index === FLAGS
    ? last
    : `if (a.key${index} === b.key${index}) { ${nestedKeys(last, index + 1)} } else return a.key${index} < b.key${index} ? -1 : 1;`;

// Each lawful form comes with a slip in it, so that a proof which skips that part would show.
describe.each([
  {
    name: "a ladder of more flags than can be tried together",
    lawful: `${flagLadder} return a.rank - b.rank;`,
    faulty: `${flagLadder} return a.rank > b.rank ? 1 : 0;`,
  },
  {
    name: "keys nested in each other's ties",
    lawful: nestedKeys("return a.rank - b.rank;"),
    faulty: nestedKeys("return a.rank < b.rank ? -1 : 0;"),
  },
  {
    name: "another key for each group",
    lawful: "if (a.pinned !== b.pinned) return a.pinned ? -1 : 1; return a.pinned ? a.rank - b.rank : b.cost - a.cost;",
    faulty: "if (a.pinned !== b.pinned) return a.pinned ? -1 : 1; return a.hidden ? a.rank - b.rank : b.cost - a.cost;",
  },
  {
    name: "a sum of flags in one group, beside keys in the other",
    lawful:
      "if (a.pinned !== b.pinned) return a.pinned ? -1 : 1; return a.pinned ? a.rank - b.rank || a.cost - b.cost : +a.flag0 + +a.flag1 - +b.flag0 - +b.flag1;",
    faulty:
      "if (a.pinned !== b.pinned) return a.pinned ? -1 : 1; return a.pinned ? a.rank - b.rank || a.cost - b.cost : +a.flag0 + +a.flag1 - +b.flag0 + +b.flag1;",
  },
  {
    name: "captured flags and a factor",
    lawful:
      "return direction * (byName ? a.name.localeCompare(b.name) : descending ? b.rank - a.rank : a.rank - b.rank);",
    faulty:
      "return direction * (byName ? a.name.localeCompare(b.name) : descending ? +(b.rank > a.rank) : a.rank - b.rank);",
  },
  {
    name: "missing values put last",
    lawful:
      "if (a.eta === undefined) return b.eta === undefined ? 0 : 1; return b.eta === undefined ? -1 : a.eta - b.eta;",
    faulty:
      "if (a.eta === undefined) return b.eta === undefined ? 0 : 1; return b.eta === undefined ? 1 : a.eta - b.eta;",
  },
  {
    name: "a short cut on equality",
    lawful: "if (a.name === b.name) return 0; return a.name.length - b.name.length;",
    faulty: "if (a.name === b.name) return 0; return a.rank - b.rank;",
  },
])("$name", ({ lawful, faulty }) => {
  it("is proved", () => {
    expect(verdictOf(lawful)).toBe("proved");
  });

  it("is broken by a slip", () => {
    expect(verdictOf(faulty)).toMatch(/^broken/);
  });
});

it("does not prove a loop, whose later rounds it has not seen", () => {
  const body = `
    if (a.parts.length !== b.parts.length) return a.parts.length - b.parts.length;
    for (let i = 0; i < a.parts.length; i++) if (a.parts[i] !== b.parts[i]) return a.parts[i] - b.parts[i];
    return 0;`;
  expect(verdictOf(body)).toBe("bounded");
});

it.each(["result !== 0", "result"])("blames the test of a missing value, not the `%s` that passes it on", (test) => {
  const { findings, text } = analyze(`${PRELUDE}
    function compareEta(a: Row, b: Row) { if (a.eta && b.eta) return a.eta - b.eta; return 0; }
    rows.sort((a, b) => { const result = compareEta(a, b); if (${test}) return result; return a.rank - b.rank; });`);
  expect(findings.map(({ start, end }) => text.slice(start, end))).toEqual(["a.eta && b.eta"]);
});
