// Analyses one file for a host that explains the results in more depth than a message does.
import type ts from "typescript";
import type { AnalyzerOptions, Finding, InventoryEntry } from "../analysis/analyzer.ts";
import type { Examined, Placed } from "../analysis/examine.ts";
import { ProgramAnalyzer } from "../analysis/program-analyzer.ts";
import type { Consumer } from "../consumers.ts";
import { Stop } from "../ir/scenes.ts";
import type { Trace } from "../ir/traces.ts";
import { threeWayFor } from "../lower/lowered-site.ts";
import { type Fault, isStyle } from "../report/rule.ts";
import { outcomeSource } from "../report/witness.ts";
import { signOf } from "../search/explore/breaches.ts";
import { callsOn } from "../search/explore/trace.ts";
import { Search } from "../search/search.ts";
import { type Explanation, explanationOf } from "./explanation.ts";
import { type SortKey, sortKeysOf } from "./sort-keys.ts";

/** Calls the comparator on a finding's example items, which go by their number. */
export interface ExampleCalls {
  readonly consumer: Consumer;
  /** Two items count as two even if they are equal, and so shown as one. */
  readonly itemCount: number;
  /** The calls that show the fault. */
  readonly pairs: Trace["pairs"];
  /** Nothing, if the call reads a value that the items do not show. */
  readonly call: (first: number, second: number) => ExampleCall | undefined;
}

export interface ExampleCall {
  /** What the comparator gives, as JavaScript. Absent if it throws. */
  readonly result: string | undefined;
  /** What the consumer makes of that. Absent if it is no order. */
  readonly sign: number | undefined;
}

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

function callsOf({ fault: { trace: witness }, examined: { judged } }: Placed): ExampleCalls | undefined {
  if (!witness || !judged) return undefined;
  const { lowered, reading, site } = judged;
  const { consumer } = site;
  const sign = threeWayFor(lowered, reading.result, consumer);
  const search = new Search(lowered, sign);
  const call = (first: number, second: number): ExampleCall | undefined => {
    const [written, read] = [reading.result, sign].map(
      (term) => callsOn(search, term, witness, [[first, second]])?.[0],
    );
    if (!read) return undefined;
    const { outcome } = read;
    const isRefused =
      typeof outcome === "bigint" || (Number.isNaN(outcome) && !consumer.readsNaNAsTie && consumer.kind !== "unknown");
    const result = outcome instanceof Stop ? undefined : outcomeSource(written?.outcome);
    return { result, sign: isRefused ? undefined : signOf(outcome) };
  };
  return { consumer, itemCount: witness.items.length, pairs: witness.pairs, call };
}

export function inspectFile(options: AnalyzerOptions, file: ts.SourceFile): InspectedFile {
  const analyzer = new ProgramAnalyzer(options);
  const { findings, comparators } = analyzer.analyzeFile(file);
  const causesOf = (finding: Finding): readonly Placed[] => analyzer.causes.get(finding) ?? [];
  return {
    findings: findings.map((finding) => ({ ...finding, calls: () => causesOf(finding).slice(0, 1).map(callsOf)[0] })),
    comparators: comparators.map((entry) => {
      const { site, judged } = analyzer.examinedIn(file).find((one) => one.entry === entry) ?? {};
      const isOwn = (examined: Examined): boolean => examined.site === site;
      // A fault may lie in another file, so an explanation takes it from the analysis and not from this file's findings.
      const faults = (): Fault[] => analyzer.examinedIn(file).flatMap((one) => (isOwn(one) ? one.faults : []));
      return {
        ...entry,
        keys: () => (!judged || entry.verdict === "broken" || entry.verdict === "unknown" ? [] : sortKeysOf(judged)),
        findings: findings.flatMap((it, index) => (causesOf(it).some(({ examined }) => isOwn(examined)) ? index : [])),
        explain: () =>
          explanationOf(
            file,
            entry,
            judged,
            faults().filter((fault) => !isStyle(fault)),
          ),
      };
    }),
  };
}
