// Runs the checks on each call in a file that sorts, unless its comparator has a report already.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { ruleCalled } from "../checks/index.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { sortingsIn } from "../sites/arrays/sortings.ts";
import { firstAnswer } from "./ask-checks.ts";
import { type Examined, failureAt } from "./examine.ts";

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
    faults.some(({ rule, messageId }) => messageId !== "always" && ruleCalled(rule).breaksContract);
  const comparatorAt = (call: ts.Node): Comparator | undefined => {
    const [only, other] = byCall.get(call) ?? [];
    return other ? undefined : only?.analysis?.judgement.comparator;
  };
  return sortingsIn(host, file).flatMap((site): Examined | [] => {
    if (byCall.get(site.call)?.some(breaksContract)) return [];
    try {
      const fault = firstAnswer((check) => check.atSorting?.({ host, shapes, sorting: site, comparatorAt }));
      return fault ? { site, faults: [fault] } : [];
    } catch (error) {
      const entry = failureAt(site.call, "a call", error);
      return entry.internalError ? { site, faults: [], entry } : [];
    }
  });
}
