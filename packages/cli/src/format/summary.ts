// Says which files a run has not checked.
import type { Skipped } from "../files/discover.ts";
import { displayPath } from "../files/paths.ts";
import { isChecked, type FileResult } from "../lint/result.ts";
import { count } from "./words.ts";

/** Built files that stand among source files can be many, so only this many are named. */
const NAMED_BUILT_FILES = 5;

export function uncheckedLines(results: readonly FileResult[]): string[] {
  const names = results.filter((result) => !isChecked(result)).map(({ path }) => displayPath(path));
  return names.length === 0 ? [] : [`Not checked, or only in part: ${names.join(", ")}.`];
}

export function skippedLines(skipped: readonly Skipped[]): string[] {
  const byFolder = new Map<string, number>();
  for (const { folder } of skipped) if (folder !== undefined) byFolder.set(folder, (byFolder.get(folder) ?? 0) + 1);
  const files = skipped.filter(({ folder }) => folder === undefined);
  const unnamed = files.length - NAMED_BUILT_FILES;
  const parts = [
    ...[...byFolder].map(([folder, size]) => `${displayPath(folder)}/ (${count(size, "file")})`),
    ...files.slice(0, NAMED_BUILT_FILES).map(({ path }) => displayPath(path)),
    ...(unnamed > 0 ? [`and ${count(unnamed, "other file")}`] : []),
  ];
  return parts.length === 0 ? [] : [`Skipped as built or vendored: ${parts.join(", ")}.`];
}
