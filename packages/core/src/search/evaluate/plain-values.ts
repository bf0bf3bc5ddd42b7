// Converts the search's values to the ones that JavaScript's operators take.
import type { Plain } from "../../ir/builtins.ts";
import { UtcDate } from "../../ir/calendar.ts";
import { kindOfPrimitive, type Primitive, type Variant } from "../../ir/shape.ts";
import type { Inputs } from "./inputs.ts";
import { ABSENT, Instance, PROMISE, Ref, REJECTED, UNMODELLED, type Value } from "../../ir/scenes/subject.ts";

/** `numeric`: the operator wants a number. */
export function toPrimitive(inputs: Inputs, value: Value, numeric: boolean): Primitive {
  if (value === ABSENT) throw REJECTED;
  if (value === PROMISE) return NaN;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return value.getTime();
  if (value instanceof Ref && value.variant.kind === "date") return value.time;
  if (value instanceof Ref && value.variant.kind === "object") {
    if (numeric && (value.variant.isPlain() || value.variant.isCallable())) return NaN;
    throw UNMODELLED;
  }
  return String(toPlain(inputs, value));
}

/** A value as a built-in takes it, with any list read in full. */
export function toPlain(inputs: Inputs, value: Value): Plain {
  if (value === ABSENT) throw REJECTED;
  if (value === PROMISE || value instanceof Instance) throw UNMODELLED;
  if (Array.isArray(value)) return value.map((element) => toPlain(inputs, element));
  if (!(value instanceof Ref)) return value;
  if (value.variant.kind === "date") return new UtcDate(value.time);
  if (value.variant.kind === "list") return toPlain(inputs, inputs.elements(value));
  throw UNMODELLED;
}

export function patternOf(literal: string): RegExp {
  const end = literal.lastIndexOf("/");
  try {
    return new RegExp(literal.slice(1, end), literal.slice(end + 1));
  } catch {
    throw UNMODELLED;
  }
}

export function variantOf(value: Value): Variant {
  if (value instanceof Ref) return value.variant;
  if (value instanceof Date) return { kind: "date" };
  if (typeof value === "object" && value !== null) return { kind: "any" };
  return { kind: "literal", value: typeof value === "symbol" ? undefined : value };
}

export function typeName(value: Value): string {
  if (value instanceof Ref)
    return value.variant.kind === "object" && value.variant.isCallable() ? "function" : "object";
  if (typeof value === "symbol") return value === ABSENT ? "undefined" : "object";
  return typeof value === "object" || value === undefined ? typeof value : kindOfPrimitive(value);
}
