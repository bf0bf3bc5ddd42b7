// Counts the labelled findings of each batch of applications, on its first run and today.
import { PRESETS } from "@comparator-contract/core";
import { countLabels } from "../corpus/expected.ts";
import type { Application, Recorded } from "./records.ts";

function rowOf(findings: readonly Recorded[]): Record<string, number> {
  const counts = countLabels(findings);
  const share = (100 * (counts.false + counts.needless)) / Math.max(findings.length, 1);
  return { findings: findings.length, ...counts, "% false or needless": Number(share.toFixed(1)) };
}

export function printFigures(applications: readonly Application[]): void {
  const rows: Record<string, Record<string, number>> = {};
  for (const batch of [...new Set(applications.map((it) => it.batch))].sort((a, b) => a - b)) {
    const findings = applications.flatMap((it) => (it.batch === batch ? (it.findings ?? []) : []));
    for (const [when, flag] of [
      ["first run", "firstRun"],
      ["today", "reported"],
    ] as const) {
      for (const [level, name] of [
        ["error", "errors"],
        ["warn", "warnings"],
      ] as const) {
        const counted = findings.filter((it) => it[flag] && PRESETS.recommended.levels[it.rule] === level);
        rows[`batch ${batch}, ${when}, ${name}`] = rowOf(counted);
      }
    }
  }
  console.table(rows);
}
