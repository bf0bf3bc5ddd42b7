import { PRESETS, type InventoryEntry, type Verdict } from "@comparator-contract/core";
import { countLabels, type Expected } from "./expected.ts";

export const VERDICTS: readonly Verdict[] = ["proved", "assumed", "bounded", "broken", "unknown"];

const REASONS_SHOWN = 10;

export interface ProjectResult {
  readonly name: string;
  readonly comparators: readonly InventoryEntry[];
  readonly findings: readonly Expected[];
}

export function printSummary(results: readonly ProjectResult[]): void {
  const all: ProjectResult = {
    name: "all",
    comparators: results.flatMap((result) => result.comparators),
    findings: results.flatMap((result) => result.findings),
  };
  console.table(Object.fromEntries([...results, all].map((result) => [result.name, verdictsOf(result)])));
  console.table({ errors: labelsOf(all, "error"), warnings: labelsOf(all, "warn") });

  const counts = new Map<string, number>();
  for (const { verdict, reason = "no reason given" } of all.comparators) {
    if (verdict === "unknown") counts.set(reason, (counts.get(reason) ?? 0) + 1);
  }
  if (counts.size > 0) console.log("Commonest reasons for unknown:");
  for (const [reason, count] of [...counts].sort(([, a], [, b]) => b - a).slice(0, REASONS_SHOWN)) {
    console.log(`${String(count).padStart(5)}  ${reason}`);
  }
}

function verdictsOf({ comparators }: ProjectResult): Record<string, number> {
  const count = (verdict: Verdict): number => comparators.filter((entry) => entry.verdict === verdict).length;
  return {
    comparators: comparators.length,
    ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, count(verdict)])),
    "% decided": Number((100 * (1 - count("unknown") / comparators.length)).toFixed(1)),
  };
}

function labelsOf({ findings }: ProjectResult, level: "error" | "warn"): Record<string, number> {
  const atLevel = findings.filter(({ rule }) => PRESETS.recommended.levels[rule] === level);
  return { findings: atLevel.length, ...countLabels(atLevel) };
}
