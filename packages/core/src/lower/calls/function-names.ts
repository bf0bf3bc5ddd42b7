// What the name of a function, or the look of a hash in its body, suggests that it does.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import type { Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { memoize } from "../../memo.ts";
import { type FunctionWithBody, isAssignment, lastName, unwrap, walk } from "../../syntax/nodes.ts";
import { wordsOf } from "../../syntax/words.ts";

export function suggestsOrder(name: string): boolean {
  return wordsOf(name).some((word) => /^(compar|cmp|sort|order|collat|by$|asc(ending)?$|desc(ending)?$)/.test(word));
}

export const isHashCodeName = (name: string): boolean => /hash_?code$/i.test(name);

export function isHashName(name: string): boolean {
  if (!/hash|crc|fnv|djb|murmur|cyrb/i.test(name)) return false;
  const words = wordsOf(name);
  const isAlgorithm = words.some((word) => /^(crc32|fnv(1a?)?|djb2|murmur(hash)?\d?|xxhash\d*|cyrb53)$/.test(word));
  const isVerb =
    words[0] === "hash" && !words.some((word) => /^(to|tags?|index|count|length|size|map|rate)$/.test(word));
  return isAlgorithm || isVerb || words.at(-1) === "hash";
}

export function isRandomName(name: string): boolean {
  return /rand|rng/i.test(name) && wordsOf(name).some((word) => /^(rand|random|rng|prng)$/.test(word));
}

export const isFailureName = (name: string): boolean =>
  /^(assert(Never|Unreachable)|unreachable|fail|panic|throw[A-Z]\w*)$/.test(name);

export const isMissingTestName = (name: string): boolean => /^is(Nil|Nullish|NullOrUndefined)$/.test(name);

export const isAssertionName = (name: string): boolean => /^(assert|invariant|ok)$/.test(name);

const READS_CHARACTERS = /\b(charCodeAt|codePointAt)\b/;
const MIXES = /\*=?\s*(31|33|37|131|65599|16777619|0x0?1000193)\b|\b(31|33|37)\s*\*|<<\s*5\b|\bimul\b|\^/;

const signsIn = memoize((code: FunctionWithBody) => {
  const text = code.body.getText();
  return { mixes: MIXES.test(text), readsCharacters: READS_CHARACTERS.test(text) };
});

/** Whether a helper on one operand works out a hash, as opposed to reading a digest that is stored on the item. */
export function computesHash(name: string, code: FunctionWithBody, value: Term | undefined): boolean {
  if (isHashCodeName(name)) return true;
  if (value && withoutAssumptions(value).op === "get") return false;
  const { mixes, readsCharacters } = signsIn(code);
  return (mixes && readsCharacters) || (isHashName(name) && (mixes || value?.detail.role === "hash"));
}

/** Whether it returns a field that it fills with a hash, as in `return (this.cached ??= hashOf(this.name))`. */
export function cachesHash(ts: TypeScript, code: FunctionWithBody): boolean {
  const filled = new Set<string | undefined>();
  const returned: ts.Expression[] = [];
  walk(ts, code.body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(unwrap(ts, node.expression));
    if (!isAssignment(ts, node) || !ts.isPropertyAccessExpression(node.left)) return;
    const value = unwrap(ts, node.right);
    const name = (ts.isCallExpression(value) ? lastName(ts, value.expression) : undefined) ?? "";
    if (isHashCodeName(name) || isHashName(name)) filled.add(node.left.name.text);
  });
  return returned.some((value) => filled.has(lastName(ts, isAssignment(ts, value) ? value.left : value)));
}
