// Small questions about syntax nodes, answered without the checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";

export type FunctionLiteral = ts.ArrowFunction | ts.FunctionExpression;
export type FunctionNode = FunctionLiteral | ts.FunctionDeclaration | ts.MethodDeclaration;
export type Invocation = ts.CallExpression | ts.NewExpression;
export type MemberAccess = ts.PropertyAccessExpression | ts.ElementAccessExpression;

type Wrapper =
  ts.ParenthesizedExpression | ts.AsExpression | ts.SatisfiesExpression | ts.NonNullExpression | ts.TypeAssertion;

/** Parentheses and type syntax, which leave the value as it is. */
export function isWrapper(ts: TypeScript, node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

/** A node that is no expression is left as it is. */
export function unwrap(ts: TypeScript, node: ts.Node): ts.Expression {
  while (isWrapper(ts, node)) node = node.expression;
  return node as ts.Expression;
}

export function withWrappers(ts: TypeScript, node: ts.Node): ts.Node {
  while (isWrapper(ts, node.parent)) node = node.parent;
  return node;
}

/** The node that uses an expression, past its brackets and casts. */
export const parentOf = (ts: TypeScript, node: ts.Node): ts.Node => withWrappers(ts, node).parent;

export function isFunctionLiteral(ts: TypeScript, node: ts.Node): node is FunctionLiteral {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isFunctionNode(ts: TypeScript, node: ts.Node): node is FunctionNode {
  return isFunctionLiteral(ts, node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
}

export function isMemberAccess(ts: TypeScript, node: ts.Node): node is MemberAccess {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export const isThis = (ts: TypeScript, node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;

/** `this.rows` */
export const isOwnField = (ts: TypeScript, node: ts.Node): node is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(node) && isThis(ts, node.expression);

export const hasModifier = (ts: TypeScript, node: ts.Node, ...anyOf: (keyof typeof ts.ModifierFlags)[]): boolean =>
  anyOf.some((modifier) => ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags[modifier]);

export const isInstanceMember = (ts: TypeScript, node: ts.Node): boolean =>
  ts.isClassElement(node) && ts.isClassLike(node.parent) && !hasModifier(ts, node, "Static");

export const literalText = (ts: TypeScript, node: ts.Node | undefined): string | undefined =>
  node && ts.isStringLiteralLike(node) ? node.text : undefined;

export function isAssignment(ts: TypeScript, node: ts.Node): node is ts.BinaryExpression {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind >= FirstAssignment &&
    node.operatorToken.kind <= LastAssignment
  );
}

/** Visits in source order, without recursion, since generated code nests deeply. `false` skips a node's children. */
export function walk(ts: TypeScript, root: ts.Node, visit: (node: ts.Node) => unknown): void {
  const { forEachChild } = ts;
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => {
    children.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

/** The binder links nodes to their parents, but it only runs once a checker is made. */
export function linkParents(ts: TypeScript, file: ts.SourceFile): void {
  if ((file.endOfFileToken.parent as ts.Node | undefined) !== undefined) return;
  walk(ts, file, (parent) => {
    ts.forEachChild(parent, (child) => {
      (child as { parent: ts.Node }).parent = parent;
    });
  });
}

/** The last name in `x`, `a.x`, `a["x"]`, `A.X` or a property name. */
export function lastName(ts: TypeScript, node: ts.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isQualifiedName(node)) return node.right.text;
  if (isWrapper(ts, node)) return lastName(ts, node.expression);
  return ts.isElementAccessExpression(node) ? literalText(ts, node.argumentExpression) : undefined;
}

export interface MethodCall {
  readonly receiver: ts.Expression;
  readonly method: string;
  readonly arguments: readonly ts.Expression[];
}

export function asMethodCall(ts: TypeScript, node: ts.Node): MethodCall | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(ts, node.expression);
  if (!isMemberAccess(ts, callee)) return undefined;
  const method = lastName(ts, callee);
  return method === undefined ? undefined : { receiver: callee.expression, method, arguments: node.arguments };
}

/** The parameters that take arguments: all but `this`. */
export function parametersOf(ts: TypeScript, node: ts.SignatureDeclarationBase): readonly ts.ParameterDeclaration[] {
  return node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
}

export function returnedExpressions(ts: TypeScript, { body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const returned: ts.Expression[] = [];
  walk(ts, body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    return !ts.isFunctionLike(node) && !ts.isExpression(node);
  });
  return returned;
}

/** The values that an expression chooses between with `?:`, `??` and `||`. */
export function alternatives(ts: TypeScript, expression: ts.Expression): ts.Expression[] {
  const found: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(ts, next);
    if (ts.isConditionalExpression(node)) pending.push(node.whenFalse, node.whenTrue);
    else if (isFallback(ts, node)) pending.push(node.right, node.left);
    else found.push(node);
  }
  return found;
}

export function isFallback(ts: TypeScript, node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken;
}

export function isUndefined(ts: TypeScript, expression: ts.Expression): boolean {
  const node = unwrap(ts, expression);
  return ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === "undefined");
}

/** The name that a function is declared with or stored under. */
export function nameOfFunction(ts: TypeScript, node: ts.Node | undefined): string | undefined {
  if (!node || !ts.isFunctionLike(node)) return undefined;
  // `[Comparable.compareTo]` goes by the symbol's name.
  const key = node.name && ts.isComputedPropertyName(node.name) ? node.name.expression : node.name;
  if (!isFunctionLiteral(ts, node)) return lastName(ts, key);
  const value = withWrappers(ts, node);
  const { parent } = value;
  if (isAssignment(ts, parent) && parent.right === value) return lastName(ts, parent.left) ?? node.name?.text;
  return isInitialized(ts, parent) && parent.initializer === value ? lastName(ts, parent.name) : node.name?.text;
}

/** The variable or member that a function is the initializer of, or else the function itself. */
export function declarationFor(ts: TypeScript, code: ts.Node): ts.NamedDeclaration {
  const parent = parentOf(ts, code);
  return isInitialized(ts, parent) && ts.isExpression(code) ? parent : (code as ts.NamedDeclaration);
}

type Initialized =
  ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment | ts.ParameterDeclaration | ts.BindingElement;

export function isInitialized(ts: TypeScript, node: ts.Node): node is Initialized {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node)
  );
}

/** Whether the expression is assigned, incremented, deleted or destructured into. */
export function isWritten(ts: TypeScript, expression: ts.Node): boolean {
  const node = withWrappers(ts, expression);
  const { parent } = node;
  if (isAssignment(ts, parent)) return parent.left === node;
  if (isIncrement(ts, node.parent)) return true;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isArrayLiteralExpression(parent)) return isWritten(ts, parent);
  const isPatternPart =
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === node) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node);
  return isPatternPart ? isWritten(ts, parent.parent) : ts.isDeleteExpression(parent);
}

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function hasBody(ts: TypeScript, node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** What a class extends. */
export function baseOf(
  ts: TypeScript,
  node: ts.ClassLikeDeclaration | undefined,
): ts.ExpressionWithTypeArguments | undefined {
  return node?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

export function valueOfMember(
  ts: TypeScript,
  member: ts.ObjectLiteralElementLike,
): ts.Expression | ts.MethodDeclaration | undefined {
  if (ts.isPropertyAssignment(member)) return member.initializer;
  if (ts.isShorthandPropertyAssignment(member)) return member.name;
  return ts.isMethodDeclaration(member) ? member : undefined;
}

/** The values in an object or array literal, by name or position. A spread has neither. */
export function membersOf(ts: TypeScript, written: ts.Node): Map<string | undefined, ReturnType<typeof valueOfMember>> {
  const literal = unwrap(ts, written);
  if (ts.isObjectLiteralExpression(literal))
    return new Map(literal.properties.map((member) => [lastName(ts, member.name), valueOfMember(ts, member)]));
  const isPlain = ts.isArrayLiteralExpression(literal) && !literal.elements.some(ts.isSpreadElement);
  return new Map(isPlain ? literal.elements.map((value, index) => [String(index), value]) : []);
}

export function isIncrement(
  ts: TypeScript,
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** The nearest loop or function around a node, which may run it many times. */
export function repeatedPart(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (it) => ts.isIterationStatement(it, false) || ts.isFunctionLike(it));
}

export function isSuperCall(ts: TypeScript, node: ts.Node): node is ts.SuperCall {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

export const superCallIn = (ts: TypeScript, node: ts.Node): ts.SuperCall | undefined =>
  isSuperCall(ts, node) ? node : ts.forEachChild(node, (child) => superCallIn(ts, child));

/** The `name` of `x.name` or `x["name"]`. */
export function isPropertyName(ts: TypeScript, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return node === parent.name;
  return ts.isElementAccessExpression(parent) && node === parent.argumentExpression && ts.isStringLiteralLike(node);
}

/** The last name in an expression or, for a call, in its callee. */
export const nameOrCallee = (ts: TypeScript, value: ts.Node): string | undefined =>
  lastName(ts, ts.isCallExpression(value) ? value.expression : value);

/** The function or file that a node is in. */
export const scopeAround = (ts: TypeScript, node: ts.Node): ts.Node =>
  ts.findAncestor(node, (it) => ts.isFunctionLike(it)) ?? node.getSourceFile();

/** The class member or function that gives `this` its meaning at a node. */
export const receiverScopeOf = (ts: TypeScript, node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node, (it) => (ts.isFunctionLike(it) ? !ts.isArrowFunction(it) : ts.isClassElement(it)));

/** Each value that a function may return, through `?:`, `??` and `||`. */
export function returnedValues(ts: TypeScript, code: FunctionNode): ts.Expression[] {
  const returned = returnedExpressions(ts, code);
  return returned.flatMap((it) => alternatives(ts, it));
}

/** A function, and the one expression that it returns. */
export function soleResultOf(ts: TypeScript, written: ts.Node | undefined): [FunctionNode, ts.Expression] | [] {
  const code = written && unwrap(ts, written);
  if (!code || !isFunctionNode(ts, code)) return [];
  const [result, other] = returnedExpressions(ts, code);
  return result && !other ? [code, unwrap(ts, result)] : [];
}
