// Puts the outcome of a run in the format that was asked for. Each format is loaded only if it is used.
import type { Skipped } from "../files/discover.ts";
import type { Sources } from "../files/sources.ts";
import type { Outcome } from "../fix/passes.ts";
import type { Options } from "../options.ts";
import type { Problem } from "../problems.ts";
import { chooseColors } from "./colors.ts";

export interface Report extends Outcome {
  readonly skipped: readonly Skipped[];
  readonly problems: readonly Problem[];
}

export async function formatReport(report: Report, options: Options, sources: Sources): Promise<string> {
  const { results, changes, skipped, problems } = report;
  if (options.diff) return (await import("../fix/patch.ts")).toPatch(changes);
  const isToFile = options.outputFile !== undefined;
  const colors = chooseColors(options);
  if (options.inventory) {
    const { formatInventoryJson, formatInventoryText } = await import("./inventory.ts");
    return options.format === "json" ? formatInventoryJson(results) : formatInventoryText(results, colors);
  }
  switch (options.format) {
    case "text": {
      const gaps = { skipped, hasBadInput: problems.some(({ level }) => level === "error") };
      return (await import("./text.ts")).formatText(
        results,
        gaps,
        colors,
        (!isToFile && process.stdout.columns) || Infinity,
      );
    }
    case "json": {
      const repaired = new Map(changes.map(({ target, after }) => [target.path, after]));
      const listed = options.quiet ? results.filter(({ messages }) => messages.length > 0) : results;
      return (await import("./json.ts")).formatJson(listed, repaired);
    }
    case "sarif": {
      const extras = { includesSuppressed: options.includeSuppressed ?? false, sources };
      return (await import("./sarif.ts")).formatSarif(results, problems, extras);
    }
    case "github":
      return (await import("./github.ts")).formatGithub(results);
    case "gitlab":
      return (await import("./gitlab.ts")).formatGitlab(results);
  }
}
