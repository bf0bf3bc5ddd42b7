// Whether an expression makes a new array, which nothing else refers to.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { occurrences } from "../../syntax/bindings.ts";
import { importsFrom } from "../../syntax/imports.ts";
import { asMethodCall, isFallback } from "../../syntax/nodes.ts";
import { isConfirmed, listCallAt } from "../list-calls.ts";
import { sourcesOf } from "../sources.ts";
import type { Source } from "./trail.ts";

/** A source that is unknown may be anybody's list. */
function makesArray(source: Source): boolean {
  const { host, kind, node, path } = source;
  const { ts } = host;
  if (kind !== "value" || path.length > 0) return false;
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(ts.isSpreadElement);
  const call = listCallAt(ts, node);
  if (call?.does.gives !== "copy" || call.name === "Set") return false;
  // With no type, only the names that arrays and text use for a copy are believed. Anything may have a `values()`.
  const isUsual = call.name === "split" || (call.name in Array.prototype && /kept|mapped/.test(call.does.items ?? ""));
  return isConfirmed(host, call) ?? (isUsual && (call.name !== "filter" || !mayBeSelection(call.list, source)));
}

export function isFreshList(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  // A name or a field is another reference to the list, and a helper may keep one.
  const stopsAt = (node: ts.Node): boolean =>
    !ts.isConditionalExpression(node) && !isFallback(ts, node) && listCallAt(ts, node)?.does.gives !== "same";
  const sources = sourcesOf(host, expression, { stopsAt });
  return sources.length > 0 && sources.every(makesArray);
}

/** Sorting a filtered d3 selection moves its elements on the page. In a file that uses d3, any unseen list may be one. */
function mayBeSelection(list: ts.Expression, after: Source): boolean {
  const { ts } = after.host;
  const file = list.getSourceFile();
  const selects = ({ parent }: ts.Node): boolean =>
    /^select(All)?$/.test(asMethodCall(ts, parent.parent)?.method ?? "");
  const usesD3 =
    importsFrom(ts, file, /^d3(-selection)?$/) ||
    ["d3", "selectAll"].some((name) => occurrences(ts, file, name).some(selects));
  return usesD3 && !sourcesOf(after.host, list, { after }).every(makesArray);
}
