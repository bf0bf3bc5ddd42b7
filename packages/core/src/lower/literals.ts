import type ts from "typescript";
import { SPREAD, isSpread } from "../ir/builtins.ts";
import { ANY, elementOf, listShape, type Primitive, unionOf } from "../ir/shape.ts";
import { NEITHER, type Term } from "../ir/term.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { flatMap } from "../lists.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression, lowerOperand } from "./expressions.ts";
import { closure, hasBody } from "./functions.ts";
import type { Scope } from "./scope.ts";

export function lowerArguments(ctx: Lowering, nodes: readonly ts.Expression[], scope: Scope | undefined): Term[] {
  return flatMap(nodes, (node) => {
    if (!ctx.ts.isSpreadElement(node)) return [lowerOperand(ctx, node, scope)];
    const spread = lowerExpression(ctx, node.expression, scope);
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

export function record(ctx: Lowering, kind: "object" | "map" | "promise", entries: readonly [Term, Term][]): Term {
  return ctx.terms.make("record", kind, entries.flat(), ANY);
}

export function entriesOf(table: Term): [key: Term, value: Term][] {
  return table.args.flatMap((key, index): [Term, Term][] => {
    const value = table.args[index + 1];
    return index % 2 === 0 && value ? [[key, value]] : [];
  });
}

export function lowerPropertyName(ctx: Lowering, name: ts.PropertyName, scope: Scope | undefined): Term {
  if (ctx.ts.isComputedPropertyName(name)) return lowerExpression(ctx, name.expression, scope);
  return ctx.terms.constant(ctx.ts.isNumericLiteral(name) ? Number(name.text) : name.text);
}

export function lowerObject(ctx: Lowering, node: ts.ObjectLiteralExpression, scope: Scope | undefined): Term {
  const { ts, terms } = ctx;
  if (node.properties.length > LIMITS.tableEntries) return terms.unknown("past the limit on table entries");
  const entries: [Term, Term][] = [];
  for (const property of node.properties) {
    if (ts.isAccessor(property)) return terms.unknown("an object literal has accessors");
    if (ts.isSpreadAssignment(property)) {
      const spread = lowerExpression(ctx, property.expression, scope);
      if (spread.op !== "record") return terms.unknown("an object is spread");
      entries.push(...entriesOf(spread));
      continue;
    }
    const key = lowerPropertyName(ctx, property.name, scope);
    if (key.sides !== NEITHER) throw new Unsupported("an object is built with an item as its key");
    if (hasBody(ts, property)) entries.push([key, closure(ctx, property, scope)]);
    else if (!ts.isMethodDeclaration(property))
      entries.push([
        key,
        lowerExpression(ctx, ts.isPropertyAssignment(property) ? property.initializer : property.name, scope),
      ]);
  }
  return record(ctx, "object", entries);
}

/** The value for `key` in a literal object or Map, with a test for each entry if the key is not known. */
export function lookUp(ctx: Lowering, table: Term, key: Term): Term {
  const { terms } = ctx;
  const missing = key.op === "const" ? terms.constant(undefined) : terms.make("absent", "", [key], ANY);
  // Object keys are text, so 1 and "1" are one key.
  const equality = table.name === "map" ? "===" : "==";
  const matches = (own: Term): Term => {
    if (own.op === "const" && key.op === "const" && table.name !== "map") {
      return terms.constant(String(own.value) === String(key.value));
    }
    const isFlag = table.name !== "map" && (own.value === "true" || own.value === "false");
    return terms.binary(equality, key, isFlag ? terms.constant(own.value === "true") : own);
  };
  return entriesOf(table).reduce((rest, [own, value]) => terms.cond(matches(own), value, rest), missing);
}

/** A literal object's entries, if they are all constants. */
export function constantFields(table: Term): Record<string, Primitive> | undefined {
  const entries = table.op === "record" ? entriesOf(table) : undefined;
  if (!entries?.every((entry) => entry.every((part) => part.op === "const"))) return undefined;
  return Object.fromEntries(entries.map(([key, value]) => [String(key.value), value.value]));
}
