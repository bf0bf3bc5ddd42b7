// Whether a sorted list is a copy that nothing goes on to read.
import type ts from "typescript";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { isReachableFromOutside } from "../../flow/callers.ts";
import { droppedAt } from "../../flow/direct-uses.ts";
import { fixedVariable } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { referencesTo } from "../../syntax/bindings.ts";

const RUNS_FOR_EFFECT = /expect|assert|throws|bench|measure|suite/i;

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
