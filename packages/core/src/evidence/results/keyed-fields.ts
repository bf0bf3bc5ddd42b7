// Whether the code around a sort treats a field as naming one item.
import type { Host } from "../../host.ts";
import { EQUALITY } from "../../ir/operators.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { asMethodCall } from "../../syntax/nodes.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { occursIn } from "../../syntax/words.ts";

const SEARCHES = /^(find|findIndex|findLast)$/;

/** `key={row.name}` in the sort's own component, or `rows.find((row) => row.name === …)` on its list. */
export function isKeyedBy({ ts }: Host, { handover, items }: ComparatorSite, field: string): boolean {
  const component = ts.findAncestor(handover, ({ parent }) => ts.isSourceFile(parent));
  if (!component || !items) return false;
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
