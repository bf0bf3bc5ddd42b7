// Finds a key or a direction that `sortBy` or `orderBy` is given in vain.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { atNode } from "../../report/blame.ts";
import { shown } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { isFunctionLiteral, returnedExpressions } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import type { OwnFault } from "./rule.ts";

function hasField({ checker }: Host, list: ts.Expression | undefined, name: string): boolean {
  return list !== undefined && typeAt(checker, list).getNumberIndexType()?.getProperty(name) !== undefined;
}

export function idleArgumentIn(host: Host, { method, list, keys, directions }: Sorting): OwnFault | undefined {
  const { ts } = host;
  const rule = "no-dead-key";
  const textOf = (node: ts.Node): string | undefined => (ts.isStringLiteralLike(node) ? node.text : undefined);

  const takesNames = method === "sortBy" || (method === "orderBy" && directions.length === 0);
  const asKey = takesNames ? keys.slice(1).find((key) => textOf(key) === "desc") : undefined;
  if (asKey && !hasField(host, list, "desc"))
    return {
      rule,
      messageId: method === "sortBy" ? "directionAsKey" : "directionAmongKeys",
      data: { method },
      at: atNode(asKey),
    };

  const negated = keys.find((key) => /^-[a-z_]/i.test(textOf(key) ?? ""));
  if (negated) return { rule, messageId: "negatedName", data: { method, key: negated.getText() }, at: atNode(negated) };

  const empty = keys.find((key) => isFunctionLiteral(ts, key) && returnedExpressions(ts, key).length === 0);
  if (empty) return { rule, messageId: "noKeyReturned", data: {}, at: atNode(empty) };

  const misspelt = directions.find((it) => /^desc(ending)?$/i.test(textOf(it) ?? "") && textOf(it) !== "desc");
  if (misspelt)
    return { rule, messageId: "unknownDirection", data: { direction: misspelt.getText() }, at: atNode(misspelt) };

  // A variable may hold a list of keys.
  if (keys.length === 0 || !keys.every((key) => textOf(key) !== undefined || isFunctionLiteral(ts, key)))
    return undefined;
  const last = directions[keys.length - 1];
  const spare = directions
    .slice(keys.length)
    .find((it) => textOf(it) !== undefined && textOf(it) !== (last && textOf(last)));
  if (spare) return { rule, messageId: "spareDirection", data: { direction: spare.getText() }, at: atNode(spare) };

  const repeat = keys.find((key, index) => keys.slice(0, index).some((other) => other.getText() === key.getText()));
  return repeat && { rule, messageId: "copied", data: { comparison: shown(repeat) }, at: atNode(repeat) };
}
