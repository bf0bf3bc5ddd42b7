// Whether an expression makes a new array, which nothing else refers to.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { isFallback, lastName } from "../../syntax/nodes.ts";
import { directUsesOf } from "../direct-uses.ts";
import { holdersOf } from "../holders.ts";
import { isConfirmed, listCallAt } from "../list-calls.ts";
import { mentionsOf } from "../mentions.ts";
import { sourcesOf } from "../sources.ts";
import { instanceAround } from "./instances.ts";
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
  return isConfirmed(host, call) ?? (isUsual && (call.name !== "filter" || !mayBeSelection(host, call.list)));
}

export function isFreshList(host: Host, expression: ts.Expression): boolean {
  const { ts } = host;
  // A name or a field is another reference to the list, and a helper may keep one.
  const stopsAt = (node: ts.Node): boolean =>
    !ts.isConditionalExpression(node) && !isFallback(ts, node) && listCallAt(ts, node)?.does.gives !== "same";
  const sources = sourcesOf(host, expression, { stopsAt });
  return sources.length > 0 && sources.every(makesArray);
}

/** No array has these methods. */
const SELECTION_METHOD = /^(selectAll|selectChildren|enter|attr|classed|style)$/;

/** Sorting a filtered d3 selection moves its elements on the page. What makes it, or is called on it, shows one. */
function mayBeSelection(host: Host, list: ts.Expression): boolean {
  const { ts } = host;
  const selects = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && SELECTION_METHOD.test(lastName(ts, node.expression) ?? "");
  // A parameter may be that of a callback in a chain, as in `bars.call((selection) => …)`.
  const makers = sourcesOf(host, list, { instance: instanceAround(ts, list) }).map(({ node }) =>
    ts.isParameter(node) ? (holdersOf(ts, node.parent)[0]?.node ?? node) : node,
  );
  const uses = mentionsOf(host, list).flatMap((mention) => directUsesOf(ts, mention));
  return makers.some((node) => hasNode(ts, node, selects, ts.isFunctionLike)) || uses.some(({ node }) => selects(node));
}
