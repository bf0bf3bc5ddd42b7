// What the name of a field, a key or a file suggests about the values in it.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { inputName, partsOfKey } from "../../ir/keys.ts";
import { mayBe } from "../../ir/shape.ts";
import { childSlot, ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import type { Settings } from "../../settings.ts";
import { hasWord, lastWordOf, namesWrittenIn, wordsOf } from "../../syntax/words.ts";
import type { Evidence, Policy } from "../evidence.ts";

/** Values of such a field are small whole numbers. */
export const isCountName = (name: string): boolean =>
  /^(index|idx|count|length|line|column|col|row|depth|level|year|month|day)$/.test(lastWordOf(name));

export const isIdName = (name: string): boolean => /id/i.test(name) && lastWordOf(name) === "id";

/** `MAX_SIZE`, `Kind.Folder` or `FIELD_TYPES.real`. */
export const isConstantName = (path: string): boolean => /(^|\.)[A-Z]/.test(path);

/** Many items share each value of such a field. Typed as plain text, only the clearest of these names count. */
export const isCategoryName = (name: string, isTyped: boolean): boolean =>
  /^(type|kind|status|state)$/.test(lastWordOf(name)) ||
  (!isTyped && /^(role|category|group|level|severity|priority|mode)$/.test(lastWordOf(name)));

/** Such a field names its item. `parentPath` and `imageUrl` name something else. */
export const isAddressName = (name: string): boolean =>
  /^((file|full|relative|absolute|rel|abs)? ?path|file ?name|slug|url|uri|href|guid|version|user ?name|e?mail( address)?)$/.test(
    wordsOf(name).join(" "),
  );

/** Words for a time, or a part of one, whose values are all about as large. */
export const TIME_WORD =
  /^(year|date|time|timestamp|ts|at|created|updated|modified|published|[cm]time|epoch|unix|now)$/;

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

export const mentionsDirection = (ts: TypeScript, code: ts.Node): boolean =>
  hasWord(namesWrittenIn(ts, code), /^(asc|desc|(a|de)scend(ing)?|dir|direction|reversed?|invert(ed)?)$/);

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
  !policy.holds("zero-means-missing") && !wordsIn(value).some((word) => word === "id" || TIME_WORD.test(word));

export const isTextName = (name: string): boolean =>
  /^(\w*name|title|label|description|text|email|slug|path|url)$/.test(lastWordOf(name));

export const mayNameText = (policy: Policy, key: Term): boolean =>
  !policy.holds("subtracted-are-numbers") && key.op === "get" && mayBe(key.shape, "any") && isTextName(key.name);

const TEST_FILE = /([._-](test|spec)|Test)\.[cm]?[jt]sx?$/;
const MADE_UP_DATA = /[./](seeds?|mocks?|stories)\.[cm]?[jt]sx?$|\/(mocks|__mocks__|seeds|seeders)\//;

export const isInTest = (node: ts.Node): boolean => TEST_FILE.test(node.getSourceFile().fileName);

export function isShuffleOfTestData(comparator: ts.Node, result: Term, { policy }: Evidence): boolean {
  const isTestData = isInTest(comparator) || MADE_UP_DATA.test(comparator.getSourceFile().fileName);
  return isTestData && result.sides === NEITHER && policy.setsAside("test-shuffles");
}
