// Judges a site once for each call of the helper around it, and once for each function that it may be given.
import type ts from "typescript";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import { isSameExpression } from "../flow/access-paths.ts";
import { callersOf, functionTaking } from "../flow/callers.ts";
import type { Host } from "../host.ts";
import { BOTH, framesAround, sidesOf, type Term } from "../ir/term.ts";
import { capturedBranches } from "../ir/walk.ts";
import { LIMITS } from "../limits.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import { distinct } from "../memo.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { contains, type FunctionNode } from "../syntax/nodes.ts";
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
  const different: ts.CallExpression[] = [];
  for (const call of calls)
    if (different.length <= LIMITS.helperCalls && !different.some((it) => isSameExpression(host, it, call)))
      different.push(call);
  const [first, ...others] = different
    .slice(0, LIMITS.helperCalls)
    .map((call) => analyse(host, shapes, { ...site, within: { callee, call } }));
  if (!first) return [general];
  return isComplete && different.length <= LIMITS.helperCalls ? [first, ...others] : [general, first, ...others];
}

/** The functions that the calls leading to a term entered with both items, the outermost first. */
const calleesAbove = ({ at }: Term): ts.Node[] =>
  framesAround(at)
    .flatMap(({ inputs, callee }) => (sidesOf(inputs) === BOTH ? callee : []))
    .reverse();

/** The functions that a captured value picks among, unless they are written at the site and so mended together. */
function alternativesIn({ judgement: { result, comparator } }: Analysis): readonly ts.Node[] {
  const branches = capturedBranches(result).map(calleesAbove);
  const depth = branches[0]?.findIndex((callee, index) => branches.some((other) => other[index] !== callee)) ?? -1;
  const picked = distinct(branches.flatMap((callees) => callees[depth] ?? []));
  const isAtSite = (callee: ts.Node): boolean =>
    callee.getSourceFile() === comparator.site.comparator.getSourceFile() &&
    contains(comparator.site.comparator, callee);
  return picked.length > 1 && picked.length <= LIMITS.helperCalls && !picked.some(isAtSite) ? picked : [];
}

/** The analysis itself, unless it found a fault and there are several functions to tell apart. */
export function analyseEachAlternative(host: Host, shapes: ShapeReader, whole: Analysis): Analysis[] {
  const { fault, comparator } = whole.judgement;
  const alternatives = fault ? alternativesIn(whole) : [];
  const apart = alternatives.map((kept) =>
    analyse(host, shapes, { ...comparator.site, leftOut: alternatives.filter((other) => other !== kept) }),
  );
  return apart.some(({ judgement }) => judgement.fault) ? apart : [whole];
}
