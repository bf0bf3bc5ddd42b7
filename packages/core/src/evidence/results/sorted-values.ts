// Follows a sorted list forward, to the places where it is used.
import type ts from "typescript";
import { callersOf, memoizedBy } from "../../flow/callers.ts";
import type { Host } from "../../host.ts";
import { asSortCall } from "../../sites/arrays/array-sorts.ts";
import { declarationOf, isVariable, referencesTo } from "../../syntax/bindings.ts";
import { isAssignment, isFallback, isFunctionNode, isWritten, unwrap } from "../../syntax/nodes.ts";

/** The call itself unless its value is dropped, and the later uses of a variable that it sorts in place. */
export function sortedValues(host: Host, call: ts.Node): ts.Node[] {
  const { ts } = host;
  const sort = ts.isCallExpression(call) ? asSortCall(ts, call) : undefined;
  const array = sort?.method === "sort" ? unwrap(ts, sort.array) : undefined;
  const declaration = array && ts.isIdentifier(array) ? declarationOf(host, array) : undefined;
  const later =
    declaration && isVariable(ts, declaration)
      ? referencesTo(host, declaration).filter(({ pos }) => pos >= call.end)
      : [];
  return ts.isExpressionStatement(call.parent) ? later : [call, ...later];
}

/** Where a value shows up next, as it is: in the uses of its variable, or as the result of its function's calls. */
export function handedOnTo(host: Host, value: ts.Node): ts.Node[] | undefined {
  const { ts } = host;
  const { parent } = value;
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) return referencesTo(host, parent);
  const target =
    isAssignment(ts, parent) && parent.right === value && ts.isIdentifier(parent.left)
      ? declarationOf(host, parent.left)
      : undefined;
  if (target && isVariable(ts, target)) return referencesTo(host, target).filter((use) => !isWritten(ts, use));
  if (isFallback(ts, parent) || (ts.isConditionalExpression(parent) && parent.condition !== value)) return [parent];
  const isReturned = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === value);
  const code = isReturned ? ts.findAncestor(parent, (node) => isFunctionNode(ts, node)) : undefined;
  if (!code) return undefined;
  const calls =
    ts.isCallExpression(code.parent) && memoizedBy(host, code.parent) === code
      ? [code.parent]
      : callersOf(host, code).calls;
  return calls.length > 0 ? [...calls] : undefined;
}
