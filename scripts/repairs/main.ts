// `npm run measure -- repairs`: counts the findings on real projects that have a repair, and tries those repairs on a copy.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import type { ESLint } from "eslint";
import { readApplications } from "../applications/records.ts";
import { readExpected, type Reported } from "../corpus/expected.ts";
import { ensureCorpus, PROJECTS } from "../corpus/projects.ts";
import { listing } from "./listing.ts";
import { lint, type Project, problemsAfterRepair } from "./trial.ts";

const USAGE = `Usage: npm run measure -- repairs <clones> [name...] [options]

  <clones>      A folder that holds each application as owner/name, at its recorded commit.
  name          Only these applications, or these projects of the corpus.
  --list        Print each finding with its code, its message and its repairs.
  --count-only  Do not apply the repairs.`;

/** Messages may open with no law's name, and show no value that tells nothing. */
const UNCLEAR = /^(Not |Ties are not)|\{\}|…|Symbol\(/;

const filesOf = (findings: readonly Reported[]): string[] => [
  ...new Set(findings.map(({ location }) => location.replace(/:\d+:\d+$/, ""))),
];

function readOptions(): { projects: Project[]; list: boolean; countOnly: boolean } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { list: { type: "boolean", default: false }, "count-only": { type: "boolean", default: false } },
    });
    const [clones, ...names] = positionals;
    if (clones === undefined) throw new Error("Name the folder of clones.");
    const all = [
      ...PROJECTS.map(({ name, directory }) => ({ name, directory, files: filesOf(readExpected(name)) })),
      ...readApplications().map(({ repository, findings }) => ({
        name: repository,
        directory: path.resolve(clones, repository),
        files: filesOf(findings?.filter(({ reported }) => reported) ?? []),
      })),
    ];
    const stranger = names.find((name) => !all.some((project) => project.name === name));
    if (stranger !== undefined) throw new Error(`"${stranger}" is no application and not in the corpus.`);
    const projects = all.filter(({ name, files }) => files.length > 0 && (names.length === 0 || names.includes(name)));
    ensureCorpus();
    const absent = projects.find(({ directory }) => !fs.existsSync(directory));
    if (absent) throw new Error(`No clone: ${absent.directory}`);
    return { projects, list: values.list, countOnly: values["count-only"] };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function figuresOf(results: readonly ESLint.LintResult[], severity: number): Record<string, number> {
  const findings = results.flatMap(({ messages }) => messages).filter((it) => it.ruleId && it.severity === severity);
  const repaired = findings.filter(({ fix, suggestions }) => fix ?? suggestions).length;
  const lengths = findings.map(({ message }) => message.length).sort((a, b) => a - b);
  return {
    findings: findings.length,
    "with a repair": repaired,
    "%": Number(((100 * repaired) / Math.max(findings.length, 1)).toFixed(1)),
    "with an autofix": findings.filter(({ fix }) => fix).length,
    "median message": lengths[lengths.length >> 1] ?? 0,
    "longest message": lengths.at(-1) ?? 0,
  };
}

const { projects, list, countOnly } = readOptions();
const results: ESLint.LintResult[] = [];
const problems: string[] = [];
for (const project of projects) {
  console.error(`Linting ${project.name}`);
  const own = lint(project.directory, project.files);
  results.push(...own);
  if (list) for (const result of own) console.log(listing(project, result));
  const unclear = own.flatMap(({ messages }) => messages).filter(({ message }) => UNCLEAR.test(message));
  const found = [
    ...unclear.map(({ message }) => `unclear: ${message}`),
    ...(countOnly ? [] : problemsAfterRepair(project)),
  ];
  problems.push(...found.map((problem) => `${project.name}: ${problem}`));
}
console.table({ errors: figuresOf(results, 2), warnings: figuresOf(results, 1) });
for (const problem of problems) console.log(problem);
if (problems.length > 0) process.exitCode = 1;
