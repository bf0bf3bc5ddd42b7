// Whether the code around a sort treats a field as naming one item.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { EQUALITY } from "../../ir/operators.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { asMethodCall, isWritten, lastName, unwrap } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { occursIn } from "../../syntax/words.ts";

const SEARCHES = /^(find|findIndex|findLast)$/;

/** The list is `Object.values(table)`, and the file fills that table as `table[row.name] = row` or through a `set`. */
function isStoredUnder(ts: TypeScript, items: ts.Expression, field: string): boolean {
  const values = asMethodCall(ts, unwrap(ts, items));
  const [table] = values?.method === "values" && lastName(ts, values.receiver) === "Object" ? values.arguments : [];
  const name = lastName(ts, table);
  if (!table || name === undefined) return false;
  return occurrences(ts, table.getSourceFile(), name).some((use) => {
    const held = ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
    const { parent } = held;
    if (held.getText() !== table.getText()) return false;
    if (ts.isElementAccessExpression(parent))
      return isWritten(ts, parent) && lastName(ts, parent.argumentExpression) === field;
    const isSet = ts.isCallExpression(parent) && /^\$?set$/.test(lastName(ts, parent.expression) ?? "");
    return isSet && parent.arguments[0] === held && lastName(ts, parent.arguments[1]) === field;
  });
}

/** `key={row.name}` in the sort's own component, or `rows.find((row) => row.name === …)` on its list. */
export function isKeyedBy({ ts }: Host, { handover, items }: ComparatorSite, field: string): boolean {
  const component = ts.findAncestor(handover, ({ parent }) => ts.isSourceFile(parent));
  if (!component || !items) return false;
  if (isStoredUnder(ts, items, field)) return true;
  return occurrences(ts, component, field).some(({ parent }) => {
    const value = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
    if (ts.isJsxExpression(value)) return ts.isJsxAttribute(value.parent) && value.parent.name.getText() === "key";
    const isMatch =
      ts.isBinaryExpression(value) && EQUALITY.has(value.operatorToken.getText()) && ts.isArrowFunction(value.parent);
    const search = isMatch ? asMethodCall(ts, value.parent.parent) : undefined;
    const isOfText = isMatch && !ts.isLiteralExpression(value.right);
    return (
      search !== undefined && isOfText && SEARCHES.test(search.method) && occursIn(items, search.receiver.getText())
    );
  });
}
