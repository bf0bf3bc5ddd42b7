// Whether a list with no type, or of text, holds numbers: by how it was made, or by what is done with it once sorted.
import type ts from "typescript";
import { isAll, type Made } from "../../evidence/made/made.ts";
import { producersOf } from "../../evidence/made/producers.ts";
import type { ShapeReader } from "../../evidence/types/shape-reader.ts";
import { type DirectUse, keepsItems, placeTaken, type Use } from "../../flow/use.ts";
import { usesOf, usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { elementOf, isOnly, type Kind } from "../../ir/shape.ts";
import { ITEM_SLOT } from "../../ir/slots.ts";
import { AS_TEXT } from "../../sites/arrays/default-order.ts";
import type { DefaultOrderSite, TextSortSite } from "../../sites/site.ts";
import { asMethodCall, isFunctionLiteral, lastName, returnedExpressions } from "../../syntax/nodes.ts";
import { mentions } from "../../syntax/occurrences.ts";

const CONVERSION = /^(Number|parseInt|parseFloat)$/;

function isArithmetic(ts: TypeScript, use: DirectUse): boolean {
  if (use.kind === "argument") return lastName(ts, asMethodCall(ts, use.call)?.receiver) === "Math";
  return use.kind === "operand" && ["-", "*", "/"].includes(use.operator);
}

/** `Number`, `(key) => parseInt(key, 10)` or `(key) => +key`. */
function isConversion(host: Host, mapper: ts.Expression): boolean {
  const { ts } = host;
  const converts = (callee: ts.Node): boolean => CONVERSION.test(lastName(ts, callee) ?? "");
  if (!isFunctionLiteral(ts, mapper)) return converts(mapper);
  const [item] = mapper.parameters;
  const [result, other] = returnedExpressions(ts, mapper);
  return (item && !other ? usesOf(host, item) : []).some((use) => {
    if (use.node !== result) return false;
    if (use.kind === "operand") return use.operator === "+" && !use.other;
    return use.kind === "argument" && use.index === 0 && converts(use.call.expression);
  });
}

/** A use that cannot be followed shows nothing. */
function numbersShownBy(host: Host, sort: ts.Node): "number" | "numeral" | undefined {
  const { ts } = host;
  const takesItem = (use: DirectUse): boolean => placeTaken(ts, use) !== undefined;
  // `+` alone may join text, but a sum that is then divided does not.
  const isSum = (use: Use): boolean => use.kind === "operand" && use.operator === "+" && use.other !== undefined;
  const uses = usesOfSorted(host, sort, (use) =>
    use.via.some(takesItem) ? isSum(use) : keepsItems(use) || takesItem(use),
  );
  for (const use of uses) {
    const mapper = use.kind === "list" && use.call.does.items === "mapped" ? use.call.callback : undefined;
    const isOfItem = use.via.some(takesItem);
    if (isOfItem && isArithmetic(ts, use)) return "number";
    if (!isOfItem && mapper && isConversion(host, mapper)) return "numeral";
  }
  return undefined;
}

/** The site as one whose default order is wrong, if its items are numbers. */
export function asSortOfNumbers(host: Host, shapes: ShapeReader, site: TextSortSite): DefaultOrderSite | undefined {
  const { checker } = host;
  const made = (): Made => producersOf(host, shapes, site.items)(ITEM_SLOT);
  const isText = isOnly(elementOf(shapes.ofNode(site.items)), "string");
  const shown = numbersShownBy(host, site.call);
  const isMadeOf = (wanted: Kind): boolean => isAll(made(), ({ kind }) => kind === wanted);
  // Arithmetic on a key may be meant for a few that are known to be of one width.
  const mayBeNumbers = (): boolean => !isText && (shown ? !isMadeOf("string") : isMadeOf("number"));
  const itemKind = shown === "numeral" ? shown : mayBeNumbers() ? "number" : undefined;
  if (!itemKind || (itemKind === "numeral" && isPadded(host.ts, site.items))) return undefined;
  const itemType = itemKind === "numeral" ? checker.getStringType() : checker.getNumberType();
  return { ...site, kind: "default-order", itemType, itemKind, consequence: AS_TEXT[itemKind] };
}

/** Numerals of one width sort rightly as text. */
const isPadded = (ts: TypeScript, items: ts.Expression): boolean => mentions(ts, items, "padStart");
