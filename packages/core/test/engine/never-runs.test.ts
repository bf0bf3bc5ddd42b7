import { afterEach, expect, it, vi } from "vitest";
import { analyze } from "./support.ts";

afterEach(() => vi.unstubAllGlobals());

const CALL = "globalThis.tripwire()";

it.each([
  `${CALL}; words.sort((a, b) => { ${CALL}; return a < b ? -1 : 1; });`,
  `class Item { get key() { ${CALL}; return 1; } valueOf() { ${CALL}; return 1; } }
   [new Item()].sort((a, b) => a.key - b.key || (a > b ? 1 : -1));`,
  `words.sort((a, b) => a.constructor.constructor("${CALL}")() - b.length);`,
  `words.sort((a, b) => a["constr" + "uctor"]["constr" + "uctor"]("${CALL}")() || (a < b ? -1 : 1));`,
  `words.sort((a, b) => Math.constructor.constructor("${CALL}")() || eval("${CALL}") || new Function("${CALL}")());`,
  `words.sort((a, b) => a.split("").map.constructor("${CALL}")() || a.replace(/a/, () => ${CALL}).length);`,
  `words.sort((a, b) => { a.__proto__.tripped = b.split("").__proto__.__proto__.tripped = 1; return a < b ? -1 : 1; });`,
  `const table = { __proto__: { tripped: 1 } }; words.sort((a, b) => a.localeCompare(b, "en", table) || table[a]);`,
  `for (const key of ["constructor", "__proto__"]) words.sort((a, b) => (a[key][key][key] > b[key] ? 1 : -1));`,
])("runs nothing of %s", (code) => {
  const tripwire = vi.fn();
  vi.stubGlobal("tripwire", tripwire);
  const report = analyze({ "case.js": `/** @type {string[]} */ const words = []; ${code}` });
  for (const finding of report.findings) finding.repairs();
  expect(report.comparators).toHaveLength(1);
  expect(tripwire).not.toHaveBeenCalled();
  expect("tripped" in {} || "tripped" in String.prototype).toBe(false);
});
