// The lines for standard error, which leave standard output to the chosen format.
import { displayPath } from "../files/paths.ts";
import { countLevel, isFatal } from "../lint/result.ts";
import type { Options } from "../options.ts";
import type { Report } from "./report.ts";
import { skippedLines, uncheckedLines } from "./summary.ts";
import { count } from "./words.ts";

export function notesOn({ results, changes, skipped, problems }: Report, options: Options): string[] {
  const notes = problems
    .filter(({ level }) => level === "error" || !options.quiet)
    .map(({ path, message }) => `${displayPath(path)}: ${message}`);
  const hasSummary = options.format === "text" && !options.diff && !options.inventory;
  if (!hasSummary && !options.quiet) notes.push(...skippedLines(skipped));
  // Without this, --quiet would leave no sign of them.
  if (!hasSummary && options.quiet) notes.push(...uncheckedLines(results));

  if (options.diff || options.inventory) {
    for (const { path, messages } of results) {
      const syntaxError = messages.find(isFatal);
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
  return notes;
}
