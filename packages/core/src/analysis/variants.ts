// Judges a site once for each call of the helper around it, and once for each function that it may be given.
import type ts from "typescript";
import { isSameExpression } from "../flow/access-paths.ts";
import { callersOf, functionTaking } from "../flow/callers.ts";
import { BOTH, framesAround, sidesOf, type Term } from "../ir/term.ts";
import { capturedBranches } from "../ir/walk.ts";
import { LIMITS } from "../limits.ts";
import { distinct } from "../memo.ts";
import { isLawful } from "../search/verdicts.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { contains, type FunctionNode, parentOf } from "../syntax/nodes.ts";
import { type Judgement, judgeSite } from "./judge-comparator.ts";

/** The same comparator, at a site that differs in this. */
const judgeWith = ({ host, site }: Judgement, change: Partial<ComparatorSite>): Judgement =>
  judgeSite(host, { ...site, ...change });

/** `withTies((a, b) => (a < b ? -1 : 1))`: only the wrapper calls this function, and may spare it the hard pairs. */
function mendedByWrapper(own: Judgement): Judgement | undefined {
  const { host, site, fault } = own;
  const call = parentOf(host.ts, site.comparator);
  if (!fault || site.knownBy === "use" || !host.ts.isCallExpression(call)) return undefined;
  const wrapped = judgeWith(own, { comparator: call });
  return isLawful(wrapped.verdict) && wrapped.lowered.inlined.has(site.comparator) ? wrapped : undefined;
}

/** One for each different call of the innermost function around the site whose parameters the comparator reads. */
function forEachCall(general: Judgement): Judgement[] {
  const { host, site, lowered } = general;
  const helpers = [...lowered.parametersRead].map((parameter) => functionTaking(host.ts, parameter));
  const callee = host.ts.findAncestor(site.handover, (node): node is FunctionNode => helpers.some((it) => it === node));
  if (!callee || site.knownBy !== "use" || site.within) return [general];
  const { calls, isComplete } = callersOf(host, callee);
  const different: ts.CallExpression[] = [];
  for (const call of calls)
    if (different.length <= LIMITS.helperCalls && !different.some((it) => isSameExpression(host, it, call)))
      different.push(call);
  const each = different.slice(0, LIMITS.helperCalls).map((call) => judgeWith(general, { within: { callee, call } }));
  // The one for any arguments stays, if there may be other calls.
  return isComplete && each.length === different.length ? each : [general, ...each];
}

/** The functions that the calls leading to a term entered with both items, the outermost first. */
const calleesAbove = ({ at }: Term): ts.Node[] =>
  framesAround(at)
    .flatMap(({ inputs, callee }) => (sidesOf(inputs) === BOTH ? callee : []))
    .reverse();

/** Tells apart the functions that a captured value picks among, unless they are written at the site and so mended together. */
function forEachAlternative(whole: Judgement): Judgement[] {
  const branches = whole.fault ? capturedBranches(whole.reading.result).map(calleesAbove) : [];
  const depth = branches[0]?.findIndex((callee, index) => branches.some((other) => other[index] !== callee)) ?? -1;
  const picked = distinct(branches.flatMap((callees) => callees[depth] ?? []));
  const isAtSite = picked.some((callee) => contains(whole.site.comparator, callee));
  if (picked.length < 2 || picked.length > LIMITS.helperCalls || isAtSite) return [whole];
  const apart = picked.map((kept) => judgeWith(whole, { leftOut: picked.filter((other) => other !== kept) }));
  return apart.some(({ fault }) => fault) ? apart : [whole];
}

/** The judgements that take the place of the one on the site as a whole. */
export const variantsOf = (general: Judgement): Judgement[] =>
  forEachCall(mendedByWrapper(general) ?? general).flatMap(forEachAlternative);
