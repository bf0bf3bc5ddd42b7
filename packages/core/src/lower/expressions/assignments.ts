// Lowers assignments and increments.
import type ts from "typescript";
import { NEITHER, type Term } from "../../ir/term.ts";
import { hasPart } from "../../ir/walk.ts";
import { Unsupported } from "../../limits.ts";
import {
  afterWrites,
  assign,
  belongsToItem,
  type Binding,
  findBinding,
  type Lowering,
  overwrite,
  type Scope,
  valueOf,
} from "../state.ts";
import { destructure } from "../statements/patterns.ts";
import { LOGICAL, operate, shortCircuit } from "./binary.ts";
import { capturedVariable } from "./captured.ts";
import { type Access, isAccess, lowerKey } from "./chains.ts";
import { fieldOf } from "./members.ts";
import { localField } from "./objects.ts";

interface Place {
  readonly read: () => Term;
  /** `accumulates`: the write is `++`, `+=` or the like. */
  readonly write: (value: Term, accumulates: boolean) => void;
}

function placeOf(ctx: Lowering, written: ts.Expression, scope: Scope | undefined): Place {
  const { ts } = ctx;
  let target = written;
  while (ts.isParenthesizedExpression(target) || ts.isNonNullExpression(target) || ts.isAsExpression(target)) {
    target = target.expression;
  }
  if (isAccess(ctx, target)) return fieldPlace(ctx, target, scope);
  if (!ts.isIdentifier(target)) throw new Unsupported("a kind of assignment is not modelled");
  const binding = findBinding(scope, target.text);
  if (!binding) return capturedPlace(ctx, capturedVariable(ctx, target));
  if (binding.outlivesCall) return capturedPlace(ctx, binding.initial);
  return localPlace(ctx, binding);
}

function localPlace(ctx: Lowering, binding: Binding): Place {
  return {
    read: () => valueOf(ctx.assigned, binding),
    write: (value) => {
      assign(ctx, binding, value);
    },
  };
}

function capturedPlace(ctx: Lowering, old: Term): Place {
  return {
    read: () => afterWrites(ctx, old),
    write: (value, accumulates) => {
      if (ctx.phase === "setup") return;
      const { at } = ctx.terms;
      const isCache = old.sides !== NEITHER && !accumulates;
      ctx.notes.push(isCache ? { kind: "cache-write", at, value } : { kind: "captured-write", at, old, value });
      overwrite(ctx, old, value);
    },
  };
}

function fieldPlace(ctx: Lowering, target: Access, scope: Scope | undefined): Place {
  const holder = ctx.lowerExpression(target.expression, scope);
  const key = lowerKey(ctx, target, scope);
  const local = localField(holder, key);
  if (local) return localPlace(ctx, local);
  const old = fieldOf(ctx, holder, key, target);
  if (["record", "list", "select", "builtin"].includes(holder.op))
    throw new Unsupported("a local object is changed in place");
  const isSorted = holder.key === ctx.sortedArray?.key;
  if (!isSorted && !belongsToItem(holder)) return capturedPlace(ctx, old);
  return {
    read: () => afterWrites(ctx, old),
    write: (value, accumulates) => {
      const { at } = ctx.terms;
      if (isSorted) ctx.notes.push({ kind: "array-write", at });
      else if (!accumulates && fillsCache(ctx, target, old, value)) ctx.notes.push({ kind: "cache-write", at, value });
      else ctx.notes.push({ kind: "item-write", at });
      overwrite(ctx, old, value);
    },
  };
}

/** A write to an item is a cache if the item's own method makes it, or if the field is tested first. */
function fillsCache(ctx: Lowering, target: Access, old: Term, value: Term): boolean {
  const { ts } = ctx;
  if (target.expression.kind === ts.SyntaxKind.ThisKeyword) return true;
  if (value.op === "cond" && value.args[0] && hasPart(value.args[0], old)) return true;
  const { parent } = target;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return true;
  const field = ts.isPropertyAccessExpression(target) ? target.name.text : target.argumentExpression.getText();
  const testsField = (node: ts.Node): boolean | undefined => {
    const isLogical = ts.isBinaryExpression(node) && LOGICAL.has(node.operatorToken.getText());
    const test = ts.isIfStatement(node)
      ? node.expression
      : ts.isConditionalExpression(node)
        ? node.condition
        : isLogical
          ? node.left
          : undefined;
    return (test && test.end <= target.pos && test.getText().includes(field)) || ts.forEachChild(node, testsField);
  };
  return testsField(ts.findAncestor(target, ts.isFunctionLike) ?? parent) ?? false;
}

export function lowerAssignment(ctx: Lowering, node: ts.BinaryExpression, scope: Scope | undefined): Term {
  // What stands before the `=`: nothing, or `+`, `??` and so on.
  const operator = (ctx.ts.tokenToString(node.operatorToken.kind) ?? "").slice(0, -1);
  const right = (): Term => ctx.lowerExpression(node.right, scope);
  if (ctx.ts.isArrayLiteralExpression(node.left) || ctx.ts.isObjectLiteralExpression(node.left)) {
    const value = right();
    destructure(ctx, node.left, value, scope, (target, part) => {
      placeOf(ctx, target, scope).write(part, false);
    });
    return value;
  }
  const place = placeOf(ctx, node.left, scope);
  const store = (value: Term, accumulates: boolean): Term => {
    place.write(value, accumulates);
    return value;
  };
  if (operator === "") return store(right(), false);
  if (LOGICAL.has(operator)) return shortCircuit(ctx, operator, place.read(), () => store(right(), false));
  return store(operate(ctx, operator, place.read(), right()), true);
}

export function lowerIncrement(
  ctx: Lowering,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  scope: Scope | undefined,
): Term {
  const { ts, terms } = ctx;
  const place = placeOf(ctx, node.operand, scope);
  const before = place.read();
  const after = terms.binary(node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-", before, terms.constant(1));
  place.write(after, true);
  return ts.isPrefixUnaryExpression(node) ? after : before;
}
