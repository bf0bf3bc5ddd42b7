// Finds text for people that is ordered by code unit, or digit by digit. All of this is guessed.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { collatorFor, DEFAULT_LOCALE } from "../../ir/builtins.ts";
import { baseOfKey, collationOptions, fieldsOf, ignoresCase } from "../../ir/keys.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { argOf, NEITHER, type Origin, type Term } from "../../ir/term.ts";
import { DYNAMIC_STEP, ELEMENT_STEP } from "../../ir/walk.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import { keyName } from "../../report/names.ts";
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
import type { Readers } from "./readers.ts";
import type { OwnFault } from "./rule.ts";
import { misorderedPair, nameOfText, writtenTexts } from "./texts.ts";

export interface TextOrder {
  readonly host: Host;
  readonly list: ts.Expression | undefined;
  readonly readers: Readers;
  /** A table's column is sorted by it. */
  readonly isOfTable: boolean;
}

type Misorder =
  { readonly messageId: "letterCase" | "digits"; readonly example: Example } | { readonly messageId: "column" };

const byCodeUnit = (one: string, other: string): number => Number(one > other) - Number(one < other);

/** `row[sortKey]` */
function isPickedColumn({ readers, isOfTable }: TextOrder, base: Term): boolean {
  if (base.op !== "get" || (base.name !== DYNAMIC_STEP && base.name !== ELEMENT_STEP)) return false;
  const picker = argOf(base, 1);
  if (picker.sides !== NEITHER || picker.op === "const") return false;
  return (
    isOfTable || picksColumn(base.at.node.getText()) || picksColumn(picker.at.node.getText()) || readers.includePerson()
  );
}

function misorderIn(order: TextOrder, { key, by, comparison }: OrderKey, isFirst: boolean): Misorder | undefined {
  const { host, list, readers, isOfTable } = order;
  const base = baseOfKey(key);
  const isCollated = by === "collation";
  if (by === "difference" || (isCollated && comparison && collationOptions(comparison).numeric)) return undefined;
  const isText = isCollated || isOnly(key.shape, "string");
  if (!isText && !mayBe(key.shape, "string") && !mayBe(key.shape, "any")) return undefined;
  const isFolded = ignoresCase(key);
  if (isPickedColumn(order, base)) {
    if (!isFirst || (isFolded && !isCollated)) return undefined;
    return isCollated ? { messageId: "digits", example: ["item 10", "item 9"] } : { messageId: "column" };
  }

  const phrase = phraseOf(nameOfText(host, base, list) ?? "");
  const fields = fieldsOf(base);
  const isShown = (): boolean => isOfTable || (fields !== undefined && readers.seeField(fields));
  const { texts, isComplete } = writtenTexts(host, base, list);
  const fold = (text: string): string => (isFolded ? text.toLowerCase() : text);
  const collator = collatorFor(DEFAULT_LOCALE);
  const pair = misorderedPair(texts, (x, y) => (isCollated ? collator.compare(x, y) : byCodeUnit(fold(x), fold(y))));
  // An earlier key may be the very number that the text was made from.
  if (pair && isFirst) {
    const isByDigits = collator.compare(...pair) < 0;
    if (isByDigits || isForPeople(phrase) || isShown())
      return { messageId: isByDigits ? "digits" : "letterCase", example: pair };
  }
  if (isComplete) return undefined;

  const isParsed = isText && fields !== undefined && readers.parseField(fields) && !isForMachines(phrase);
  const digits = isParsed
    ? (["10", "9"] as const)
    : isText || isAlwaysText(phrase) || (by === "text" && phrase.endsWith("version"))
      ? digitsSuggestedBy(phrase)
      : undefined;
  const isOfFiles = /(file|base|host) ?name$/.test(phrase);
  // Files and hosts are most often sorted only so that a run repeats.
  if (digits && (!isOfFiles || isOfTable || readers.includePerson())) return { messageId: "digits", example: digits };
  if (isCollated || isOfFiles) return undefined;
  if (isFolded) return mayHaveAccents(phrase) ? { messageId: "letterCase", example: ["Zoe", "Émile"] } : undefined;
  // A later key may only make the order repeatable, and a list of bare names is often one of identifiers.
  const isNameEnough = isFirst && (base.op !== "item" || !/(^| )name$/.test(phrase) || mayHaveAccents(phrase));
  const isRead = isForPeople(phrase)
    ? isNameEnough || isOfTable || readers.includePerson()
    : isFirst && (isText || by === "text") && !isForMachines(phrase) && isShown();
  return isRead ? { messageId: "letterCase", example: ["Zoo", "apple"] } : undefined;
}

/** `keys` are those of one order, the weightiest first. */
export function misorderedText(
  order: TextOrder,
  keys: readonly OrderKey[],
  placeOf: (key: OrderKey) => Origin,
): OwnFault | undefined {
  for (const [index, ordered] of keys.entries()) {
    const base = baseOfKey(ordered.key);
    const others = keys.filter((other) => other !== ordered && baseOfKey(other.key).key === base.key);
    // The same text has been weighed in another way, or is collated wherever it is text.
    if (others.some((other) => keys.indexOf(other) < index || other.by === "collation")) continue;
    // A pin only splits the list into two groups.
    const isFirst = keys.slice(0, index).every(({ key }) => isOnly(key.shape, "boolean"));
    const misorder = misorderIn(order, ordered, isFirst);
    if (!misorder) continue;
    if (order.readers.includeMachine()) return undefined;
    if (misorder.messageId === "letterCase" && order.readers.takeOnlyAnEnd()) continue;
    const [first = "", second = ""] = "example" in misorder ? misorder.example : [];
    const isOfHelper = !ordered.comparison && ordered.by !== "text";
    const name = isOfHelper && base.op !== "get" && base.op !== "item" ? "the key" : keyName(base);
    const key = misorder.messageId === "letterCase" ? name.replace(/^[a-z]/, (it) => it.toUpperCase()) : name;
    const advice =
      isOfHelper && !ignoresCase(ordered.key) ? "ignore case, or sort with `localeCompare`" : "use `localeCompare`";
    const { messageId } = misorder;
    return { messageId, data: { key, first, second, advice }, at: placeOf(ordered), term: ordered.comparison, ordered };
  }
  return undefined;
}
