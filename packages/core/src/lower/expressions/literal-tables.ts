// Builds and reads objects and Maps whose entries are written out.
import type ts from "typescript";
import { ANY, isOfLiterals, literalsIn, type Primitive } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import type { Lowering, Scope } from "../state.ts";

export function record(ctx: Lowering, kind: "object" | "map" | "promise", entries: readonly (readonly Term[])[]): Term {
  return ctx.terms.make("record", kind, entries.flat(), ANY);
}

export function entriesOf(table: Term): [key: Term, value: Term][] {
  return table.args.flatMap((key, index): [Term, Term][] => {
    const value = table.args[index + 1];
    return index % 2 === 0 && value ? [[key, value]] : [];
  });
}

export function lowerPropertyName(ctx: Lowering, name: ts.PropertyName, scope: Scope | undefined): Term {
  if (ctx.ts.isComputedPropertyName(name)) return ctx.lowerExpression(name.expression, scope);
  return ctx.terms.constant(ctx.ts.isNumericLiteral(name) ? Number(name.text) : name.text);
}

/** Whether the key's type lists its values, and the table lacks one of them. */
function hasGap(table: Term, { shape, sides }: Term): boolean {
  if (sides === NEITHER || !isOfLiterals(shape)) return false;
  const keys = entriesOf(table).map(([own]) => own);
  const listed = new Set(keys.map(({ value }) => String(value)));
  const lacks = (value: Primitive): boolean => value != null && !listed.has(String(value));
  return keys.every(({ op }) => op === "const") && literalsIn(shape).some(lacks);
}

/** A default for one table's look-up says nothing of a table with other keys, so their failures are two terms. */
function failedLookUp({ terms }: Lowering, table: Term, key: Term): Term {
  const listed = entriesOf(table).map(([own]) => String(own.value));
  return terms.make("absent", hasGap(table, key) ? "gap" : "", [key, terms.constant(listed.sort().join())], ANY);
}

/** The value for `key` in a literal object or Map, with a test for each entry if the key is not known. */
export function lookUp(ctx: Lowering, table: Term, key: Term): Term {
  const { terms } = ctx;
  const missing = key.op === "const" ? terms.constant(undefined) : failedLookUp(ctx, table, key);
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
