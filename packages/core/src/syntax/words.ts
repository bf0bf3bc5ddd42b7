// Splits a name into its words, and says which names suggest a comparator or a pair of operands.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { findAll } from "./expressions.ts";
import { parametersOf } from "./nodes.ts";

export function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

export const hasWord = (name: string | undefined, pattern: RegExp): boolean =>
  wordsOf(name ?? "").some((word) => pattern.test(word));

export const lastWordOf = (name: string | undefined): string => wordsOf(name ?? "").at(-1) ?? "";

/** `compareByID` and `COMPARE_BY_ID` both give `compare by id`. */
function spacedOut(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[_$#]+/gu, " ")
    .trim()
    .toLowerCase();
}

/** The methods by which an item orders itself against another. */
export const ORDER_METHODS = ["compareTo", "compare", "cmp"];

const COMPARATOR_WORD = /\b(?:compare|comparator|comparer|cmp|sorter)\d*\b/;
const SORT_FUNCTION = /\b(?:sort|sorting|order|ordering|comparison) (?:fn|func|function|callback)$/;
const BY_KEY = /^(?:sort )?by ./;
const ORDER_WORD = /(?:^| )(?:order|ordering|ord|comparison|sort)$/;
const NOT_AN_ORDER = /\b(?:equals?|equality|eq|distance|similarity|and (?:swap|set|exchange))\b/;
const ANY_ORDER_WORD = /compar|cmp|sort|ord|by/i;

/** For a function itself: `compareDates`, `cmp`, `byName`, `nameComparator`, `sortByAge`. */
export function isComparatorName(name: string | undefined): boolean {
  if (name === undefined || !ANY_ORDER_WORD.test(name)) return false;
  const words = spacedOut(name);
  return (COMPARATOR_WORD.test(words) || SORT_FUNCTION.test(words) || BY_KEY.test(words)) && !NOT_AN_ORDER.test(words);
}

/** For a type, parameter or property that holds a function: also `order`, `Ordering`, `comparators`. */
export function isComparatorSlot(name: string | undefined): boolean {
  if (name === undefined || !ANY_ORDER_WORD.test(name)) return false;
  const singular = name.replace(/s$/i, "");
  return isComparatorName(name) || isComparatorName(singular) || ORDER_WORD.test(spacedOut(singular));
}

const PAIRS = [
  ["a", "b"],
  ["x", "y"],
  ["l", "r"],
  ["0", "1"],
  ["1", "2"],
  ["left", "right"],
  ["lhs", "rhs"],
  ["first", "second"],
  ["one", "two"],
  ["one", "other"],
  ["one", "another"],
  ["self", "that"],
  ["self", "other"],
] as const;

function differBy(first: string, second: string, [one, other]: readonly [string, string]): boolean {
  if (first.startsWith(one) && second === other + first.slice(one.length)) return true;
  return first.endsWith(one) && second === first.slice(0, -one.length) + other;
}

/** `a, b`, `p, q`, `left, right`, `row1, row2`, `aItem, bItem`, `node, otherNode`, in either order. */
export function arePairNames(firstName: string, secondName: string): boolean {
  const first = firstName.toLowerCase();
  const second = secondName.toLowerCase();
  if (second === `other${first}` || second === `${first}2`) return true;
  if (/^[a-z]{2}$/.test(first + second) && Math.abs(first.charCodeAt(0) - second.charCodeAt(0)) === 1) return true;
  return PAIRS.some((pair) => differBy(first, second, pair) || differBy(second, first, pair));
}

export function hasPairParameters(ts: TypeScript, node: ts.SignatureDeclarationBase): boolean {
  const [first, second] = parametersOf(ts, node);
  if (!first || !second) return false;
  if (ts.isIdentifier(first.name) && ts.isIdentifier(second.name)) {
    return arePairNames(first.name.text, second.name.text);
  }
  return first.name.kind === second.name.kind;
}

/** The names and texts in some code, as one text. Its comments are left out. */
export function namesWrittenIn(ts: TypeScript, code: ts.Node): string {
  const isName = (node: ts.Node): node is ts.MemberName | ts.LiteralLikeNode =>
    ts.isMemberName(node) || ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
  return findAll(ts, code, isName)
    .map(({ text }) => text)
    .join(" ");
}
