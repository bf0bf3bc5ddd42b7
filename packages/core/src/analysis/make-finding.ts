// Turns a fault into a finding, with its message and repairs.
import type ts from "typescript";
import { ruleCalled } from "../checks/index.ts";
import type { Recheck } from "../edits/request.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { type Fault, groundsFor } from "../report/fault.ts";
import { quoted } from "../report/names.ts";
import { lineOf, makersClause } from "../report/needs.ts";
import { fillIn, templatesOf } from "../report/rule.ts";
import type { Repairs } from "../results.ts";
import { contains } from "../syntax/nodes.ts";
import type { Finding } from "./analyzer.ts";
import { asReported, checkOf } from "./ask-checks.ts";
import type { Examined } from "./examine.ts";
import { repairsFor } from "./find-repairs.ts";
import type { Analysis } from "./helper-calls.ts";
import { leavesFault, recheckEdits, recheckSupplied } from "./recheck.ts";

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

/** A helper that takes any items may suit its other users, so the message says which use breaks it. */
function useClause({ fault, node, examined: { site } }: Placed): string {
  if (site.kind !== "comparator" || site.knownBy !== "use" || !fault.at.frame?.isGeneric) return "";
  const use = site.within?.call ?? site.handover ?? site.comparator;
  const file = use.getSourceFile();
  const isSameFile = file === node.getSourceFile();
  if (isSameFile && contains(site.handover ?? site.comparator, node)) return "";
  return ` The items come from ${quoted(use) ?? "the call"} on ${lineOf(use, node)}.`;
}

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
  const recheck = (edits: Parameters<typeof recheckEdits>[4]): Recheck => {
    const checks = [placed, ...others].map(({ examined: { site: each, analysis } }) =>
      each.kind === "comparator" && analysis
        ? recheckEdits(host, analysis.judgement.comparator.site, analysis, node.getSourceFile(), edits)
        : CANNOT_TELL,
    );
    // The helper's other calls need not be mended by it, or even be decided, but must not be made worse.
    const file = node.getSourceFile();
    const isHarmed = (other: Analysis): boolean =>
      site.kind === "comparator" &&
      !other.judgement.fault &&
      other.lowered.inlined.has(fault.at.frame?.callee ?? node) &&
      recheckEdits(host, site, other, file, edits).verdict === "broken";
    const own = examined.analysis?.judgement.comparator;
    const isUnmended =
      !ruleCalled(fault.rule).breaksContract && own !== undefined && leavesFault(own, fault, file, edits);
    if (isUnmended || examined.otherCalls?.some(isHarmed)) return { verdict: "broken", keepsOrder: () => false };
    const worst = (["broken", "unknown", "bounded"] as const).find((verdict) =>
      checks.some((check) => check.verdict === verdict),
    );
    return {
      verdict: worst ?? "proved",
      keepsOrder: () => checks.every((check) => check.keepsOrder()),
      causes: (effect) => checks.some((check) => check.causes?.(effect)),
    };
  };
  const repairsAs = (own: Placed): Repairs => {
    const { site, analysis } = own.examined;
    if (!own.isAtFault || (site.kind === "comparator" && !analysis)) return NO_REPAIRS;
    try {
      return repairsFor(checkOf(own.fault), {
        host,
        site,
        otherSites: [placed, ...others].filter((other) => other !== own).map((other) => other.examined.site),
        fault: own.fault,
        node,
        result: analysis?.judgement.result,
        recheck,
        recheckSupplied: (text) =>
          site.kind === "default-order" ? recheckSupplied(host, shapes, site, text) : CANNOT_TELL,
      });
    } catch (error) {
      onError(error);
      return NO_REPAIRS;
    }
  };
  // A use may wrap the code in a form that no repair suits, while its own declaration does not.
  const findRepairs = (): Repairs => {
    const found = repairsAs(placed);
    const declared = others.find(({ examined: { site } }) => site.kind === "comparator" && site.knownBy !== "use");
    return found.fix || found.suggestions.length > 0 || !declared ? found : repairsAs(declared);
  };
  const reported = asReported(fault);
  const reporter = ruleCalled(reported.rule);
  const template = templatesOf(reporter)[reported.messageId] ?? "";
  const use = template.includes("{{use}}") && { use: useClause(placed) };
  const data = { ...reported.data, ...use, madeBy: makersClause(fault, node) };
  let repairs: Repairs | undefined;
  return {
    rule: reporter.name,
    messageId: reported.messageId,
    grounds: groundsFor(fault),
    data,
    message: fillIn(template, data),
    start: node.getStart(),
    end: node.end,
    onlyIfAlways: fault.messageId === "always",
    ...(fault.witness && { witness: fault.witness }),
    repairs: () => (repairs ??= findRepairs()),
  };
}
