// What the names in a key suggest that it stands for.
import { mayBe } from "../../ir/shape.ts";
import { childSlot, ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import type { Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import type { Settings } from "../../settings.ts";
import { wordsOf } from "../../syntax/words.ts";
import type { Evidence } from "../evidence.ts";
import type { Policy } from "../policy.ts";

const FIXED_WIDTH =
  /^(u?id|ids|pid|key|code|hash|zip|status|type|kind|year|date|time|timestamp|ts|at|created|updated|modified|epoch|unix|now|priority|level|tier|severity|rating|depth)$/;

const lastWordOf = (name: string): string => wordsOf(name).at(-1) ?? "";

function namesIn(value: Term): string[] {
  return reachable(value, (part) => (part.op === "get" ? [] : part.args)).flatMap((part) => {
    if (part.op === "get") return [part.name];
    return part.op === "opaque" ? [part.detail.label ?? ""] : part.name === "Date.parse" ? ["time"] : [];
  });
}

/** Whether a number's text is likely to sort as well as the number does. */
export function readsWellAsText(policy: Policy, value: Term): boolean {
  return policy.holds("same-width") && namesIn(value).some((name) => FIXED_WIDTH.test(lastWordOf(name)));
}

export function mayBeLongVersion(policy: Policy, key: Term): boolean {
  return !policy.holds("short-versions") && key.op === "get" && /^(version|semver)$/.test(lastWordOf(key.name));
}

/** `{ none: 0, urgent: 1 }[priority] || 9` sends the items with no priority to the end on purpose. */
export const standsForNothing = (name: string): boolean =>
  /^(|no|none|not|null|undefined|unknown|unset|unspecified|unranked|default|other|empty|invalid)$/.test(
    wordsOf(name)[0] ?? "",
  );

export const mentionsDirection = (code: string): boolean =>
  wordsOf(code).some((word) => /^(asc|desc|(a|de)scend(ing)?|dir|direction|reversed?|invert(ed)?)$/.test(word));

/** An id counts under `potential` too, since here its uniqueness makes the fault and does not excuse one. */
export function tellsItemsApart({ identityFields }: Settings, { uniqueness }: Evidence, slot: Slot): boolean {
  return uniqueness(slot) !== false || identityFields.some((field) => slot === childSlot(ITEM_SLOT, field));
}

const QUANTITY =
  /^(num|number|count|amount|price|score|total|duration|distance|offset|position|weight|width|height|port|age|minute|second|percent|percentage|latencie|latency)s?$/;

/** `names` are those of the variables and fields that a list with no type has come through. */
export const mayNameNumbers = (policy: Policy, names: readonly string[]): boolean =>
  !policy.holds("untyped-lists-are-text") && names.some((name) => QUANTITY.test(lastWordOf(name)));

/** Times and ids are not 0. */
export const mayBeZero = (policy: Policy, value: Term): boolean =>
  !policy.holds("zero-means-missing") &&
  !namesIn(value).some((name) =>
    /^(id|year|date|time|timestamp|ts|at|created|updated|modified)$/.test(lastWordOf(name)),
  );

export function isSingleLetter(policy: Policy, text: Term): boolean {
  const names = namesIn(text).map(lastWordOf);
  const isShort = (name: string): boolean =>
    /^(\d*|letter|char|character|initial|grade|tier|rank|code|key|row|col|column|type|id|symbol)$/.test(name);
  return names.every(isShort) && policy.holds("single-letters");
}

export const mayNameText = (policy: Policy, key: Term): boolean =>
  !policy.holds("subtracted-are-numbers") &&
  key.op === "get" &&
  mayBe(key.shape, "any") &&
  /^(\w*name|title|label|description|email|slug|path|url)$/.test(lastWordOf(key.name));
