// The lines for standard error, which leave standard output to the chosen format.
import { displayPath } from "../files/paths.ts";
import type { Outcome } from "../fix/passes.ts";
import { countLevel, isFatal } from "../lint/result.ts";
import type { Options } from "../options.ts";
import type { Problem } from "../problems.ts";
import { count } from "./words.ts";

export function notesOn({ results, changes }: Outcome, options: Options, problems: readonly Problem[]): string[] {
  const notes = problems.map(({ path, message }) => `${displayPath(path)}: ${message}`);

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
