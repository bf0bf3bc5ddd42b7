// Whether a sort in place is there only for its result, so that a sorted copy can stand in for it.
import type ts from "typescript";
import { isSameReference } from "../../flow/access-paths.ts";
import { isFreshList } from "../../flow/backward/fresh-lists.ts";
import { callersOf } from "../../flow/callers.ts";
import type { Host } from "../../host.ts";
import { isFunctionNode, lastName, methodCalledOn, withWrappers } from "../../syntax/nodes.ts";
import { findAll } from "../source/expression-forms.ts";

const KEEPS_RESULT = /^(map|flatMap|useMemo|computed|set[A-Z]\w*)$/;
const MAX_DEPTH = 6;

function isRead(host: Host, value: ts.Node, depth = 0): boolean {
  const { ts } = host;
  const { parent } = withWrappers(ts, value);
  const next = (node: ts.Node): boolean => depth < MAX_DEPTH && isRead(host, node, depth + 1);
  const method = methodCalledOn(ts, value);
  if (method?.method === "reverse") return next(method.call);
  if (ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && parent.operatorToken.getText() !== "="))
    return next(parent);
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent))
    return !ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent);
  const code = ts.findAncestor(parent, ts.isFunctionLike);
  if (!code || !isFunctionNode(ts, code)) return true;
  if (ts.isCallExpression(code.parent)) return KEEPS_RESULT.test(lastName(ts, code.parent.expression) ?? "");
  const { calls, isComplete } = callersOf(host, code);
  return isComplete && calls.every(next);
}

export function canSortCopy(host: Host, call: ts.Node, list: ts.Expression): boolean {
  const { ts } = host;
  if (isFreshList(host, list)) return true;
  const scope = ts.findAncestor(call, ts.isFunctionLike) ?? call.getSourceFile();
  const isReadLater = (node: ts.Node): node is ts.Expression =>
    node.pos >= call.end &&
    node.kind === list.kind &&
    lastName(ts, node.parent) !== "length" &&
    isSameReference(host, node, list);
  return isRead(host, call) && findAll(ts, scope, isReadLater).length === 0;
}
