// Runs the checks on each call in a file that sorts, unless its comparator has a report already.
import type ts from "typescript";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { isIntentRule } from "../results.ts";
import { sortingsIn } from "../sites/arrays/sortings.ts";
import { type Examined, failureAt } from "./examine.ts";
import { sortingFault } from "./judge-sortings.ts";

/** `uses` are the comparators and default orders of the same file. */
export function examineSortings(
  host: Host,
  shapes: ShapeReader,
  file: ts.SourceFile,
  uses: readonly Examined[],
): Examined[] {
  const byCall = new Map<ts.Node | undefined, Examined[]>();
  for (const use of uses) {
    const call = use.site.kind === "comparator" ? use.site.handover : use.site.call;
    byCall.set(call, [...(byCall.get(call) ?? []), use]);
  }
  const breaksContract = ({ faults }: Examined): boolean =>
    faults.some(({ rule, messageId }) => messageId !== "always" && !isIntentRule(rule));
  const analysisAt = (call: ts.Node): Examined["analysis"] => {
    const [only, other] = byCall.get(call) ?? [];
    return other ? undefined : only?.analysis;
  };
  return sortingsIn(host, file).flatMap((site): Examined | [] => {
    if (byCall.get(site.call)?.some(breaksContract)) return [];
    try {
      const fault = sortingFault(host, shapes, site, analysisAt);
      return fault ? { site, faults: [fault] } : [];
    } catch (error) {
      const entry = failureAt(site.call, "a call", error);
      return entry.internalError ? { site, faults: [], entry } : [];
    }
  });
}
