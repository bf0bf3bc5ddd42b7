// The table of each ratio against its target.
import { markdownTable } from "../markdown.ts";
import type { Cost } from "../measure.ts";

export interface Ratio {
  readonly run: string;
  readonly projects: readonly { readonly name: string }[];
  readonly baseline: Cost;
  readonly measured: Cost;
  /** For wall time. */
  readonly target?: number;
}

/** What a part of the benchmark gives: its own tables, and its rows of this one. */
export interface Part {
  readonly tables: readonly string[];
  readonly ratios: readonly Ratio[];
}

export function targetsTable(ratios: readonly Ratio[]): string {
  const header = ["Run", "Baseline, s", "Measured, s", "Ratio", "Target", "Met", "CPU ratio", "Memory ratio"];
  const rows = ratios.map(({ run, projects, baseline, measured, target }) => {
    const ratio = (field: keyof Cost): number => measured[field] / baseline[field];
    return [
      projects.length > 0 ? `${run} (${projects.map(({ name }) => name).join(", ")})` : run,
      ...[baseline.wallSeconds, measured.wallSeconds, ratio("wallSeconds")].map((figure) => figure.toFixed(2)),
      ...(target === undefined ? ["", ""] : [target.toFixed(2), ratio("wallSeconds") <= target ? "Yes" : "No"]),
      ratio("cpuSeconds").toFixed(2),
      ratio("peakMegabytes").toFixed(2),
    ];
  });
  return `### Against the targets, by wall time\n\n${markdownTable(header, rows)}`;
}
