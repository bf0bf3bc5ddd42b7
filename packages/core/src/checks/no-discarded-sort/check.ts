// Finds a sort whose result is not used, or whose order is lost.
import type ts from "typescript";
import { type Candidate, choice, quote } from "../../edits/candidate.ts";
import { insert, overwrite } from "../../edits/source/code.ts";
import { assumes } from "../../evidence/evidence.ts";
import { isInTest } from "../../evidence/values/names.ts";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { droppedAt } from "../../flow/direct-uses.ts";
import { listCallAt, listGivenTo } from "../../flow/list-calls.ts";
import { mentionsOf } from "../../flow/mentions.ts";
import { fixedVariable, variableOf } from "../../flow/names.ts";
import { isReachableFromOutside } from "../../flow/reach.ts";
import type { Host } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import { shown } from "../../report/names.ts";
import { OWN_HELPERS, type Sorting } from "../../sites/arrays/sortings.ts";
import { isAssignable, typeAt } from "../../syntax/types.ts";
import type { Check } from "../check.ts";
import { ownerOf } from "../no-mutating-sort/owners.ts";
import { sortedPageAt } from "./cut-pages.ts";
import { lostOrderAt } from "./lost-orders.ts";
import type { OwnFault } from "./rule.ts";

/** `const copy = [...rows]; copy.sort(byDate);`, and no other use of `copy`. */
function isUnreadCopy(host: Host, list: ts.Expression): boolean {
  const variable = fixedVariable(host, list);
  if (variable?.getSourceFile() !== list.getSourceFile() || isReachableFromOutside(host.ts, variable)) return false;
  return isFreshList(host, variable.initializer) && mentionsOf(host, list).length === 1;
}

/** `result`: the call gives a copy. `copy`: it sorts one in place. */
function droppedBy(host: Host, { call, list, isInPlace, library }: Sorting): "result" | "copy" | undefined {
  const { ts } = host;
  const node = droppedAt(ts, call)?.node;
  // `void` says that the result is not wanted.
  if (!node || ts.isVoidExpression(node)) return undefined;
  const isOwnHelper = !isInPlace && library === OWN_HELPERS;
  if (isOwnHelper && isInTest(call) && assumes(host, "tests-check-input")) return undefined;
  if (!isInPlace) return "result";
  return list && (isFreshList(host, list) || isUnreadCopy(host, list)) ? "copy" : undefined;
}

/** The list that `[...rows]`, `rows.slice()` or `Array.from(rows)` copies whole. */
function originalOf({ ts }: Host, copy: ts.Expression): ts.Expression | undefined {
  const call = listCallAt(ts, copy);
  const isWhole = !call || (call.rest.length === 0 && (call.name === "slice" || call.name === "Array.from"));
  return isWhole ? listGivenTo(ts, copy) : undefined;
}

function canBeAssigned(host: Host, list: ts.Expression, value: ts.Expression): boolean {
  const { ts, checker } = host;
  const declaration = variableOf(host, list);
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.getSourceFile() !== list.getSourceFile())
    return false;
  if (ts.getCombinedNodeFlags(declaration) & (ts.NodeFlags.Const | ts.NodeFlags.Using)) return false;
  return isAssignable(host, typeAt(checker, value), typeAt(checker, declaration.name));
}

function keptResults(host: Host, sorting: Sorting): Candidate[] {
  const { ts, checker } = host;
  const { call, node, list, isInPlace, library } = sorting;
  const statement = droppedAt(ts, call)?.node;
  const original = list && isInPlace ? originalOf(host, list) : list;
  if (!statement || !ts.isExpressionStatement(statement) || !list || !original) return [];
  const name = quote(original.getText());
  if (canBeAssigned(host, original, statement.expression)) {
    const edits = [insert(statement.getStart(), `${original.getText()} = `)];
    return [choice(`Assign the sorted list to ${name}`, [edits])];
  }
  const isArray = typeAt(checker, original).getProperty("push") !== undefined;
  if (library !== undefined || statement.expression !== call || !isArray || !ts.isIdentifier(node)) return [];
  const isPlainName = ts.isIdentifier(original) || ts.isPropertyAccessExpression(original);
  if (!isPlainName || ownerOf(host, sorting, original)) return [];
  const edits = [isInPlace ? overwrite(list, original.getText()) : overwrite(node, "sort")];
  return [choice(`Sort ${name} in place`, [edits])];
}

function discardedAt(host: Host, sorting: Sorting): OwnFault | undefined {
  const { method, node, list } = sorting;
  const messageId = droppedBy(host, sorting);
  return messageId && { messageId, data: { method, list: list ? shown(list) : "the list" }, at: atNode(node) };
}

export const check: Check<OwnFault> = {
  atSorting: ({ host, sorting, comparatorAt }) =>
    discardedAt(host, sorting) ?? lostOrderAt(host, sorting, comparatorAt) ?? sortedPageAt(host, sorting),
  repairs: ({ host, site }, { messageId }) =>
    site.kind === "sorting" && (messageId === "result" || messageId === "copy") ? keptResults(host, site) : [],
};
