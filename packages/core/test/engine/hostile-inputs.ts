// Run by limits.test.ts in a process with a small heap. Prints the verdicts for each input as JSON.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { LIMITS } from "../../src/index.ts";
import { analyze, repeat, verdictsOf } from "./support.ts";

const DATA = "declare const n: number[], s: string[], big: bigint[], x: any[];";
const MANY_AS = "a".repeat(60);

const SOURCES: Record<string, string> = {
  recursion: "function f(a: number, b: number): number { return f(a + 1, b); } n.sort(f);",
  mutualRecursion: `function f(a: number, b: number): number { return a > b ? f(b, a) : g(a, b); }
    function g(a: number, b: number): number { return f(a + 1, b) + f(a, b + 1); } n.sort(f);`,
  branchingHelpers: `${repeat(14, (i) => `function h${i}(a: number, b: number): number { return h${i + 1}(a, b) + h${i + 1}(b, a) + h${i + 1}(a + 1, b); }`)}
    function h14(a: number, b: number) { return a - b; } n.sort(h0);`,
  deepHelpers: `${repeat(40, (i) => `const d${i} = (a: number, b: number): number => d${i + 1}(a, b);`)}
    const d40 = (a: number, b: number) => a - b; n.sort(d0);`,
  endlessLoop: "n.sort((a, b) => { while (true) a += b; });",
  longLoops: "n.sort((a, b) => { for (let i = 0; i < 1e9; i++) for (let j = 0; j < 1e9; j++) a += j; return a - b; });",
  recursiveType: `interface Tree { next: Tree; kids: Tree[]; v: number } declare const trees: Tree[];
    trees.sort(function down(a, b): number { return a.v - b.v || down(a.next, b.next) || down(a.kids[0], b.kids[0]); });`,
  literalUnion: `declare const names: (${repeat(1000, (i) => `"u${i}"`, "|")})[];
    names.sort((a, b) => (a === "u999" ? -1 : a.localeCompare(b)));`,
  objectUnion: `declare const all: (${repeat(1000, (i) => `{ tag: "t${i}"; v${i}: number }`, "|")})[];
    all.sort((a, b) => a.tag.localeCompare(b.tag));`,
  deepParentheses: `n.sort((a, b) => ${"(".repeat(500)}a - b${")".repeat(500)});`,
  deepBlocks: `n.sort((a, b) => { ${"if (a > 0) {".repeat(250)} return 1; ${"}".repeat(250)} return 0; });`,
  longSum: `n.sort((a, b) => a ${"+ 1".repeat(2000)} - b);`,
  manySwaps: `declare const ${repeat(40, (i) => `f${i}: boolean`, ",")};
    x.sort((a, b) => { ${repeat(40, (i) => `if (f${i}) [a, b] = [b, a]; if (a.k${i} !== b.k${i}) return a.k${i} - b.k${i};`)} return 0; });`,
  manyFlags: `declare const ${repeat(80, (i) => `f${i}: boolean`, ",")}; declare function precedes(a: any, b: any): boolean;
    x.sort((a, b) => { ${repeat(40, (i) => `if (f${i}) { if (f${i + 40}) return precedes(a.k${i}, b.k${i}) ? -1 : 1; }`)} return 0; });`,
  hugeString: "s.sort((a, b) => (a.repeat(1e9) < b.repeat(1e9) ? -1 : 1));",
  doublingString: "s.sort((a, b) => { for (let i = 0; i < 60; i++) { a += a; b += b; } return a < b ? -1 : 1; });",
  hugeBigint: "big.sort((a, b) => Number(a ** 10000000000n - (b << 9999999999n)));",
  backtracking: `s.sort((a, b) => Number(/^(a+)+$/.test(a + "${MANY_AS}!")) - Number(/^(a+)+$/.test(b + "${MANY_AS}!")));`,
  backtrackingText: `s.sort((a, b) => ((a + "${MANY_AS}!").match("^(a+)+$") ? -1 : b.length));`,
  hugeFile: `n.sort(() => 1); // ${"x".repeat(LIMITS.fileSize)}`,
};

const verdicts = Object.entries(SOURCES).map(([name, source]) => [name, verdictsOf(analyze(DATA + source))]);
const minified = readFileSync(createRequire(import.meta.url).resolve("prettier/plugins/typescript"), "utf8");
const bundle = `${minified.trimEnd()};[1,1].sort((e,t)=>e>t?1:0);`;
console.log(JSON.stringify({ ...Object.fromEntries(verdicts), bundle: verdictsOf(analyze({ "bundle.js": bundle })) }));
