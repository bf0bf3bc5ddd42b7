// Lowers array and object literals, and argument lists.
import type ts from "typescript";
import { isSpread, SPREAD } from "../../ir/builtins.ts";
import { ANY, elementOf, listShape, unionOf } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { LIMITS, Unsupported } from "../../limits.ts";
import { flatMap } from "../../memo.ts";
import { hasBody, valueOfMember } from "../../syntax/nodes.ts";
import { closure } from "../calls/inlining.ts";
import type { Lowering, Scope } from "../state.ts";
import { lowerOperand } from "./casts.ts";
import { entriesOf, lowerPropertyName, record } from "./literal-tables.ts";

export function lowerArguments(ctx: Lowering, nodes: readonly ts.Expression[], scope: Scope | undefined): Term[] {
  return flatMap(nodes, (node) => {
    if (!ctx.ts.isSpreadElement(node)) return [lowerOperand(ctx, node, scope)];
    const spread = ctx.lowerExpression(node.expression, scope);
    // The count is unknown, so no function can be inlined with it.
    return spread.op === "list" ? spread.args : [ctx.terms.make("builtin", SPREAD, [spread], ANY)];
  });
}

export function lowerArray(ctx: Lowering, node: ts.ArrayLiteralExpression, scope: Scope | undefined): Term {
  const { terms } = ctx;
  if (node.elements.length > LIMITS.tableEntries) return terms.unknown("past the limit on table entries");
  const elements = lowerArguments(ctx, node.elements, scope);
  if (!elements.some(isSpread)) return terms.list(elements);
  const parts = elements.map((element) => {
    if (!isSpread(element)) return terms.list([element]);
    return terms.make("builtin", "Array.from", element.args, listShape(elementOf(element.args[0]?.shape ?? ANY)));
  });
  return terms.make("builtin", "seq.concat", parts, listShape(unionOf(parts.map((part) => elementOf(part.shape)))));
}

export function lowerObject(ctx: Lowering, node: ts.ObjectLiteralExpression, scope: Scope | undefined): Term {
  const { ts, terms } = ctx;
  if (node.properties.length > LIMITS.tableEntries) return terms.unknown("past the limit on table entries");
  const entries: [Term, Term][] = [];
  for (const property of node.properties) {
    if (ts.isAccessor(property)) return terms.unknown("an object literal has accessors");
    if (ts.isSpreadAssignment(property)) {
      const spread = ctx.lowerExpression(property.expression, scope);
      if (spread.op !== "record") return terms.unknown("an object is spread");
      entries.push(...entriesOf(spread));
      continue;
    }
    const key = lowerPropertyName(ctx, property.name, scope);
    if (key.sides !== NEITHER) throw new Unsupported("an object is built with an item as its key");
    const value = valueOfMember(ts, property);
    if (hasBody(ts, property)) entries.push([key, closure(ctx, property, scope)]);
    else if (value && !ts.isMethodDeclaration(value)) entries.push([key, ctx.lowerExpression(value, scope)]);
  }
  return record(ctx, "object", entries);
}
