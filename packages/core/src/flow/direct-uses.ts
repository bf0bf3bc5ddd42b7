// Says what the syntax around one expression does with its value. It never touches the checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { isVariable } from "../syntax/bindings.ts";
import {
  isFunctionNode,
  isInitialized,
  isMemberAccess,
  lastName,
  type MemberAccess,
  nameOfFunction,
  unwrap,
  withWrappers,
} from "../syntax/nodes.ts";
import { fieldOf, fieldTakenBy } from "./access-paths.ts";
import { callMadeOf } from "./callers.ts";
import { listCallAt, listCallOn } from "./list-calls.ts";
import { type Action, type DirectUse, keepsItems } from "./use.ts";

type Found = Action & { readonly node?: ts.Node };

/** A name, or each part of a pattern. */
function boundTo(ts: TypeScript, variable: ts.NamedDeclaration): Found[] {
  const { name } = variable;
  if (!name || !(ts.isArrayBindingPattern(name) || ts.isObjectBindingPattern(name)))
    return [{ kind: "alias", name: lastName(ts, name), node: variable }];
  return [...name.elements]
    .filter(ts.isBindingElement)
    .map((node) =>
      node.dotDotDotToken ? { kind: "spread", node } : { kind: "member", name: fieldTakenBy(ts, node), node },
    );
}

function accessed(ts: TypeScript, access: MemberAccess): Found {
  const name = fieldOf(ts, access);
  const call = callMadeOf(ts, access);
  if (call && name !== undefined) return { kind: "method", name, call, node: call };
  return { kind: "member", name, ...(ts.isElementAccessExpression(access) && { key: access.argumentExpression }) };
}

function inBinary(ts: TypeScript, { left, operatorToken, right }: ts.BinaryExpression, value: ts.Node): Found {
  const operator = operatorToken.getText();
  const isLeft = left === value;
  if (isLeft && operator === "&&") return { kind: "tested" };
  if (isLeft && operator === ",") return { kind: "dropped" };
  if (/^(&&|\|\||\?\?|,)$/.test(operator)) return { kind: "alias" };
  if (isLeft || !/^(&&|\|\||\?\?)?=$/.test(operator))
    return { kind: "operand", operator, other: isLeft ? right : left };
  const target = unwrap(ts, left);
  const isOwnField = ts.isPropertyAccessExpression(target) && target.expression.kind === ts.SyntaxKind.ThisKeyword;
  if (ts.isIdentifier(target) || isOwnField) return { kind: "alias", name: lastName(ts, target) };
  return isMemberAccess(ts, target) ? { kind: "stored", name: fieldOf(ts, target) } : { kind: "unknown" };
}

/** A list function decides what becomes of its callback's result. */
function returnedBy(ts: TypeScript, code: ts.Node | undefined): Found {
  if (!code || !isFunctionNode(ts, code) || code.asteriskToken) return { kind: "unknown" };
  const callback = withWrappers(ts, code);
  const call = listCallAt(ts, callback.parent);
  if (call?.callback !== callback) return { kind: "alias", name: nameOfFunction(ts, code), node: code };
  if (call.does.items === "mapped") return { kind: "stored", node: call.node };
  return { kind: call.name === "forEach" ? "dropped" : "unknown", node: call.node };
}

function inStatement(ts: TypeScript, value: ts.Node): Found {
  const { parent } = value;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return { kind: "dropped" };
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return returnedBy(ts, ts.findAncestor(parent, ts.isFunctionLike));
  if (ts.isForOfStatement(parent)) {
    const [item] = ts.isVariableDeclarationList(parent.initializer) ? parent.initializer.declarations : [];
    return item ? { kind: "iterated", node: item } : { kind: "unknown" };
  }
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return { kind: "tested" };
  const isExported = ts.isExportAssignment(parent) || ts.isExportSpecifier(parent);
  return isExported ? { kind: "unknown", isOutside: true } : { kind: "unknown" };
}

function inExpression(ts: TypeScript, value: ts.Node): Found | undefined {
  const { parent } = value;
  const call = listCallOn(ts, value);
  if (call) return { kind: "list", call, node: call.node };
  if (isMemberAccess(ts, parent)) return parent.expression === value ? accessed(ts, parent) : { kind: "key" };
  if (ts.isCallExpression(parent) && parent.expression === value) return { kind: "called", call: parent };
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const index = parent.arguments?.findIndex((argument) => argument === value) ?? -1;
    return index < 0 ? undefined : { kind: "argument", call: parent, index };
  }
  if (ts.isBinaryExpression(parent)) return inBinary(ts, parent, value);
  if (ts.isConditionalExpression(parent)) return { kind: parent.condition === value ? "tested" : "alias" };
  if (ts.isAwaitExpression(parent)) return { kind: "alias" };
  if (ts.isPrefixUnaryExpression(parent)) {
    const operator = ts.tokenToString(parent.operator) ?? "";
    return operator === "!" ? { kind: "tested" } : { kind: "operand", operator };
  }
  if (ts.isTemplateSpan(parent)) return { kind: "template", node: parent.parent };
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) return { kind: "spread", node: parent.parent };
  if (ts.isArrayLiteralExpression(parent)) return { kind: "stored" };
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return { kind: "stored", name: lastName(ts, parent.name), node: parent.parent };
  if (ts.isComputedPropertyName(parent)) return { kind: "key" };
  if (!ts.isJsxExpression(parent)) return undefined;
  return { kind: "markup", attribute: ts.isJsxAttribute(parent.parent) ? parent.parent.name.getText() : undefined };
}

/** The uses of an expression, or of what fills a variable. There is one, unless a pattern takes the value apart. */
export function directUsesOf(ts: TypeScript, node: ts.Node): DirectUse[] {
  const value = withWrappers(ts, node);
  const { parent } = value;
  const isInitializer = isInitialized(ts, parent) && !ts.isPropertyAssignment(parent) && parent.initializer === value;
  const found = isVariable(ts, value)
    ? boundTo(ts, value)
    : isInitializer
      ? boundTo(ts, parent)
      : [inExpression(ts, value) ?? inStatement(ts, value)];
  return found.map((use) => ({ value, node: parent, ...use }));
}

/** Where a list is thrown away on the spot, perhaps after more copies of it, as in `rows.toSorted().slice(0, 5);`. */
export function droppedAt(ts: TypeScript, list: ts.Node): DirectUse | undefined {
  const [use] = directUsesOf(ts, list);
  if (use?.kind !== "list") return use?.kind === "dropped" ? use : undefined;
  const { callback, knownBy } = use.call;
  return keepsItems(use) && !callback && knownBy !== "global" ? droppedAt(ts, use.node) : undefined;
}
