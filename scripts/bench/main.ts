// Usage: npm run measure -- bench [project...] [--ratios] [--only part,...] [--runs count]
// Prints the tables of docs/performance.md and docs/contributing/performance.md. Progress goes to standard error.
import os from "node:os";
import { parseArgs } from "node:util";
import { ESLint } from "eslint";
import ts from "typescript";
import { type CorpusProject, ensureCorpus, selectProjects } from "../corpus/projects.ts";
import { perComparator } from "./per-comparator.ts";
import { buildProducts } from "./products.ts";
import { scaling } from "./scaling.ts";
import { cached } from "./ratios/cached.ts";
import { againstOxlint, onRecommendedConfigs } from "./ratios/everyday.ts";
import { sideBySide } from "./ratios/side-by-side.ts";
import { targetsTable, type Part, type Ratio } from "./ratios/targets.ts";
import { oneFile, ownParser, untyped } from "./ratios/untyped.ts";

const PARTS = ["own-parser", "untyped", "one-file", "tools", "cache", "everyday", "oxlint", "comparators", "scaling"];
const USES_NO_PROJECT = ["one-file", "scaling"];

/** `--ratios` prints the table of ratios alone. To take under five minutes on two cores, it runs these projects. */
const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  "own-parser": ["webpack", "monaco-editor"],
  "one-file": [],
  tools: ["maplibre-gl", "hls.js", "tldraw"],
  cache: ["maplibre-gl", "tldraw"],
  everyday: ["maplibre-gl", "hls.js"],
  oxlint: ["webpack"],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ratios: { type: "boolean" },
    only: { type: "string", multiple: true },
    runs: { type: "string", default: "1" },
  },
});
const projectsFor = (part: string): readonly CorpusProject[] =>
  selectProjects(positionals.length > 0 || !values.ratios ? positionals : (SAMPLES[part] ?? []));
const parts =
  values.only?.flatMap((list) => list.split(",")) ??
  (values.ratios ? Object.keys(SAMPLES) : PARTS).filter(
    (part) => positionals.length === 0 || !USES_NO_PROJECT.includes(part),
  );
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
  if (!values.ratios) for (const table of part.tables) console.log(`\n${table}`);
  ratios.push(...part.ratios);
}

if (parts.includes("own-parser")) print(ownParser(projectsFor("own-parser"), products, runs));
if (parts.includes("untyped")) print(untyped(projectsFor("untyped"), products, runs));
if (parts.includes("one-file")) print(oneFile(products, runs));
if (parts.includes("tools")) print(sideBySide(projectsFor("tools"), products, runs));
if (parts.includes("cache")) print(cached(projectsFor("cache"), products, runs));
if (parts.includes("everyday")) print(onRecommendedConfigs(projectsFor("everyday"), products, runs));
if (parts.includes("oxlint")) print(againstOxlint(projectsFor("oxlint"), products, runs));
if (ratios.length > 0) console.log(`\n${targetsTable(ratios)}`);
if (parts.includes("comparators")) console.log(`\n${perComparator(projectsFor("comparators"), products)}`);
if (parts.includes("scaling")) console.log(`\n${scaling(products, runs)}`);
