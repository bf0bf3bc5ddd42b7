// Analyses a comparator again after a repair, to see whether its order is still not the one that was meant.
import type ts from "typescript";
import type { Fault } from "../report/fault.ts";
import type { Host } from "../host.ts";
import { patchFor } from "../lower/patched-source.ts";
import type { TextEdit } from "../results.ts";
import type { Examined } from "./examine.ts";
import { deadPartIn, keyFaultIn } from "./judge-intent.ts";

export function keepsIntentFault(
  host: Host,
  { site, analysis }: Examined,
  fault: Fault,
  file: ts.SourceFile,
  edits: readonly TextEdit[],
): boolean {
  if (site.kind !== "comparator" || !analysis) return false;
  const patch = patchFor(host.ts, file, edits, site.comparator);
  if (!patch) return true;
  const { lowered } = analysis;
  const { result } = lowered.read({ patch });
  const after =
    fault.rule === "valid-sort-key" ? keyFaultIn(host, site, lowered, result) : deadPartIn(host, lowered, result);
  return after?.messageId === fault.messageId && JSON.stringify(after.data) === JSON.stringify(fault.data);
}
