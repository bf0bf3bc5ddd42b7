// Turns a fault into a finding, with its message and repairs.
import type ts from "typescript";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Fault } from "../explain/fault.ts";
import { fillIn, MESSAGES } from "../explain/messages.ts";
import type { Host } from "../host.ts";
import { repairsFor } from "../repair/find-repairs.ts";
import type { Recheck } from "../repair/request.ts";
import type { Finding, Repairs } from "../report.ts";
import type { Examined } from "./examine.ts";
import type { Analysis } from "./helper-calls.ts";
import { recheckEdits, recheckSupplied } from "./recheck.ts";

/** A fault, and the node at which it is reported. */
export interface Placed {
  readonly fault: Fault;
  readonly node: ts.Node;
  /** False when the fault is in a file that is not linted, and the node is the use. */
  readonly isAtFault: boolean;
  readonly examined: Examined;
}

const NO_REPAIRS: Repairs = { suggestions: [] };
const CANNOT_TELL: Recheck = { verdict: "unknown", keepsOrder: () => false };

/** `others` are the further sites that run into the same fault; a repair has to suit them all. */
export function findingFor(
  host: Host,
  shapes: ShapeReader,
  placed: Placed,
  others: readonly Placed[],
  onError: (error: unknown) => void,
): Finding {
  const { fault, node, examined } = placed;
  const { site } = examined;
  const templates: Readonly<Record<string, string>> = MESSAGES[fault.rule];
  const recheck = (edits: Parameters<typeof recheckEdits>[4]): Recheck => {
    const checks = [placed, ...others].map(({ examined: { site: each, analysis } }) =>
      each.kind === "comparator" && analysis
        ? recheckEdits(host, each, analysis, node.getSourceFile(), edits)
        : CANNOT_TELL,
    );
    // The helper's other calls need not be mended by it, or even be decided, but must not be made worse.
    const file = node.getSourceFile();
    const isHarmed = (other: Analysis): boolean =>
      site.kind === "comparator" &&
      !other.judgement.fault &&
      other.lowered.inlined.has(fault.at.frame?.callee ?? node) &&
      recheckEdits(host, site, other, file, edits).verdict === "broken";
    if (examined.otherCalls?.some(isHarmed)) return { verdict: "broken", keepsOrder: () => false };
    const worst = (["broken", "unknown", "bounded"] as const).find((verdict) =>
      checks.some((check) => check.verdict === verdict),
    );
    return { verdict: worst ?? "proved", keepsOrder: () => checks.every((check) => check.keepsOrder()) };
  };
  const findRepairs = (): Repairs => {
    try {
      return repairsFor({
        host,
        site,
        otherSites: others.map((other) => other.examined.site),
        fault,
        node,
        result: examined.analysis?.judgement.result,
        recheck,
        recheckSupplied: (text) =>
          site.kind === "default-order" ? recheckSupplied(host, shapes, site, text) : CANNOT_TELL,
      });
    } catch (error) {
      onError(error);
      return NO_REPAIRS;
    }
  };
  let repairs: Repairs | undefined;
  return {
    rule: fault.rule,
    messageId: fault.messageId,
    data: fault.data,
    message: fillIn(templates[fault.messageId] ?? "", fault.data),
    start: node.getStart(),
    end: node.end,
    onlyIfAlways: fault.messageId === "always",
    ...(fault.witness && { witness: fault.witness }),
    repairs: () =>
      (repairs ??= placed.isAtFault && (site.kind !== "comparator" || examined.analysis) ? findRepairs() : NO_REPAIRS),
  };
}
