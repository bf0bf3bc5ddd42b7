// Finds the expressions that give a plain object its keys, where items are gathered into groups.
import type ts from "typescript";
import { fixedVariable, functionBehind } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { referencesTo, type Variable } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  isFunctionLiteral,
  isWritten,
  lastName,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";

function keysWrittenTo(host: Host, table: Variable): ts.Expression[] {
  const { ts } = host;
  const keys = referencesTo(host, table).flatMap(({ parent }) =>
    ts.isElementAccessExpression(parent) && isWritten(ts, parent) ? [parent.argumentExpression] : [],
  );
  // One key is often written twice: to start its group, and to add to it.
  return [...new Map(keys.map((key) => [fixedVariable(host, key) ?? key, key])).values()];
}

/** For `groups[key] = …` on an empty object or in a `reduce`, and for `groupBy(rows, (row) => key)`. */
export function groupKeysOf(host: Host, table: ts.Expression): ts.Expression[] {
  const { ts } = host;
  const variable = fixedVariable(host, table);
  const made = unwrap(ts, variable?.initializer ?? table);
  if (variable && made.getText() === "{}") return keysWrittenTo(host, variable);
  if (!ts.isCallExpression(made)) return [];
  const [first, second] = made.arguments;
  if (second && /^(groupBy|countBy|keyBy)$/.test(lastName(ts, made.expression) ?? "")) {
    const picker = functionBehind(host, second);
    return picker ? returnedExpressions(ts, picker) : [];
  }
  const isReduced = asMethodCall(ts, made)?.method === "reduce" && second && unwrap(ts, second).getText() === "{}";
  const groups = isReduced && first && isFunctionLiteral(ts, first) ? first.parameters[0] : undefined;
  return groups ? keysWrittenTo(host, groups) : [];
}
