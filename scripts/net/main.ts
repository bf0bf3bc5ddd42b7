// Records what the engine says about a body of code, and shows what a change to the engine has altered.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ensureCorpus } from "../corpus/projects.ts";
import { type Difference, differences, printDifferences, printTotals } from "./compare.ts";
import { ASPECTS, type Observations, observe } from "./observe.ts";
import { listSubjects, type Subject } from "./subjects.ts";

const USAGE = `Usage: npm run measure -- net [<before> [<after>]] [options]

  <before>          A snapshot to compare with. Its copy of the fixtures is linted, so that only the engine differs.
  <after>           A second snapshot, in place of a new run.
  --save <folder>   Keep this run as a snapshot. The default is .cache/net/last.
  --only <names>    Parts or projects, with commas: fixtures, corpus, applications, other-applications,
                    webpack, owner/name. The default is the first three, or two without --clones.
  --clones <folder> Holds each application as owner/name, at its recorded commit.
  --files <regexp>  Only the files whose path matches.
  --labelled        Of the corpus and the applications, only the files with a labelled finding.
  --show <aspects>  Only these differences: ${ASPECTS.join(", ")}.

Exits 1 if there is a difference.`;

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

interface Options {
  readonly snapshots: readonly string[];
  readonly save: string;
  readonly only: readonly string[];
  readonly show: readonly string[];
  readonly clones: string | undefined;
  readonly files: RegExp;
  readonly labelled: boolean;
}

function readOptions(): Options {
  try {
    const text = { type: "string" } as const;
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        save: text,
        only: text,
        clones: text,
        show: text,
        files: text,
        labelled: { type: "boolean", default: false },
      },
    });
    return {
      snapshots: positionals.map((folder) => fs.realpathSync(folder)),
      save: path.resolve(values.save ?? path.join(ROOT, ".cache/net/last")),
      only: values.only?.split(",") ?? [
        "fixtures",
        "corpus",
        ...((values.clones ?? positionals[1]) ? ["applications"] : []),
      ],
      show: values.show?.split(",") ?? [...ASPECTS],
      clones: values.clones,
      files: new RegExp(values.files ?? ""),
      labelled: values.labelled,
    };
  } catch (error) {
    refuse((error as Error).message);
  }
}

const fileOf = (snapshot: string, { name }: Subject): string => path.join(snapshot, `${name.replace("/", "+")}.json`);

function read(snapshot: string, subject: Subject): Observations {
  return JSON.parse(fs.readFileSync(fileOf(snapshot, subject), "utf8")) as Observations;
}

function isWanted({ part, labels }: Subject, file: string): boolean {
  const isLabelled = (): boolean => labels.some(({ location }) => location.startsWith(`${file}:`));
  return files.test(file) && (!labelled || part === "fixtures" || isLabelled());
}

function record(snapshot: string, subject: Subject): Observations {
  const start = process.cpuUsage();
  const observations = observe(fs.realpathSync(subject.directory), (file) => isWanted(subject, file));
  fs.writeFileSync(fileOf(snapshot, subject), JSON.stringify(observations, null, 1));
  const { user, system } = process.cpuUsage(start);
  console.error(
    `${subject.name}: ${Object.keys(observations).length} lines, ${((user + system) / 1e6).toFixed(1)} s of CPU`,
  );
  return observations;
}

function copyFixtures(from: string, to: string): void {
  fs.rmSync(to, { recursive: true, force: true });
  fs.cpSync(from, to, { recursive: true });
}

const { snapshots, save, only, show, clones, files, labelled } = readOptions();
const [before, after] = snapshots;
const fixtures = path.join(save, "fixtures");
const known = listSubjects(fixtures, clones ?? ".");
const isNamed = ({ name, part }: Subject, word: string): boolean => word === name || word === part;
const subjects = known.filter((subject) => only.some((word) => isNamed(subject, word)));

for (const word of only) if (!known.some((it) => isNamed(it, word))) refuse(`"${word}" is no part or project.`);
for (const word of show) if (!ASPECTS.some((aspect) => aspect === word)) refuse(`Cannot show "${word}".`);
if (before === save && !after) refuse("This run would overwrite the snapshot. Give --save another folder.");
for (const subject of subjects) {
  const lacking = snapshots.find((snapshot) => !fs.existsSync(fileOf(snapshot, subject)));
  if (lacking) refuse(`${lacking} has no record of ${subject.name}.`);
  if (!after && subject.part.endsWith("applications") && !fs.existsSync(subject.directory)) {
    refuse(`There is no clone at ${subject.directory}.`);
  }
}

if (!after) {
  fs.mkdirSync(save, { recursive: true });
  if (subjects.some(({ part }) => part === "corpus")) ensureCorpus();
  if (only.includes("fixtures")) copyFixtures(path.join(before ?? ROOT, "fixtures"), fixtures);
}
const all: Difference[] = [];
for (const subject of subjects) {
  const now = after ? read(after, subject) : record(save, subject);
  if (!before) continue;
  const found = differences(subject.name, read(before, subject), now, subject.labels);
  const shown = found.filter(({ aspect, file }) => show.includes(aspect) && isWanted(subject, file));
  printDifferences(shown);
  all.push(...shown);
}
if (before) printTotals(all);
if (all.length > 0) process.exitCode = 1;
