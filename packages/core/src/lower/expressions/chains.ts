// Lowers a run of property reads and calls, such as `a.b?.c()`.
import type ts from "typescript";
import { isBlanketChain } from "../../evidence/values/claims.ts";
import type { Term } from "../../ir/term.ts";
import { isMemberAccess, type MemberAccess } from "../../syntax/nodes.ts";
import { mutate } from "../builtins/mutations.ts";
import { callMember, callValue } from "../calls/calls.ts";
import { type Lowering, type Scope, visiting } from "../state.ts";
import { choose } from "../statements/flow.ts";
import { asserted, narrowed } from "./casts.ts";
import { lowerArguments } from "./literals.ts";
import { lacksMethod, readMember, superMember } from "./members.ts";

type Link = MemberAccess | ts.CallExpression | ts.NonNullExpression;

export function lowerAccessKey(ctx: Lowering, node: MemberAccess, scope: Scope | undefined): Term {
  if (ctx.ts.isPropertyAccessExpression(node)) return ctx.terms.constant(node.name.text);
  return ctx.lowerExpression(node.argumentExpression, scope);
}

/** A named constant is to blame where it is used, not where it is declared. */
export const usedHere = ({ terms }: Lowering, term: Term): Term =>
  term.op === "const" ? terms.constant(term.value, term.detail) : term;

/** A run of property reads and calls. `rest` is the remainder of the run, which `?.` may skip. */
export function lowerChain(
  ctx: Lowering,
  node: Link,
  scope: Scope | undefined,
  rest: (value: Term) => Term = (value) => value,
): Term {
  const { ts, terms } = ctx;
  const withHolder = (link: Link, step: (holder: Term) => Term): Term => {
    const inner = link.expression;
    const go = (holder: Term): Term => rest(visiting(ctx, node, () => step(holder)));
    const onHolder = (holder: Term): Term => {
      if (ts.isNonNullExpression(link)) return go(holder);
      if (!link.questionDotToken) return go(narrowed(ctx, inner, holder));
      const isQuiet = ts.isOptionalChain(link) && isBlanketChain(ts, link, holder, ctx.evidence);
      const skip = (): Term => terms.constant(undefined);
      return choose(ctx, terms.isMissing(holder, { chained: true, isQuiet }), skip, () => go(holder));
    };
    const continuesChain = ts.isOptionalChain(link) && ts.isOptionalChain(inner);
    return continuesChain ? lowerChain(ctx, inner, scope, onHolder) : onHolder(ctx.lowerExpression(inner, scope));
  };

  if (ts.isNonNullExpression(node)) return withHolder(node, (value) => asserted(ctx, value));
  if (!ts.isCallExpression(node)) {
    return withHolder(node, (holder) => usedHere(ctx, readMember(ctx, holder, lowerAccessKey(ctx, node, scope), node)));
  }
  const callee = node.expression;
  const args = (): Term[] => lowerArguments(ctx, node.arguments, scope);
  if (!isMemberAccess(ts, callee)) return withHolder(node, (fn) => callValue(ctx, fn, args(), node));
  return withHolder(callee, (receiver) => {
    const key = lowerAccessKey(ctx, callee, scope);
    if (node.questionDotToken && lacksMethod(ctx, receiver, key)) return terms.constant(undefined);
    const values = args();
    if (callee.expression.kind === ts.SyntaxKind.SuperKeyword) {
      return callValue(ctx, superMember(ctx, receiver, String(key.value), node), values, node);
    }
    const mutation = { target: callee.expression, receiver, method: String(key.value), args: values };
    return mutate(ctx, mutation, scope) ?? callMember(ctx, receiver, key, values, node);
  });
}
