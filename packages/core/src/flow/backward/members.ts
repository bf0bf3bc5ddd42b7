// Finds the values of fields and methods, also where the checker does not link them to their uses.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf, lexicalDeclaration } from "../../syntax/bindings.ts";
import { findAll, hasNode, isRead, operatorOf } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  contains,
  isAssignment,
  isFallback,
  isFunctionLiteral,
  isMemberAccess,
  isThis,
  isWritten,
  lastName,
  returnedExpressions,
  scopeAround,
  unwrap,
} from "../../syntax/nodes.ts";
import { isSameReference } from "../access-paths.ts";
import { functionBehind } from "../definitions.ts";
import { mentionsNamed } from "../mentions.ts";
import { lexicalValue } from "../names.ts";
import { assignmentsToField } from "../writes.ts";

/** The `x.order` in `x.order.bind(x)` or `(a, b) => x.order(a, b)`. */
export function memberBehind(ts: TypeScript, expression: ts.Expression): ts.Expression {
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

/** The method that an expression names. `place` is where it stands, which for the text of a repair is another node. */
export function vueMethod({ ts, checker }: Host, expression: ts.Node, place = expression): ts.Symbol | undefined {
  const access = lexicalValue(ts, expression, place);
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  if (!isThis(ts, lexicalValue(ts, access.expression, place))) return undefined;
  for (let around = place; !ts.isSourceFile(around) && !ts.isClassLike(around); around = around.parent) {
    if (!ts.isObjectLiteralExpression(around)) continue;
    const methods = around.properties.find((option) => lastName(ts, option.name) === "methods");
    if (!methods || !ts.isPropertyAssignment(methods) || !ts.isObjectLiteralExpression(methods.initializer)) continue;
    const method = methods.initializer.properties.findLast(({ name }) => lastName(ts, name) === access.name.text);
    return method?.name && checker.getSymbolAtLocation(method.name);
  }
  return undefined;
}

/** The expressions that name a member of `methods`. Undefined for any other declaration. */
export function vueMethodUses(host: Host, { name, parent }: ts.NamedDeclaration): ts.Node[] | undefined {
  const { ts } = host;
  const option = ts.isObjectLiteralExpression(parent) ? parent.parent : undefined;
  if (!name || !option || !ts.isPropertyAssignment(option) || lastName(ts, option.name) !== "methods") return undefined;
  return mentionsNamed(ts, name.getSourceFile(), lastName(ts, name)).filter(
    (use) => vueMethod(host, use)?.valueDeclaration === name.parent,
  );
}

/** The fields that a class's constructor works out from its arguments, which therefore cannot vary on their own. */
export function derivedFields(ts: TypeScript, type: ts.Type): ReadonlySet<string> {
  const declaration = type.getSymbol()?.valueDeclaration;
  const members: readonly ts.Node[] = declaration && ts.isClassLike(declaration) ? declaration.members : [];
  const constructor = members.findLast(ts.isConstructorDeclaration);
  const body = constructor?.body;
  if (!body) return new Set();
  const reads = (value: ts.Node, isWanted: (variable: ts.Node) => boolean): boolean =>
    hasNode(ts, value, (node) => {
      const variable = isRead(ts, node) ? lexicalDeclaration(ts, node.text, node) : undefined;
      return variable ? scopeAround(ts, variable.parent) === constructor && isWanted(variable) : isThis(ts, node);
    });
  const isCopied = (value: ts.Expression): boolean =>
    isFallback(ts, value) ? isCopied(value.left) : ts.isIdentifier(value) || ts.isPropertyAccessExpression(value);
  const isChoice = (node: ts.Node): boolean =>
    ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isFunctionLike(node);
  const isComputed = (write: ts.BinaryExpression): boolean =>
    ts.findAncestor(write, isChoice) !== constructor ||
    reads(write.right, (variable) => contains(body, variable) || (ts.isParameter(variable) && !isCopied(write.right)));
  const targets = findAll(ts, body, ts.isBinaryExpression)
    .filter((it) => operatorOf(it) === "=" && scopeAround(ts, it) === constructor && isComputed(it))
    .flatMap(({ left }) => findAll(ts, left, ts.isPropertyAccessExpression).filter((it) => isWritten(ts, it)));
  return new Set(targets.map(({ name }) => name.text));
}
