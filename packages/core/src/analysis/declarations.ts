// Decides which declared comparators to judge on their own, beside their uses.
import type ts from "typescript";
import { isReachableFromOutside } from "../flow/reach.ts";
import type { TypeScript } from "../host.ts";
import { hasMissingCell } from "../ir/traces.ts";
import { append } from "../memo.ts";
import type { ComparatorSite } from "../sites/site.ts";
import type { Examined } from "./examine.ts";

export const isDeclared = (site: Examined["site"]): site is ComparatorSite =>
  site.kind === "comparator" && site.knownBy !== "use";

/** Whether code that was not seen may call it. */
function isPublic(ts: TypeScript, comparator: ts.Node): boolean {
  const declaration = ts.isVariableDeclaration(comparator.parent) ? comparator.parent : comparator;
  return !ts.isExpression(declaration) && isReachableFromOutside(ts, declaration as ts.Declaration);
}

function callersIn(examined: readonly Examined[]): Map<ts.Node, Examined[]> {
  const callers = new Map<ts.Node, Examined[]>();
  for (const caller of examined) {
    for (const code of caller.judged?.lowered.inlined ?? []) append(callers, code, caller);
  }
  return callers;
}

/**
 * A use says more about the items than a declaration does, and a stage of a larger order may count on the stages
 * before it. So a comparator is judged on its own only if its callers leave something open.
 */
export function examineDeclared(
  ts: TypeScript,
  declared: readonly ComparatorSite[],
  uses: readonly Examined[],
  examine: (site: ComparatorSite) => Examined[],
): Examined[] {
  const usedBy = callersIn(uses);
  const examined = declared.flatMap((site) => {
    const { comparator, knownBy } = site;
    const callers = usedBy.get(comparator) ?? [];
    // A class's own order must also agree with its `equals`, whoever uses it.
    if (callers.length === 0 || (knownBy === "type" && ts.isClassLike(comparator.parent))) return examine(site);
    if (!isPublic(ts, comparator) || callers.some(({ judged }) => judged?.lowered.entry === comparator)) return [];
    const verdicts = callers.map(({ judged }) => judged?.verdict);
    if (verdicts.includes("broken")) return [];
    // The callers that were seen may never pass the missing values that it is written to take.
    const alone = examine(site);
    return verdicts.every((verdict) => verdict === "unknown") ||
      alone.some(({ faults }) => faults.some(({ trace }) => hasMissingCell(trace)))
      ? alone
      : [];
  });
  const calledBy = callersIn(examined);
  return examined.filter(({ site, judged }) => {
    // A chain of builders that another goes on from is judged as part of that one.
    if (site.kind === "comparator" && ts.isCallOrNewExpression(site.comparator)) return !calledBy.has(site.comparator);
    const code = judged?.lowered.entry;
    if (!code || isPublic(ts, code)) return true;
    // Leaves out itself, and any function with which it is mutually recursive.
    const isAbove = ({ judged: caller }: Examined): boolean =>
      !judged.lowered.inlined.has(caller?.lowered.entry ?? code);
    return !calledBy.get(code)?.some(isAbove);
  });
}
