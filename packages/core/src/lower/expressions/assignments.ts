// Lowers assignments and increments.
import type ts from "typescript";
import { NEITHER, type Note, type Term } from "../../ir/term.ts";
import { hasPart } from "../../ir/walk.ts";
import { Unsupported } from "../../limits.ts";
import { operatorOf } from "../../syntax/expressions.ts";
import { isMemberAccess, isThis, type MemberAccess, unwrap } from "../../syntax/nodes.ts";
import {
  assign,
  belongsToItem,
  type Binding,
  findBinding,
  heldValue,
  type Lowering,
  overlayOf,
  type Scope,
} from "../state.ts";
import { LOGICAL, lowerOperator, shortCircuit } from "./binary.ts";
import { capturedVariable } from "./captured.ts";
import { lowerAccessKey } from "./chains.ts";
import { lowerPropertyName } from "./literal-tables.ts";
import { readField } from "./members.ts";
import { localField } from "./objects.ts";

/** Something that can be assigned to. */
interface Place {
  readonly binding: Binding;
  /** For one that outlives the comparison. `accumulates`: the write is `++`, `+=` or the like. */
  readonly noteFor?: (value: Term, accumulates: boolean) => Note;
}

function store(ctx: Lowering, { binding, noteFor }: Place, value: Term, accumulates = false): Term {
  if (noteFor && ctx.phase === "setup") return value;
  if (noteFor) ctx.notes.push(noteFor(value, accumulates));
  assign(ctx, binding, value);
  return value;
}

function placeOf(ctx: Lowering, written: ts.Expression, scope: Scope | undefined): Place {
  const { ts } = ctx;
  const target = unwrap(ts, written);
  if (isMemberAccess(ts, target)) return fieldPlace(ctx, target, scope);
  if (!ts.isIdentifier(target)) throw new Unsupported("a kind of assignment is not modelled");
  const binding = findBinding(scope, target.text);
  if (binding && !binding.outlivesCall) return { binding };
  return capturedPlace(ctx, binding?.initial ?? capturedVariable(ctx, target));
}

function capturedPlace(ctx: Lowering, old: Term): Place {
  const { at } = ctx.terms;
  const noteFor = (value: Term, accumulates: boolean): Note =>
    old.sides !== NEITHER && !accumulates
      ? { kind: "cache-write", at, value }
      : { kind: "captured-write", at, old, value };
  return { binding: overlayOf(ctx, old), noteFor };
}

function fieldPlace(ctx: Lowering, target: MemberAccess, scope: Scope | undefined): Place {
  const { at } = ctx.terms;
  const holder = ctx.lowerExpression(target.expression, scope);
  const key = lowerAccessKey(ctx, target, scope);
  const local = localField(holder, key);
  if (local) return { binding: local };
  const old = readField(ctx, holder, key, target);
  if (["record", "list", "select", "builtin"].includes(holder.op))
    throw new Unsupported("a local object is changed in place");
  const isSorted = holder.key === ctx.sortedArray?.key;
  if (!isSorted && !belongsToItem(holder)) return capturedPlace(ctx, old);
  // A write to an item is a cache if the item's own method makes it, or if an earlier test names the field.
  const fillsCache = (): boolean => isThis(ctx.ts, target.expression) || ctx.tests.some((test) => hasPart(test, key));
  const noteFor = (value: Term, accumulates: boolean): Note => {
    if (isSorted) return { kind: "array-write", at };
    return !accumulates && fillsCache() ? { kind: "cache-write", at, value } : { kind: "item-write", at };
  };
  return { binding: overlayOf(ctx, old), noteFor };
}

/** `[x, y] = value` or `({ x } = value)`. */
function destructure(ctx: Lowering, target: ts.Expression, value: Term, scope: Scope | undefined): void {
  const { ts, terms } = ctx;
  if (ts.isArrayLiteralExpression(target)) {
    for (const [index, element] of target.elements.entries())
      destructure(ctx, element, ctx.readMember(value, terms.constant(index)), scope);
  } else if (ts.isObjectLiteralExpression(target)) {
    for (const property of target.properties) {
      const isPlain =
        ts.isPropertyAssignment(property) || (ts.isShorthandPropertyAssignment(property) && !property.equalsToken);
      if (!isPlain) throw new Unsupported("a kind of assignment is not modelled");
      const part = ctx.readMember(value, lowerPropertyName(ctx, property.name, scope));
      destructure(ctx, ts.isPropertyAssignment(property) ? property.initializer : property.name, part, scope);
    }
  } else if (!ts.isOmittedExpression(target)) store(ctx, placeOf(ctx, target, scope), value);
}

export function lowerAssignment(ctx: Lowering, node: ts.BinaryExpression, scope: Scope | undefined): Term {
  // What stands before the `=`: nothing, or `+`, `??` and so on.
  const operator = operatorOf(node).slice(0, -1);
  const right = (): Term => ctx.lowerExpression(node.right, scope);
  if (ctx.ts.isArrayLiteralExpression(node.left) || ctx.ts.isObjectLiteralExpression(node.left)) {
    const value = right();
    destructure(ctx, node.left, value, scope);
    return value;
  }
  const place = placeOf(ctx, node.left, scope);
  if (operator === "") return store(ctx, place, right());
  const before = heldValue(ctx.assigned, place.binding);
  if (LOGICAL.has(operator)) return shortCircuit(ctx, operator, before, () => store(ctx, place, right()));
  return store(ctx, place, lowerOperator(ctx, operator, before, right()), true);
}

export function lowerIncrement(
  ctx: Lowering,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  scope: Scope | undefined,
): Term {
  const { ts, terms } = ctx;
  const place = placeOf(ctx, node.operand, scope);
  const before = heldValue(ctx.assigned, place.binding);
  const after = terms.binary(node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-", before, terms.constant(1));
  store(ctx, place, after, true);
  return ts.isPrefixUnaryExpression(node) ? after : before;
}
