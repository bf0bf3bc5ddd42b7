// Resolves any name, a member's too, to the values that code in sight gives it, and to the function or class behind it.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { LIMITS } from "../limits.ts";
import { declarationOf, followAlias, isInProgram, symbolOf } from "../syntax/bindings.ts";
import { isNullish } from "../syntax/expressions.ts";
import {
  asMethodCall,
  type FunctionNode,
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isAssignment,
  isFunctionLiteral,
  isFunctionNode,
  isInitialized,
  isMemberAccess,
  isOwnField,
  lastName,
  soleResultOf,
  unwrap,
} from "../syntax/nodes.ts";
import { isSameReference } from "./access-paths.ts";
import { isFixed, valueOf } from "./names.ts";
import { assignmentsToField, isReassignment, writesToSymbol } from "./writes.ts";

/** The function or expression that a symbol always stands for, as far as the code in sight goes. */
export function definitionOf(host: Host, symbol: ts.Symbol): FunctionWithBody | ts.Expression | undefined {
  const { ts } = host;
  const { declarations = [], valueDeclaration: node } = symbol;
  const code = declarations.find((it): it is FunctionWithBody => hasBody(ts, it) && !ts.isSetAccessor(it));
  if (code || !node) return code;
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isVariableDeclaration(node)) return isFixed(host, node) ? node.initializer : undefined;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) return valueOfField(ts, node);
  // `exports.name = …`, `Class.prototype.name = …` or `this.name = …`, if that alone declares the member.
  const assignment = ts.isBinaryExpression(node) ? node : node.parent;
  return declarations.length === 1 && !ts.isSourceFile(node) && ts.isBinaryExpression(assignment)
    ? assignment.right
    : undefined;
}

/** The one value that code in sight gives to a field: its initializer, or else an assignment in the constructor. */
function valueOfField(
  ts: TypeScript,
  field: ts.PropertyDeclaration | ts.PropertyAssignment,
): ts.Expression | undefined {
  const reach = hasModifier(ts, field, "Private") ? field.parent : field.getSourceFile();
  const [only, other] = assignmentsToField(ts, reach, lastName(ts, field.name) ?? "");
  if (field.initializer) return only ? undefined : field.initializer;
  const isSetOnce = !other && only?.owner?.parent === field.parent && ts.isConstructorDeclaration(only.owner);
  return isSetOnce && isAssignment(ts, only.node) ? only.node.right : undefined;
}

/** The visible function, getter or class that an expression names or is, in any file. */
export function codeBehind(host: Host, expression: ts.Node, depth = 0): ts.Node | undefined {
  const { ts } = host;
  const node = unwrap(ts, expression);
  if (hasBody(ts, node) || ts.isClassLike(node)) return node;
  const isName = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && depth < LIMITS.flowDepth;
  const symbol = isName && isInProgram(host, node) ? symbolOf(host, node) : undefined;
  const target = symbol && followAlias(host, symbol);
  const value = target && (target.declarations?.find(ts.isClassLike) ?? definitionOf(host, target));
  return value && !value.getSourceFile().isDeclarationFile ? codeBehind(host, value, depth + 1) : undefined;
}

export function functionBehind(host: Host, expression: ts.Node): FunctionNode | undefined {
  const code = codeBehind(host, expression);
  return code && isFunctionNode(host.ts, code) ? code : undefined;
}

/** The initializer of a variable or a field, then what the writes in its file that `isWanted` accepts put there. */
export function valuesGivenTo(host: Host, name: ts.Node, isWanted = isReassignment): ts.Expression[] {
  const { ts } = host;
  const declaration = declarationOf(host, name);
  const initial = declaration && isInitialized(ts, declaration) ? declaration.initializer : undefined;
  const written = writesToSymbol(host, name, isWanted).flatMap(({ node, call }) =>
    isAssignment(ts, node) ? node.right : (call?.rest.slice(1) ?? []),
  );
  return initial ? [initial, ...written] : written;
}

/**
 * An expression, then the parts that `partsOf` picks from each, the nearest first. A variable or a field of `this`
 * that is given one value stands for that value.
 *
 * @example valuesBehind(host, end, (it) => [asMethodCall(ts, it)?.receiver]) // the calls in a chain of methods
 */
export function valuesBehind(
  host: Host,
  expression: ts.Expression,
  partsOf: (value: ts.Expression) => readonly (ts.Expression | undefined)[] = () => [],
): ts.Expression[] {
  const resolved = (part: ts.Expression): ts.Expression => {
    const node = valueOf(host, part);
    const given = isOwnField(host.ts, node) ? valuesGivenTo(host, node) : [];
    const [only, other] = given.filter((it) => !isNullish(host.ts, it));
    return only && !other ? valueOf(host, only) : node;
  };
  const values = new Set([resolved(expression)]);
  for (const value of values) for (const part of partsOf(value)) if (part) values.add(resolved(part));
  return [...values];
}

/** The `x.order` in `x.order.bind(x)` or `(a, b) => x.order(a, b)`. */
export function memberBehind(ts: TypeScript, expression: ts.Expression): ts.Expression {
  const node = unwrap(ts, expression);
  const bound = asMethodCall(ts, node);
  if (bound?.method === "bind" && bound.arguments.length === 1) return unwrap(ts, bound.receiver);
  if (!isFunctionLiteral(ts, node) || (ts.isBlock(node.body) && node.body.statements.length > 1)) return node;
  const [, call] = soleResultOf(ts, node);
  if (!call || !ts.isCallExpression(call) || call.arguments.length !== 2) return node;
  const passesOn = call.arguments.every(
    (given, index) =>
      ts.isIdentifier(unwrap(ts, given)) && lastName(ts, given) === lastName(ts, node.parameters[index]?.name),
  );
  return passesOn ? unwrap(ts, call.expression) : node;
}

/** What a comparator expression may be: each function that its file assigns to that member, or else itself. */
export function functionsAssignedTo(host: Host, expression: ts.Expression): ts.Expression[] {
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
