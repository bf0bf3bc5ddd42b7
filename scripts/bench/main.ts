// Usage: npm run bench -- [project...] [--only tools|comparators|scaling] [--runs count]
// Prints the tables of docs/performance.md. Progress goes to standard error.
import os from "node:os";
import { parseArgs } from "node:util";
import { ESLint } from "eslint";
import ts from "typescript";
import { ensureCorpus, selectProjects } from "../corpus/projects.ts";
import { perComparator } from "./per-comparator.ts";
import { buildProducts } from "./products.ts";
import { scaling } from "./scaling.ts";
import { sideBySide } from "./side-by-side.ts";

const PARTS = ["tools", "comparators", "scaling"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", multiple: true }, runs: { type: "string", default: "1" } },
});
const projects = selectProjects(positionals);
// Scaling uses no project, so naming some leaves it out.
const parts = values.only ?? PARTS.filter((part) => part !== "scaling" || positionals.length === 0);
const runs = Number(values.runs);
if (!parts.every((part) => PARTS.includes(part))) throw new Error(`--only takes one of ${PARTS.join(", ")}.`);
if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a whole number from 1 up.");

if (parts.some((part) => part !== "scaling")) ensureCorpus();
const products = buildProducts();

const machine = `${os.availableParallelism()} cores (${os.cpus()[0]?.model ?? os.arch()}) and ${Math.round(os.totalmem() / 2 ** 30)} GB`;
const versions = `Node ${process.versions.node}, ESLint ${ESLint.version} and TypeScript ${ts.version}`;
console.log(`Measured on ${machine}, with ${versions}; ${runs === 1 ? "one run" : `the median of ${runs} runs`}.`);

if (parts.includes("tools")) console.log(`\n${sideBySide(projects, products, runs)}`);
if (parts.includes("comparators")) console.log(`\n${perComparator(projects, products)}`);
if (parts.includes("scaling")) console.log(`\n${scaling(products, runs)}`);
