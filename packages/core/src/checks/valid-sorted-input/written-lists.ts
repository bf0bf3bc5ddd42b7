// Finds two neighbours that are out of order in a list which is written out.
import type ts from "typescript";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host } from "../../host.ts";
import { collatorFor, DEFAULT_LOCALE } from "../../ir/builtins.ts";
import type { Order } from "./orders.ts";

type Key = string | number;

function keyAt(host: Host, element: ts.Expression, { fields, ignoresCase }: Order): Key | undefined {
  const { ts } = host;
  const [source, other] = ts.isSpreadElement(element) ? [] : sourcesOf(host, element, { path: fields });
  if (source?.kind !== "value" || other || source.path.length > 0) return undefined;
  const { node } = source;
  if (ts.isStringLiteralLike(node)) return ignoresCase ? node.text.toLowerCase() : node.text;
  const isNegative = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  const size = isNegative ? node.operand : node;
  return ts.isNumericLiteral(size) ? Number(size.text) * (isNegative ? -1 : 1) : undefined;
}

/** Nothing, unless they are all numbers or all text. */
export function writtenKeys(host: Host, list: ts.ArrayLiteralExpression, order: Order): Key[] | undefined {
  const keys = list.elements.flatMap((element) => keyAt(host, element, order) ?? []);
  return keys.length === list.elements.length && keys.every((key) => typeof key === typeof keys[0]) ? keys : undefined;
}

function neighbours(
  keys: readonly Key[],
  isWrong: (one: Key, next: Key, index: number) => boolean,
): [Key, Key] | undefined {
  for (const [index, key] of keys.entries()) {
    const next = keys[index + 1];
    if (next !== undefined && isWrong(key, next, index)) return [key, next];
  }
  return undefined;
}

export function backwardNeighbours(keys: readonly Key[], { by, direction }: Order): [Key, Key] | undefined {
  const collator = collatorFor(DEFAULT_LOCALE, JSON.stringify({ numeric: by === "numeric locale" }));
  const isAbove = (upper: Key, lower: Key): boolean =>
    by === "value" ? upper > lower : collator.compare(String(upper), String(lower)) > 0;
  return neighbours(keys, (one, next) => (direction === 1 ? isAbove(one, next) : isAbove(next, one)));
}

/** A key that comes again, and the other one that stands before it there. */
export function separatedRepeat(keys: readonly Key[]): [Key, Key] | undefined {
  const pair = neighbours(keys, (one, next, index) => one !== next && keys.indexOf(next) < index);
  return pair && [pair[1], pair[0]];
}
