// Whether an expression makes a new array, which nothing else refers to.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { importsFrom } from "../../syntax/imports.ts";
import { asMethodCall, isFallback } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { isConfirmed, listCallAt } from "../list-calls.ts";
import { sourcesOf } from "../sources.ts";
import type { Source } from "./trail.ts";

/** A source that is unknown may be anybody's list. */
function makesArray({ host, kind, node, path }: Source): boolean {
  const { ts } = host;
  if (kind !== "value" || path.length > 0) return false;
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(ts.isSpreadElement);
  const call = listCallAt(ts, node);
  if (call?.does.gives !== "copy" || call.name === "Set") return false;
  // With no type, only the names that arrays and text use for a copy are believed. Anything may have a `values()`.
  const isUsual = call.name === "split" || (call.name in Array.prototype && /kept|mapped/.test(call.does.items ?? ""));
  return isConfirmed(host, call) ?? (isUsual && (call.name !== "filter" || !mayBeSelection(ts, node)));
}

export function isFreshList(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  // A name or a field is another reference to the list, and a helper may keep one.
  const stopsAt = (node: ts.Node): boolean =>
    !ts.isConditionalExpression(node) && !isFallback(ts, node) && listCallAt(ts, node)?.does.gives !== "same";
  const sources = sourcesOf(host, expression, { stopsAt });
  return sources.length > 0 && sources.every(makesArray);
}

/** Sorting a filtered d3 selection moves its elements on the page. With no types, only d3's own calls show one. */
function mayBeSelection(ts: TypeScript, list: ts.Node): boolean {
  const file = list.getSourceFile();
  const isD3Call = ({ parent }: ts.Node): boolean =>
    /^select(All)?$/.test(asMethodCall(ts, parent.parent)?.method ?? "");
  return (
    importsFrom(ts, file, /^d3(-selection)?$/) ||
    [...occurrences(ts, file, "d3"), ...occurrences(ts, file, "selectAll")].some(isD3Call)
  );
}
