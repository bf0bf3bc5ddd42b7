// Shows a finding as an editor does, for snapshots.
import { applyFix } from "./support.ts";

/** The example as an editor shows it: the squiggle, the whole message, and the lines that each repair gives. */
export function render(code, { line, column, endLine, endColumn, message, fix, suggestions = [] }) {
  const lines = code.trimEnd().split("\n");
  const frame = lines.flatMap((text, index) => {
    if (index + 1 < line || index + 1 > endLine) return [text];
    const from = index + 1 === line ? column - 1 : text.length - text.trimStart().length;
    const to = index + 1 === endLine ? endColumn - 1 : text.length;
    return [text, " ".repeat(from) + "~".repeat(to - from)];
  });
  const repairs = [...(fix ? [["Fix", fix]] : []), ...suggestions.map((it) => [`Suggestion: ${it.desc}`, it.fix])];
  const changes = repairs.flatMap(([title, edit]) => {
    const repaired = applyFix(code, edit).trimEnd().split("\n");
    return ["", title, ...repaired.filter((text) => !lines.includes(text)).map((text) => `+ ${text}`)];
  });
  return [...frame, "", message, ...changes, ""].join("\n");
}
