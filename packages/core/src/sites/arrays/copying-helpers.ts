// Recognises a project's own function that gives a sorted copy of a list, and does nothing else.
import type ts from "typescript";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { ELEMENT } from "../../flow/backward/trail.ts";
import { argumentFor, calleeInSight } from "../../flow/callers.ts";
import { keepsOrder } from "../../flow/direct-uses.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { contains, type Invocation, isAssignment, lastName, walk } from "../../syntax/nodes.ts";

/** By syntax alone: a statement such as `sortRows(rows, "due");`. */
export function isSortStatement(ts: TypeScript, call: Invocation): boolean {
  if (!ts.isExpressionStatement(call.parent) || !ts.isCallExpression(call) || call.arguments.length === 0) return false;
  return /^_*(sort|orderBy)|Sort(ed)?(By|$)/.test(lastName(ts, call.expression) ?? "");
}

/** The argument that a call gives back as a sorted copy. */
export function listCopiedBy(host: Host, call: ts.CallExpression): ts.Expression | undefined {
  const { ts } = host;
  const code = calleeInSight(host, call);
  if (!code?.body) return undefined;
  const isLocal = (node: ts.Expression): boolean => {
    const variable = ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
    return !!variable && contains(code, variable);
  };
  const isOnCopy = ({ does, list }: ListCall): boolean => !does.mutates || isFreshList(host, valueOf(host, list));
  const sorts: ListCall[] = [];
  const effects: ts.Node[] = [];
  walk(ts, code.body, (node) => {
    const listCall = listCallAt(ts, node);
    if (listCall?.does.order === "sorted") sorts.push(listCall);
    const isOtherCall = !listCall && ts.isCallExpression(node) && ts.isExpressionStatement(node.parent);
    if (isOtherCall || (listCall && !isOnCopy(listCall)) || (isAssignment(ts, node) && !isLocal(node.left)))
      effects.push(node);
    return !ts.isFunctionLike(node) || listCallAt(ts, node.parent)?.does.order !== "sorted";
  });
  const isReturned = ({ node }: ListCall): boolean =>
    usesOfSorted(host, node, keepsOrder).every(
      ({ kind, via }) => kind === "tested" || via.some((it) => it.node === code),
    );
  const [sort] = sorts;
  if (!sort || effects.length > 0 || !sorts.every(isReturned)) return undefined;
  const sources = sourcesOf(host, sort.list, { path: [ELEMENT], stopsAt: ts.isParameter });
  const parameter = sources.find(({ node }) => node.parent === code)?.node;
  const list = parameter && argumentFor(ts, call, parameter);
  return typeof list === "object" ? list : undefined;
}
