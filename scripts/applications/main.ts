// `npm run measure -- applications`: checks the labelled findings on public applications against local clones.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { without } from "../corpus/expected.ts";
import { printFigures } from "./figures.ts";
import { commitOf, lintClone } from "./lint-clone.ts";
import { afterRun, type Application, isLost, readApplications, writeApplication } from "./records.ts";

const USAGE = `Usage: npm run measure -- applications [<clones> [owner/name...]] [options]

  <clones>      A folder that holds each repository as owner/name, at its recorded commit.
                Without it, only the recorded figures are printed.
  --batch <n>   Only this batch.
  --update      Record what is reported now. New findings are left for you to label.
  --list        Print every finding.`;

interface Options {
  readonly clones: string | undefined;
  readonly applications: readonly Application[];
  readonly update: boolean;
  readonly list: boolean;
}

function readOptions(): Options {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        batch: { type: "string" },
        update: { type: "boolean", default: false },
        list: { type: "boolean", default: false },
      },
    });
    const [clones, ...names] = positionals;
    const all = readApplications();
    const stranger = names.find((name) => !all.some(({ repository }) => repository === name));
    if (stranger !== undefined) throw new Error(`"${stranger}" has no record in fixtures/applications.`);
    const applications = all.filter(
      ({ repository, batch }) =>
        (names.length === 0 || names.includes(repository)) && Number(values.batch ?? batch) === batch,
    );
    if (applications.length === 0) throw new Error("No application fits.");
    return { ...values, clones, applications };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function problemsWith(application: Application, clone: string, { update, list }: Options): string[] {
  const { repository, commit } = application;
  if (!fs.existsSync(path.join(clone, ".git"))) return [`no clone: ${clone}`];
  if (commitOf(clone) !== commit) return [`wrong commit: ${clone} should be at ${commit}`];
  console.error(`Linting ${repository}`);
  const findings = lintClone(fs.realpathSync(clone));
  if (list) for (const it of findings) console.log(`${repository}/${it.location}  ${it.rule}  ${it.message}`);
  const now = afterRun(application, findings);
  if (update) writeApplication(now);
  const expected = application.findings?.filter(({ reported }) => reported) ?? [];
  const recorded = now.findings ?? [];
  return [
    ...without(findings, expected).map((it) => `new: ${repository}/${it.location}  ${it.rule}  ${it.message}`),
    ...without(expected, findings).map((it) => `gone (${it.label ?? "?"}): ${repository}/${it.location}  ${it.rule}`),
    ...recorded.filter((it) => isLost(it, findings)).map((it) => `lost: ${repository}/${it.location}`),
    ...expected.filter(({ label }) => label === null).map((it) => `unlabelled: ${repository}/${it.location}`),
  ];
}

const options = readOptions();
const { clones, applications } = options;
const problems = applications.flatMap((it) =>
  clones === undefined ? [] : problemsWith(it, path.resolve(clones, it.repository), options),
);
printFigures(readApplications().filter((it) => applications.some(({ repository }) => repository === it.repository)));
for (const problem of problems) console.log(problem);
if (problems.length > 0) process.exitCode = 1;
