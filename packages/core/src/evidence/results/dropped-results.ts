// Whether a sorted list is a copy that nothing goes on to read.
import type ts from "typescript";
import { isReachableFromOutside } from "../../flow/callers.ts";
import { droppedAt } from "../../flow/direct-uses.ts";
import { fixedVariable } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import { importsFrom } from "../../syntax/imports.ts";
import { asMethodCall, unwrap } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { builtInOwners, isUntyped, typeAt } from "../../syntax/types.ts";

const COPIES = /^(slice|concat|filter|map|flat|flatMap|split|toReversed|toSorted|toSpliced)$/;
const MAKES_LIST = /^(Array\.from|Object\.(keys|values|entries))$/;
const RUNS_FOR_EFFECT = /expect|assert|throws|bench|measure|suite/i;

/** Whether an expression gives an array that nothing else refers to. */
export function isFreshList(host: Host, expression: ts.Expression): boolean {
  const { ts, checker } = host;
  const node = unwrap(ts, expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(ts.isSpreadElement);
  const call = asMethodCall(ts, node);
  if (!call) return false;
  if (ts.isIdentifier(call.receiver) && MAKES_LIST.test(`${call.receiver.text}.${call.method}`)) return true;
  if (call.method === "reverse" || call.method === "sort") return isFreshList(host, call.receiver);
  if (!COPIES.test(call.method)) return false;
  const type = checker.getNonNullableType(typeAt(checker, call.receiver));
  if (!isUntyped(host, type)) return builtInOwners(host, type, call.method) !== undefined;
  return call.method !== "filter" || !mayBeSelection(ts, node);
}

/** Sorting a filtered d3 selection moves its elements on the page. With no types, only d3's own calls show one. */
function mayBeSelection(ts: TypeScript, list: ts.Node): boolean {
  const file = list.getSourceFile();
  const isD3Call = ({ parent }: ts.Node): boolean =>
    /^select(All)?$/.test(asMethodCall(ts, parent.parent)?.method ?? "");
  return (
    importsFrom(ts, file, /^d3(-selection)?$/) ||
    [...occurrences(ts, file, "d3"), ...occurrences(ts, file, "selectAll")].some(isD3Call)
  );
}

/** The statement that ends a chain such as `rows.toSorted(byDate).slice(0, 5);`. */
export function statementDropping(ts: TypeScript, call: ts.Node): ts.ExpressionStatement | undefined {
  const node = droppedAt(ts, call)?.node;
  return node && ts.isExpressionStatement(node) ? node : undefined;
}

/** A test or a benchmark sorts to see what is thrown, or how long it takes. */
function isRunForEffect(ts: TypeScript, statement: ts.Statement): boolean {
  const { parent: block } = statement;
  if (!ts.isBlock(block)) return false;
  if (ts.isTryStatement(block.parent)) return block.statements.length === 1;
  const user = ts.isFunctionLike(block.parent) ? block.parent.parent : block;
  return ts.isCallExpression(user) && RUNS_FOR_EFFECT.test(user.expression.getText());
}

/** `const copy = [...rows]; copy.sort(byDate);`, and no other use of `copy`. */
function isUnreadCopy(host: Host, list: ts.Expression): boolean {
  const variable = fixedVariable(host, list);
  if (variable?.getSourceFile() !== list.getSourceFile() || isReachableFromOutside(host.ts, variable)) return false;
  return isFreshList(host, variable.initializer) && referencesTo(host, variable).length === 1;
}

/** `result`: the call gives a copy. `copy`: it sorts one in place. */
export function droppedBy(host: Host, { call, list, isInPlace }: Sorting): "result" | "copy" | undefined {
  const { ts } = host;
  const node = droppedAt(ts, call)?.node;
  // `void` says that the result is not wanted.
  if (!node || ts.isVoidExpression(node) || (ts.isExpressionStatement(node) && isRunForEffect(ts, node)))
    return undefined;
  if (!isInPlace) return "result";
  return list && (isFreshList(host, list) || isUnreadCopy(host, list)) ? "copy" : undefined;
}
