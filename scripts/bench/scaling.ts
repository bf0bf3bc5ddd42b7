import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { markdownTable } from "./markdown.ts";
import { measure, medianCost, percentile, sum, type Cost } from "./measure.ts";
import { timeComparators } from "./per-comparator.ts";
import type { Products } from "./products.ts";

interface Size {
  readonly files: number;
  /** In each file. */
  readonly comparators: number;
  /** In each comparator. */
  readonly keys: number;
}

interface Growth extends Cost {
  readonly analysisMs: number;
}

const CASES: readonly { name: string; grows: keyof Size; from: Size }[] = [
  { name: "Files", grows: "files", from: { files: 200, comparators: 1, keys: 3 } },
  { name: "Comparators in a file", grows: "comparators", from: { files: 1, comparators: 200, keys: 3 } },
  { name: "Keys in a comparator", grows: "keys", from: { files: 20, comparators: 1, keys: 10 } },
];

const TSCONFIG = { compilerOptions: { strict: true, target: "es2023", lib: ["es2023"], types: [] } };

export function scaling(products: Products, runs: number): string {
  const rows = CASES.map(({ name, grows, from }) => {
    const small = measureSize(from, products, runs);
    const large = measureSize({ ...from, [grows]: from[grows] * 10 }, products, runs);
    const growth = (field: keyof Growth, digits: number): string =>
      `${small[field].toFixed(digits)} to ${large[field].toFixed(digits)} (${(large[field] / small[field]).toFixed(1)}×)`;
    const label = `${name}, ${from[grows]} to ${from[grows] * 10}`;
    return [label, growth("wallSeconds", 1), growth("peakMegabytes", 0), growth("analysisMs", 0)];
  });
  const header = ["What grows", "Wall time, s", "Peak memory, MB", "Analysis alone, ms"];
  return `### Ten times the input\n\n${markdownTable(header, rows)}`;
}

function measureSize(size: Size, products: Products, runs: number): Growth {
  const directory = fs.mkdtempSync(path.join(products.directory, "scaling-"));
  const tsconfig = path.join(directory, "tsconfig.json");
  fs.writeFileSync(tsconfig, JSON.stringify(TSCONFIG));
  for (const file of range(size.files)) fs.writeFileSync(path.join(directory, `file${file}.ts`), sourceOf(size));

  const measured = range(runs).map(() => measure([products.command, "--format", "json"], directory));
  for (const { stdout } of measured) assertAllFound(JSON.parse(stdout) as ESLint.LintResult[], size);
  const analysisTimes = range(runs).map(() =>
    sum(timeComparators(tsconfig, products, 1).flatMap(({ milliseconds }) => milliseconds)),
  );
  return { ...medianCost(measured), analysisMs: percentile(analysisTimes, 0.5) };
}

/** Each comparator subtracts its keys in turn. The last key may be missing, and then ties with everything. */
function sourceOf({ comparators, keys }: Size): string {
  const lawful = range(keys - 1).map((key) => `key${key}`);
  const fields = lawful.map((key) => `${key}: number; `).join("");
  const stages = lawful.map((key) => `    a.${key} - b.${key} ||\n`).join("");
  const sorts = range(comparators).map(
    (index) =>
      `export const arrange${index} = (rows: Row[]) =>\n  rows.sort((a, b) =>\n${stages}` +
      "    (a.last !== undefined && b.last !== undefined ? a.last - b.last : 0));\n",
  );
  return `interface Row { ${fields}last?: number }\n${sorts.join("")}`;
}

function assertAllFound(results: readonly ESLint.LintResult[], size: Size): void {
  const messages = results.flatMap((result) => result.messages);
  const found = messages.filter(({ ruleId }) => ruleId === "comparator-contract/valid-ordering").length;
  const planted = size.files * size.comparators;
  if (found !== planted) throw new Error(`Found ${found} of ${planted} faults at ${JSON.stringify(size)}.`);
}

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
