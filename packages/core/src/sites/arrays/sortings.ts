// Finds the calls that sort a list, whatever they order it by.
import type ts from "typescript";
import { listOf } from "../../consumers.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { HELPERS } from "../../flow/list-functions.ts";
import type { Host } from "../../host.ts";
import { importsIn } from "../../syntax/imports.ts";
import { lastName, unwrap } from "../../syntax/nodes.ts";
import { candidatesIn } from "../candidates.ts";
import type { Guarded } from "../find-sites.ts";
import { resolveCallee } from "../libraries/callees.ts";
import { receiverOf, type SortCall } from "./array-sorts.ts";
import { isSortStatement, listCopiedBy, listSortedBy } from "./sort-helpers.ts";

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

/** Their helpers give a sorted copy, and leave the list alone. */
const COPYING = new Set("lodash lodash.sortby underscore es-toolkit ramda remeda immutable d3-array".split(" "));
const LIST_FIRST = new Set(["lodash", "lodash.sortby", "underscore", "es-toolkit"]);

function asList(host: Host, value: ts.Expression | undefined): readonly ts.Expression[] {
  const node = value && unwrap(host.ts, value);
  return !node ? [] : host.ts.isArrayLiteralExpression(node) ? node.elements : [node];
}

/** `lodash/fp` takes the list last. */
function isCurried({ ts }: Host, call: ts.CallExpression): boolean {
  const callee = call.expression;
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  return /\/fp\b/.test(importsIn(call.getSourceFile(), ts).get(lastName(ts, root) ?? "")?.specifier ?? "");
}

function helperSorting(host: Host, call: ts.CallExpression): Sorting | undefined {
  const { ts } = host;
  const callee = unwrap(ts, call.expression);
  const isMember = ts.isPropertyAccessExpression(callee);
  const node = isMember ? callee.name : callee;
  const imports = importsIn(call.getSourceFile(), ts);
  const imported = imports.get(node.getText());
  if (!/sort|order/i.test([node.getText(), imported?.name, imported?.specifier].join())) return undefined;
  const [match] = resolveCallee(host, call)?.matches ?? [];
  // With no types, only the syntax shows a global `_`, or a chain.
  const bySyntax = match ? undefined : listCallAt(ts, call);
  const [library] =
    bySyntax?.knownBy === "import" && bySyntax.name.endsWith("By") ? ["lodash"] : listOf(match?.entry.package);
  const method = /\w+$/.exec(match?.name ?? bySyntax?.name ?? "")?.[0] ?? "";
  if (library === undefined || !COPYING.has(library) || HELPERS.get(method)?.order !== "sorted") return undefined;

  const sorting = { kind: "sorting", call, node, method, library, isInPlace: false, isUntyped: false } as const;
  const owner = isMember ? callee.expression.getText() : undefined;
  const isChained = isMember && owner !== "_" && !imports.has(owner ?? "");
  const isPlain = LIST_FIRST.has(library) && !isCurried(host, call) && !call.arguments.some(ts.isSpreadElement);
  if (!isPlain || (isChained && !ts.isCallExpression(callee.expression))) {
    const list = library === "immutable" && isMember ? callee.expression : undefined;
    return { ...sorting, list, keys: [], directions: [] };
  }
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
  const { call, method, methodName: node, array: list, comparator } = sort;
  const receiver = receiverOf(host, sort);
  const helper = receiver === "other" || receiver === "untyped" ? helperSorting(host, call) : undefined;
  if (helper || receiver === "other" || sort.borrowedFrom) return helper;
  const isUntyped = receiver === "untyped";
  // A query's `sort("name")` or `sort({ name: 1 })` is no array's.
  const { ts } = host;
  const given = comparator && unwrap(ts, comparator);
  if (
    given &&
    (ts.isLiteralExpression(given) || ts.isObjectLiteralExpression(given) || ts.isArrayLiteralExpression(given))
  )
    return undefined;
  const isInPlace = method === "sort";
  return { kind: "sorting", call, node, method, list, isInPlace, isUntyped, comparator, keys: [], directions: [] };
}

/** A call of the project's own helper counts only where its copy is dropped, or it sorts in place. Its sort is checked where it is written. */
function ownHelperSorting(host: Host, call: ts.CallExpression): Sorting | undefined {
  const { ts } = host;
  const changed = listSortedBy(host, call);
  const list = changed ?? (isSortStatement(ts, call) ? listCopiedBy(host, call) : undefined);
  const node = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  const copy = { library: OWN_HELPERS, isInPlace: changed !== undefined, isUntyped: false, keys: [], directions: [] };
  return list && { kind: "sorting", call, node, method: node.getText(), list, ...copy };
}

/** The checker is touched only if the syntax shows a candidate. */
export function sortingsIn(host: Host, file: ts.SourceFile, guarded: Guarded): Sorting[] {
  return candidatesIn(host.ts, file, host.settings).flatMap((candidate) => {
    if (candidate.kind === "sort") return guarded(candidate.sort.call, () => methodSorting(host, candidate.sort)) ?? [];
    if (candidate.kind !== "invocation" || !host.ts.isCallExpression(candidate.call)) return [];
    const { call } = candidate;
    return guarded(call, () => helperSorting(host, call) ?? ownHelperSorting(host, call)) ?? [];
  });
}
