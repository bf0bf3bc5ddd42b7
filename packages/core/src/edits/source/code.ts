// Writes expressions, with parentheses only where they are needed, and the edits that put them in place.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Range, TextEdit } from "../../results.ts";
import { editedText, isPlainParentheses, startWithCast, withoutParentheses } from "../../syntax/expressions.ts";

export interface Code {
  readonly text: string;
  readonly precedence: number;
}

export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const UNARY = 15;
export const PRIMARY = 16;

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
  LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, CONDITIONAL + 1 + index] as const)),
);

const levelOf = (operator: string): number => PRECEDENCE.get(operator) ?? (operator === "," ? 0 : ASSIGNMENT);

/** The least precedence that an operand may have without parentheses. */
export function operandLevel(operator: string, side: "left" | "right"): number {
  const level = levelOf(operator);
  if (level <= ASSIGNMENT) return ASSIGNMENT;
  if (operator === "??") return levelOf("|");
  if (operator === "**") return PRIMARY;
  if (operator === "||" || operator === "&&") return level;
  // `a < b === c` parses, but nobody reads it rightly.
  if (level === levelOf("==") || level === levelOf("<")) return levelOf("<<");
  return side === "left" ? level : level + 1;
}

export function precedenceOf(ts: TypeScript, node: ts.Node): number {
  if (ts.isBinaryExpression(node)) return levelOf(node.operatorToken.getText());
  if (ts.isConditionalExpression(node)) return CONDITIONAL;
  if (ts.isArrowFunction(node) || ts.isYieldExpression(node)) return ASSIGNMENT;
  // A cast binds like `<`, but is conventionally wrapped next to any operator.
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return CONDITIONAL;
  return ts.isLeftHandSideExpression(node) ? PRIMARY : UNARY;
}

export const atom = (text: string): Code => ({ text, precedence: PRIMARY });

export const integer = (value: number): Code => ({ text: String(value), precedence: value < 0 ? UNARY : PRIMARY });

export const ZERO = integer(0);

export const textAt = ({ text, precedence }: Code, level: number): string => (precedence < level ? `(${text})` : text);

export function binary(left: Code, operator: string, right: Code): Code {
  const [before, after] = [
    textAt(left, operandLevel(operator, "left")),
    textAt(right, operandLevel(operator, "right")),
  ];
  return { text: `${before} ${operator} ${after}`, precedence: levelOf(operator) };
}

export function conditional(test: Code, yes: Code, no: Code): Code {
  const text = `${textAt(test, CONDITIONAL + 1)} ? ${textAt(yes, CONDITIONAL + 1)} : ${textAt(no, CONDITIONAL)}`;
  return { text, precedence: CONDITIONAL };
}

export function prefix(operator: "!" | "-", operand: Code): Code {
  return { text: operator + textAt(operand, operator === "-" ? PRIMARY : UNARY), precedence: UNARY };
}

export function call(callee: string, ...args: readonly Code[]): Code {
  return atom(`${callee}(${args.map((arg) => textAt(arg, ASSIGNMENT)).join(", ")})`);
}

/** `access` is what follows the receiver, such as `.getTime()`. */
export const member = (receiver: Code, access: string): Code => atom(textAt(receiver, PRIMARY) + access);

export function arrow(parameters: readonly string[], body: Code): Code {
  return { text: `(${parameters.join(", ")}) => ${textAt(body, CONDITIONAL + 1)}`, precedence: ASSIGNMENT };
}

/** `first || then`, the way that one sort key follows another. */
export const orElse = (first: Code, then: Code): Code => (then === ZERO ? first : binary(first, "||", then));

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

export const overlap = (one: Range, other: Range): boolean => one.start < other.end && other.start < one.end;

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
