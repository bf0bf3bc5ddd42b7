// The output for GitHub Actions.
import path from "node:path";
import { RULE_PREFIX } from "@comparator-contract/project";
import { displayPath, isInside, toPosix } from "../files/paths.ts";
import type { FileResult, Message } from "../lint/result.ts";
import { escapeText } from "./escape.ts";

/** One workflow command a message, which GitHub Actions shows as an annotation. */
export function formatGithub(results: readonly FileResult[]): string {
  return results.flatMap((result) => result.messages.map((message) => annotation(result.path, message))).join("");
}

function annotation(file: string, { rule, level, text, line, column, endLine, endColumn }: Message): string {
  const properties = {
    file: workspacePath(file),
    line,
    endLine,
    // GitHub takes columns only within one line.
    ...(line === endLine ? { col: column, endColumn } : {}),
    title: rule === undefined ? "comparator-lint" : RULE_PREFIX + rule,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${encode(String(value), /[%\r\n:,]/g)}`);
  // GitHub shows ten annotations a step. Of the others, its log has only this text.
  const logged = `${properties.file}:${line}:${column}: ${text}${rule === undefined ? "" : ` (${rule})`}`;
  return `::${level === "error" ? "error" : "warning"} ${list.join(",")}::${encode(logged, /[%\r\n]/g)}\n`;
}

/** Annotations are matched to files from the top of the checkout, whatever the step's directory. */
function workspacePath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && isInside(workspace, file) ? toPosix(path.relative(workspace, file)) : displayPath(file);
}

function encode(text: string, reserved: RegExp): string {
  return escapeText(text.replace(reserved, encodeURIComponent));
}
