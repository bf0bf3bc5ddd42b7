// Judges a sort inside a helper with the arguments of each call of that helper.
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import { callersOf, functionTaking } from "../flow/callers.ts";
import type { Host } from "../host.ts";
import { LIMITS } from "../limits.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import type { ComparatorSite } from "../sites/site.ts";
import type { FunctionNode } from "../syntax/nodes.ts";
import { type Judgement, judgeOnStrongestGrounds } from "./judge-comparator.ts";

export interface Analysis {
  readonly lowered: LoweredSite;
  readonly judgement: Judgement;
}

export function analyse(host: Host, shapes: ShapeReader, site: ComparatorSite): Analysis {
  const lowered = new LoweredSite(host, shapes, site);
  return { lowered, judgement: judgeOnStrongestGrounds(host, site, lowered) };
}

/** The innermost function around a site whose parameters the comparator reads. */
function helperAround({ ts }: Host, { handover }: ComparatorSite, { lowered }: Analysis): FunctionNode | undefined {
  const helpers = [...lowered.parametersRead].map((parameter) => functionTaking(ts, parameter));
  return ts.findAncestor(handover, (node): node is FunctionNode => helpers.some((helper) => helper === node));
}

/** One analysis for each different call. The one for any arguments comes first, if there may be other calls. */
export function analyseEachCall(host: Host, shapes: ShapeReader, site: ComparatorSite): [Analysis, ...Analysis[]] {
  const general = analyse(host, shapes, site);
  const callee = site.knownBy === "use" && !site.within ? helperAround(host, site, general) : undefined;
  if (!callee) return [general];
  const { calls, isComplete } = callersOf(host, callee);
  const different = [...new Map(calls.map((call) => [call.arguments.map((it) => it.getText()).join(), call])).values()];
  const [first, ...others] = different
    .slice(0, LIMITS.helperCalls)
    .map((call) => analyse(host, shapes, { ...site, within: { callee, call } }));
  if (!first) return [general];
  return isComplete && different.length <= LIMITS.helperCalls ? [first, ...others] : [general, first, ...others];
}
