// Whether an expression can be evaluated twice with no harm.
import type ts from "typescript";
import { codeBehind, functionBehind } from "../../flow/definitions.ts";
import { METHODS } from "../../flow/list-functions.ts";
import type { Host } from "../../host.ts";
import { BUILTINS } from "../../ir/builtins.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { contains, isMemberAccess, isWritten, lastName } from "../../syntax/nodes.ts";
import { namesBuiltIn } from "../../syntax/types.ts";

const PURE_GLOBAL =
  /^(Number|String|Boolean|BigInt|parseInt|parseFloat|isNaN|isFinite|Date\.(parse|UTC)|Array\.isArray|Number\.\w+|Math\.(?!random)\w+)$/;
const PREDICATE = /^(is|has)[A-Z]/;
const MAX_DEPTH = 3;

function isPureMethod(name: string): boolean {
  const ofLists = METHODS.get(name);
  if (ofLists) return !ofLists.mutates && name !== "forEach";
  return (
    /^(valueOf|localeCompare|compare)$/.test(name) ||
    ["text", "date", "number"].some((it) => BUILTINS.has(`${it}.${name}`))
  );
}

function isPureCall(
  host: Host,
  { expression: callee }: ts.CallExpression,
  depth: number,
  isInPredicate: boolean,
): boolean {
  const { ts } = host;
  const code = functionBehind(host, callee);
  const isPredicate = PREDICATE.test(lastName(ts, callee) ?? "");
  // What lies too deep in a predicate is trusted, as all of it would be if it were out of sight.
  const isTrusted = isPredicate || isInPredicate;
  if (code) return depth < MAX_DEPTH ? isRepeatable(host, code, depth + 1, isTrusted) : isTrusted;
  if (isPredicate) return true;
  if (namesBuiltIn(host, callee) === false) return false;
  if (PURE_GLOBAL.test(callee.getText())) return true;
  if (!ts.isPropertyAccessExpression(callee)) return false;
  // A stored pattern may remember where it last matched.
  if (callee.name.text === "test") return ts.isRegularExpressionLiteral(callee.expression);
  return isPureMethod(callee.name.text);
}

/** Whether evaluating `root` once more is known to change nothing. Of calls with no visible body, only `isX` and `hasX` are. */
export function isRepeatable(host: Host, root: ts.Node, depth = 0, isInPredicate = false): boolean {
  const { ts } = host;
  const isOwnVariable = (node: ts.Node): boolean => {
    const declaration = ts.isIdentifier(node) ? lexicalDeclaration(ts, node.text, node) : undefined;
    return declaration !== undefined && contains(root, declaration);
  };
  const hasEffect = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node)) return !isPureCall(host, node, depth, isInPredicate);
    if (ts.isNewExpression(node))
      return !ts.isThrowStatement(node.parent) && (node.expression.getText() !== "Date" || !node.arguments?.length);
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isTaggedTemplateExpression(node)) return true;
    if (!ts.isIdentifier(node) && !isMemberAccess(ts, node)) return false;
    if (isWritten(ts, node)) return !isOwnVariable(node);
    const code = ts.isPropertyAccessExpression(node) ? codeBehind(host, node) : undefined;
    return !!code && ts.isGetAccessor(code) && (depth >= MAX_DEPTH || !isRepeatable(host, code, depth + 1));
  };
  return !hasNode(ts, root, hasEffect, ts.isTypeNode);
}
