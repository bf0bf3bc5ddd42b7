import { describe, expect, it } from "vitest";
import { analyze, repeat, verdictsOf } from "./support.ts";

const KEYS = 100;
const last = `k${KEYS - 1}`;
const earlier = (part: (key: string) => string) => repeat(KEYS - 1, (index) => part(`k${index}`));

const FORMS: Record<string, (end: string) => string> = {
  "a || chain": (end) => `(a, b) => ${earlier((k) => `a.${k} - b.${k} || `)} (${end})`,
  "early returns": (end) =>
    `(a, b) => { ${earlier((k) => `if (a.${k} < b.${k}) return -1; if (a.${k} > b.${k}) return 1;`)} return ${end}; }`,
  "one reassigned local": (end) =>
    `(a, b) => { let d = 0; ${earlier((k) => `if (d === 0) d = a.${k} - b.${k};`)} return d || (${end}); }`,
  "nested ternaries": (end) => `(a, b) => ${earlier((k) => `a.${k} !== b.${k} ? a.${k} - b.${k} : `)} ${end}`,
  "a list of comparators": (end) => `chain(${earlier((k) => `(a, b) => a.${k} - b.${k},`)} (a, b) => ${end})`,
};

const sortWith = (comparator: string) => `
  interface Row { ${repeat(KEYS, (index) => `k${index}: number;`)} }
  declare const rows: Row[];
  const chain = (...orders: ((a: Row, b: Row) => number)[]) => (a: Row, b: Row) => {
    for (const order of orders) { const sign = order(a, b); if (sign) return sign; }
    return 0;
  };
  rows.sort(${comparator});`;

describe.each(Object.entries(FORMS))("100 keys as %s", (_name, form) => {
  it("are proved lawful", () => {
    expect(verdictsOf(analyze(sortWith(form(`a.${last} - b.${last}`))))).toEqual(["proved"]);
  });

  it("do not hide a fault in the last, or flood its message", () => {
    const fault = `Math.round(a.${last} - b.${last})`;
    const { findings, text } = analyze(sortWith(form(fault)));
    expect(findings.map(({ rule, start, end }) => [rule, text.slice(start, end)])).toEqual([
      ["valid-edge-cases", fault],
    ]);
    expect(findings[0]?.message).toContain(`[{${last}: `);
    expect(findings[0]?.witness?.items[0]?.source).toContain("k0: 1, k1: 1");
  });
});

it("finds the one field in 100 that equals reads and compareTo does not", () => {
  const { findings } = analyze(`class Wide {
    ${repeat(KEYS, (index) => `k${index} = 0;`)}
    equals(o: Wide) { return ${repeat(KEYS, (index) => `this.k${index} === o.k${index}`, " && ")}; }
    compareTo(o: Wide) { return ${repeat(KEYS - 1, (index) => `this.k${index} - o.k${index}`, " || ")}; }
  }`);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(`Break ties on \`${last}\`.`)]);
});
