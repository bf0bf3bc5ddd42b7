// Runs the checks on each call in a file that sorts, unless its comparator has a report already.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { ruleCalled } from "../checks/index.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { append } from "../memo.ts";
import { type Sorting, sortingsIn } from "../sites/arrays/sortings.ts";
import type { Guarded } from "../sites/find-sites.ts";
import { firstAnswer } from "./ask-checks.ts";
import type { Examined } from "./examine.ts";

/** `uses` are the comparators and default orders of the same file. */
export function examineSortings(
  host: Host,
  shapes: ShapeReader,
  file: ts.SourceFile,
  uses: readonly Examined[],
  guarded: Guarded,
): Examined<Sorting>[] {
  const byCall = new Map<ts.Node | undefined, Examined[]>();
  for (const use of uses) append(byCall, use.site.kind === "comparator" ? use.site.handover : use.site.call, use);
  const breaksContract = ({ faults }: Examined): boolean =>
    faults.some(({ rule, messageId }) => messageId !== "always" && ruleCalled(rule).breaksContract);
  const comparatorAt = (call: ts.Node): Comparator | undefined => {
    const [only, other] = byCall.get(call) ?? [];
    return other ? undefined : only?.analysis?.judgement.comparator;
  };
  const examined: Examined<Sorting>[] = [];
  for (const site of sortingsIn(host, file, guarded)) {
    if (byCall.get(site.call)?.some(breaksContract)) continue;
    const call = { host, shapes, sorting: site, comparatorAt };
    const question = site.isInPlace && site.library !== undefined ? "atMutatingHelper" : "atSorting";
    const fault = guarded(site.call, () => firstAnswer((check) => check[question]?.(call)));
    if (fault) examined.push({ site, faults: [fault] });
  }
  return examined;
}
