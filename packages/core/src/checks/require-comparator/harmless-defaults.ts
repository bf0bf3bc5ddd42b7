// The reasons why a sort with no comparator may be right, although it compares its items as text.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import type { Variant } from "../../ir/shape.ts";
import { ITEM_SLOT } from "../../ir/slots.ts";
import { asSortCall, type SortCall } from "../../sites/arrays/array-sorts.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import { asMethodCall, lastName, unwrap } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { wordsOf } from "../../syntax/words.ts";
import { TIMESTAMP } from "../../evidence/flow/made.ts";
import { producersOf } from "../../evidence/flow/producers.ts";
import { Policy } from "../../evidence/policy.ts";
import { ShapeReader } from "../../evidence/types/shape-reader.ts";
import { isSortedOnlyToCompare } from "../../evidence/results/equality-tests.ts";

const isTimeName = (name: string): boolean => /^(timestamps?|epoch|millis)$/.test(wordsOf(name).at(-1) ?? "");

/** `dates.map((date) => date.getTime())`, perhaps among other numbers. */
function holdsTimestamps(host: Host, shapes: ShapeReader, items: ts.Expression): boolean {
  const { variants } = producersOf(host, shapes, items)(ITEM_SLOT);
  return variants.includes(TIMESTAMP.variants[0] as Variant) || isTimeName(lastName(host.ts, items) ?? "");
}

/** The name of the list behind `[...row.tags]` or `row.tags.slice()`. */
function listName(ts: TypeScript, list: ts.Expression): string | undefined {
  const node = unwrap(ts, list);
  const [only] = ts.isArrayLiteralExpression(node) ? node.elements : [];
  const inner = only && ts.isSpreadElement(only) ? only.expression : asMethodCall(ts, node)?.receiver;
  if (inner) return listName(ts, inner);
  return ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
}

/** The same field of two objects is sorted in one function, as it is to compare the two. */
function hasTwin(ts: TypeScript, { call, array }: SortCall): boolean {
  const name = listName(ts, array);
  const code = ts.findAncestor(call, ts.isFunctionLike);
  return (
    code && name !== undefined ? ["sort", "toSorted"].flatMap((method) => occurrences(ts, code, method)) : []
  ).some(({ parent }) => {
    const other = ts.isCallExpression(parent.parent) ? asSortCall(ts, parent.parent) : undefined;
    return (
      other && !other.comparator && other.array.getText() !== array.getText() && listName(ts, other.array) === name
    );
  });
}

export function isDefaultOrderExcused(host: Host, shapes: ShapeReader, site: DefaultOrderSite): boolean {
  const { ts } = host;
  const policy = new Policy(host.settings);
  const sort = ts.isCallExpression(site.call) ? asSortCall(ts, site.call) : undefined;
  if (site.mayBeText && policy.holds("mixed-lists-are-text")) return true;
  // Objects that all tie get no order at all.
  if (site.itemKind === "object") return false;
  if (policy.holds("any-fixed-order") && (isSortedOnlyToCompare(host, site.call) || (sort && hasTwin(ts, sort))))
    return true;
  return (
    policy.holds("same-width-times") &&
    site.itemKind === "number" &&
    sort !== undefined &&
    holdsTimestamps(host, shapes, sort.array)
  );
}
