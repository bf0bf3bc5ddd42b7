// A project that is large enough for batches and threads, and seeded edits to it.
import { STRICT } from "./support.ts";

const SORTERS = 300;

const keyType = (type) => `export type Key = ${type};\n`;
const helper = (body) => `export const gap = (p: number, q: number) => ${body};\n`;
const sortsKeys = (from) => `import type { Key } from "${from}";\nexport const f = (xs: Key[]) => xs.sort();\n`;
const usesHelper = (name, from) =>
  `import { ${name} } from "${from}";\nexport const f = (xs: number[]) => xs.sort(${name});\n`;
const declared = (body) => `export function compareCells(a: any, b: any) { return ${body}; }\n`;
const manifest = (target) => JSON.stringify({ imports: { "#key": target } });
const tsconfig = (target) => JSON.stringify({ compilerOptions: { ...STRICT, paths: { "@key": [target] } } });
const PLAIN = "export const f = (xs: string[]) => xs.sort();\n";

export const sorter = (number) => `src/sort${String(number).padStart(3, "0")}.ts`;

const SORTER_TEXTS = [
  PLAIN,
  sortsKeys("./key"),
  sortsKeys("@key"),
  sortsKeys("#key"),
  sortsKeys("./later"),
  sortsKeys("kit"),
  usesHelper("gap", "./barrel"),
  usesHelper("compareCells", "./cells"),
  "export const f = (xs: Global[]) => xs.sort();\n",
];

/** What each file may hold. It starts with the first, and `undefined` is no file. */
const VARIANTS = {
  "tsconfig.json": [tsconfig("./src/text.ts"), tsconfig("./src/count.ts")],
  "package.json": [manifest("./src/text.ts"), manifest("./src/count.ts")],
  "comparator-lint.json": [undefined, '{ "rules": { "require-comparator": "warn" } }'],
  "src/text.ts": [keyType("string"), keyType("number")],
  "src/count.ts": [keyType("number"), keyType("string")],
  "src/key.ts": [keyType("string"), keyType("number"), undefined],
  "src/key/index.ts": [keyType("number"), keyType("string")],
  "src/later.ts": [undefined, keyType("number")],
  "src/gap.ts": [helper("p - q"), helper("(p > q ? 1 : 0)")],
  "src/barrel.ts": ['export * from "./gap";\n', helper("p - q"), helper("(p < q ? -1 : 0)")],
  "src/cells.ts": [declared("a - b"), declared("a > b"), declared("a > b ? 1 : -1")],
  "src/globals.d.ts": ["type Global = string;\n", "type Global = number;\n", 'type Global = import("./key").Key;\n'],
  "src/idle.ts": ["export const n = 1;\n", "export const n = 2;\n", sortsKeys("./count"), undefined],
  "node_modules/kit/index.d.ts": [keyType("string"), keyType("number")],
  "other/tsconfig.json": [tsconfig("../src/count.ts"), undefined],
  "other/use.ts": [usesHelper("gap", "../src/gap"), sortsKeys("@key"), undefined],
  [sorter(20)]: [...SORTER_TEXTS, undefined],
  [sorter(290)]: [...SORTER_TEXTS, undefined],
};

/** Only the first few files read others, so that the later batches can be used again. */
export const LARGE_PROJECT = Object.fromEntries([
  ...Array.from({ length: SORTERS }, (_, number) => [sorter(number), SORTER_TEXTS[number] ?? PLAIN]),
  ...Object.entries(VARIANTS).flatMap(([name, [first]]) => (first === undefined ? [] : [[name, first]])),
]);

/** Each changes one file, to `[name, text]`. */
export function randomEdits(seed, count) {
  let state = seed;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const names = Object.keys(VARIANTS);
  const current = new Map(names.map((name) => [name, 0]));
  return Array.from({ length: count }, () => {
    const name = names[below(names.length)];
    const { length } = VARIANTS[name];
    current.set(name, (current.get(name) + 1 + below(length - 1)) % length);
    return [name, VARIANTS[name][current.get(name)]];
  });
}
