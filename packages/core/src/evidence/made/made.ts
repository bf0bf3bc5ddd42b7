// What a literal, an operator or a built-in shows of the value that it makes, and how two such accounts combine.
import type ts from "typescript";
import { ELEMENT, type Source } from "../../flow/backward/trail.ts";
import { listCallAt, listCallTaking } from "../../flow/list-calls.ts";
import type { TypeScript } from "../../host.ts";
import { BITWISE } from "../../ir/operators.ts";
import { BOOLEAN, DATE, type Kind, kindOf, type Primitive, type Variant } from "../../ir/shape.ts";
import { distinct } from "../../memo.ts";
import { literalAt, operatorOf, prefixedBy } from "../../syntax/expressions.ts";
import { asMethodCall, isAssignment, lastName } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";

/** `certain`: every source was seen. `likely`: a type or a guard vouches for the rest. */
export type Presence = "certain" | "likely" | "unknown";

export interface Maker {
  /** The expression, the literal that lacks the field, or the variable that is left without a value. */
  readonly node: ts.Node;
  readonly kind: Kind;
  /** Where it gives one value only. */
  readonly literal: { readonly value: Primitive } | undefined;
}

export interface Made {
  /** Its kinds when it is present. `any` stands for a source that shows none. */
  readonly variants: readonly Variant[];
  /** The missing values that some source visibly gives. */
  readonly gaps: readonly Primitive[];
  /** How sure it is that there are no others. */
  readonly presence: Presence;
  /** The sources whose values no test or write on the way may stop. What only a type shows has none. */
  readonly origins: readonly Maker[];
  /** When it is present, it is never `""` or 0. */
  readonly isTruthy?: boolean;
  /** Its text is that of a number, as `toFixed` gives. Unset, if no source in sight gives text. */
  readonly isNumeral?: boolean | undefined;
  /** Every item is seen being made without it, and nothing in the file sets it. */
  readonly isNeverSet?: true;
}

const present = (...variants: readonly Variant[]): Made => ({
  variants,
  gaps: [],
  presence: "certain",
  origins: [],
});
const gap = (value: Primitive): Made => ({ ...present(), gaps: [value], isTruthy: true });

const SOMETHING: Made = { ...present({ kind: "any" }), isNumeral: false };
export const UNKNOWN: Made = { ...SOMETHING, presence: "unknown" };
/** A source that says nothing against what the others show of the text. */
export const UNSEEN: Made = { ...UNKNOWN, isNumeral: undefined };
/** An object literal that says nothing of how it converts to text or to a number. */
export const PLAIN_OBJECT = present({ kind: "any" });
export const WHOLE_NUMBER = present({ kind: "number", isWhole: true });
const SOME_NUMBER = present({ kind: "number" });
/** Text that may hold a number. */
export const SOME_TEXT: Made = { ...present({ kind: "string", numeric: true }), isNumeral: false };
/** Text that never does. */
export const WORDS: Made = { ...present({ kind: "string" }), isTruthy: true, isNumeral: false };
/** Milliseconds since 1970, a year or a weekday. */
export const TIMESTAMP = present({ kind: "number", isWhole: true });

const WEAKEST_FIRST: readonly Presence[] = ["unknown", "likely", "certain"];

export function either(all: readonly Made[]): Made {
  return {
    variants: distinct(all.flatMap(({ variants }) => variants)),
    gaps: distinct(all.flatMap(({ gaps }) => gaps)),
    presence: WEAKEST_FIRST.find((level) => all.some(({ presence }) => presence === level)) ?? "certain",
    origins: all.flatMap(({ origins }) => origins),
    isTruthy: all.every(({ isTruthy }) => isTruthy),
    isNumeral: [false, true].find((answer) => all.some(({ isNumeral }) => isNumeral === answer)),
  };
}

export const isAll = ({ variants }: Made, test: (variant: Variant) => boolean): boolean =>
  variants.length > 0 && variants.every(test);

export const isWhole = (variant: Variant): boolean =>
  variant.kind === "literal" ? Number.isInteger(variant.value) : variant.kind === "number" && variant.isWhole === true;

export const hasSureGap = ({ gaps, presence }: Made): boolean => presence === "certain" && gaps.length > 0;

/** Something that was not followed may have filled the gaps or dropped a value, or may not. */
export const withDoubtfulGaps = (made: Made): Made =>
  made.gaps.length > 0 ? { ...made, gaps: [], presence: "unknown", origins: [] } : { ...made, origins: [] };

/** It has passed a test that was not followed, and that is likely to be for its presence. */
export const afterGuard = (made: Made): Made =>
  made.gaps.length === 0 && made.presence === "certain" ? made : { ...made, gaps: [], presence: "likely", origins: [] };

/** Its missing values go elsewhere, as on the left of `??`. With `isTruthy` so do NaN, 0 and `""`. */
export function whenPresent({ variants, origins, isNumeral }: Made, isTruthy: boolean): Made {
  const passes = ({ kind, literal }: Maker): boolean => kind !== "missing" && !(isTruthy && literal && !literal.value);
  return { ...present(...variants), isTruthy, isNumeral, origins: origins.filter(passes) };
}

/** The node that makes just this value, such as `null`, 0 or NaN. */
export const nodeMaking = ({ origins }: Made, value: Primitive): ts.Node | undefined =>
  origins.find(({ literal }) => literal && Object.is(literal.value, value))?.node;

const BOOLEAN_VALUE = present(...BOOLEAN.variants);
const WHOLE_RESULT = /^(Math\.(round|floor|ceil|trunc|sign|imul)|(Number\.)?parseInt)$/;
const WHOLE_METHOD = /^((last|find)?[iI]ndex(Of)?|charCodeAt)$/;
const NUMBER_RESULT = /^(Math\.\w+|Number|(Number\.)?parseFloat)$/;
const TEXT_METHOD =
  /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|pad(Start|End)|substr(ing)?|charAt|join|toFixed|to(ISO)?String)$/;
const NUMBER_CONSTANTS = new Map<string | undefined, number>(
  Object.entries({ NaN, Infinity, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity }),
);
const NUMERAL_CHARACTERS = /^[\s\d.+-]*(e[+-]?|0?[xob][\da-f]*|Infinity)?[\s\d]*$/i;

/** One piece with a letter in it is enough to keep the whole from being a number. */
const textOf = (pieces: readonly string[]): Made =>
  pieces.every((it) => NUMERAL_CHARACTERS.test(it)) ? SOME_TEXT : WORDS;

const isNumber = (variant: Variant): boolean => kindOf(variant) === "number";
const isText = (variant: Variant): boolean => kindOf(variant) === "string";

/** `operator` is that of a binary expression or, without its `=`, of an assignment. */
function resultOfOperator(operator: string, operands: () => readonly Made[]): Made {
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

function resultOfName(fullName: string): Made | undefined {
  const method = /\.(\w+)$/.exec(fullName)?.[1] ?? "";
  if (/^Date\.(now|parse)$|\.(getTime|get(UTC)?(FullYear|Day)|unix|toMillis)$/.test(fullName)) return TIMESTAMP;
  if (WHOLE_RESULT.test(fullName) || WHOLE_METHOD.test(method)) return WHOLE_NUMBER;
  if (NUMBER_RESULT.test(fullName)) return SOME_NUMBER;
  if (fullName === "Boolean") return BOOLEAN_VALUE;
  return fullName === "String" || TEXT_METHOD.test(method) ? SOME_TEXT : undefined;
}

/** What a built-in function or property gives, whatever it is given. */
export function resultOfBuiltIn(ts: TypeScript, node: ts.Node): Made | undefined {
  if (ts.isOptionalChain(node)) return undefined;
  if (!ts.isStringLiteralLike(node) && NUMBER_CONSTANTS.has(lastName(ts, node))) return SOME_NUMBER;
  if (ts.isNewExpression(node)) return lastName(ts, node.expression) === "Date" ? present(...DATE.variants) : undefined;
  if (ts.isPropertyAccessExpression(node)) return node.name.text === "length" ? WHOLE_NUMBER : undefined;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  return resultOfName(`${owner ? `${ts.isIdentifier(owner) ? owner.text : ""}.` : ""}${lastName(ts, callee) ?? ""}`);
}

type Reader = (part: ts.Expression) => Made;

/** Whether an expression gives the text of a number. */
function writesNumber(ts: TypeScript, node: ts.Node, read: Reader): boolean {
  const call = asMethodCall(ts, node);
  if (/^to(Fixed|Precision|Exponential)$/.test(call?.method ?? "")) return true;
  // With a radix, `toString` writes letters too.
  const text = call?.arguments.length
    ? undefined
    : match(ts, node, "String($x)", "$x.toString()", '"" + $x', '$x + ""', "`${ $x }`");
  const written = text && read(text.x);
  return written?.gaps.length === 0 && (written.isNumeral === true || isAll(written, isNumber));
}

function resultOfLiteral(value: Primitive): Made {
  if (typeof value === "string") return { ...textOf([value]), isNumeral: !Number.isNaN(Number(value)) };
  if (typeof value === "number") return Number.isInteger(value) ? WHOLE_NUMBER : SOME_NUMBER;
  return typeof value === "boolean" ? BOOLEAN_VALUE : gap(value);
}

function resultOf(ts: TypeScript, node: ts.Node, read: Reader): Made | undefined {
  const { SyntaxKind } = ts;
  if (ts.isTemplateExpression(node))
    return textOf([node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)]);
  if (ts.isTypeOfExpression(node)) return WORDS;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    if (node.operator === SyntaxKind.ExclamationToken) return BOOLEAN_VALUE;
    if ([SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken, SyntaxKind.TildeToken].includes(node.operator))
      return WHOLE_NUMBER;
    return resultOfOperator("-", () => [read(node.operand)]);
  }
  if (ts.isBinaryExpression(node)) {
    const { left, right } = node;
    const operator = operatorOf(node);
    // The old value of `total += price` is a source of its own.
    return isAssignment(ts, node)
      ? resultOfOperator(operator.slice(0, -1), () => [read(right)])
      : resultOfOperator(operator, () => [read(left), read(right)]);
  }
  if (ts.isObjectLiteralExpression(node)) {
    const converts = node.properties.some(({ name }) =>
      /^(valueOf|toString|__proto__|)$/.test(lastName(ts, name) ?? ""),
    );
    return converts ? SOMETHING : PLAIN_OBJECT;
  }
  if (ts.isArrayLiteralExpression(node) || ts.isNewExpression(node)) return SOMETHING;
  // Text has these methods too. Any other result is better known by its type.
  const method = ts.isOptionalChain(node) ? undefined : listCallAt(ts, node)?.name;
  return method === "slice" || method === "concat" || method === "split" ? SOMETHING : undefined;
}

function givenBy({ host: { ts }, kind, node, path }: Source, read: Reader): Made | undefined {
  if (path.length > 0) {
    const items = kind === "value" && path.join() === ELEMENT ? listCallAt(ts, node) : undefined;
    return items?.name === "split" ? SOME_TEXT : items?.does.items === "entries" ? SOMETHING : undefined;
  }
  if (kind !== "value" && kind !== "unknown") return kind === "key" ? SOME_TEXT : WHOLE_NUMBER;
  if (kind === "value") return resultOfBuiltIn(ts, node) ?? resultOf(ts, node, read);
  // `rows.map(Number)`
  const isMapper = ts.isIdentifier(node) && node.text !== "parseInt" && listCallTaking(ts, node);
  return isMapper ? resultOfName(node.text) : undefined;
}

/** The value of a literal, or of a constant such as `NaN`. */
function constantAt(ts: TypeScript, node: ts.Node): Maker["literal"] {
  const negated = prefixedBy(ts, node, "-");
  const number = NUMBER_CONSTANTS.get(lastName(ts, negated ?? node));
  return literalAt(ts, node) ?? (number === undefined ? undefined : { value: negated ? -number : number });
}

/** What a source gives, as far as its form settles that. `read` answers for an operand. */
export function madeAt(source: Source, read: Reader): Made {
  const { node, host } = source;
  const literal =
    source.kind === "absent" ? { value: undefined } : source.kind === "value" ? constantAt(host.ts, node) : undefined;
  const made = literal ? resultOfLiteral(literal.value) : (givenBy(source, read) ?? UNKNOWN);
  const [kind = "missing"] = made.variants.map(kindOf);
  const isNumeral = (source.path.length === 0 && writesNumber(host.ts, node, read)) || made.isNumeral;
  return { ...made, isNumeral, origins: kind === "any" ? [] : [{ node, kind, literal }] };
}
