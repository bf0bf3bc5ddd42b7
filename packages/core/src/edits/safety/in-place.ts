// Whether a sort in place is there only for its result, so that a sorted copy can stand in for it.
import type ts from "typescript";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import type { Use } from "../../flow/direct-uses.ts";
import { mentionsOf } from "../../flow/mentions.ts";
import { usesOf } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { lastName, scopeAround, unwrap } from "../../syntax/nodes.ts";

/** These are given a function for the sake of its result. */
const WANTS_RESULT = /^(useMemo|computed|getters|derived|by|(use|create)\w*Selector|set[A-Z]\w*)$/;

/** Nothing shows that a function's callers read its result, unless they are in sight or known by name. */
function mayBeDropped({ ts }: Host, { kind, via }: Use): boolean {
  if (kind !== "unknown") return kind === "dropped";
  const taker = via.findLast(({ node }) => ts.isFunctionLike(node))?.node.parent;
  if (!taker || ts.isSourceFile(taker)) return taker !== undefined;
  // `computed(() => …)`, or a method of `computed: { … }`.
  const option = ts.isPropertyAssignment(taker.parent) ? taker.parent.name : undefined;
  const name = ts.isCallExpression(taker) ? taker.expression : option;
  return !WANTS_RESULT.test(lastName(ts, name) ?? "");
}

/** The code in a function that may run after a node. After a `return`, as in one case of a reducer, that is no more. */
export function restOf(ts: TypeScript, scope: ts.Node, node: ts.Node): ts.Node {
  const exit = ts.findAncestor(node, ts.isReturnStatement);
  return exit && ts.findAncestor(exit, (it) => ts.isFunctionLike(it) || ts.isTryStatement(it)) === scope ? exit : scope;
}

export function canSortCopy(host: Host, call: ts.Node, list: ts.Expression): boolean {
  const { ts } = host;
  if (isFreshList(host, list)) return true;
  const isReadLater = mentionsOf(host, unwrap(ts, list), restOf(ts, scopeAround(ts, call), call)).some(
    ({ pos, parent }) => pos >= call.end && lastName(ts, parent) !== "length",
  );
  const uses = usesOf(host, call, (use) => use.kind === "list" && use.call.does.gives === "same");
  return !isReadLater && !uses.some((use) => mayBeDropped(host, use));
}
