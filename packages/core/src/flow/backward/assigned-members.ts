// Finds the functions that are assigned to a member, which the checker does not link to its uses.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  isAssignment,
  isFunctionLiteral,
  isMemberAccess,
  lastName,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import { isSameReference } from "../access-paths.ts";
import { functionBehind } from "../names.ts";
import { assignmentsToField } from "../writes.ts";

/** The `x.order` in `x.order.bind(x)` or `(a, b) => x.order(a, b)`. */
function memberBehind(ts: TypeScript, expression: ts.Expression): ts.Expression {
  const node = unwrap(ts, expression);
  const bound = asMethodCall(ts, node);
  if (bound?.method === "bind" && bound.arguments.length === 1) return unwrap(ts, bound.receiver);
  if (!isFunctionLiteral(ts, node) || (ts.isBlock(node.body) && node.body.statements.length > 1)) return node;
  const [call] = returnedExpressions(ts, node);
  if (!call || !ts.isCallExpression(call) || call.arguments.length !== 2) return node;
  const passesOn = call.arguments.every(
    (given, index) => ts.isIdentifier(given) && given.text === lastName(ts, node.parameters[index]?.name),
  );
  return passesOn ? unwrap(ts, call.expression) : node;
}

/** What a comparator expression may be: each function that its file assigns to that member, or else itself. */
export function functionsBehind(host: Host, expression: ts.Expression): ts.Expression[] {
  const { ts } = host;
  const member = memberBehind(ts, expression);
  if (!ts.isPropertyAccessExpression(member)) return [expression];
  const assignments = assignmentsToField(ts, member.getSourceFile(), member.name.text)
    .filter(({ reference }) => isSameReference(host, reference, member))
    .map(({ node }) => node)
    .filter((node) => isAssignment(ts, node));
  const functions = assignments
    .map(({ right }) => unwrap(ts, right))
    .filter((value) => !isMemberAccess(ts, value) && functionBehind(host, value));
  const [only, other] = assignments;
  if (!only || functions.length === 0) return [expression];
  // In JavaScript a lone assignment may itself declare the member, and is then followed like any declaration.
  const declaration: ts.Node | undefined = declarationOf(host, member);
  return !other && (declaration === only.left || declaration === only) ? [expression] : functions;
}
