// Runs the command's linter on one folder, and writes down its findings, repairs and verdicts.
import path from "node:path";
import type { PresetName, TextEdit } from "@comparator-contract/core";
import { loadConfig } from "../../packages/cli/src/config.ts";
import { discoverFiles } from "../../packages/cli/src/files/discover.ts";
import { Sources } from "../../packages/cli/src/files/sources.ts";
import { gather, spellingsOf } from "../../packages/cli/src/lint/gather.ts";
import { lintProject, wholeShare } from "../../packages/cli/src/lint/lint-project.ts";
import { jobsIn, SMALL_RUN } from "../../packages/cli/src/lint/plan.ts";
import type { FileResult, Message } from "../../packages/cli/src/lint/result.ts";
import { Problems } from "../../packages/cli/src/problems.ts";
import { groupByProject } from "../../packages/cli/src/project/projects.ts";

/** What is said about one line of code. Each is a list, since a line can hold several comparators. */
export type Observation = Partial<Record<Aspect, string[]>>;
export type Aspect = (typeof ASPECTS)[number];
/** By `file:line`. */
export type Observations = Record<string, Observation>;

export const ASPECTS = ["recommended", "strict", "message", "repair", "verdict", "assumptions", "problem"] as const;

/** `isWanted` gets each path from the folder. */
export function observe(directory: string, isWanted: (file: string) => boolean): Observations {
  process.chdir(directory);
  const problems = new Problems();
  const nameOf = (file: string): string => path.relative(directory, file).split(path.sep).join("/");
  const { targets } = discoverFiles(["."], { problems });
  const spellings = spellingsOf(targets);
  const files = targets.map((it) => it.path);
  const layout = groupByProject(files);
  problems.addAll(layout.problems);

  const lint = (preset: PresetName, wanted: readonly string[]): FileResult[] => {
    const options = {
      ...loadConfig({ preset, configLookup: false }),
      wantsRepairs: true,
      repairsWarnings: true,
      baselined: {},
      reportsUnusedComments: false,
      parsesEveryTarget: wanted.length <= SMALL_RUN,
    };
    const setup = { options, linted: new Set(spellings.keys()), isCached: false };
    const jobs = jobsIn(layout, new Set(wanted));
    const runs = new Map(jobs.map((job) => [job, lintProject(job, setup, wholeShare(new Sources()))]));
    return gather(runs, spellings, problems);
  };
  const strict = lint(
    "strict",
    files.filter((file) => isWanted(nameOf(file))),
  );
  // A file in which `strict` sees nothing at all has nothing for `recommended` either.
  const busy = strict.filter((it) => it.messages.length + it.comparators.length > 0).map((it) => it.path);
  const recommended = lint("recommended", busy);

  const observations: Observations = {};
  const note = (file: string, line: number, aspect: Aspect, text: string): void => {
    const place = `${nameOf(file)}:${line}`;
    const texts = ((observations[place] ??= {})[aspect] ??= []);
    if (!texts.includes(text)) texts.push(text);
  };
  for (const [preset, results] of [["recommended", recommended] as const, ["strict", strict] as const]) {
    for (const { path: file, messages, comparators, source = "" } of results) {
      for (const message of messages) {
        const { line, column, level, rule = "no rule", text } = message;
        note(file, line, preset, `${rule} (${level}, column ${column})`);
        note(file, line, "message", text);
        for (const repair of repairsOf(message, source)) note(file, line, "repair", repair);
      }
      for (const { line, column, verdict, reason, assumptions, setAsideBy, internalError } of comparators) {
        if (internalError) note(file, line, "problem", `internal error: ${internalError.message}`);
        if (preset === "strict") continue;
        note(file, line, "verdict", `${verdict} (column ${column}${reason ? `, ${reason}` : ""})`);
        for (const name of assumptions) note(file, line, "assumptions", name);
        if (setAsideBy) note(file, line, "assumptions", `set aside by ${setAsideBy}`);
      }
    }
  }
  for (const { path: file, message } of problems.list()) note(file, 0, "problem", message);
  return observations;
}

function repairsOf({ fix, suggestions }: Message, source: string): string[] {
  const show = ({ start, end, text }: TextEdit): string =>
    `${JSON.stringify(source.slice(start, end))} -> ${JSON.stringify(text)}`;
  return [
    ...(fix ? [`autofix: ${show(fix)}`] : []),
    ...suggestions.map(({ description, edit }, index) => `suggestion ${index + 1}: ${description} ${show(edit)}`),
  ];
}
