// Judges each function apart where a site picks one of several, so that one's fault does not hide another's.
import type ts from "typescript";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { BOTH, sidesOf, type Term } from "../ir/term.ts";
import { capturedBranches } from "../ir/walk.ts";
import { LIMITS } from "../limits.ts";
import { distinct } from "../lists.ts";
import { contains } from "../syntax/nodes.ts";
import { analyse, type Analysis } from "./helper-calls.ts";

/** The functions that the calls leading to a term entered with both items, the outermost first. */
function calleesAbove({ at }: Term): ts.Node[] {
  const callees: ts.Node[] = [];
  for (let frame = at.frame; frame; frame = frame.caller?.frame)
    if (sidesOf(frame.inputs) === BOTH) callees.unshift(frame.callee);
  return callees;
}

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
