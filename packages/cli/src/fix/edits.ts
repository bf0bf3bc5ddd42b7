// Joins and applies text edits.
import type { TextEdit } from "@comparator-contract/core";

/** One edit that does the work of all, so that a repair is applied whole or not at all. */
export function joinEdits(text: string, edits: readonly TextEdit[]): TextEdit {
  const sorted = inSourceOrder(edits);
  const start = sorted[0]?.start;
  if (start === undefined) throw new Error("The repair has no edit.");
  let end = start;
  let joined = "";
  for (const edit of sorted) {
    if (edit.start < end) throw new Error("The edits of the repair overlap.");
    joined += text.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return { start, end, text: joined };
}

/** An edit that overlaps or touches an earlier one is skipped; the next pass finds it again if it is still needed. */
export function applyEdits(text: string, edits: readonly TextEdit[]): { text: string; applied: number } {
  const kept: TextEdit[] = [];
  for (const edit of inSourceOrder(edits)) {
    if (edit.start > (kept.at(-1)?.end ?? -1)) kept.push(edit);
  }
  if (kept.length === 0) return { text, applied: 0 };
  const whole = joinEdits(text, kept);
  return { text: text.slice(0, whole.start) + whole.text + text.slice(whole.end), applied: kept.length };
}

function inSourceOrder(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}
