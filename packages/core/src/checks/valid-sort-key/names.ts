// What the names in a key suggest about its values, where `recommended` takes their word.
import type { Policy } from "../../evidence/evidence.ts";
import { TIME_WORD } from "../../evidence/values/names.ts";
import { inputName, partsOfKey } from "../../ir/keys.ts";
import type { Term } from "../../ir/term.ts";
import { lastWordOf } from "../../syntax/words.ts";

const FIXED_WIDTH = /^(u?id|ids|pid|key|code|hash|zip|status|type|kind|priority|level|tier|severity|rating|depth)$/;

/** The last word of each field or function that a value is worked out from. */
const wordsIn = (value: Term): string[] =>
  partsOfKey(value).flatMap((part) =>
    part.op === "get" || part.op === "opaque" ? lastWordOf(inputName(part)) : part.name === "Date.parse" ? "time" : [],
  );

/** Whether a number's text is likely to sort as well as the number does. */
export function readsWellAsText(policy: Policy, value: Term): boolean {
  return policy.holds("same-width") && wordsIn(value).some((word) => FIXED_WIDTH.test(word) || TIME_WORD.test(word));
}

export function mayBeLongVersion(policy: Policy, key: Term): boolean {
  return !policy.holds("short-versions") && key.op === "get" && /^(version|semver)$/.test(lastWordOf(key.name));
}

/** Times and ids are not 0. */
export const mayBeZero = (policy: Policy, value: Term): boolean =>
  !policy.holds("zero-means-missing") && !wordsIn(value).some((word) => word === "id" || TIME_WORD.test(word));
