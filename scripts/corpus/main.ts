import { parseArgs } from "node:util";
import { carryLabels, readExpected, without, writeExpected } from "./expected.ts";
import { lintProject, type ProjectReport } from "./lint.ts";
import { ensureCorpus, selectProjects, type CorpusProject } from "./projects.ts";
import { printSummary, VERDICTS, type ProjectResult } from "./summary.ts";

const USAGE = `Usage: npm run measure -- corpus [project...] [options]

  --update        Rewrite the expected findings. New ones are left for you to label.
  --list <what>   Print the findings, or the comparators with a verdict: ${VERDICTS.join(", ")}. Repeatable.
  --potential     Print what the strict preset finds. Nothing is compared.`;

interface Options {
  readonly projects: readonly CorpusProject[];
  readonly update: boolean;
  readonly potential: boolean;
  readonly list: readonly string[];
}

function readOptions(): Options {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        update: { type: "boolean", default: false },
        potential: { type: "boolean", default: false },
        list: { type: "string", multiple: true, default: [] },
      },
    });
    const wrong = values.list.find((what) => !["findings", ...VERDICTS].includes(what));
    if (wrong !== undefined) throw new Error(`Cannot list "${wrong}".`);
    if (values.update && values.potential) throw new Error("Only the findings of recommended are recorded.");
    return { ...values, projects: selectProjects(positionals) };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function printLists(name: string, { findings, comparators }: ProjectReport, { list, potential }: Options): void {
  if (potential || list.includes("findings")) {
    for (const { location, rule, message } of findings) console.log(`${name}/${location}  ${rule}  ${message}`);
  }
  for (const { location, verdict, consumer, reason = "" } of comparators) {
    if (list.includes(verdict)) console.log(`${name}/${location}  ${verdict}  ${consumer}  ${reason}`);
  }
}

function compareWithExpected(name: string, { findings }: ProjectReport): string[] {
  const expected = readExpected(name);
  return [
    ...without(findings, expected).map((entry) => `new: ${name}/${entry.location}  ${entry.rule}  ${entry.message}`),
    ...without(expected, findings).map((entry) => `gone: ${name}/${entry.location}  ${entry.rule}`),
    ...expected.filter((entry) => entry.label === null).map((entry) => `unlabelled: ${name}/${entry.location}`),
  ];
}

const options = readOptions();
ensureCorpus();

const results: ProjectResult[] = [];
const problems: string[] = [];
for (const project of options.projects) {
  const { name, version } = project;
  console.error(`Linting ${name} ${version}`);
  const report = lintProject(project, options.potential ? "potential" : "certain");
  const findings = carryLabels(report.findings, readExpected(name));
  printLists(name, report, options);
  if (options.update) writeExpected(name, findings);
  if (!options.potential) problems.push(...compareWithExpected(name, report));
  for (const { location, internalError } of report.comparators) {
    if (internalError) problems.push(`internal error: ${name}/${location}\n${internalError.stack ?? ""}`);
  }
  results.push({ name, comparators: report.comparators, findings });
}

printSummary(results);
for (const problem of problems) console.log(problem);
if (problems.length > 0) process.exitCode = 1;
