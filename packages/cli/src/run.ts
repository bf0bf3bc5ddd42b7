// One run from start to end: find the files, lint and repair them, and print the outcome.
import { Baseline } from "./baseline.ts";
import type { Cache } from "./cache/cache.ts";
import type { Config } from "./config.ts";
import { discoverFiles, type Target } from "./files/discover.ts";
import { kindOf } from "./files/disk.ts";
import type { Changes } from "./files/git.ts";
import { loadIgnores, type UserIgnores } from "./files/ignore-patterns.ts";
import { realPath } from "./files/paths.ts";
import { Sources } from "./files/sources.ts";
import { escapeText } from "./format/escape.ts";
import { notesOn } from "./format/notes.ts";
import { formatReport } from "./format/report.ts";
import type { LintOptions, RunSetup } from "./lint/context.ts";
import { gather, spellingsOf } from "./lint/gather.ts";
import { jobsIn, SMALL_RUN, type Job, type Layout, type ProjectRun } from "./lint/plan.ts";
import { countLevel, withoutWarnings, type FileResult } from "./lint/result.ts";
import type { Options } from "./options.ts";
import { writeReport } from "./output.ts";
import { Problems } from "./problems.ts";
import type { Progress } from "./progress.ts";

export interface Call {
  readonly options: Options;
  readonly config: Config;
  /** Present if only these, and what they bear on, are to be checked. */
  readonly changes: Changes | undefined;
  /** The command's own file. */
  readonly entry: URL;
}

/** All that needs the compiler is imported on demand, so that a run which the cache answers never loads it. */
export async function run(call: Call): Promise<number> {
  const { options, config, changes, entry } = call;
  const problems = new Problems();
  const baseline = Baseline.open(options);
  const ignores = await loadIgnores(config.ignores);
  const found = discoverFiles(options.paths, { problems, ignores, mayFindNothing: changes !== undefined });
  const files = [...found.targets, ...baselinedBesides(found.targets, baseline, ignores)];
  const spellings = spellingsOf(files);
  const cache = options.cache ? new (await import("./cache/cache.ts")).Cache(options.cacheLocation, entry) : undefined;

  const layout = await layOut(files, cache);
  problems.addAll(layout.problems);
  const affected = changes && (await import("./project/affected.ts")).affectedFiles(layout, changes, config);
  const isWanted = ({ path, realPath }: Target): boolean => !affected || affected.has(path) || affected.has(realPath);
  const wanted = new Set(found.targets.filter(isWanted).map(({ path }) => path));
  const setup = {
    options: lintOptions(call, baseline, wanted.size),
    linted: new Set(spellings.keys()),
    isCached: cache !== undefined,
  };
  const runs = await lint(jobsIn(layout, wanted), setup, call, cache);
  cache?.save([...runs.keys()], problems);

  const context = { ...setup.options, sources: new Sources(), problems };
  const outcome = isRepairing(options)
    ? (await import("./fix/repair.ts")).repair({ runs, spellings, setup }, options, context)
    : { results: gather(runs, spellings, problems), changes: [] };
  const results = baseline ? await applyBaseline(baseline, outcome.results, options, problems) : outcome.results;

  const report = {
    results: options.quiet ? results.map(withoutWarnings) : results,
    changes: outcome.changes,
    skipped: found.skipped.filter(({ path }) => changes?.paths.has(path) ?? true),
    problems: problems.list(),
  };
  await writeReport(await formatReport(report, options, context.sources), options.outputFile);
  const notes = notesOn(report, options);
  const hasTooManyWarnings = countLevel(results, "warn") > (options.maxWarnings ?? Infinity);
  if (hasTooManyWarnings) notes.push("More warnings than --max-warnings allows.");
  for (const note of notes) console.error(`comparator-lint: ${escapeText(note)}`);

  if (problems.list().some(({ level }) => level === "error")) return 2;
  return countLevel(results, "error") > 0 || hasTooManyWarnings ? 1 : 0;
}

/** A known fault in a helper must be found where the baseline lists it, and not anew at a use that is linted alone. */
function baselinedBesides(targets: readonly Target[], baseline: Baseline | undefined, ignores: UserIgnores): Target[] {
  const known = new Set(targets.map(({ path }) => path));
  return (baseline?.files() ?? [])
    .filter((path) => !known.has(path) && kindOf(path) === "file" && !ignores.excludes(path, false))
    .map((path) => ({ path, realPath: realPath(path) }));
}

async function layOut(targets: readonly Target[], cache: Cache | undefined): Promise<Layout> {
  const files = targets.map(({ path }) => path);
  const recalled = cache?.recallLayout(files);
  if (recalled) return recalled;
  const layout = (await import("./project/projects.ts")).groupByProject(files);
  cache?.keepLayout(files, layout);
  return layout;
}

function lintOptions({ options, config }: Call, baseline: Baseline | undefined, targets: number): LintOptions {
  const showsRepairs = !options.inventory && options.format !== "github" && options.format !== "gitlab";
  return {
    settings: config.settings,
    rules: config.rules,
    only: options.only,
    wantsRepairs: isRepairing(options) || showsRepairs,
    // As in ESLint, what --quiet hides and what the baseline lists is not repaired.
    repairsWarnings: !options.quiet,
    baselined: baseline?.rulesByFile() ?? {},
    reportsUnusedComments: options.reportUnusedDisableDirectives ?? false,
    parsesEveryTarget: targets <= SMALL_RUN,
  };
}

async function lint(
  jobs: readonly Job[],
  setup: RunSetup,
  { options, entry }: Call,
  cache: Cache | undefined,
): Promise<Map<Job, ProjectRun>> {
  const runs: [Job, ProjectRun][] = [];
  const pending: Job[] = [];
  for (const job of jobs) {
    const recalled = cache?.recall(job, setup) ?? { reusable: [] };
    if ("run" in recalled) runs.push([job, recalled.run]);
    else pending.push({ ...job, ...recalled });
  }
  if (pending.length > 0) {
    const { runJobs } = await import("./lint/threads.ts");
    const progress = await showProgress(pending.flatMap(({ targets }) => targets).length);
    const threads = { concurrency: options.concurrency, entry, onProgress: progress?.update };
    for (const [job, run] of await runJobs(pending, setup, threads).finally(progress?.stop)) {
      runs.push([job, run]);
      cache?.keep(job, run, setup);
    }
  }
  const order = jobs.map(({ id }) => id);
  return new Map(runs.sort(([a], [b]) => order.indexOf(a.id) - order.indexOf(b.id)));
}

async function showProgress(files: number): Promise<Progress | undefined> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  return (await import("./progress.ts")).startProgress(files, process.stderr);
}

function isRepairing({ fix, fixSuggestions, diff }: Options): boolean {
  return [fix, fixSuggestions, diff].includes(true);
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
