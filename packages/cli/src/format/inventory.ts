// Lists every comparator with its verdict.
import path from "node:path";
import type { InventoryEntry, Verdict } from "@comparator-contract/core";
import { displayPath } from "../files/paths.ts";
import type { FileResult } from "../lint/result.ts";
import { describeError } from "../problems.ts";
import type { Colors } from "./colors.ts";
import { escapeText, toJson } from "./escape.ts";
import { alignColumns } from "./table.ts";
import { count } from "./words.ts";

const VERDICT_COLORS = {
  proved: "green",
  assumed: "blue",
  bounded: "cyan",
  broken: "red",
  unknown: "yellow",
} as const satisfies Record<Verdict, keyof Colors>;

function describe(entry: Omit<InventoryEntry, "verdict" | "consumer">): string {
  const { reason, grounds, conditions, internalError, setAsideBy } = entry;
  if (internalError) return `internal error: ${describeError(internalError)}`;
  const clauses = [
    conditions && `if ${conditions.join(", and ")}`,
    reason,
    grounds && `grounds: ${grounds}`,
    setAsideBy && `a fault was set aside by ${setAsideBy}`,
  ];
  return clauses.filter(Boolean).join("; ");
}

export function formatInventoryText(results: readonly FileResult[], colors: Colors): string {
  const rows = results.flatMap(({ path: file, comparators }) =>
    comparators.map(({ line, column, verdict, consumer, ...details }) => [
      `${escapeText(displayPath(file))}:${line}:${column}`,
      colors[VERDICT_COLORS[verdict]](verdict),
      escapeText(consumer),
      escapeText(describe(details)),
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
      ({
        line,
        column,
        endLine,
        endColumn,
        consumer,
        verdict,
        reason,
        grounds,
        conditions,
        assumptions,
        setAsideBy,
        internalError,
      }) => ({
        filePath: path.normalize(file),
        line,
        column,
        endLine,
        endColumn,
        consumer,
        verdict,
        reason,
        grounds,
        conditions,
        assumptions,
        setAsideBy,
        internalError: internalError && (internalError.stack ?? internalError.message),
      }),
    ),
  );
  return toJson(entries);
}
