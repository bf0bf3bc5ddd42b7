// Writes expressions, with parentheses only where they are needed, and the edits that put them in place.
import type ts from "typescript";
import { mentionsNamed } from "../../flow/mentions.ts";
import type { TypeScript } from "../../host.ts";
import type { Range, TextEdit } from "../../results.ts";
import { editedText, isPlainParentheses, startWithCast, withoutParentheses } from "../../syntax/expressions.ts";
import { parseExpression } from "../../syntax/patterns.ts";

/** Text with holes, in which other code goes. */
export interface Template {
  readonly form: string;
  readonly fillings: readonly Code[];
}

/** An expression to write: one from the source, a template, or the text of a name or a constant. */
export type Code = ts.Expression | Template | string;

const HOLE = "$$hole";

/** Text and numbers, such as an operator or a name, go in as they are. Other code gets the brackets that it needs. */
export function js(texts: TemplateStringsArray, ...parts: readonly (Code | number)[]): Template {
  const form = String.raw({ raw: texts }, ...parts.map((part) => (typeof part === "object" ? HOLE : part)));
  return { form, fillings: parts.filter((part) => typeof part === "object") };
}

export const ZERO = "0";

/** `first || then`, the way that one sort key follows another. */
export const orElse = (first: Code, then: Code): Code => (then === ZERO ? first : js`${first} || ${then}`);

const ASSIGNMENT = 1;
const CONDITIONAL = 2;
/** The least precedence of a test or of the first branch in `?:`. */
export const IN_CONDITIONAL = 3;
const UNARY = 15;
const PRIMARY = 16;

const LEVELS = [
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< <= > >= in instanceof as",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, IN_CONDITIONAL + index] as const)),
);

const levelOf = (operator: string): number => PRECEDENCE.get(operator) ?? (operator === "," ? 0 : ASSIGNMENT);

/** The least precedence that an operand may have without parentheses. */
function operandLevel(operator: string, side: "left" | "right"): number {
  const level = levelOf(operator);
  if (level <= ASSIGNMENT) return ASSIGNMENT;
  if (operator === "??") return levelOf("|");
  if (operator === "**") return PRIMARY;
  if (operator === "||" || operator === "&&") return level;
  // `a < b === c` parses, but nobody reads it rightly.
  if (level === levelOf("==") || level === levelOf("<")) return levelOf("<<");
  return side === "left" ? level : level + 1;
}

function precedenceOf(ts: TypeScript, node: ts.Node): number {
  if (ts.isBinaryExpression(node)) return levelOf(node.operatorToken.getText());
  if (ts.isConditionalExpression(node)) return CONDITIONAL;
  if (ts.isArrowFunction(node) || ts.isYieldExpression(node)) return ASSIGNMENT;
  // A cast binds like `<`, but is conventionally wrapped next to any operator.
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return CONDITIONAL;
  return ts.isLeftHandSideExpression(node) ? PRIMARY : UNARY;
}

/** Whether an expression can stand beside this operator without brackets. */
export const bindsBeside = (ts: TypeScript, node: ts.Node, operator: string): boolean =>
  precedenceOf(ts, node) >= operandLevel(operator, "left");

function printed(ts: TypeScript, code: Code): [text: string, node: ts.Node] {
  if (typeof code === "string") return [code, parseExpression(ts, code)];
  if (!("form" in code)) return [editedText(withoutParentheses(ts, code), []), withoutParentheses(ts, code)];
  const node = parseExpression(ts, code.form);
  const holes = mentionsNamed(ts, node, HOLE);
  const texts = code.fillings.map((filling, index) => textOf(ts, filling, levelAt(ts, holes[index] ?? node)));
  return [String.raw({ raw: code.form.split(HOLE) }, ...texts), node];
}

/** The text of some code, in brackets if its precedence is below `level`. */
export function textOf(ts: TypeScript, code: Code, level = ASSIGNMENT): string {
  const [text, node] = printed(ts, code);
  return precedenceOf(ts, node) < level ? `(${text})` : text;
}

/** The comments between the tokens of `root`, or only those within `range`. */
export function commentsIn(ts: TypeScript, root: ts.Node, range?: Range): string[] {
  const { text } = root.getSourceFile();
  const { start, end } = range ?? { start: root.getStart(), end: root.end };
  if (!/\/[/*]/.test(text.slice(start, end))) return [];
  const found = new Map<number, string>();
  const note = (pos: number, stop: number): void => {
    if (start <= pos && stop <= end) found.set(pos, text.slice(pos, stop));
  };
  const visit = (node: ts.Node): void => {
    if (node.end < start || node.pos > end || ts.isJSDoc(node) || ts.isJsxText(node)) return;
    ts.forEachLeadingCommentRange(text, node.pos, note);
    ts.forEachTrailingCommentRange(text, node.pos, note);
    node.getChildren().forEach(visit);
  };
  visit(root);
  return [...found.values()];
}

export function keepsComments(ts: TypeScript, file: ts.SourceFile, edits: readonly TextEdit[]): boolean {
  const lost = edits.flatMap((edit) => commentsIn(ts, file, edit));
  return lost.every((comment) => edits.some((edit) => edit.text.includes(comment)));
}

export type Edits = readonly TextEdit[];

export const rangeOf = (node: ts.Node): Range => ({ start: startWithCast(node), end: node.end });

export const insert = (position: number, text: string): TextEdit => ({ start: position, end: position, text });

export const overwrite = (node: ts.Node, text: string): TextEdit => ({ ...rangeOf(node), text });

export const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const intersect = (one: Range, other: Range): boolean => one.start < other.end && other.start < one.end;

/** An expression with some edits inside it. */
export const edited = (ts: TypeScript, node: ts.Expression, edits: Edits): Template =>
  js`${editedText(withoutParentheses(ts, node), edits)}`;

/** The least precedence that an expression in this place may have. */
function levelAt(ts: TypeScript, node: ts.Node): number {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return operandLevel(parent.operatorToken.getText(), parent.left === node ? "left" : "right");
  if (ts.isConditionalExpression(parent)) return parent.whenFalse === node ? CONDITIONAL : IN_CONDITIONAL;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken ? UNARY : PRIMARY;
  if (ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent) || ts.isTypeAssertionExpression(parent))
    return UNARY;
  if (ts.isArrowFunction(parent)) return IN_CONDITIONAL;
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
  const text = textOf(ts, code, levelAt(ts, target));
  const range = rangeOf(target);
  const touchesKeyword = /[\w$]/.test(node.getSourceFile().text.charAt(range.start - 1));
  return { ...range, text: touchesKeyword ? ` ${text}` : text };
}

/** Joins sets of edits, leaving out each set that collides with an earlier one. */
export function merged(sets: readonly Edits[]): Edits {
  const collide = (one: TextEdit, other: TextEdit): boolean => intersect(one, other) || one.start === other.start;
  return sets.reduce<Edits>(
    (kept, edits) => (edits.some((edit) => kept.some((other) => collide(edit, other))) ? kept : [...kept, ...edits]),
    [],
  );
}
