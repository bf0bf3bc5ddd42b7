// Recognises calls of helpers that sort a list, in place or as a copy.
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
import { declarationOf, occurrences } from "../../syntax/bindings.ts";
import { importsFrom, importsIn } from "../../syntax/imports.ts";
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

/** By syntax alone: a call such as `sortRows(rows)` of an import, in a file that may hold a framework's data. */
export function isImportedSortCall(ts: TypeScript, call: Invocation): boolean {
  const name = ts.isCallExpression(call) && ts.isIdentifier(call.expression) ? call.expression.text : "";
  if (!/^_*(sort|orderBy)|Sort(ed)?(By|$)/.test(name) || !call.arguments?.length) return false;
  const file = call.getSourceFile();
  const usesFramework =
    /\.(vue|svelte)\b/.test(file.fileName) || importsFrom(ts, file, /react|redux|reselect|ngrx|vue|pinia/);
  return usesFramework && importsIn(file, ts).has(name);
}

/** The argument that a call sorts in place. A helper in the same file is followed from its own sort. */
export function listSortedBy(host: Host, call: ts.CallExpression): ts.Expression | undefined {
  const { ts } = host;
  const code = isImportedSortCall(ts, call) ? calleeInSight(host, call) : undefined;
  if (!code || code.getSourceFile() === call.getSourceFile()) return undefined;
  const parameter = occurrences(ts, code, "sort")
    .flatMap(({ parent }) => listCallAt(ts, parent.parent) ?? [])
    .filter(({ node, does }) => does.mutates && lastName(ts, node.expression) === "sort")
    .flatMap(({ list }) => sourcesOf(host, list, { stopsAt: (node) => node.parent === code && ts.isParameter(node) }))
    .find(({ node, path }) => node.parent === code && path.length === 0)?.node;
  const list = parameter && argumentFor(ts, call, parameter);
  return typeof list === "object" ? list : undefined;
}
