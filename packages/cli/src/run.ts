// One run from start to end: find the files, lint and repair them, and print the outcome.
import fs from "node:fs";
import { Baseline } from "./baseline.ts";
import type { Config } from "./config.ts";
import { discoverFiles, type Skipped } from "./files/discover.ts";
import { changedSince } from "./files/git.ts";
import { loadIgnores } from "./files/ignore-patterns.ts";
import { realPath } from "./files/paths.ts";
import { Sources } from "./files/sources.ts";
import { repairInPasses, type Outcome } from "./fix/passes.ts";
import { escapeText } from "./format/escape.ts";
import { notesOn } from "./format/notes.ts";
import { formatReport } from "./format/report.ts";
import type { LintContext } from "./lint/context.ts";
import { Linter } from "./lint/linter.ts";
import { countLevel, withoutWarnings, type FileResult } from "./lint/result.ts";
import type { Options } from "./options.ts";
import { writeReport } from "./output.ts";
import { Problems } from "./problems.ts";
import type { Progress } from "./progress.ts";
import { affectedTargets } from "./project/affected.ts";
import { groupByProject, narrowTo, type Project } from "./project/projects.ts";

export async function run(options: Options, config: Config): Promise<number> {
  const problems = new Problems();
  const baseline = Baseline.open(options);
  const context: LintContext = {
    ...config,
    sources: new Sources(),
    problems,
    wantsRepairs: isRepairing(options) || !(options.inventory === true || options.format === "github"),
    reportsUnusedComments: options.reportUnusedDisableDirectives,
    // As in ESLint, what --quiet hides and what the baseline lists is not repaired.
    mayRepair: (file, { rule, level }) => !(options.quiet && level === "warn") && !baseline?.lists(file, rule),
  };
  const { projects, skipped } = await chooseFiles(options, baseline, context);
  const progress = await showProgress(projects.reduce((sum, { targets }) => sum + targets.length, 0));
  const linting = lintAndRepair(projects, options, { ...context, onProgress: progress?.advance });
  const { results: found, changes } = await linting.finally(progress?.stop);
  const results = baseline ? await applyBaseline(baseline, found, options, problems) : found;

  const shown = options.quiet ? results.map(withoutWarnings) : results;
  const report = { results: shown, changes, skipped, problems: problems.list() };
  await writeReport(await formatReport(report, options, context.sources));
  const notes = notesOn(report, options);
  const hasTooManyWarnings = countLevel(results, "warn") > (options.maxWarnings ?? Infinity);
  if (hasTooManyWarnings) notes.push("More warnings than --max-warnings allows.");
  for (const note of notes) console.error(`comparator-lint: ${escapeText(note)}`);

  if (problems.list().some(({ level }) => level === "error")) return 2;
  return countLevel(results, "error") > 0 || hasTooManyWarnings ? 1 : 0;
}

async function chooseFiles(
  options: Options,
  baseline: Baseline | undefined,
  context: LintContext,
): Promise<{ projects: Project[]; skipped: readonly Skipped[] }> {
  const changed = options.changed === undefined ? undefined : changedSince(options.changed);
  const ignores = await loadIgnores(context.ignores);
  const search = { problems: context.problems, ignores, mayFindNothing: changed !== undefined };
  const { targets, skipped } = discoverFiles(options.paths, search);
  // A known fault in a helper must be found where the baseline lists it, and not anew at a use that is linted alone.
  const known = new Set(targets.map(({ path }) => path));
  const listed = (baseline?.files() ?? [])
    .filter((path) => !known.has(path) && fs.existsSync(path) && !ignores.excludes(path, false))
    .map((path) => ({ path, realPath: realPath(path) }));

  const layout = groupByProject([...targets, ...listed], context.problems);
  const affected = changed && affectedTargets(layout, changed, context);
  return {
    projects: narrowTo(layout.projects, new Set(targets.filter((target) => affected?.has(target) ?? true))),
    skipped: skipped.filter(({ path }) => changed?.paths.has(path) ?? true),
  };
}

async function showProgress(files: number): Promise<Progress | undefined> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  return (await import("./progress.ts")).startProgress(files, process.stderr);
}

function isRepairing({ fix, fixSuggestions, diff }: Options): boolean {
  return [fix, fixSuggestions, diff].includes(true);
}

/** The results are about the files as they are on disk when the run ends. */
async function lintAndRepair(projects: readonly Project[], options: Options, context: LintContext): Promise<Outcome> {
  const linter = new Linter(projects, context);
  const original = linter.lint();
  if (!isRepairing(options)) return { results: original, changes: [] };

  const { results, changes } = repairInPasses(linter, options.fixSuggestions ?? false, context);
  if (options.diff) return { results: original, changes };

  const { writeChange } = await import("./fix/write.ts");
  const written = changes.filter((change) => writeChange(change, context.problems));
  const unwritten = new Set(changes.filter((change) => !written.includes(change)).map(({ target }) => target.path));
  const asItWas = (result: FileResult): FileResult => original.find(({ path }) => path === result.path) ?? result;
  return {
    results: results.map((result) => (unwritten.has(result.path) ? asItWas(result) : result)),
    changes: written,
  };
}

async function applyBaseline(
  baseline: Baseline,
  results: readonly FileResult[],
  { suppressAll, suppressRule, pruneSuppressions, passOnUnprunedSuppressions }: Options,
  problems: Problems,
): Promise<FileResult[]> {
  if (suppressAll ?? suppressRule) baseline.record(results, suppressRule);
  if (pruneSuppressions) baseline.prune(results);
  if (suppressAll ?? suppressRule ?? pruneSuppressions) await baseline.save();
  for (const file of passOnUnprunedSuppressions ? [] : baseline.unpruned(results)) {
    problems.error(file, "Has fewer errors than are suppressed. Run with --prune-suppressions to record that.");
  }
  return results.map((result) => baseline.apply(result));
}
