// What a list with no type, or of text, holds: by how it was made, or by what is done with its items.
import type ts from "typescript";
import { isDataField } from "../../evidence/comparator/untyped-objects.ts";
import { assumes } from "../../evidence/evidence.ts";
import { isAll, type Made, PLAIN_OBJECT, TIMESTAMP } from "../../evidence/made/made.ts";
import { producersOf } from "../../evidence/made/producers.ts";
import { shapesOf } from "../../evidence/types/shape-reader.ts";
import { fieldsRead } from "../../flow/access-paths.ts";
import { ELEMENT, type Source } from "../../flow/backward/trail.ts";
import {
  type DirectUse,
  directUsesOf,
  keepsItems,
  makesText,
  methodOf,
  placeTaken,
  type Use,
} from "../../flow/direct-uses.ts";
import { roleOf } from "../../flow/list-calls.ts";
import { isReassigned, valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { usesBefore, usesOf, usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { RELATIONAL } from "../../ir/operators.ts";
import { elementOf, isOnly, mayBe } from "../../ir/shape.ts";
import { childSlot, ITEM_SLOT } from "../../ir/slots.ts";
import { distinct } from "../../memo.ts";
import { AS_TEXT } from "../../sites/arrays/default-order.ts";
import type { DefaultOrderSite, TextSortSite } from "../../sites/site.ts";
import { mentions } from "../../syntax/bindings.ts";
import { prefixedBy } from "../../syntax/expressions.ts";
import { asMethodCall, isFallback, isFunctionLiteral, lastName, parentOf, soleResultOf } from "../../syntax/nodes.ts";
import { lastWordOf } from "../../syntax/words.ts";

const QUANTITY =
  /^(num|number|count|amount|price|score|total|duration|distance|offset|position|weight|width|height|port|age|minute|second|percent|percentage|latencie|latency)s?$/;

type ItemKind = DefaultOrderSite["itemKind"];
type Items = Pick<DefaultOrderSite, "itemKind" | "consequence">;

const itemsOf = (itemKind: ItemKind): Items => ({ itemKind, consequence: AS_TEXT[itemKind] });

function isArithmetic(ts: TypeScript, use: DirectUse): boolean {
  if (use.kind === "argument") return lastName(ts, asMethodCall(ts, use.call)?.receiver) === "Math";
  if (use.kind === "method") return use.name === "toFixed";
  if (use.kind !== "operand") return false;
  const isBounded = RELATIONAL.has(use.operator) && use.other !== undefined && ts.isNumericLiteral(use.other);
  return isBounded || ["-", "*", "/"].includes(use.operator);
}

/** `Number`, `(key) => parseInt(key, 10)` or `(key) => +key`. */
function isConversion(host: Host, mapper: ts.Expression): boolean {
  const { ts } = host;
  const converts = (callee: ts.Node): boolean => /^(Number|parseInt|parseFloat)$/.test(lastName(ts, callee) ?? "");
  const [code, result] = soleResultOf(ts, mapper);
  if (!result) return converts(mapper);
  const given =
    ts.isCallExpression(result) && converts(result.expression) ? result.arguments[0] : prefixedBy(ts, result, "+");
  return !!given && fieldsRead(host, valueOf(host, given), code?.parameters[0])?.length === 0;
}

/** The expressions and parameters that stand for an item, at one use of a list. */
function itemsAt(ts: TypeScript, use: DirectUse): ts.Node[] {
  if (use.kind === "iterated" || placeTaken(ts, use)) return [use.node];
  const callback = use.kind === "list" ? use.call.callback : undefined;
  const parameters = callback && isFunctionLiteral(ts, callback) ? callback.parameters : [];
  return [...parameters].filter((parameter) => roleOf(ts, parameter)?.role === "item");
}

/** The uses of the same items on their way to the sort, such as the test of a `filter`. */
function usesOnTheWay(host: Host, items: ts.Expression, sources: readonly Source[]): DirectUse[] {
  const steps = sources.flatMap(({ route }) => route);
  const lists = steps.flatMap(({ node, path, effect }) => (!effect && path.join() === ELEMENT ? node : []));
  return distinct(lists)
    .filter((list) => list.getSourceFile() === items.getSourceFile())
    .flatMap((list) => [...directUsesOf(host.ts, list), ...usesBefore(host, list as ts.Expression, keepsItems)]);
}

/** What the uses of a list's items show. A use that cannot be followed shows nothing. */
function kindShownBy(host: Host, ofList: readonly Use[], earlier: readonly DirectUse[]): ItemKind | undefined {
  const { ts } = host;
  // `+` alone may join text, but a sum that is then divided does not.
  const isSum = (use: Use): boolean => use.kind === "operand" && use.operator === "+" && use.other !== undefined;
  const uses = [...ofList, ...earlier].flatMap((use) => itemsAt(ts, use)).flatMap((item) => usesOf(host, item, isSum));
  // Code that asks for an item's type, or takes it for text, may be given text.
  const mayBeText = (use: Use): boolean => ts.isTypeOfExpression(use.node) || isTextMethod(methodOf(use) ?? "");
  if (uses.some(mayBeText)) return undefined;
  if (uses.some((use) => isArithmetic(ts, use))) return "number";
  const readsField = (use: Use): boolean =>
    use.kind === "member" &&
    use.name !== undefined &&
    isDataField(use.name) &&
    // `!row.children` and `row.name || row` hold for text too.
    !ts.isPrefixUnaryExpression(parentOf(ts, use.node)) &&
    !isFallback(ts, parentOf(ts, use.node)) &&
    !use.via.some((step) => step.kind !== "alias" || isFallback(ts, step.node));
  // An object that serves as a key or as text has a text of its own.
  const hasText = (use: Use): boolean => use.kind === "key" || use.kind === "template";
  if (!uses.some(readsField) || uses.some(hasText) || ofList.some(makesText)) return undefined;
  const takesEnd = ofList.some((use) => /^(first|last)$/.test(placeTaken(ts, use) ?? ""));
  return takesEnd || !assumes(host, "untyped-items-have-text") ? "object" : undefined;
}

const isTextMethod = (name: string): boolean => name in String.prototype && !(name in Number.prototype);

/** What the sources in sight show. Written-out numbers count, beside unknown ones, if two of them come out backwards. */
function kindMade(host: Host, made: Made, sources: readonly Source[]): ItemKind | undefined {
  const { ts } = host;
  if (isAll(made, ({ kind }) => kind === "number")) return "number";
  if (isAll(made, ({ kind }) => kind === "date")) return "date";
  if (isAll(made, (variant) => variant === PLAIN_OBJECT.variants[0])) return "object";
  const numbers = sources.flatMap(({ node, path }) =>
    ts.isNumericLiteral(node) && path.length === 0 ? node.text : [],
  );
  const comesTooEarly = (one: string): boolean => numbers.some((other) => one < other && Number(one) > Number(other));
  return !mayBe(made, "string") && numbers.some(comesTooEarly) ? "number" : undefined;
}

/** Timestamps, and a choice between written-out ranks, sort well as text. */
function variesInWidth(made: Made): boolean {
  const isComputed = made.origins.length === 0 || made.origins.some(({ literal }) => !literal);
  return isComputed && isAll(made, (variant) => variant.kind === "number" && variant !== TIMESTAMP.variants[0]);
}

/** The kind of the items of a list with no type. `uses` are those of the sorted list. */
function untypedItems(host: Host, items: ts.Expression, uses: readonly Use[]): Items | undefined {
  const { ts } = host;
  const producers = producersOf(host, items);
  const made = producers(ITEM_SLOT);
  // Arithmetic on a key may be meant for a few that are known to be of one width.
  if (isAll(made, ({ kind }) => kind === "string")) return undefined;
  const sources = sourcesOf(host, items, { path: [ELEMENT] });
  const arePairs = sources.length > 0 && sources.every(({ node }) => ts.isArrayLiteralExpression(node));
  if (arePairs) return variesInWidth(producers(childSlot(ITEM_SLOT, "0"))) ? itemsOf("tuple") : undefined;
  const shown = kindShownBy(host, uses, usesOnTheWay(host, items, sources));
  if (shown === "object") {
    const consequence = `unless they have a \`toString\` of their own, ${AS_TEXT.object}`;
    // A class may well give its instances one.
    return sources.some(({ node }) => ts.isNewExpression(node)) ? undefined : { itemKind: shown, consequence };
  }
  const names = sources.flatMap(({ route }) =>
    route.flatMap(({ node, path }) => (path.every((step) => step === ELEMENT) ? (lastName(ts, node) ?? []) : [])),
  );
  const kind = shown ?? kindMade(host, made, sources);
  const mayBeNumbers =
    !assumes(host, "untyped-lists-are-text") && names.some((name) => QUANTITY.test(lastWordOf(name)));
  return kind ? itemsOf(kind) : mayBeNumbers ? itemsOf("number") : undefined;
}

function itemsAtSort(host: Host, { call, items }: TextSortSite): Items | undefined {
  const { ts } = host;
  // A variable that is assigned again may hold another list by the time it is read.
  const isReused = ({ kind, node }: DirectUse): boolean => kind === "alias" && isReassigned(host, node);
  const uses = usesOfSorted(host, call, keepsItems).filter(({ via }) => !via.some(isReused));
  const mappers = uses.flatMap(
    (use) => (use.kind === "list" && use.call.does.items === "mapped" && use.call.callback) || [],
  );
  // Numerals of one width sort rightly as text.
  if (mappers.some((it) => isConversion(host, it)))
    return mentions(ts, items, "padStart") ? undefined : itemsOf("numeral");
  return isOnly(elementOf(shapesOf(host).ofNode(items)), "string") ? undefined : untypedItems(host, items, uses);
}

/** The site as one whose default order is wrong, if its items are not text. */
export function asDefaultOrder(host: Host, site: TextSortSite): DefaultOrderSite | undefined {
  const items = itemsAtSort(host, site);
  if (!items) return undefined;
  const { checker } = host;
  const types: Partial<Record<ItemKind, ts.Type>> = {
    numeral: checker.getStringType(),
    number: checker.getNumberType(),
  };
  return { ...site, ...items, kind: "default-order", itemType: types[items.itemKind] ?? checker.getAnyType() };
}
