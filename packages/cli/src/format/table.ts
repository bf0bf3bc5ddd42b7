// Lines up rows of text.
import stringWidth from "string-width";

/** Pads each column but the last to its widest cell. Cells may hold colour codes. */
export function alignColumns(rows: readonly (readonly string[])[], separator = "  "): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, stringWidth(cell));
  }
  const pad = (cell: string, column: number): string => cell + " ".repeat((widths[column] ?? 0) - stringWidth(cell));
  return rows.map((row) => row.map(pad).join(separator).trimEnd());
}
