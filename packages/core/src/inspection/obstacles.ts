// Finds the expression that kept the analysis of a comparator from a verdict.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { isTruthy, type Outcome, Stop } from "../ir/scenes/subject.ts";
import { argOf, isAbort, type Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { pairScene } from "../search/explore/breaches.ts";
import { explore, type Table } from "../search/explore/explore.ts";
import { trace } from "../search/explore/trace.ts";
import { Search } from "../search/search.ts";

const isUnknown = (outcome: Outcome): boolean => outcome instanceof Stop && outcome.kind === "unknown";

/** The innermost part that has no value on some pair of items. */
function unmodelledIn(search: Search, root: Term): Term | undefined {
  let found: Term | undefined;
  const inspect = (table: Table): boolean => {
    const indices = [...table.items.keys()];
    const pairs = indices.flatMap((first) => indices.map((second) => [first, second] as const));
    const pair = pairs.find(([first, second]) => isUnknown(table.outcome(first, second)));
    if (!pair) return false;
    const scene = pairScene(table, ...pair);
    const outcomeOf = (term: Term): Outcome => trace(search, term, scene).runs[0]?.outcome;
    const innermost = (term: Term): Term => {
      const test = term.op === "cond" ? outcomeOf(argOf(term, 0)) : undefined;
      const isDecided = term.op === "cond" && !(test instanceof Stop);
      const reached = isDecided ? [argOf(term, isTruthy(test) ? 1 : 2)] : term.args;
      const inner = reached.find((arg) => isUnknown(outcomeOf(arg)));
      return inner ? innermost(inner) : term;
    };
    found = innermost(root);
    return true;
  };
  explore(search, { term: root, inspect });
  return found;
}

const isUnseenCall = ({ op }: Term): boolean => op === "relation" || op === "order" || op === "opaque";

export function obstacleIn({ site, lowered, reading: { result, notes } }: Comparator): ts.Node {
  const parts = reachable(result);
  const stop =
    parts.find((part) => isAbort(part, "unknown")) ??
    notes.find(({ kind }) => kind === "captured-write") ??
    unmodelledIn(new Search(lowered, result, lowered.evidence), result) ??
    parts.find(isUnseenCall) ??
    parts.find((part) => isAbort(part, "cut"));
  return stop?.at.node ?? site.comparator;
}
