// Expressions as text that knows how tightly it binds, so that parentheses appear only where they are needed.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";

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
