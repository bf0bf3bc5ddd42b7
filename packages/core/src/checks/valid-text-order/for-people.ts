// Finds text for people that is ordered by code unit, or digit by digit. All of this is guessed.
import type ts from "typescript";
import { collatorFor, DEFAULT_LOCALE } from "../../ir/builtins.ts";
import { baseOfKey, collationOptions, fieldsOf, ignoresCase } from "../../ir/keys.ts";
import { isOnly, mayBeText } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ELEMENT_STEP } from "../../ir/slots.ts";
import { argOf, NEITHER, type Term } from "../../ir/term.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import { compareKeys } from "../../memo.ts";
import { keyName, shown } from "../../report/names.ts";
import { lastName } from "../../syntax/nodes.ts";
import { namesWrittenIn } from "../../syntax/words.ts";
import { placeOfKey, type SortOrder } from "../sort-order.ts";
import {
  digitsSuggestedBy,
  type Example,
  isAlwaysText,
  isForMachines,
  isForPeople,
  mayHaveAccents,
  phraseOf,
  picksColumn,
} from "./meanings.ts";
import { givesOnlyAnEnd, isParsed, isReadByMachine, isReadByPerson, isShown } from "./readers.ts";
import type { OwnFault } from "./rule.ts";
import { misorderedPair, nameOfText, writtenTexts } from "./texts.ts";

type Misorder =
  { readonly messageId: "letterCase" | "digits"; readonly example: Example } | { readonly messageId: "column" };

/** `row[sortKey]`, or the `sortKey` in `orderBy(rows, sortKey)`. */
function isPickedColumn(order: SortOrder, base: Term, node: ts.Node): boolean {
  if (base.op !== "get" || (base.name !== DYNAMIC_STEP && base.name !== ELEMENT_STEP)) return false;
  // Unless its name says so, a helper's argument may be a function.
  if (base.at.node === node) return picksColumn(lastName(order.host.ts, node) ?? "");
  const picker = argOf(base, 1);
  if (picker.sides !== NEITHER || picker.op === "const") return false;
  return [base, picker].some(({ at }) => picksColumn(namesWrittenIn(order.host.ts, at.node))) || isReadByPerson(order);
}

function misorderIn(order: SortOrder, { key, by, comparison, node }: OrderKey, isFirst: boolean): Misorder | undefined {
  const { host, list } = order;
  const base = baseOfKey(key);
  const isCollated = by === "collation";
  if (by === "difference" || collationOptions(comparison)?.numeric) return undefined;
  const isText = isCollated || isOnly(key.shape, "string");
  if (!isText && !mayBeText(key.shape)) return undefined;
  const isFolded = ignoresCase(key);
  if (isPickedColumn(order, base, node)) {
    if (!isFirst || (isFolded && !isCollated)) return undefined;
    return isCollated ? { messageId: "digits", example: ["item 10", "item 9"] } : { messageId: "column" };
  }

  const phrase = phraseOf(nameOfText(host, base, list) ?? "");
  const { texts, isComplete } = writtenTexts(host, base, list);
  const fold = (text: string): string => (isFolded ? text.toLowerCase() : text);
  const collator = collatorFor(DEFAULT_LOCALE);
  const pair = misorderedPair(texts, (x, y) => (isCollated ? collator.compare(x, y) : compareKeys(fold(x), fold(y))));
  // An earlier key may be the very number that the text was made from.
  if (pair && isFirst) {
    const isByDigits = collator.compare(...pair) < 0;
    if (isByDigits || isForPeople(phrase) || isShown(order, base))
      return { messageId: isByDigits ? "digits" : "letterCase", example: pair };
  }
  if (isComplete) return undefined;

  const isNumeral = isText && !isForMachines(phrase) && isParsed(order, base);
  const digits = isNumeral
    ? (["10", "9"] as const)
    : isText || isAlwaysText(phrase) || (by === "text" && phrase.endsWith("version"))
      ? digitsSuggestedBy(phrase)
      : undefined;
  const isOfFiles = /(file|base|host) ?name$/.test(phrase);
  // Files and hosts are most often sorted only so that a run repeats.
  if (digits && (!isOfFiles || isReadByPerson(order))) return { messageId: "digits", example: digits };
  if (isCollated || isOfFiles) return undefined;
  if (isFolded) return mayHaveAccents(phrase) ? { messageId: "letterCase", example: ["Zoe", "Émile"] } : undefined;
  // A later key may only make the order repeatable, and a list of bare names is often one of identifiers.
  const isNameEnough = isFirst && (base.op !== "item" || !/(^| )name$/.test(phrase) || mayHaveAccents(phrase));
  const isRead = isForPeople(phrase)
    ? isNameEnough || isReadByPerson(order)
    : isFirst && (isText || by === "text") && !isForMachines(phrase) && isShown(order, base);
  return isRead ? { messageId: "letterCase", example: ["Zoo", "apple"] } : undefined;
}

function isSameText(one: OrderKey, other: OrderKey): boolean {
  const [text, otherText] = [baseOfKey(one.key), baseOfKey(other.key)];
  if (one.lowered === other.lowered) return text.key === otherText.key;
  const fields = fieldsOf(text)?.join();
  return fields !== undefined && fields === fieldsOf(otherText)?.join();
}

function nameOfArgument(base: Term, node: ts.Node): string {
  if (base.name === DYNAMIC_STEP && base.at.node === node) return `the field that ${shown(node)} names`;
  return base.op === "get" || base.op === "item" ? keyName(base) : "the key";
}

export function misorderedText(order: SortOrder): OwnFault | undefined {
  const { keys } = order;
  for (const [index, ordered] of keys.entries()) {
    if (ordered.lowered.evidence.policy.holds("plain-text")) break;
    const base = baseOfKey(ordered.key);
    const others = keys.filter((other) => other !== ordered && isSameText(other, ordered));
    // The same text has been weighed in another way, or is collated wherever it is text.
    if (others.some((other) => keys.indexOf(other) < index || other.by === "collation")) continue;
    // A pin only splits the list into two groups.
    const isFirst = keys.slice(0, index).every(({ key }) => isOnly(key.shape, "boolean"));
    const misorder = misorderIn(order, ordered, isFirst);
    if (!misorder) continue;
    if (isReadByMachine(order)) return undefined;
    if (misorder.messageId === "letterCase" && givesOnlyAnEnd(order)) continue;
    const [first = "", second = ""] = "example" in misorder ? misorder.example : [];
    const isOfHelper = !ordered.comparison && ordered.by !== "text";
    const name = isOfHelper ? nameOfArgument(base, ordered.node) : keyName(base);
    const key = misorder.messageId === "letterCase" ? name.replace(/^[a-z]/, (it) => it.toUpperCase()) : name;
    const advice =
      isOfHelper && !ignoresCase(ordered.key) ? "ignore case, or sort with `localeCompare`" : "use `localeCompare`";
    const { messageId } = misorder;
    return {
      messageId,
      data: { key, first, second, advice },
      at: placeOfKey(order.host.ts, ordered),
      term: ordered.comparison,
      ordered,
    };
  }
  return undefined;
}
