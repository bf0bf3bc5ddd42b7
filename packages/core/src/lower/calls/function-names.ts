// What the name of a function, or the look of a hash in its body, suggests that it does.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { mentions } from "../../syntax/bindings.ts";
import { hasNode, literalNumber, operatorOf } from "../../syntax/expressions.ts";
import type { FunctionWithBody } from "../../syntax/nodes.ts";
import { hasWord, lastWordOf, wordsOf } from "../../syntax/words.ts";

export const suggestsOrder = (name: string): boolean =>
  hasWord(name, /^(compar|cmp|sort|order|collat|by$|asc(ending)?$|desc(ending)?$)/);

export const isHashCodeName = (name: string): boolean => /hash_?code$/i.test(name);

export function isHashName(name: string): boolean {
  if (!/hash|crc|fnv|djb|murmur|cyrb/i.test(name)) return false;
  const isAlgorithm = hasWord(name, /^(crc32|fnv(1a?)?|djb2|murmur(hash)?\d?|xxhash\d*|cyrb53)$/);
  const isVerb = wordsOf(name)[0] === "hash" && !hasWord(name, /^(to|tags?|index|count|length|size|map|rate)$/);
  return isAlgorithm || isVerb || lastWordOf(name) === "hash";
}

export const isRandomName = (name: string): boolean =>
  /rand|rng/i.test(name) && hasWord(name, /^(rand|random|rng|prng)$/);

export const isFailureName = (name: string): boolean =>
  /^(assert(Never|Unreachable)|unreachable|fail|panic|throw[A-Z]\w*)$/.test(name);

export const isMissingTestName = (name: string): boolean => /^is(Nil|Nullish|NullOrUndefined)$/.test(name);

export const isAssertionName = (name: string): boolean => /^(assert|invariant|ok)$/.test(name);

const MULTIPLIERS: readonly (number | undefined)[] = [31, 33, 37, 131, 65_599, 16_777_619];

function mixesBits(ts: TypeScript, node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return ts.isIdentifier(node) && node.text === "imul";
  const operator = operatorOf(node).replace("=", "");
  const [left, right] = [node.left, node.right].map((operand) => literalNumber(ts, operand));
  if (operator === "*") return MULTIPLIERS.includes(left) || MULTIPLIERS.includes(right);
  return operator === "^" || (operator === "<<" && right === 5);
}

/** Whether a helper on one operand works out a hash, as opposed to reading a digest that is stored on the item. */
export function computesHash(ts: TypeScript, name: string, { body }: FunctionWithBody, value?: Term): boolean {
  if (isHashCodeName(name)) return true;
  if (value && withoutAssumptions(value).op === "get") return false;
  const isNamed = isHashName(name);
  if (!isNamed && !mentions(ts, body, "charCodeAt") && !mentions(ts, body, "codePointAt")) return false;
  return hasNode(ts, body, (node) => mixesBits(ts, node)) || (isNamed && value?.detail.role === "hash");
}
