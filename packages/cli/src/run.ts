import type { Config } from "./config.ts";
import { discoverFiles, type Target } from "./files/discover.ts";
import { displayPath } from "./files/paths.ts";
import { Sources } from "./files/sources.ts";
import { repairInPasses, type Change } from "./fix/passes.ts";
import { chooseColors } from "./format/colors.ts";
import { escapeText } from "./format/escape.ts";
import { count } from "./format/words.ts";
import type { LintContext } from "./lint/context.ts";
import { Linter } from "./lint/linter.ts";
import { countLevel, type FileResult } from "./lint/result.ts";
import type { Options } from "./options.ts";
import { Problems, type Problem } from "./problems.ts";

interface Outcome {
  /** Always about the files as they are on disk when the run ends. */
  readonly results: readonly FileResult[];
  readonly changes: readonly Change[];
}

export async function run(options: Options, config: Config): Promise<number> {
  const problems = new Problems();
  const targets = discoverFiles(options.paths, problems);
  const showsProgress = process.stderr.isTTY && process.env.TERM !== "dumb";
  const progress = showsProgress
    ? (await import("./progress.ts")).startProgress(targets.length, process.stderr)
    : undefined;

  const wantsRepairs = isRepairing(options) || !(options.inventory === true || options.format === "github");
  const context = { ...config, sources: new Sources(), problems, wantsRepairs, onProgress: progress?.advance };
  const outcome = await lintAndRepair(targets, options, context).finally(progress?.stop);

  process.stdout.write(await format(outcome, options, problems.list()));
  for (const note of notesOn(outcome, options, problems.list())) console.error(`comparator-lint: ${escapeText(note)}`);

  if (problems.list().some(({ level }) => level === "error")) return 2;
  return countLevel(outcome.results, "error") > 0 || hasTooManyWarnings(outcome, options) ? 1 : 0;
}

function isRepairing({ fix, fixSuggestions, diff }: Options): boolean {
  return [fix, fixSuggestions, diff].includes(true);
}

async function lintAndRepair(targets: readonly Target[], options: Options, context: LintContext): Promise<Outcome> {
  const linter = new Linter(targets, context);
  const original = linter.lint();
  if (!isRepairing(options)) return { results: original, changes: [] };

  const { results, changes } = repairInPasses(linter, options.fixSuggestions ?? false, context);
  if (options.diff) return { results: original, changes };

  const { writeChange } = await import("./fix/write.ts");
  const written = changes.filter((change) => writeChange(change, context.problems));
  const unwritten = new Set(changes.filter((change) => !written.includes(change)).map(({ target }) => target.path));
  return {
    results: results.map((result, index) => (unwritten.has(result.path) ? (original[index] ?? result) : result)),
    changes: written,
  };
}

async function format({ results, changes }: Outcome, options: Options, problems: readonly Problem[]): Promise<string> {
  if (options.diff) return (await import("./fix/patch.ts")).toPatch(changes);
  const colors = chooseColors(options.color);
  if (options.inventory) {
    const { formatInventoryJson, formatInventoryText } = await import("./format/inventory.ts");
    return options.format === "json" ? formatInventoryJson(results) : formatInventoryText(results, colors);
  }
  switch (options.format) {
    case "text":
      return (await import("./format/text.ts")).formatText(results, colors, process.stdout.columns || Infinity);
    case "json": {
      const repaired = new Map(changes.map(({ target, after }) => [target.path, after]));
      return (await import("./format/json.ts")).formatJson(results, repaired);
    }
    case "sarif":
      return (await import("./format/sarif.ts")).formatSarif(results, problems);
    case "github":
      return (await import("./format/github.ts")).formatGithub(results);
  }
}

/** The lines for standard error, which leave standard output to the chosen format. */
function notesOn(outcome: Outcome, options: Options, problems: readonly Problem[]): string[] {
  const { results, changes } = outcome;
  const notes = problems.map(({ path, message }) => `${displayPath(path)}: ${message}`);

  if (options.diff || options.inventory) {
    for (const { path, messages } of results) {
      const syntaxError = messages.find(({ rule }) => rule === undefined);
      if (syntaxError)
        notes.push(`${displayPath(path)}:${syntaxError.line}:${syntaxError.column}: ${syntaxError.text}`);
    }
  }
  const repairs = changes.reduce((sum, change) => sum + change.repairs, 0);
  const extent = `${count(repairs, "repair")} in ${count(changes.length, "file")}`;
  if (options.diff) {
    const found = countLevel(results, "error") + countLevel(results, "warn");
    notes.push(`Found ${count(found, "problem")}. The patch makes ${extent}.`);
  } else if (repairs > 0) {
    notes.push(`Made ${extent}.`);
  }
  if (hasTooManyWarnings(outcome, options)) notes.push("More warnings than --max-warnings allows.");
  return notes;
}

function hasTooManyWarnings({ results }: Outcome, { maxWarnings = Infinity }: Options): boolean {
  return countLevel(results, "warn") > maxWarnings;
}
