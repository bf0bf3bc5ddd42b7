import type { Finding, TextEdit } from "@comparator-contract/core";

export interface Repaired {
  readonly isFix: boolean;
  /** Empty for a fix. */
  readonly description: string;
  readonly source: string;
}

export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let result = "";
  let position = 0;
  for (const { start, end, text } of edits) {
    if (start < position) throw new Error(`Edits overlap or are out of order: ${JSON.stringify(edits)}`);
    result += source.slice(position, start) + text;
    position = end;
  }
  return result + source.slice(position);
}

/** The source after the fix, and after each suggestion. */
export function repairsOf(source: string, finding: Finding): Repaired[] {
  const { fix, suggestions } = finding.repairs();
  return [
    ...(fix ? [{ isFix: true, description: "", source: applyEdits(source, fix) }] : []),
    ...suggestions.map(({ description, edits }) => ({ isFix: false, description, source: applyEdits(source, edits) })),
  ];
}
