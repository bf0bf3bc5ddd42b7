// What a literal, an operator or a built-in function gives.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { BITWISE } from "../../ir/operators.ts";
import { BOOLEAN, DATE, kindOf, type Variant } from "../../ir/shape.ts";
import { isUndefined, lastName } from "../../syntax/nodes.ts";
import {
  either,
  gap,
  isAll,
  isWhole,
  type Made,
  present,
  SOME_NUMBER,
  SOME_TEXT,
  SOMETHING,
  TIMESTAMP,
  WHOLE_NUMBER,
  WORDS,
} from "./made.ts";

const BOOLEAN_VALUE = present(...BOOLEAN.variants);
const WHOLE_RESULT = /^(Math\.(round|floor|ceil|trunc|sign|imul)|(Number\.)?parseInt)$/;
const WHOLE_METHOD = /^((last|find)?[iI]ndex(Of)?|charCodeAt)$/;
const NUMBER_RESULT = /^(Math\.\w+|Number|(Number\.)?parseFloat)$/;
const TEXT_METHOD =
  /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|pad(Start|End)|substr(ing)?|charAt|join|toFixed|to(ISO)?String)$/;
const NUMERAL_CHARACTERS = /^[\s\d.+-]*(e[+-]?|0?[xob][\da-f]*|Infinity)?[\s\d]*$/i;

/** One piece with a letter in it is enough to keep the whole from being a number. */
const textOf = (pieces: readonly string[]): Made =>
  pieces.every((it) => NUMERAL_CHARACTERS.test(it)) ? SOME_TEXT : WORDS;

const isNumber = (variant: Variant): boolean => kindOf(variant) === "number";
const isText = (variant: Variant): boolean => kindOf(variant) === "string";

/** `operator` is that of a binary expression or, without its `=`, of an assignment. */
export function resultOfOperator(operator: string, operands: () => readonly Made[]): Made {
  if (BITWISE.has(operator)) return WHOLE_NUMBER;
  if (operator === "/" || operator === "**") return SOME_NUMBER;
  if (!["+", "-", "*", "%"].includes(operator)) return BOOLEAN_VALUE;
  const sides = operands();
  const both = either(sides);
  if (both.variants.every(isWhole)) return WHOLE_NUMBER;
  if (operator !== "+" || both.variants.every(isNumber)) return SOME_NUMBER;
  if (sides.some((side) => isAll(side, (it) => it === WORDS.variants[0]))) return WORDS;
  return sides.some((side) => isAll(side, isText)) ? SOME_TEXT : SOMETHING;
}

function resultOfCall(ts: TypeScript, call: ts.CallExpression): Made | undefined {
  const callee = call.expression;
  const isMember = ts.isPropertyAccessExpression(callee);
  const name = lastName(ts, callee) ?? "";
  const fullName = isMember ? `${ts.isIdentifier(callee.expression) ? callee.expression.text : ""}.${name}` : name;
  if (ts.isOptionalChain(call)) return undefined;
  if (/^Date\.(now|parse)$|\.(getTime|get(UTC)?(FullYear|Day)|unix|toMillis)$/.test(fullName)) return TIMESTAMP;
  if (WHOLE_RESULT.test(fullName) || (isMember && WHOLE_METHOD.test(name))) return WHOLE_NUMBER;
  if (NUMBER_RESULT.test(fullName)) return SOME_NUMBER;
  if (fullName === "Boolean") return BOOLEAN_VALUE;
  return fullName === "String" || (isMember && TEXT_METHOD.test(name)) ? SOME_TEXT : undefined;
}

/** Nothing, if the expression's form does not settle it. */
export function primitiveMadeBy(
  ts: TypeScript,
  node: ts.Expression,
  valueOf: (part: ts.Expression) => Made,
): Made | undefined {
  const { SyntaxKind } = ts;
  if (isUndefined(ts, node)) return gap(undefined);
  if (node.kind === SyntaxKind.NullKeyword) return gap(null);
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) return BOOLEAN_VALUE;
  if (ts.isNumericLiteral(node)) return Number.isInteger(Number(node.text)) ? WHOLE_NUMBER : SOME_NUMBER;
  if (ts.isStringLiteralLike(node)) return textOf([node.text]);
  if (ts.isTemplateExpression(node))
    return textOf([node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)]);
  if (ts.isTypeOfExpression(node)) return WORDS;
  if (ts.isNewExpression(node)) return lastName(ts, node.expression) === "Date" ? present(...DATE.variants) : undefined;
  if (ts.isCallExpression(node)) return resultOfCall(ts, node);
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === "length" && !ts.isOptionalChain(node) ? WHOLE_NUMBER : undefined;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    if (node.operator === SyntaxKind.ExclamationToken) return BOOLEAN_VALUE;
    return resultOfOperator(node.operator === SyntaxKind.TildeToken ? "^" : "-", () => [valueOf(node.operand)]);
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  return resultOfOperator(node.operatorToken.getText(), () => [valueOf(node.left), valueOf(node.right)]);
}
