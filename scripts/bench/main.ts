// Usage: npm run measure -- bench [project...] [--only untyped,one-file,tools,comparators,scaling] [--runs count]
// Prints the tables of docs/performance.md. Progress goes to standard error.
import os from "node:os";
import { parseArgs } from "node:util";
import { ESLint } from "eslint";
import ts from "typescript";
import { ensureCorpus, selectProjects } from "../corpus/projects.ts";
import { perComparator } from "./per-comparator.ts";
import { buildProducts } from "./products.ts";
import { scaling } from "./scaling.ts";
import { sideBySide } from "./ratios/side-by-side.ts";
import { targetsTable, type Part, type Ratio } from "./ratios/targets.ts";
import { oneFile, untyped } from "./ratios/untyped.ts";

const PARTS = ["untyped", "one-file", "tools", "comparators", "scaling"];
const USES_NO_PROJECT = ["one-file", "scaling"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", multiple: true }, runs: { type: "string", default: "1" } },
});
const projects = selectProjects(positionals);
const parts =
  values.only?.flatMap((list) => list.split(",")) ??
  PARTS.filter((part) => positionals.length === 0 || !USES_NO_PROJECT.includes(part));
const runs = Number(values.runs);
if (!parts.every((part) => PARTS.includes(part))) throw new Error(`--only takes any of ${PARTS.join(", ")}.`);
if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a whole number from 1 up.");

if (parts.some((part) => !USES_NO_PROJECT.includes(part))) ensureCorpus();
const products = buildProducts();

const machine = `${os.availableParallelism()} cores (${os.cpus()[0]?.model ?? os.arch()}) and ${Math.round(os.totalmem() / 2 ** 30)} GB`;
const versions = `Node ${process.versions.node}, ESLint ${ESLint.version} and TypeScript ${ts.version}`;
console.log(`Measured on ${machine}, with ${versions}; ${runs === 1 ? "one run" : `the median of ${runs} runs`}.`);

const ratios: Ratio[] = [];
function print(part: Part): void {
  for (const table of part.tables) console.log(`\n${table}`);
  ratios.push(...part.ratios);
}

if (parts.includes("untyped")) print(untyped(projects, products, runs));
if (parts.includes("one-file")) print(oneFile(products, runs));
if (parts.includes("tools")) print(sideBySide(projects, products, runs));
if (ratios.length > 0) console.log(`\n${targetsTable(ratios)}`);
if (parts.includes("comparators")) console.log(`\n${perComparator(projects, products)}`);
if (parts.includes("scaling")) console.log(`\n${scaling(products, runs)}`);
