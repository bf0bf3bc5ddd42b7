// Analyses one file for a host that explains the results in more depth than a message does.
import type ts from "typescript";
import type { AnalyzerOptions, Finding, InventoryEntry } from "../analysis/analyzer.ts";
import { asReported, messageOf } from "../analysis/ask-checks.ts";
import type { Examined } from "../analysis/examine.ts";
import type { Placed } from "../analysis/make-finding.ts";
import { ProgramAnalyzer } from "../analysis/program-analyzer.ts";
import { ruleCalled } from "../checks/index.ts";
import type { Term } from "../ir/term.ts";
import { threeWayFor } from "../lower/lowered-site.ts";
import { makersClause } from "../report/conditions.ts";
import { groundsFor } from "../report/rule.ts";
import { Search } from "../search/search.ts";
import { exampleCalls, type ExampleCalls } from "./example-calls.ts";
import { type Explanation, explanationOf } from "./explanation.ts";
import { type SortKey, sortKeysOf } from "./sort-keys.ts";

export interface InspectedFile {
  readonly findings: readonly (Finding & { readonly calls: () => ExampleCalls | undefined })[];
  readonly comparators: readonly (InventoryEntry & {
    /** Empty if the verdict is `broken` or `unknown`. */
    readonly keys: () => SortKey[];
    /** The findings that its analysis led to, by their place in `findings`. They may lie in a helper. */
    readonly findings: readonly number[];
    readonly explain: () => Explanation;
  })[];
}

function searchAt({ site, analysis }: Examined): { search: Search; result: Term; sign: Term } | undefined {
  if (site.kind !== "comparator" || !analysis) return undefined;
  const { lowered, judgement } = analysis;
  const sign = threeWayFor(lowered, judgement.result, site.consumer);
  return { search: new Search(lowered, sign, lowered.evidence), result: judgement.result, sign };
}

function callsOf({ fault: { trace: scene, messageId }, examined }: Placed): ExampleCalls | undefined {
  const { site } = examined;
  const start = searchAt(examined);
  if (!scene || !start || site.kind !== "comparator") return undefined;
  return exampleCalls({ ...start, consumer: site.consumer, messageId, scene });
}

function keysOf(examined: Examined | undefined): SortKey[] {
  const start = examined && searchAt(examined);
  return start && examined.analysis ? sortKeysOf(examined.analysis.lowered, start.sign) : [];
}

export function inspectFile(options: AnalyzerOptions, file: ts.SourceFile): InspectedFile {
  const causes = new Map<Finding, readonly [Placed, ...Placed[]]>();
  const analyzer = new ProgramAnalyzer(options, (finding, placed) => causes.set(finding, placed));
  const { findings, comparators } = analyzer.analyzeFile(file);
  return {
    findings: findings.map((finding) => {
      const placed = causes.get(finding)?.[0];
      return { ...finding, calls: () => placed && callsOf(placed) };
    }),
    comparators: comparators.map((entry) => {
      const examined = analyzer.examinedIn(file).find((one) => one.entry === entry);
      const isOwn = (finding: Finding): boolean =>
        causes.get(finding)?.some((placed) => placed.examined.site === examined?.site) ?? false;
      const own = findings.flatMap((finding, index) => (isOwn(finding) ? [index] : []));
      const explain = (): Explanation => {
        const all = analyzer.examinedIn(file).filter(({ site }) => site === examined?.site);
        // A fault may lie in another file, so it is taken from the analysis and not from this file's findings.
        const faults = all.flatMap(({ faults }) => faults).filter(({ messageId }) => messageId !== "always");
        const shown = faults.map((fault) => {
          const reported = asReported(fault);
          const message = messageOf(reported) + makersClause(fault, file);
          return { rule: ruleCalled(reported.rule).name, message, grounds: groundsFor(fault), witness: fault.witness };
        });
        const comparator = examined?.analysis?.judgement.comparator;
        return explanationOf({ entry, comparator, keys: keysOf(examined), findings: shown });
      };
      return {
        ...entry,
        keys: () => (entry.verdict === "broken" || entry.verdict === "unknown" ? [] : keysOf(examined)),
        findings: own,
        explain,
      };
    }),
  };
}
