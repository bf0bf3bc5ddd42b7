// Lowers regular expressions, and the state that a `g` or `y` flag gives them.
import { valueOf } from "../../flow/names.ts";
import { assignmentsToField, type Write } from "../../flow/writes.ts";
import { BUILTINS, isTamePattern } from "../../ir/builtins.ts";
import { ANY } from "../../ir/shape.ts";
import { isConst, NEITHER, type Term } from "../../ir/term.ts";
import { memoize } from "../../memo.ts";
import { contains, isMemberAccess, repeatedPart } from "../../syntax/nodes.ts";
import { assign, type Binding, heldValue, type Lowering, realNode } from "../state.ts";

const KEEPS_STATE = /\/\w*[gy]\w*$/;

export function pattern(ctx: Lowering, literal: string, isUnread = false): Term {
  return ctx.terms.make("pattern", literal, [], ANY, { isUnread, outlivesCall: ctx.phase === "setup" });
}

export const isRunnablePattern = (term: Term): boolean => !term.detail.isUnread && isTamePattern(term.name);

/** `new RegExp(source, flags)`. With a source that is not known, only the flags can matter. */
export function constructPattern(ctx: Lowering, [source, flags]: readonly Term[]): Term | undefined {
  const letters = !flags || isConst(flags, undefined) ? "" : flags.value;
  if (source?.sides !== NEITHER || typeof letters !== "string") return undefined;
  if (typeof source.value === "string") return pattern(ctx, `/${source.value}/${letters}`);
  return /[gy]/.test(letters) ? pattern(ctx, `/${String(source.key)}/${letters}`, true) : undefined;
}

/** The texts that one object has been run on, which decide its `lastIndex`. */
const historyOf = memoize((_pattern: Term, ctx: Lowering): Binding => ({ initial: ctx.terms.list([]) }));

/** A loop runs until there is no match, which resets the state, and so does setting `lastIndex`. */
function mayBeReset(ctx: Lowering, receiver: Term): boolean {
  const { ts, host } = ctx;
  const { node } = ctx.terms.at;
  const around = repeatedPart(ts, node);
  const mayBeReceiver = ({ reference }: Write): boolean => {
    const made = isMemberAccess(ts, reference) ? valueOf(host, reference.expression, "program") : reference;
    return !ts.isRegularExpressionLiteral(made) || contains(realNode(ctx, receiver.at.node), made);
  };
  const isInLoop = around !== undefined && !ts.isFunctionLike(around) && !ts.isForOfStatement(around);
  return isInLoop || assignmentsToField(ts, realNode(ctx, node).getSourceFile(), "lastIndex").some(mayBeReceiver);
}

export function callPattern(ctx: Lowering, receiver: Term, name: string, [text]: readonly Term[]): Term | undefined {
  const { terms } = ctx;
  if (!text || !BUILTINS.has(`pattern.${name}`)) return undefined;
  const run = (...history: Term[]): Term | undefined =>
    isRunnablePattern(receiver) ? terms.builtin(`pattern.${name}`, [receiver, text, ...history]) : undefined;
  if (!KEEPS_STATE.test(receiver.name)) return run();
  if (ctx.phase === "setup" || mayBeReset(ctx, receiver)) return undefined;
  if (receiver.detail.outlivesCall) {
    if (text.sides !== NEITHER) ctx.notes.push({ kind: "pattern-state", at: terms.at });
    return run();
  }
  const binding = historyOf(receiver, ctx);
  const history = heldValue(ctx.assigned, binding);
  assign(ctx, binding, terms.builtin("seq.concat", [history, terms.list([text])]));
  return history === binding.initial ? run() : run(history);
}
