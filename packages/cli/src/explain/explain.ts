// Says all that is known of the comparators at one place in a file.
import { GROUNDS_WORDS, inspectFile, type Explanation, type InspectedFile } from "@comparator-contract/core";
import { createResolver, GrowingProgram, Loader, NoStandardLibrary } from "@comparator-contract/project";
import type { SourceFile } from "typescript";
import type { Config } from "../config.ts";
import { discoverFiles } from "../files/discover.ts";
import { loadIgnores } from "../files/ignore-patterns.ts";
import { displayPath } from "../files/paths.ts";
import { Sources } from "../files/sources.ts";
import { chooseColors, type Colors } from "../format/colors.ts";
import { escapeText } from "../format/escape.ts";
import { splitLines } from "../format/frame.ts";
import type { Location } from "../lint/result.ts";
import { surveyProject } from "../lint/survey.ts";
import type { Options } from "../options.ts";
import { Problems, UsageError } from "../problems.ts";
import { compiler, ts } from "../project/compiler.ts";
import { groupByProject, projectOf } from "../project/projects.ts";
import { holds, locatorFor, parsePlace, rangesOf, type Place } from "./place.ts";

interface Explained extends Explanation {
  readonly location: Location;
}

const NEAREST_LINES = 3;

export async function explain(given: string, options: Options, config: Config): Promise<string> {
  const place = parsePlace(given);
  const { script, growing } = await open(place.file, config);
  const name = displayPath(script.fileName);
  for (;;) {
    const program = { ...growing.holding([script.fileName]) };
    const inspected = inspectFile(
      { ts, program, settings: config.settings, isLinted: (file) => file === script },
      script,
    );
    const explained = explainAt(place, inspected, script);
    if (growing.isOutgrown) continue;
    if (explained.length === 0)
      throw new UsageError(`${given}: No comparator is there. ${nearest(place, inspected, script)}`);
    const colors = chooseColors(options);
    return explained.map((each) => format(name, each, colors)).join("\n");
  }
}

/** With the files that a run in the current directory would check, so that the verdict is that run's. */
async function open(file: string, config: Config): Promise<{ script: SourceFile; growing: GrowingProgram }> {
  const problems = new Problems();
  const refuse = (reason = problems.list().at(-1)?.message): never => {
    throw new UsageError(`${file}: ${reason ?? "Not a source file."}`);
  };
  const [target, another] = discoverFiles([file], { problems }).targets;
  if (!target || another) return refuse();
  const others = discoverFiles(["."], { problems: new Problems(), ignores: await loadIgnores(config.ignores) }).targets;
  const [group] = groupByProject([target, ...others].map(({ path }) => path)).groups;

  const sources = new Sources();
  const project = projectOf(target.path);
  const parts = { project, loader: new Loader(compiler, project, sources), resolve: createResolver(ts, project) };
  const files = { targets: [target.path] as const, background: group?.files ?? [] };
  const { roots, unchecked } = surveyProject(files, parts, { ...config, sources, problems, parsesEveryTarget: true });
  const [syntaxError] = unchecked.flatMap(({ messages }) => messages);
  const script = unchecked.length === 0 ? parts.loader.load(target.path) : undefined;
  if (!script) return refuse(syntaxError && `${syntaxError.text} (line ${syntaxError.line})`);

  const growing = new GrowingProgram({ ...parts, roots });
  try {
    growing.holding([target.path]);
  } catch (error) {
    if (error instanceof NoStandardLibrary) refuse(error.message);
    throw error;
  }
  return { script, growing };
}

function explainAt(place: Place, inspected: InspectedFile, script: SourceFile): Explained[] {
  const locate = locatorFor(script);
  const comparators = inspected.comparators.flatMap((comparator) => {
    const location = locate(comparator);
    const isThere = rangesOf(comparator, inspected, script).some((range) => holds(locate(range), place));
    return location && isThere ? { location, ...comparator.explain() } : [];
  });
  if (comparators.length > 0) return comparators;

  // Such a finding is on a sort with no comparator, or in a helper of another file's comparator.
  return inspected.findings.flatMap((finding) => {
    const location = locate(finding);
    if (!location || finding.onlyIfAlways || !holds(location, place)) return [];
    const sections = [{ heading: finding.rule, lines: [finding.message, GROUNDS_WORDS[finding.grounds]] }];
    return { location, sections, test: undefined };
  });
}

function nearest({ line }: Place, { comparators }: InspectedFile, script: SourceFile): string {
  const locate = locatorFor(script);
  const places = comparators
    .flatMap((comparator) => locate(comparator) ?? [])
    .sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line))
    .slice(0, NEAREST_LINES)
    .map((location) => `${location.line}:${location.column}`);
  return places.length === 0 ? "This file has none." : `The nearest: ${places.join(", ")}.`;
}

function format(file: string, { location, sections, test }: Explained, colors: Colors): string {
  const blocks = [
    [colors.cyan(`${escapeText(file)}:${location.line}:${location.column}`)],
    ...sections.map(({ heading, lines }) => [colors.bold(heading), ...lines.map((line) => `  ${escapeText(line)}`)]),
  ];
  // Not indented, so that it can be pasted.
  if (test !== undefined) {
    const lines = splitLines(test.trimEnd()).map((line) => escapeText(line.replaceAll("\t", "  ")));
    blocks.push([colors.bold("To check it on your own data"), "", ...lines]);
  }
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
