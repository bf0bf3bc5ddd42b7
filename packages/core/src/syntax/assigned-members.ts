// Finds the functions that are assigned to a member, which the checker does not link to its uses.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { declarationOf, fixedVariable, isVariable } from "./bindings.ts";
import {
  asMethodCall,
  hasBody,
  isAssignment,
  isFunctionLiteral,
  isMemberAccess,
  lastName,
  returnedExpressions,
  unwrap,
} from "./nodes.ts";
import { occurrences } from "./occurrences.ts";

/** The class or function whose `this` is meant. A method on a prototype goes by its constructor. */
function ownerOfThis(host: Host, keyword: ts.Node): ts.Node | undefined {
  const { ts } = host;
  const owner = ts.findAncestor(
    keyword,
    (node) => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
  );
  if (!owner || ts.isClassElement(owner)) return owner?.parent;
  const target = isAssignment(ts, owner.parent) ? owner.parent.left : undefined;
  const holder = target && isMemberAccess(ts, target) ? target.expression : undefined;
  const isPrototype = holder && ts.isPropertyAccessExpression(holder) && holder.name.text === "prototype";
  return isPrototype ? declarationOf(host, holder.expression) : owner;
}

/** A variable's declaration or the owner of `this`, then property names. */
function referenceOf(host: Host, expression: ts.Expression): (ts.Node | string | undefined)[] {
  const { ts } = host;
  const node = unwrap(ts, expression);
  if (isMemberAccess(ts, node)) return [...referenceOf(host, node.expression), lastName(ts, node)];
  // `var self = this;`
  const value = fixedVariable(host, node)?.initializer ?? node;
  if (value.kind === ts.SyntaxKind.ThisKeyword) return [ownerOfThis(host, value)];
  return [ts.isIdentifier(node) ? declarationOf(host, node) : undefined];
}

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

function isDeclaredFunction(host: Host, value: ts.Expression): boolean {
  const { ts } = host;
  if (!ts.isIdentifier(value)) return isFunctionLiteral(ts, value);
  const declaration = declarationOf(host, value);
  const code = declaration && isVariable(ts, declaration) ? fixedVariable(host, value)?.initializer : declaration;
  return code !== undefined && hasBody(ts, code);
}

/** What a comparator expression may be: each function that its file assigns to that member, or else itself. */
export function functionsBehind(host: Host, expression: ts.Expression): ts.Expression[] {
  const { ts } = host;
  const member = memberBehind(ts, expression);
  if (!ts.isPropertyAccessExpression(member)) return [expression];
  const targets = occurrences(ts, member.getSourceFile(), member.name.text).flatMap(({ parent }) =>
    ts.isPropertyAccessExpression(parent) && isAssignment(ts, parent.parent) && parent.parent.left === parent
      ? { target: parent, assignment: parent.parent }
      : [],
  );
  const wanted = targets.length > 0 ? referenceOf(host, member) : [];
  const assignments = targets.filter(({ target }) => {
    const reference = referenceOf(host, target);
    return (
      reference.length === wanted.length &&
      reference.every((part, index) => part !== undefined && part === wanted[index])
    );
  });
  const functions = assignments
    .map(({ assignment }) => unwrap(ts, assignment.right))
    .filter((value) => isDeclaredFunction(host, value));
  const [only, other] = assignments;
  if (!only || functions.length === 0) return [expression];
  // In JavaScript a lone assignment may itself declare the member, and is then followed like any declaration.
  const declaration = declarationOf(host, member);
  return !other && (declaration === only.target || declaration === only.assignment) ? [expression] : functions;
}
