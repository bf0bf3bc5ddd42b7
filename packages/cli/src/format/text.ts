// The output for people.
import type { Witness } from "@comparator-contract/core";
import wrapAnsi from "wrap-ansi";
import type { Skipped } from "../files/discover.ts";
import { displayPath } from "../files/paths.ts";
import { countLevel, isChecked, type FileResult, type Message } from "../lint/result.ts";
import type { Colors } from "./colors.ts";
import { escapeText } from "./escape.ts";
import { codeFrame, splitLines } from "./frame.ts";
import { skippedLines, uncheckedLines } from "./summary.ts";
import { alignColumns } from "./table.ts";
import { count } from "./words.ts";

const INDENT = "  ";

/** What the results alone do not show. */
interface Gaps {
  readonly skipped: readonly Skipped[];
  /** A path or a config could not be used, and standard error says which. */
  readonly hasBadInput: boolean;
}

/** Sentences are wrapped to `columns`, the width of the terminal. */
export function formatText(results: readonly FileResult[], gaps: Gaps, colors: Colors, columns = Infinity): string {
  const blocks = results.flatMap(({ path, source = "", messages }) => {
    const lines = messages.length > 0 ? splitLines(source) : [];
    return messages.map((message) => formatMessage(path, lines, message, colors, columns));
  });
  const summary = [
    ...(results.length > 0 ? [summarize(results, gaps.hasBadInput, colors)] : []),
    ...[...uncheckedLines(results), ...skippedLines(gaps.skipped)].map(escapeText),
  ];
  return summary.length === 0 ? "" : `${[...blocks, summary.join("\n")].join("\n\n")}\n`;
}

function formatMessage(
  path: string,
  lines: readonly string[],
  message: Message,
  colors: Colors,
  columns: number,
): string {
  const place = colors.cyan(`${escapeText(displayPath(path))}:${message.line}:${message.column}`);
  const level = colors.bold(message.level === "error" ? colors.red("error") : colors.yellow("warning"));
  if (message.rule === undefined) return `${place}  ${level}  ${escapeText(message.text)}`;

  const wrap = (sentence: string): string[] =>
    columns === Infinity ? [sentence] : wrapAnsi(sentence, columns - INDENT.length).split("\n");
  const parts = [
    wrap(escapeText(message.text)),
    codeFrame(lines, message, colors).split("\n"),
    message.witness ? witnessTable(message.witness, colors) : [],
    repairHints(message, colors).flatMap(wrap),
  ];
  const body = parts.filter((part) => part.length > 0).map((part) => part.map((line) => INDENT + line).join("\n"));
  return `${place}  ${level}  ${colors.bold(message.rule)}\n${body.join("\n\n")}`;
}

function witnessTable({ items, given, calls }: Witness, colors: Colors): string[] {
  const rows = [
    ...items.map(({ name, source }) => [colors.bold(escapeText(name)), escapeText(source)]),
    ...given.map(({ name, source }) => [escapeText(name), escapeText(source)]),
    ...calls.map(({ call, result }) => [escapeText(call), colors.yellow(escapeText(result))]),
  ];
  return alignColumns(rows, colors.dim(" │ ")).map((row) => INDENT + row);
}

function repairHints({ fix, suggestions }: Message, colors: Colors): string[] {
  const hints = suggestions.map(({ description }) => `${colors.green("Suggestion:")} ${escapeText(description)}`);
  return fix ? [`${colors.green("Fix:")} run with --fix.`, ...hints] : hints;
}

function summarize(results: readonly FileResult[], hasBadInput: boolean, colors: Colors): string {
  const unchecked = results.filter((result) => !isChecked(result)).length;
  const checked = `${count(results.length - unchecked, "file")} checked${unchecked > 0 ? `, ${unchecked} could not be` : ""}`;
  const messages = results.flatMap((result) => result.messages);
  if (messages.length === 0) {
    const isComplete = unchecked === 0 && !hasBadInput;
    return isComplete
      ? colors.green(`No problems (${checked}).`)
      : colors.yellow(`No findings, but the check is incomplete (${checked}).`);
  }

  const errors = countLevel(results, "error");
  const paint = errors > 0 ? colors.red : colors.yellow;
  const totals = paint(`${count(errors, "error")} and ${count(messages.length - errors, "warning")} (${checked}).`);
  const fixable = messages.filter(({ fix }) => fix).length;
  const suggested = messages.filter(({ fix, suggestions }) => !fix && suggestions.length > 0).length;
  const offers = [
    ...(fixable > 0 ? [`--fix repairs ${fixable}`] : []),
    ...(suggested > 0 ? [`--fix-suggestions repairs ${fixable + suggested}`] : []),
  ];
  return colors.bold(totals) + (offers.length > 0 ? `\n${offers.join(", and ")}. Add --diff to see how.` : "");
}
