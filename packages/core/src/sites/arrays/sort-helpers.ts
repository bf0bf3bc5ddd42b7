// Looks into a call of the project's own sort helper: its comparators, and the list that it sorts or copies.
import type ts from "typescript";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { ELEMENT, type Path } from "../../flow/backward/trail.ts";
import { argumentFor, calleeInSight, type Entered, functionTaking } from "../../flow/callers.ts";
import { functionBehind } from "../../flow/definitions.ts";
import { keepsOrder } from "../../flow/direct-uses.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { readsFrom, valueOf, variableOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { importsIn } from "../../syntax/imports.ts";
import { contains, type Invocation, isAssignment, lastName, parentOf, walk } from "../../syntax/nodes.ts";
import type { Site } from "../site.ts";
import { arraySortSite, type SortCall, sortCallsIn } from "./array-sorts.ts";

const SORT_HELPER_NAME = /^_*(sort|orderBy)|Sort(ed)?(By|$)/;

/** By syntax alone: a call such as `sortRows(rows, "due")`, as a statement or of an import. */
export function mayCallSortHelper(ts: TypeScript, call: Invocation): boolean {
  const name = lastName(ts, call.expression) ?? "";
  if (!ts.isCallExpression(call) || call.arguments.length === 0 || !SORT_HELPER_NAME.test(name)) return false;
  const isImported = ts.isIdentifier(call.expression) && importsIn(call.getSourceFile(), ts).has(name);
  return isImported || ts.isExpressionStatement(call.parent);
}

/** The sorts in the function that a call runs. A helper in the same file is followed from its own sorts. */
function sortsCalledBy(host: Host, call: ts.CallExpression): { sort: SortCall; within: Entered }[] {
  const { ts } = host;
  const callee = call.arguments.some(ts.isSpreadElement) ? undefined : functionBehind(host, call.expression);
  const file = callee?.getSourceFile();
  if (!callee || !file || file === call.getSourceFile() || file.fileName.includes("/node_modules/")) return [];
  return sortCallsIn(ts, callee).map((sort) => ({ sort, within: { callee, call } }));
}

/** A helper with more than these is no mere wrapper of a sort. */
const MAX_SORTS = 3;

/** The helper's sorts whose comparators depend on what this call gives it. */
export function sortsThrough(host: Host, call: Invocation): Site[] {
  const { ts } = host;
  const sorts = ts.isCallExpression(call) ? sortsCalledBy(host, call) : [];
  return (sorts.length > MAX_SORTS ? [] : sorts).flatMap(({ sort, within }) => {
    const reads = sort.comparator ? readsFrom(host, sort.comparator, within.callee) : [];
    const isGiven = reads.some((read) => functionTaking(ts, variableOf(host, read)) === within.callee);
    return (isGiven && arraySortSite(host, sort, within)) || [];
  });
}

/** The argument that a helper's list is, or with a path takes its items from. An unknown source is no argument. */
function argumentBehind(
  host: Host,
  list: ts.Expression,
  { callee, call }: Entered,
  path: Path = [],
): ts.Expression | undefined {
  const { ts } = host;
  const isParameter = (node: ts.Node): boolean => ts.isParameter(node) && node.parent === callee;
  const sources = sourcesOf(host, list, { path, stopsAt: isParameter });
  const parameter = sources.find((it) => isParameter(it.node) && (path.length > 0 || it.path.length === 0))?.node;
  const argument = parameter && argumentFor(ts, call, parameter);
  return typeof argument === "object" ? argument : undefined;
}

/** The argument that a call sorts in place. */
export function listSortedBy(host: Host, call: ts.CallExpression): ts.Expression | undefined {
  const inPlace = sortsCalledBy(host, call).filter(({ sort }) => sort.method === "sort");
  return inPlace.flatMap(({ sort, within }) => argumentBehind(host, sort.array, within) ?? [])[0];
}

/** The argument that a call gives back as a sorted copy. */
export function listCopiedBy(host: Host, call: ts.CallExpression): ts.Expression | undefined {
  const { ts } = host;
  const code = calleeInSight(host, call);
  if (!code?.body) return undefined;
  const isLocal = (node: ts.Expression): boolean => {
    const variable = variableOf(host, node);
    return !!variable && contains(code, variable);
  };
  const isOnCopy = ({ does, list }: ListCall): boolean => !does.mutates || isFreshList(host, valueOf(host, list));
  const sorts: ListCall[] = [];
  const effects: ts.Node[] = [];
  walk(ts, code.body, (node) => {
    const listCall = ts.isCallOrNewExpression(node) ? listCallAt(ts, node) : undefined;
    if (listCall?.does.order === "sorted") sorts.push(listCall);
    const isOtherCall = !listCall && ts.isCallExpression(node) && ts.isExpressionStatement(node.parent);
    if (isOtherCall || (listCall && !isOnCopy(listCall)) || (isAssignment(ts, node) && !isLocal(node.left)))
      effects.push(node);
    return !ts.isFunctionLike(node) || listCallAt(ts, parentOf(ts, node))?.does.order !== "sorted";
  });
  const isReturned = ({ node }: ListCall): boolean =>
    usesOfSorted(host, node, keepsOrder).every(
      ({ kind, via }) => kind === "tested" || via.some((it) => it.node === code),
    );
  const [sort] = sorts;
  if (!sort || effects.length > 0 || !sorts.every(isReturned)) return undefined;
  return argumentBehind(host, sort.list, { callee: code, call }, [ELEMENT]);
}
