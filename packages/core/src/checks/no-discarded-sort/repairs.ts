// Keeps a sorted copy that was thrown away.
import type ts from "typescript";
import { type Candidate, choice, quote } from "../../edits/candidate.ts";
import { insert, overwrite } from "../../edits/source/code.ts";
import type { Host } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { asMethodCall, unwrap } from "../../syntax/nodes.ts";
import { isAssignable, typeAt } from "../../syntax/types.ts";
import { ownerOf } from "../no-mutating-sort/owners.ts";
import { statementDropping } from "./dropped-results.ts";

/** The list that `[...rows]`, `rows.slice()` or `Array.from(rows)` copies whole. */
function originalOf({ ts }: Host, copy: ts.Expression): ts.Expression | undefined {
  const node = unwrap(ts, copy);
  const [only, other] = ts.isArrayLiteralExpression(node) ? node.elements : [];
  if (only && !other && ts.isSpreadElement(only)) return only.expression;
  const call = asMethodCall(ts, node);
  if (call?.method === "from" && call.arguments.length === 1) return call.arguments[0];
  return call?.method === "slice" && call.arguments.length === 0 ? call.receiver : undefined;
}

function canBeAssigned(host: Host, list: ts.Expression, value: ts.Expression): boolean {
  const { ts, checker } = host;
  const declaration = ts.isIdentifier(list) ? declarationOf(host, list) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.getSourceFile() !== list.getSourceFile())
    return false;
  if (ts.getCombinedNodeFlags(declaration) & (ts.NodeFlags.Const | ts.NodeFlags.Using)) return false;
  return isAssignable(host, typeAt(checker, value), typeAt(checker, declaration.name));
}

export function keptResults(host: Host, sorting: Sorting): Candidate[] {
  const { ts, checker } = host;
  const { call, node, list, isInPlace, library } = sorting;
  const statement = statementDropping(ts, call);
  const original = list && isInPlace ? originalOf(host, list) : list;
  if (!statement || !list || !original) return [];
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
