// Names a value by its variable and the fields that lead to it, so that two mentions are compared by symbol.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { declarationOf } from "../syntax/bindings.ts";
import { hasNode } from "../syntax/expressions.ts";
import {
  contains,
  declarationFor,
  isAssignment,
  isInstanceMember,
  isMemberAccess,
  isPropertyName,
  isThis,
  lastName,
  type MemberAccess,
  parentOf,
  receiverScopeOf,
  soleResultOf,
  unwrap,
} from "../syntax/nodes.ts";
import { areAlike, match } from "../syntax/patterns.ts";
import { valueOf } from "./names.ts";

/**
 * A root, then field names: `job`, `this.current.job`, `rows[i].due`. The root is a variable's declaration, the owner
 * of `this`, or the name of an undeclared global. A variable that is used as a key stands as its declaration.
 */
export type AccessPath = readonly (ts.Node | string)[];

/** The field or position that an access reads. Nothing, if it is computed. */
export function fieldOf(ts: TypeScript, access: MemberAccess): string | undefined {
  const isPosition = ts.isElementAccessExpression(access) && ts.isNumericLiteral(access.argumentExpression);
  return isPosition ? access.argumentExpression.text : lastName(ts, access);
}

/** The field or position that a name in a pattern takes. Nothing, if it is computed or takes the rest. */
export function fieldTakenBy(ts: TypeScript, element: ts.BindingElement): string | undefined {
  if (element.dotDotDotToken) return undefined;
  const { parent: pattern, propertyName, name } = element;
  return ts.isArrayBindingPattern(pattern)
    ? String(pattern.elements.indexOf(element))
    : lastName(ts, propertyName ?? name);
}

/** The class, or the name of the constructor function, of whose instances this is a method. */
export function classOfMethod(ts: TypeScript, code: ts.Node): ts.ClassLikeDeclaration | ts.Expression | undefined {
  const member = declarationFor(ts, code);
  if (isInstanceMember(ts, member)) return member.parent as ts.ClassLikeDeclaration;
  return ts.isFunctionExpression(code)
    ? match(ts, parentOf(ts, code), "$c.prototype.$m = $f", "$c.prototype[$m] = $f")?.c
    : undefined;
}

/** The class, object or function whose `this` is meant. A method on a prototype goes by its constructor. */
function ownerOfThis(host: Host, keyword: ts.Node): ts.Node {
  const { ts } = host;
  const owner = receiverScopeOf(ts, keyword);
  if (!owner || ts.isClassElement(owner)) return owner?.parent ?? keyword.getSourceFile();
  const constructor = ts.isExpression(owner) && isAssignment(ts, owner.parent) ? classOfMethod(ts, owner) : undefined;
  return (constructor && declarationOf(host, constructor)) ?? owner;
}

function rootOf(host: Host, node: ts.Expression): ts.Node | string | undefined {
  const { ts } = host;
  // `var self = this;`
  const value = valueOf(host, node);
  if (isThis(ts, value)) return ownerOfThis(host, value);
  return ts.isIdentifier(node) ? (declarationOf(host, node) ?? node.text) : undefined;
}

/** Nothing, for an expression that is no chain of fields, such as a call. */
export function accessPathOf(host: Host, expression: ts.Node): AccessPath | undefined {
  const { ts } = host;
  const path: (ts.Node | string | undefined)[] = [];
  let node = unwrap(ts, expression);
  for (; isMemberAccess(ts, node); node = unwrap(ts, node.expression)) {
    const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    path.unshift(key && ts.isIdentifier(key) ? declarationOf(host, key) : fieldOf(ts, node));
  }
  path.unshift(rootOf(host, node));
  return path.every((step) => step !== undefined) ? path : undefined;
}

export function startsWith(path: AccessPath, start: AccessPath): boolean {
  return start.every((step, index) => step === path[index]);
}

export function isSamePath(one: AccessPath | undefined, other: AccessPath | undefined): boolean {
  return one !== undefined && one.length === other?.length && startsWith(one, other);
}

/** Whether two expressions name the same variable, or the same field of one. */
export function isSameReference(host: Host, one: ts.Node, other: ts.Node): boolean {
  return isSamePath(accessPathOf(host, one), accessPathOf(host, other));
}

/** The fields that an expression reads of a variable, through its pattern too: none for `row`, `due` for `row.due`. */
export function fieldsRead(host: Host, expression: ts.Node, variable: ts.Node | undefined): string[] | undefined {
  const { ts } = host;
  const [first, ...rest] = accessPathOf(host, expression) ?? [];
  const steps: unknown[] = rest;
  let root = first;
  for (; root !== variable && typeof root === "object" && ts.isBindingElement(root); root = root.parent.parent)
    steps.unshift(fieldTakenBy(ts, root));
  return variable && root === variable && steps.every((step) => typeof step === "string") ? steps : undefined;
}

/**
 * Whether two expressions do the same to the same variables. Unlike access paths, they may hold calls and functions.
 * `standFor` names the parts that count as the same although they differ.
 */
export function isSameExpression(
  host: Host,
  first: ts.Node,
  second: ts.Node,
  standFor?: (one: ts.Node, other: ts.Node) => boolean,
): boolean {
  const { ts } = host;
  const meaningOf = (name: ts.Node, whole: ts.Node): ts.Node | "own" | undefined => {
    if (isPropertyName(ts, name)) return "own";
    const declaration = declarationOf(host, name);
    return declaration && declaration !== whole && contains(whole, declaration) ? "own" : declaration;
  };
  return areAlike(ts, first, second, (one, other) => {
    if (one.kind === other.kind && standFor?.(one, other)) return true;
    return ts.isIdentifier(one) && meaningOf(one, first) !== meaningOf(other, second) ? false : undefined;
  });
}

/** Whether an expression is `whole` followed by these fields. */
export function readsPart(host: Host, expression: ts.Node, whole: ts.Node, fields: readonly string[]): boolean {
  const { ts } = host;
  const node = unwrap(ts, expression);
  if (fields.length === 0) return isSameExpression(host, node, whole);
  const isField = isMemberAccess(ts, node) && fieldOf(ts, node) === fields.at(-1);
  return isField && readsPart(host, node.expression, whole, fields.slice(0, -1));
}

/** Whether some code reads `whole`, or these fields of it. */
export function readsAnywhere(host: Host, code: ts.Node, whole: ts.Node, fields: readonly string[] = []): boolean {
  return hasNode(host.ts, code, (node) => readsPart(host, node, whole, fields));
}

/** The fields that a function such as `(row) => row.owner.name` reads, in order. */
export function pathReadBy(host: Host, accessor: ts.Node | undefined): string[] | undefined {
  const [code, result] = soleResultOf(host.ts, accessor);
  return result && fieldsRead(host, result, code?.parameters[0]);
}
