// What the name of a function without a body suggests that it does.
import { wordsOf } from "../../syntax/words.ts";

export function isComparatorName(name: string): boolean {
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
