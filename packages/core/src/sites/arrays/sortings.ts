// Finds the calls that sort a list, whatever they order it by.
import type ts from "typescript";
import { listOf } from "../../consumers.ts";
import { writtenOriginOf } from "../../flow/backward/written-origins.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { HELPERS } from "../../flow/list-functions.ts";
import type { Host } from "../../host.ts";
import { asMethodCall, unwrap } from "../../syntax/nodes.ts";
import { candidatesIn } from "../candidates.ts";
import { LIBRARIES } from "../catalogue/catalogue.ts";
import type { Guarded } from "../find-sites.ts";
import { nameOfCallee, resolveCallee } from "../libraries/callees.ts";
import { asSortCall, receiverOf, type SortCall } from "./array-sorts.ts";
import { listCopiedBy, listSortedBy, mayCallSortHelper } from "./sort-helpers.ts";

export interface Sorting {
  readonly kind: "sorting";
  readonly call: ts.CallExpression;
  /** The name of the method or function, as it is written. */
  readonly node: ts.Node;
  readonly method: string;
  /** The package of a sort helper. Absent for the language's own methods. */
  readonly library?: string;
  /** Absent where a helper is curried or chained. */
  readonly list: ts.Expression | undefined;
  readonly isInPlace: boolean;
  /** Nothing shows that `list` is an array. */
  readonly isUntyped: boolean;
  readonly comparator?: ts.Expression | undefined;
  /** The key functions and field names, in order. */
  readonly keys: readonly ts.Expression[];
  readonly directions: readonly ts.Expression[];
}

/** The `library` of a helper that the project itself defines. */
export const OWN_HELPERS = "the project";

const LIST_FIRST = new Set(["lodash", "lodash.sortby", "underscore", "es-toolkit"]);

/** What is known of a sorting before its keys are read. */
function sortingAt(call: ts.CallExpression, node: ts.Node, method: string, list?: ts.Expression): Sorting {
  return { kind: "sorting", call, node, method, list, isInPlace: false, isUntyped: false, keys: [], directions: [] };
}

function asList(host: Host, value: ts.Expression | undefined): readonly ts.Expression[] {
  const node = value && unwrap(host.ts, value);
  return !node ? [] : host.ts.isArrayLiteralExpression(node) ? node.elements : [node];
}

/** The catalogue's helpers all give a sorted copy, and leave the list alone. */
function helperSorting(host: Host, call: ts.CallExpression): Sorting | undefined {
  const { ts } = host;
  const { names, imported } = writtenOriginOf(ts, call.expression);
  if (!/sort|order/i.test([...names, imported?.specifier].join())) return undefined;
  const [match] = resolveCallee(host, call);
  // With no types, only the syntax shows a global `_`, or a chain.
  const written = listCallAt(ts, call);
  const isLodash = written?.knownBy === "import" && written.name.endsWith("By");
  const [library] = match ? listOf(match.entry.package) : isLodash ? ["lodash"] : [];
  const method = /\w+$/.exec(match?.name ?? written?.name ?? "")?.[0] ?? "";
  if (library === undefined || (match && !LIBRARIES.includes(match.entry)) || HELPERS.get(method)?.order !== "sorted")
    return undefined;

  const sorting = { ...sortingAt(call, nameOfCallee(ts, call), method), library };
  const receiver = asMethodCall(ts, call)?.receiver;
  // `lodash/fp` takes the list last.
  const isPlain = LIST_FIRST.has(library) && !/\/fp\b/.test(imported?.specifier ?? "");
  if (!isPlain || call.arguments.some(ts.isSpreadElement))
    return { ...sorting, list: library === "immutable" ? receiver : undefined };
  const isChained = !!receiver && (ts.isCallExpression(receiver) || written?.list === receiver);
  const given = call.arguments.slice(isChained ? 0 : 1);
  const takesOne = method === "orderBy" || library === "underscore";
  return {
    ...sorting,
    list: isChained ? undefined : call.arguments[0],
    keys: given.slice(0, takesOne ? 1 : undefined).flatMap((it) => asList(host, it)),
    directions: method === "orderBy" ? asList(host, given[1]) : [],
  };
}

function methodSorting(host: Host, sort: SortCall): Sorting | undefined {
  const { ts } = host;
  const { call, method, methodName, array, comparator } = sort;
  const receiver = receiverOf(host, sort);
  const isUntyped = receiver === "untyped";
  const helper = receiver === "other" || isUntyped ? helperSorting(host, call) : undefined;
  if (helper || receiver === "other" || sort.borrowedFrom) return helper;
  // A query's `sort("name")` or `sort({ name: 1 })` is no array's.
  const given = comparator && unwrap(ts, comparator);
  const isQuery = [ts.isLiteralExpression, ts.isObjectLiteralExpression, ts.isArrayLiteralExpression].some(
    (is) => given && is(given),
  );
  return isQuery
    ? undefined
    : { ...sortingAt(call, methodName, method, array), isInPlace: method === "sort", isUntyped, comparator };
}

/** It counts only where its copy is dropped, or it sorts in place. Its sort is checked where it is written. */
function ownHelperSorting(host: Host, call: ts.CallExpression): Sorting | undefined {
  const { ts } = host;
  if (!mayCallSortHelper(ts, call)) return undefined;
  const changed = listSortedBy(host, call);
  const list = changed ?? (ts.isExpressionStatement(call.parent) ? listCopiedBy(host, call) : undefined);
  const node = nameOfCallee(ts, call);
  return list && { ...sortingAt(call, node, node.getText(), list), library: OWN_HELPERS, isInPlace: !!changed };
}

/** The checker is touched only if the syntax shows a candidate. */
export function sortingsIn(host: Host, file: ts.SourceFile, guarded: Guarded): Sorting[] {
  const { ts } = host;
  return candidatesIn(ts, file, host.settings).flatMap(({ call }) => {
    if (!call || !ts.isCallExpression(call)) return [];
    const sort = asSortCall(ts, call);
    const find = (): Sorting | undefined =>
      sort ? methodSorting(host, sort) : (helperSorting(host, call) ?? ownHelperSorting(host, call));
    return guarded(call, find) ?? [];
  });
}
