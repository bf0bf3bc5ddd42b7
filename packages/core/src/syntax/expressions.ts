// Recognises common forms of expression, and the conditions on the way to one.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import type { TextEdit } from "../results.ts";
import { isUndefined, isWrapper, literalText, unwrap, walk, withWrappers } from "./nodes.ts";

type Test = (node: ts.Node) => boolean;

/** The nodes under `root` that `matches` accepts, in source order. Types are not entered. */
export function findAll<Found extends ts.Node>(
  ts: TypeScript,
  root: ts.Node,
  matches: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  walk(ts, root, (node) => {
    if (matches(node)) found.push(node);
    return !ts.isTypeNode(node);
  });
  return found;
}

/** The first node at or under `root` that matches. A node that `skips` accepts is passed over, with all that is in it. */
export function findNode(ts: TypeScript, root: ts.Node, matches: Test, skips?: Test): ts.Node | undefined {
  let found: ts.Node | undefined;
  walk(ts, root, (node) => {
    if (found || skips?.(node)) return false;
    if (matches(node)) found = node;
    return !found;
  });
  return found;
}

export const hasNode = (...search: Parameters<typeof findNode>): boolean => findNode(...search) !== undefined;

/** A literal `null` or `undefined`. */
export const isNullish = (ts: TypeScript, node: ts.Expression): boolean =>
  isUndefined(ts, node) || ts.SyntaxKind.NullKeyword === node.kind;

export const operatorOf = (node: ts.BinaryExpression): string => node.operatorToken.getText();

export function asBinary(ts: TypeScript, node: ts.Node, operators: Iterable<string>): ts.BinaryExpression | undefined {
  const bare = unwrap(ts, node);
  return ts.isBinaryExpression(bare) && [...operators].includes(operatorOf(bare)) ? bare : undefined;
}

export const EQUAL = ["===", "=="];
export const UNEQUAL = ["!==", "!="];

/** The operands of `a && b && c`. */
export function partsOf(ts: TypeScript, node: ts.Expression, operator: string): ts.Expression[] {
  const joined = asBinary(ts, node, [operator]);
  if (!joined) return [withoutParentheses(ts, node)];
  return [...partsOf(ts, joined.left, operator), ...partsOf(ts, joined.right, operator)];
}

export function prefixedBy(ts: TypeScript, node: ts.Node, operator: string): ts.Expression | undefined {
  return ts.isPrefixUnaryExpression(node) && ts.tokenToString(node.operator) === operator ? node.operand : undefined;
}

export function literalNumber(ts: TypeScript, expression: ts.Expression): number | undefined {
  const node = unwrap(ts, expression);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  const negated = prefixedBy(ts, node, "-");
  const operand = negated ?? prefixedBy(ts, node, "+");
  const value = operand && literalNumber(ts, operand);
  return value && negated ? -value : value;
}

/** The value of a literal: text, a number, a boolean, `null` or `undefined`. */
export function literalAt(
  ts: TypeScript,
  expression: ts.Node,
): { value: string | number | boolean | null | undefined } | undefined {
  const node = unwrap(ts, expression);
  const { NullKeyword, TrueKeyword, FalseKeyword } = ts.SyntaxKind;
  if (isNullish(ts, node)) return { value: node.kind === NullKeyword ? null : undefined };
  if (node.kind === TrueKeyword || node.kind === FalseKeyword) return { value: node.kind === TrueKeyword };
  const value = literalText(ts, node) ?? literalNumber(ts, node);
  return value === undefined ? undefined : { value };
}

/** `node` with the casts around it, which were there to make a wrong type compile. */
export function withCasts(ts: TypeScript, node: ts.Node): ts.Node {
  let outermost = node;
  for (let outer = node.parent; isWrapper(ts, outer); outer = outer.parent) {
    if (!ts.isParenthesizedExpression(outer)) outermost = outer;
  }
  return outermost;
}

/** An identifier that reads a variable, as opposed to naming a property or a declaration. */
export function isRead(ts: TypeScript, node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return !("name" in parent && parent.name === node) && !("propertyName" in parent && parent.propertyName === node);
}

/** The two things that a comparison, a difference or a call to a comparator weighs against each other. */
export function comparedSides(ts: TypeScript, node: ts.Node): readonly [ts.Expression, ts.Expression] | undefined {
  const weighed = asBinary(ts, node, ["-", "<", "<=", ">", ">=", ...EQUAL, ...UNEQUAL]);
  if (weighed) return [weighed.left, weighed.right];
  if (!ts.isCallExpression(node)) return undefined;
  const [first, second] = node.arguments;
  const method = ts.isPropertyAccessExpression(node.expression) ? node.expression : undefined;
  if (first && method && (!second || method.name.text === "localeCompare")) return [method.expression, first];
  return first && second && [first, second];
}

/** The parentheses of a JSDoc cast are part of the cast. */
export function isPlainParentheses(ts: TypeScript, node: ts.Node): node is ts.ParenthesizedExpression {
  return ts.isParenthesizedExpression(node) && !ts.getJSDocTypeTag(node);
}

export function withoutParentheses(ts: TypeScript, node: ts.Expression): ts.Expression {
  return isPlainParentheses(ts, node) ? withoutParentheses(ts, node.expression) : node;
}

/** The text of a node, with `edits` inside it applied. */
export function editedText(node: ts.Node, edits: readonly TextEdit[], start = startWithCast(node)): string {
  const { text } = node.getSourceFile();
  let result = "";
  let position = start;
  for (const edit of edits.toSorted((one, other) => one.start - other.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, node.end);
}

/** A JSDoc cast belongs to the expression that it opens, although it is a comment. */
export function startWithCast(node: ts.Node): number {
  const start = node.getStart();
  const { text } = node.getSourceFile();
  const cast =
    text.charAt(start) === "(" ? /\/\*\*\s*@type\b(?:(?!\*\/).)*\*\/\s*$/s.exec(text.slice(node.pos, start)) : null;
  return cast ? node.pos + cast.index : start;
}

/** The value of a literal 1 or -1. */
export function unitOf(ts: TypeScript, expression: ts.Expression): 1 | -1 | undefined {
  const value = literalNumber(ts, expression);
  return value === 1 || value === -1 ? value : undefined;
}

/** A condition whose outcome is known by the time some code runs. */
export interface Guard {
  readonly test: ts.Expression;
  readonly holds: boolean;
}

/** `a && !b` that holds says something of each part, and so does `a || b` that fails. */
function guardsIn(ts: TypeScript, expression: ts.Expression, holds: boolean): Guard[] {
  const test = unwrap(ts, expression);
  const negated = prefixedBy(ts, test, "!");
  if (negated) return guardsIn(ts, negated, !holds);
  const joined = asBinary(ts, test, [holds ? "&&" : "||"]);
  return joined ? [joined.left, joined.right].flatMap((part) => guardsIn(ts, part, holds)) : [{ test, holds }];
}

/** Whether the code after a statement is never reached from it. */
export function alwaysExits(ts: TypeScript, statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return alwaysExits(ts, statement.statements.at(-1));
  if (ts.isIfStatement(statement))
    return alwaysExits(ts, statement.thenStatement) && alwaysExits(ts, statement.elseStatement);
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || ts.isBreakOrContinueStatement(statement);
}

/** For `if`, `?:`, `&&` and `||`: the test, the code that runs when it holds, and the code that runs when it fails. */
export function partsOfChoice(
  ts: TypeScript,
  node: ts.Node,
): [ts.Expression, ts.Node | undefined, ts.Node | undefined] | [] {
  if (ts.isIfStatement(node)) return [node.expression, node.thenStatement, node.elseStatement];
  if (ts.isConditionalExpression(node)) return [node.condition, node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return [];
  const { left, operatorToken, right } = node;
  if (operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) return [left, right, undefined];
  return operatorToken.kind === ts.SyntaxKind.BarBarToken ? [left, undefined, right] : [];
}

function guardsOf(ts: TypeScript, node: ts.Node): Guard[] {
  const { parent } = node;
  const [test, yes] = partsOfChoice(ts, parent);
  if (test) return node === test ? [] : guardsIn(ts, test, node === yes);
  const earlier = ts.isBlock(parent) ? parent.statements.filter((statement) => statement.end <= node.pos) : [];
  return earlier.flatMap((statement) =>
    ts.isIfStatement(statement) && alwaysExits(ts, statement.thenStatement)
      ? guardsIn(ts, statement.expression, false)
      : [],
  );
}

/** The enclosing conditions and the early exits on the way to a node, within its function. */
export function guardsBefore(ts: TypeScript, node: ts.Node): Guard[] {
  const guards: Guard[] = [];
  for (let inner = node; !ts.isSourceFile(inner.parent) && !ts.isFunctionLike(inner.parent); inner = inner.parent)
    guards.push(...guardsOf(ts, inner));
  return guards;
}

export function callMadeOf(ts: TypeScript, callee: ts.Node): ts.CallExpression | undefined {
  const value = withWrappers(ts, callee);
  return ts.isCallExpression(value.parent) && value.parent.expression === value ? value.parent : undefined;
}
