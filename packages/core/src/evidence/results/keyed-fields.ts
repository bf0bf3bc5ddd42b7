// Whether the code around a sort treats a field as naming one item.
import type ts from "typescript";
import { isSameReference } from "../../flow/access-paths.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import type { DirectUse } from "../../flow/use.ts";
import { writesNamed } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { lastName, unwrap } from "../../syntax/nodes.ts";
import { mentions, occurrences } from "../../syntax/occurrences.ts";

/** The list is `Object.values(table)`, and the file fills that table as `table[row.name] = row` or through a `set`. */
function isStoredUnder(host: Host, items: ts.Expression, field: string): boolean {
  const { ts } = host;
  const values = listCallAt(ts, unwrap(ts, items));
  const name = values?.name === "Object.values" ? lastName(ts, values.list) : undefined;
  if (!values || name === undefined) return false;
  return writesNamed(ts, items.getSourceFile(), name).some(({ kind, reference, accesses: [entry], node }) => {
    const isSet = ts.isCallExpression(node) && /^\$?set$/.test(lastName(ts, node.expression) ?? "");
    const isEntry = kind === "assigns" && entry && ts.isElementAccessExpression(entry);
    const key = isEntry ? entry.argumentExpression : isSet ? node.arguments[1] : undefined;
    return lastName(ts, key) === field && isSameReference(host, reference, values.list);
  });
}

/** `rows.find((row) => row.name === wanted)`, on a list that the items come from. */
function isSearchFor(ts: TypeScript, use: DirectUse, items: ts.Expression): boolean {
  const isMatch =
    use.kind === "operand" && /^===?$/.test(use.operator) && !!use.other && !ts.isLiteralExpression(use.other);
  const search = isMatch && ts.isArrowFunction(use.node.parent) ? listCallAt(ts, use.node.parent.parent) : undefined;
  const list = search?.name.startsWith("find") ? lastName(ts, search.list) : undefined;
  return list !== undefined && mentions(ts, items, list);
}

/** `key={row.name}` in the sort's own component, or a search by that field. */
export function isKeyedBy(host: Host, { handover, items }: ComparatorSite, field: string): boolean {
  const { ts } = host;
  const component = ts.findAncestor(handover, ({ parent }) => ts.isSourceFile(parent));
  if (!component || !items) return false;
  const uses = occurrences(ts, component, field).flatMap((name) =>
    directUsesOf(ts, ts.isPropertyAccessExpression(name.parent) ? name.parent : name),
  );
  const isKey = (use: DirectUse): boolean => use.kind === "markup" && use.attribute === "key";
  return isStoredUnder(host, items, field) || uses.some((use) => isKey(use) || isSearchFor(ts, use, items));
}
