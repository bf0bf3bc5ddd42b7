// Shows the findings of a file as a reviewer would see them: the code, the message, and the lines that each repair gives.
import path from "node:path";
import type { ESLint, Rule } from "eslint";
import type { Project } from "./trial.ts";

const CONTEXT = 2;

function repairedLines(source: string, { range: [start, end], text }: Rule.Fix): string[] {
  const before = source.slice(source.lastIndexOf("\n", start - 1) + 1, start);
  const after = /.*/.exec(source.slice(end))?.[0] ?? "";
  return (before + text + after).split(/\r?\n/).map((line) => `+ ${line}`);
}

export function listing({ name, directory }: Project, { filePath, source = "", messages }: ESLint.LintResult): string {
  const lines = source.split(/\r?\n/);
  const file = path.join(name, path.relative(directory, filePath));
  return messages
    .flatMap(({ ruleId, severity, line, column, endLine = line, message, fix, suggestions = [] }) => [
      `# ${file}:${line}:${column} ${severity === 2 ? "error" : "warning"} ${path.basename(ruleId ?? "")}`,
      ...lines.slice(Math.max(line - 1 - CONTEXT, 0), endLine + CONTEXT).map((text) => `| ${text}`),
      message,
      ...(fix ? ["Fix", ...repairedLines(source, fix)] : suggestions.length === 0 ? ["No repair"] : []),
      ...suggestions.flatMap((it) => [`Suggestion: ${it.desc}`, ...repairedLines(source, it.fix)]),
      "",
    ])
    .join("\n");
}
