// Lists every comparator with its verdict.
import path from "node:path";
import type { Verdict } from "@comparator-contract/core";
import { displayPath } from "../files/paths.ts";
import type { FileResult } from "../lint/result.ts";
import { describeError } from "../problems.ts";
import type { Colors } from "./colors.ts";
import { escapeText, toJson } from "./escape.ts";
import { alignColumns } from "./table.ts";
import { count } from "./words.ts";

const VERDICT_COLORS = { proved: "green", bounded: "cyan", broken: "red", unknown: "yellow" } as const satisfies Record<
  Verdict,
  keyof Colors
>;

export function formatInventoryText(results: readonly FileResult[], colors: Colors): string {
  const rows = results.flatMap(({ path: file, comparators }) =>
    comparators.map(({ line, column, verdict, consumer, reason = "", internalError, assumptions, setAsideBy }) => [
      `${escapeText(displayPath(file))}:${line}:${column}`,
      colors[VERDICT_COLORS[verdict]](verdict),
      escapeText(consumer),
      [
        escapeText(internalError ? `internal error: ${describeError(internalError)}` : reason),
        setAsideBy && `a fault was set aside by ${setAsideBy}`,
        assumptions.length > 0 && colors.dim(`assumes ${assumptions.join(", ")}`),
      ]
        .filter(Boolean)
        .join("; "),
    ]),
  );
  const verdicts = results.flatMap(({ comparators }) => comparators.map(({ verdict }) => verdict));
  const totals = Object.keys(VERDICT_COLORS).map(
    (name) => `${verdicts.filter((each) => each === name).length} ${name}`,
  );
  const summary = colors.bold(`${count(verdicts.length, "comparator")}: ${totals.join(", ")}.`);
  return rows.length === 0 ? `${summary}\n` : `${alignColumns(rows).join("\n")}\n\n${summary}\n`;
}

export function formatInventoryJson(results: readonly FileResult[]): string {
  const entries = results.flatMap(({ path: file, comparators }) =>
    comparators.map(
      ({ line, column, endLine, endColumn, consumer, verdict, reason, assumptions, setAsideBy, internalError }) => ({
        filePath: path.normalize(file),
        line,
        column,
        endLine,
        endColumn,
        consumer,
        verdict,
        reason,
        assumptions,
        setAsideBy,
        internalError: internalError && (internalError.stack ?? internalError.message),
      }),
    ),
  );
  return toJson(entries);
}
