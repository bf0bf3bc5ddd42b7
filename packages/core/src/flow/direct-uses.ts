// The kinds of use, and what the syntax around one expression does with its value. It never touches the checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { isVariable } from "../syntax/bindings.ts";
import { callMadeOf } from "../syntax/expressions.ts";
import {
  type Invocation,
  isFunctionNode,
  isInitialized,
  isMemberAccess,
  isOwnField,
  lastName,
  type MemberAccess,
  nameOfFunction,
  parentOf,
  unwrap,
  withWrappers,
} from "../syntax/nodes.ts";
import { match } from "../syntax/patterns.ts";
import { fieldOf, fieldTakenBy } from "./access-paths.ts";
import { type ListCall, listCallOn, listCallTaking } from "./list-calls.ts";

export type Action =
  /** It shows up again as it is: in a variable, as a function's result, or as a branch of `?:`, `&&`, `||` or `??`. */
  | { readonly kind: "alias"; readonly name?: string | undefined }
  /** It is the list of a function in the table of list functions. */
  | { readonly kind: "list"; readonly call: ListCall }
  /** It is the receiver of another method. */
  | { readonly kind: "method"; readonly name: string; readonly call: ts.CallExpression }
  | { readonly kind: "called"; readonly call: ts.CallExpression }
  | { readonly kind: "argument"; readonly call: Invocation; readonly index: number }
  /** A field or a place is read, by an access or a pattern. `name` is absent where `key` is computed. */
  | { readonly kind: "member"; readonly name: string | undefined; readonly key?: ts.Expression }
  /** `for (const item of value)` */
  | { readonly kind: "iterated" }
  /** `[...value]`, `{ ...value }`, `f(...value)`, or the rest of a pattern. */
  | { readonly kind: "spread" }
  /** It is put in an array or object, under this name if it has one. A result of `map`'s callback is stored too. */
  | { readonly kind: "stored"; readonly name?: string | undefined }
  /** `table[value]` or `{ [value]: … }` */
  | { readonly kind: "key" }
  | { readonly kind: "operand"; readonly operator: string; readonly other?: ts.Expression }
  /** It is written into a template literal. */
  | { readonly kind: "template" }
  /** It is a child of a JSX element, or the value of this attribute. */
  | { readonly kind: "markup"; readonly attribute: string | undefined }
  /** Only its truth counts. */
  | { readonly kind: "tested" }
  | { readonly kind: "dropped" }
  /** `isOutside`: code that is out of sight may use it, as with an export. Otherwise some code was not understood. */
  | { readonly kind: "unknown"; readonly isOutside?: true };

export type DirectUse = Action & {
  /** The expression that stands for the value there. */
  readonly value: ts.Node;
  /** What the use gives: the call, the access, the literal, or the variable that is filled. */
  readonly node: ts.Node;
};

export type Use = DirectUse & {
  /** The uses that lead here from the value that was asked about, first to last. */
  readonly via: readonly DirectUse[];
};

export const isOutside = (use: DirectUse): boolean => use.kind === "unknown" && use.isOutside === true;

/** It gives a list in the same or the reverse order, though the items may be fewer or mapped. */
export function keepsOrder(use: DirectUse): boolean {
  if (use.kind !== "list") return use.kind === "spread";
  const { gives, order } = use.call.does;
  return (gives === "same" || gives === "copy") && (order === "kept" || order === "reversed");
}

/** The same, and the items are the list's own. */
export function keepsItems(use: DirectUse): boolean {
  if (use.kind !== "list") return keepsOrder(use);
  const { items, flattens, addsFrom } = use.call.does;
  return keepsOrder(use) && items === "kept" && (!flattens || addsFrom !== undefined);
}

/** The method that is called on the value, whether or not the table of list functions has it. */
export const methodOf = (use: DirectUse): string | undefined =>
  use.kind === "method" ? use.name : use.kind === "list" && use.call.knownBy === "method" ? use.call.name : undefined;

export const isEqualityOperand = (use: DirectUse): boolean => use.kind === "operand" && /^[!=]==?$/.test(use.operator);

/** It is listed among the dependencies of a React hook, which are compared with their last values. */
export function isHookDependency(ts: TypeScript, { kind, node }: DirectUse): boolean {
  const hook = kind === "stored" && ts.isArrayLiteralExpression(node) ? parentOf(ts, node) : undefined;
  return !!hook && ts.isCallExpression(hook) && /^use[A-Z]/.test(lastName(ts, hook.expression) ?? "");
}

const SERIALISES = /^(join|toString|String|JSON\.stringify)$/;

/** It gives text that holds the value. `+` counts, since it joins as soon as one side is text or a list. */
export function makesText(use: DirectUse): boolean {
  if (use.kind === "list") return SERIALISES.test(use.call.name);
  return use.kind === "template" || (use.kind === "operand" && use.operator === "+");
}

/** Which item of a list the use takes, if it takes one. `find` takes the first that passes its test. */
export function placeTaken(ts: TypeScript, use: DirectUse): "first" | "last" | "other" | undefined {
  const placeAt = (index: ts.Expression | undefined): "first" | "last" | "other" => {
    const node = index && unwrap(ts, index);
    if (!node || ts.isNumericLiteral(node)) return node?.text === "0" ? "first" : "other";
    return match(ts, node, "-1", "$x.length - 1", "length - 1") ? "last" : "other";
  };
  if (use.kind === "member") {
    if (use.name === undefined) return placeAt(use.key);
    return use.name === "0" ? "first" : /^\d+$/.test(use.name) ? "other" : undefined;
  }
  if (use.kind !== "list" || use.call.does.gives !== "item" || use.call.does.order !== "read") return undefined;
  const { name, rest } = use.call;
  if (name === "at" || name === "nth") return placeAt(rest[0]);
  return /^(pop|last|findLast)$/.test(name) ? "last" : "first";
}

type Seen = Action & { readonly node?: ts.Node };

/** A name, or each part of a pattern. */
function boundTo(ts: TypeScript, variable: ts.NamedDeclaration): Seen[] {
  const { name } = variable;
  if (!name || !(ts.isArrayBindingPattern(name) || ts.isObjectBindingPattern(name)))
    return [{ kind: "alias", name: lastName(ts, name), node: variable }];
  return [...name.elements]
    .filter(ts.isBindingElement)
    .map((node) =>
      node.dotDotDotToken ? { kind: "spread", node } : { kind: "member", name: fieldTakenBy(ts, node), node },
    );
}

function accessed(ts: TypeScript, access: MemberAccess): Seen {
  const name = fieldOf(ts, access);
  const call = callMadeOf(ts, access);
  if (call && name !== undefined) return { kind: "method", name, call, node: call };
  return { kind: "member", name, ...(ts.isElementAccessExpression(access) && { key: access.argumentExpression }) };
}

function inBinary(ts: TypeScript, { left, operatorToken, right }: ts.BinaryExpression, value: ts.Node): Seen {
  const operator = operatorToken.getText();
  const isLeft = left === value;
  if (isLeft && operator === "&&") return { kind: "tested" };
  if (isLeft && operator === ",") return { kind: "dropped" };
  if (/^(&&|\|\||\?\?|,)$/.test(operator)) return { kind: "alias" };
  if (isLeft || !/^(&&|\|\||\?\?)?=$/.test(operator))
    return { kind: "operand", operator, other: isLeft ? right : left };
  const target = unwrap(ts, left);
  if (ts.isIdentifier(target) || isOwnField(ts, target)) return { kind: "alias", name: lastName(ts, target) };
  return isMemberAccess(ts, target) ? { kind: "stored", name: fieldOf(ts, target) } : { kind: "unknown" };
}

/** A list function decides what becomes of its callback's result. */
function returnedBy(ts: TypeScript, code: ts.Node | undefined): Seen {
  if (!code || !isFunctionNode(ts, code) || code.asteriskToken) return { kind: "unknown" };
  const call = listCallTaking(ts, code);
  if (!call) return { kind: "alias", name: nameOfFunction(ts, code), node: code };
  if (call.does.items === "mapped") return { kind: "stored", node: call.node };
  return { kind: call.does.dropsResults ? "dropped" : "unknown", node: call.node };
}

function inStatement(ts: TypeScript, value: ts.Node): Seen {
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

function inExpression(ts: TypeScript, value: ts.Node): Seen | undefined {
  const { parent } = value;
  const call = listCallOn(ts, value);
  if (call) return { kind: "list", call, node: call.node };
  if (isMemberAccess(ts, parent)) return parent.expression === value ? accessed(ts, parent) : { kind: "key" };
  if (ts.isCallExpression(parent) && parent.expression === value) return { kind: "called", call: parent };
  if (ts.isCallOrNewExpression(parent)) {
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
