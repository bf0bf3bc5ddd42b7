// Unrolls loops.
import type ts from "typescript";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { knownTruth } from "../../ir/term-builder.ts";
import type { Term } from "../../ir/term.ts";
import { LIMITS, Unsupported } from "../../limits.ts";
import { hasElement } from "../builtins/iteration.ts";
import { entriesOf } from "../expressions/literal-tables.ts";
import { elementAt } from "../expressions/members.ts";
import type { Exit, Flow, Lowering, Scope } from "../state.ts";
import { blockScope } from "../variables.ts";
import { endBreaks, exit, fork, resume, returning } from "./flow.ts";
import { declareVariables } from "./patterns.ts";

interface Loop {
  /** Moves on to a round and gives its test. Nothing means that only the body can end the loop. */
  readonly advance: (round: number) => Term | undefined;
  readonly enter?: (round: number, scope: Scope) => void;
}

function describeLoop(ctx: Lowering, node: ts.IterationStatement, scope: Scope): Loop {
  const { ts } = ctx;
  const lower = (expression: ts.Expression): Term => ctx.lowerExpression(expression, scope);
  const test = (condition: ts.Expression | undefined): Term | undefined =>
    condition && condition.kind !== ts.SyntaxKind.TrueKeyword ? lower(condition) : undefined;
  if (ts.isWhileStatement(node)) return { advance: () => test(node.expression) };
  if (ts.isDoStatement(node)) return { advance: (round) => (round > 0 ? test(node.expression) : undefined) };
  if (ts.isForStatement(node)) {
    const { initializer, incrementor, condition } = node;
    if (initializer && ts.isVariableDeclarationList(initializer)) declareVariables(ctx, initializer, scope);
    else if (initializer) lower(initializer);
    return {
      advance: (round) => {
        if (round > 0 && incrementor) lower(incrementor);
        return test(condition);
      },
    };
  }
  const { initializer, expression } = node as ts.ForInOrOfStatement;
  const list = visitedList(ctx, lower(expression), ts.isForInStatement(node));
  if (!list || !ts.isVariableDeclarationList(initializer))
    throw new Unsupported("a loop goes over something other than a list");
  return {
    advance: (round) => hasElement(ctx, list, round),
    enter: (round, inner) => {
      declareVariables(ctx, initializer, inner, elementAt(ctx, list, round));
    },
  };
}

function visitedList({ terms }: Lowering, source: Term, overKeys: boolean): Term | undefined {
  if (source.op === "record") {
    const entries = entriesOf(source);
    return terms.list(overKeys ? entries.map(([key]) => key) : entries.map((entry) => terms.list(entry)));
  }
  const isList = isOnly(source.shape, "list") || isOnly(source.shape, "string") || mayBe(source.shape, "any");
  return isList && !overKeys ? source : undefined;
}

/** Unrolls a loop. Items that would need more rounds than the limit are left out of the search. */
export function lowerLoop(ctx: Lowering, node: ts.IterationStatement, scope: Scope, label: string | undefined): Flow {
  const loop = describeLoop(ctx, node, scope);
  const repeats = (open: Exit): boolean =>
    open.kind === "next" || (open.kind === "continue" && (open.label === undefined || open.label === label));
  let openRounds = 0;
  const lowerRound = (round: number): Flow => {
    const test = loop.advance(round);
    if (!test || knownTruth(test) === undefined) openRounds++;
    const body = (): Flow => {
      if (openRounds > LIMITS.loopRounds || round >= LIMITS.fixedLoopRounds)
        return returning(ctx, ctx.terms.abort("cut"));
      const inner = blockScope(scope);
      loop.enter?.(round, inner);
      return ctx.lowerStatement(node.statement, inner);
    };
    return test ? fork(ctx, test, body, () => exit(ctx, "break")) : body();
  };
  const start = exit(ctx, "next");
  let last: Flow | undefined = start;
  for (let round = 0; last; round++) last = resume(ctx, last, repeats, () => lowerRound(round));
  return endBreaks(ctx, start);
}
