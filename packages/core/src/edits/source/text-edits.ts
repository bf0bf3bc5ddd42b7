// Makes and combines edits to source text.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Range, TextEdit } from "../../results.ts";
import { ASSIGNMENT, type Code, CONDITIONAL, operandLevel, precedenceOf, PRIMARY, textAt, UNARY } from "./code.ts";
import { commentsIn } from "./kept-comments.ts";

export type Edits = readonly TextEdit[];

/** A JSDoc cast belongs to the expression that it opens, although it is a comment. */
function startOf(node: ts.Node): number {
  const start = node.getStart();
  const { text } = node.getSourceFile();
  const cast =
    text.charAt(start) === "(" ? /\/\*\*\s*@type\b(?:(?!\*\/).)*\*\/\s*$/s.exec(text.slice(node.pos, start)) : null;
  return cast ? node.pos + cast.index : start;
}

export const rangeOf = (node: ts.Node): Range => ({ start: startOf(node), end: node.end });

export const insert = (position: number, text: string): TextEdit => ({ start: position, end: position, text });

export const overwrite = (node: ts.Node, text: string): TextEdit => ({ ...rangeOf(node), text });

export const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const overlap = (one: Range, other: Range): boolean => one.start < other.end && other.start < one.end;

/** The parentheses of a JSDoc cast are part of the cast. */
function isPlainParentheses(ts: TypeScript, node: ts.Node): node is ts.ParenthesizedExpression {
  return ts.isParenthesizedExpression(node) && !ts.getJSDocTypeTag(node);
}

export function withoutParentheses(ts: TypeScript, node: ts.Expression): ts.Expression {
  return isPlainParentheses(ts, node) ? withoutParentheses(ts, node.expression) : node;
}

/** The text of a node, with `edits` inside it applied. */
export function editedText(node: ts.Node, edits: Edits): string {
  const { text } = node.getSourceFile();
  let result = "";
  let position = startOf(node);
  for (const edit of edits.toSorted((one, other) => one.start - other.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, node.end);
}

export function codeOf(ts: TypeScript, node: ts.Expression, edits: Edits = []): Code {
  const bare = withoutParentheses(ts, node);
  return { text: editedText(bare, edits), precedence: precedenceOf(ts, bare) };
}

/** The least precedence that an expression in this place may have. */
function levelAt(ts: TypeScript, node: ts.Node): number {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return operandLevel(parent.operatorToken.getText(), parent.left === node ? "left" : "right");
  if (ts.isConditionalExpression(parent)) return parent.whenFalse === node ? CONDITIONAL : CONDITIONAL + 1;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken ? UNARY : PRIMARY;
  if (ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent) || ts.isTypeAssertionExpression(parent))
    return UNARY;
  if (ts.isArrowFunction(parent)) return CONDITIONAL + 1;
  const isHead = ts.isExpression(parent) && "expression" in parent && parent.expression === node;
  return isHead && !ts.isParenthesizedExpression(parent) ? PRIMARY : ASSIGNMENT;
}

function withParentheses(ts: TypeScript, node: ts.Node): ts.Node {
  const { parent } = node;
  if (!isPlainParentheses(ts, parent)) return node;
  const isSpread = parent.getText().includes("\n");
  return isSpread || commentsIn(ts, parent).length > 0 ? node : withParentheses(ts, parent);
}

/** Puts `code` in the place of an expression, and adds or drops parentheses to suit. */
export function replace(ts: TypeScript, node: ts.Node, code: Code): TextEdit {
  const target = withParentheses(ts, node);
  const text = textAt(code, levelAt(ts, target));
  const range = rangeOf(target);
  const touchesKeyword = /[\w$]/.test(node.getSourceFile().text.charAt(range.start - 1));
  return { ...range, text: touchesKeyword ? ` ${text}` : text };
}

/** Joins sets of edits, leaving out each set that collides with an earlier one. */
export function merged(sets: readonly Edits[]): Edits {
  const collide = (one: TextEdit, other: TextEdit): boolean => overlap(one, other) || one.start === other.start;
  return sets.reduce<Edits>(
    (kept, edits) => (edits.some((edit) => kept.some((other) => collide(edit, other))) ? kept : [...kept, ...edits]),
    [],
  );
}
