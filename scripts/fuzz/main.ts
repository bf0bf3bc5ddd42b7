import { parseArgs } from "node:util";
import { readConfig } from "../corpus/lint.ts";
import { ensureCorpus, selectProjects } from "../corpus/projects.ts";
import { wholeNumber } from "../property/arguments.ts";
import { describeCrash, fuzz, type Crash } from "./fuzz.ts";

const USAGE = "Usage: npm run measure -- fuzz [project...] [--rounds <count>] [--seed <seed>]";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, seed: { type: "string" } },
});
const rounds = wholeNumber(values.rounds, 20, USAGE);
const seed = wholeNumber(values.seed, 1, USAGE);
const projects = selectProjects(positionals);
ensureCorpus();

const rows: Record<string, Record<string, number>> = {};
const crashes: Crash[] = [];
for (const project of projects) {
  console.error(`Fuzzing ${project.name}`);
  const { fileNames, options } = readConfig(project);
  const tally = fuzz(fileNames, options, rounds, seed);
  rows[project.name] = { ...tally, crashes: tally.crashes.length };
  crashes.push(...tally.crashes);
}

// The shortest comes last, so it is the one kept for each error.
crashes.sort((a, b) => b.code.length - a.code.length);
for (const crash of new Map(crashes.map((each) => [String(each.error), each])).values())
  console.log(describeCrash(crash));
console.table(rows);
if (crashes.length > 0) process.exitCode = 1;
