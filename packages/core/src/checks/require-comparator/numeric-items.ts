// Whether a list with no type, or of text, holds numbers: by how it was made, or by what is done with it once sorted.
import type ts from "typescript";
import { isAll, type Made } from "../../evidence/flow/made.ts";
import { producersOf } from "../../evidence/flow/producers.ts";
import { handedOnTo, sortedValues } from "../../evidence/results/sorted-values.ts";
import type { ShapeReader } from "../../evidence/types/shape-reader.ts";
import type { Host, TypeScript } from "../../host.ts";
import { elementOf, isOnly, type Kind } from "../../ir/shape.ts";
import { ITEM_SLOT } from "../../ir/slots.ts";
import { AS_TEXT } from "../../sites/arrays/default-order.ts";
import type { DefaultOrderSite, TextSortSite } from "../../sites/site.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import { isFunctionLiteral, methodCalledOn, returnedExpressions, withWrappers } from "../../syntax/nodes.ts";
import { mentions } from "../../syntax/occurrences.ts";

const CONVERSION = /^(Number|(Number\.)?parse(Int|Float))$/;
const MAX_HOPS = 4;

/** `+` alone may join text, but a sum that is then divided does not. */
function isInArithmetic(ts: TypeScript, node: ts.Node): boolean {
  const { parent } = withWrappers(ts, node);
  if (ts.isCallExpression(parent)) return /^Math\.\w+$/.test(parent.expression.getText());
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : "";
  return operator === "+" ? isInArithmetic(ts, parent) : ["-", "*", "/"].includes(operator);
}

/** `Number`, `(key) => parseInt(key, 10)` or `(key) => +key`. */
function isConversion(ts: TypeScript, mapper: ts.Expression): boolean {
  if (!isFunctionLiteral(ts, mapper)) return CONVERSION.test(mapper.getText());
  const [result, other] = returnedExpressions(ts, mapper);
  if (!result || other) return false;
  const isPlus = ts.isPrefixUnaryExpression(result) && result.operator === ts.SyntaxKind.PlusToken;
  const converted = isPlus
    ? result.operand
    : ts.isCallExpression(result) && CONVERSION.test(result.expression.getText())
      ? result.arguments[0]
      : undefined;
  return converted !== undefined && converted.getText() === mapper.parameters[0]?.name.getText();
}

type Numbers = "number" | "numeral";

function numbersShownBy(host: Host, node: ts.Node, hops: number): Numbers | undefined {
  const { ts } = host;
  const list = withWrappers(ts, node);
  const { parent } = list;
  const called = methodCalledOn(ts, list);
  const [argument] = called?.arguments ?? [];
  if (called?.method === "map") return argument && isConversion(ts, argument) ? "numeral" : undefined;
  const item =
    ts.isElementAccessExpression(parent) && parent.expression === list
      ? parent
      : called?.method === "at"
        ? called.call
        : undefined;
  if (item) {
    const uses = ts.isVariableDeclaration(item.parent) ? referencesTo(host, item.parent) : [item];
    return uses.some((use) => isInArithmetic(ts, use)) ? "number" : undefined;
  }
  const next = called
    ? /^(reverse|toReversed|slice)$/.test(called.method)
      ? [called.call]
      : []
    : (handedOnTo(host, list) ?? []);
  return hops < MAX_HOPS ? next.map((use) => numbersShownBy(host, use, hops + 1)).find(Boolean) : undefined;
}

/** The site as one whose default order is wrong, if its items are numbers. */
export function asSortOfNumbers(host: Host, shapes: ShapeReader, site: TextSortSite): DefaultOrderSite | undefined {
  const { checker } = host;
  const made = (): Made => producersOf(host, shapes, site.items)(ITEM_SLOT);
  const isText = isOnly(elementOf(shapes.ofNode(site.items)), "string");
  const shown = sortedValues(host, site.call)
    .map((use) => numbersShownBy(host, use, 0))
    .find(Boolean);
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
