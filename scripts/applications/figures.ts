// Counts the labelled findings on the applications: those of the newest batch's first run by grounds, and today's.
import { GROUNDS, PRESETS } from "@comparator-contract/core";
import { countLabels } from "../corpus/expected.ts";
import type { Application, Recorded } from "./records.ts";

const LEVELS = [
  ["error", "errors"],
  ["warn", "warnings"],
] as const;

function firstRunRow(findings: readonly Recorded[]): Record<string, number> {
  const actedOn = findings.filter(({ firstRun }) => firstRun?.actedOn).length;
  return { findings: findings.length, ...countLabels(findings), "acted on": actedOn };
}

export function printFigures(applications: readonly Application[]): void {
  const all = applications.flatMap(({ findings }) => findings ?? []);
  const rows: Record<string, Record<string, number>> = {};
  for (const [level, name] of LEVELS) {
    const atLevel = all.filter(({ rule }) => PRESETS.recommended.levels[rule] === level);
    const first = atLevel.filter(({ firstRun }) => firstRun);
    for (const grounds of GROUNDS) {
      const some = first.filter(({ firstRun }) => firstRun?.grounds === grounds);
      if (some.length > 0) rows[`first run, ${name}, ${grounds}`] = firstRunRow(some);
    }
    rows[`first run, all ${name}`] = firstRunRow(first);
    const today = atLevel.filter(({ reported }) => reported);
    rows[`today, all ${name}`] = { findings: today.length, ...countLabels(today) };
  }
  console.table(rows);
}
