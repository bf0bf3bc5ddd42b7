// Lowers binary and logical operators.
import type ts from "typescript";
import { EQUALITY, isOperator } from "../../ir/operators.ts";
import { isOnly } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import type { Lowering, Scope } from "../state.ts";
import { choose } from "../statements/flow.ts";
import { lowerOperand, toPrimitive, toText } from "./casts.ts";
import { hasProperty, instanceOf } from "./type-tests.ts";

export const LOGICAL: ReadonlySet<string> = new Set(["&&", "||", "??"]);

export function lowerBinary(ctx: Lowering, node: ts.BinaryExpression, scope: Scope | undefined): Term {
  const { ts, terms } = ctx;
  const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
  if (operator === "||") return lowerAlternatives(ctx, node, scope);
  const lower = (child: ts.Expression): Term => ctx.lowerExpression(child, scope);
  if (LOGICAL.has(operator)) return shortCircuit(ctx, operator, lower(node.left), () => lower(node.right));
  if (operator === "," || operator === "instanceof" || operator === "in") {
    const [left, right] = [lower(node.left), lower(node.right)];
    if (operator === ",") return right;
    return operator === "in" ? hasProperty(ctx, right, left) : instanceOf(ctx, left, right);
  }
  const positive = operator.replace("!", "=");
  if (EQUALITY.has(positive)) {
    const same = terms.binary(positive, lower(node.left), lower(node.right));
    return positive === operator ? same : terms.not(same);
  }
  return lowerOperator(ctx, operator, lowerOperand(ctx, node.left, scope), lowerOperand(ctx, node.right, scope));
}

/** `a || b || c` as `a || (b || c)`, the form of every other chain of keys. */
function lowerAlternatives(ctx: Lowering, node: ts.BinaryExpression, scope: Scope | undefined): Term {
  const { ts } = ctx;
  const later: ts.Expression[] = [];
  let first: ts.Expression = node;
  while (ts.isBinaryExpression(first) && first.operatorToken.kind === ts.SyntaxKind.BarBarToken) {
    later.push(first.right);
    first = first.left;
  }
  const from = (current: ts.Expression): Term => {
    const value = ctx.lowerExpression(current, scope);
    const next = later.pop();
    return next ? shortCircuit(ctx, "||", value, () => from(next)) : value;
  };
  return from(first);
}

export function shortCircuit(ctx: Lowering, operator: string, left: Term, right: () => Term): Term {
  if (operator === "||") return choose(ctx, left, () => left, right);
  return choose(ctx, operator === "&&" ? left : ctx.terms.isMissing(left), right, () => left);
}

/** An arithmetic, bitwise or relational operator. */
export function lowerOperator(ctx: Lowering, operator: string, left: Term, right: Term): Term {
  if (!isOperator(operator)) return ctx.terms.unknown("a kind of expression is not modelled");
  const joinsText = operator === "+" && (isOnly(left.shape, "string") || isOnly(right.shape, "string"));
  const convert = (term: Term): Term =>
    joinsText && isOnly(term.shape, "object") ? toText(ctx, term) : toPrimitive(ctx, term);
  return ctx.terms.binary(operator, convert(left), convert(right));
}
