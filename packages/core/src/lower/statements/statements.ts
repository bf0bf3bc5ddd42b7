// Lowers each kind of statement.
import type ts from "typescript";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { knownTruth } from "../../ir/term-builder.ts";
import { HAS_THROW, isAbort, isConst, partsOfCond, type Term } from "../../ir/term.ts";
import { LIMITS, Unsupported } from "../../limits.ts";
import { hasBody, isAssignment, isFunctionLiteral, unwrap } from "../../syntax/nodes.ts";
import { hasElement } from "../builtins/iteration.ts";
import { closure } from "../calls/inlining.ts";
import { lowerClass } from "../expressions/classes.ts";
import { entriesOf } from "../expressions/literal-tables.ts";
import { elementAt } from "../expressions/members.ts";
import { withMembers } from "../expressions/objects.ts";
import { blockScope, declare, type Exit, type Flow, type Lowering, type Scope, visiting } from "../state.ts";
import { endBreaks, exit, fork, goesOn, resume, returning } from "./flow.ts";
import { declareVariables } from "./patterns.ts";

export function lowerStatements(ctx: Lowering, statements: readonly ts.Statement[], scope: Scope): Flow {
  for (const statement of statements) {
    if (ctx.ts.isFunctionDeclaration(statement) && statement.name && hasBody(ctx.ts, statement)) {
      declare(ctx, scope, statement.name.text, closure(ctx, statement, scope));
    }
  }
  const start = exit(ctx, "next");
  let last: Flow | undefined = start;
  for (const statement of statements) {
    last = resume(ctx, last, goesOn, () => lowerStatement(ctx, statement, scope));
    if (!last) break;
  }
  return start;
}

function lowerStatement(ctx: Lowering, node: ts.Statement, scope: Scope, label?: string): Flow {
  return visiting(ctx, node, () => lowerByKind(ctx, node, scope, label));
}

function lowerByKind(ctx: Lowering, node: ts.Statement, scope: Scope, label: string | undefined): Flow {
  const { ts, terms } = ctx;
  if (ts.isReturnStatement(node)) {
    const value = node.expression && ctx.lowerExpression(node.expression, scope);
    return returning(ctx, value && !isConst(value, undefined) ? value : terms.constant(undefined, { implicit: true }));
  }
  if (ts.isThrowStatement(node)) return returning(ctx, terms.abort("throw"));
  if (ts.isBreakOrContinueStatement(node))
    return exit(ctx, ts.isBreakStatement(node) ? "break" : "continue", node.label?.text);
  const next = (): Flow => exit(ctx, "next");
  if (ts.isVariableStatement(node)) {
    declareVariables(ctx, node.declarationList, scope);
    return next();
  }
  if (ts.isIfStatement(node)) {
    const branch = (body: ts.Statement | undefined) => (): Flow => (body ? lowerStatement(ctx, body, scope) : next());
    const test = ctx.lowerExpression(node.expression, scope);
    return fork(ctx, test, branch(node.thenStatement), branch(node.elseStatement));
  }
  if (ts.isBlock(node)) return lowerStatements(ctx, node.statements, blockScope(scope));
  if (ts.isSwitchStatement(node)) return lowerSwitch(ctx, node, blockScope(scope));
  const isLoop = ts.isIterationStatement(node, false);
  if (ts.isClassDeclaration(node) && node.name) {
    declare(ctx, scope, node.name.text, lowerClass(ctx, node, scope));
    return next();
  }
  if (ctx.phase === "setup" && ts.isExpressionStatement(node)) addMethod(ctx, node.expression, scope);
  // Whatever these change before the sort is treated as a captured value.
  if (ctx.phase === "setup" && (isLoop || ts.isExpressionStatement(node))) return next();
  if (isLoop) return lowerLoop(ctx, node, blockScope(scope), label);
  if (ts.isExpressionStatement(node)) {
    const rejected = throwsWhen(ctx, ctx.lowerExpression(node.expression, scope));
    return fork(ctx, rejected, () => returning(ctx, ctx.terms.abort("throw")), next);
  }
  if (ts.isLabeledStatement(node)) {
    return endBreaks(ctx, lowerStatement(ctx, node.statement, scope, node.label.text), node.label.text);
  }
  if (ts.isTryStatement(node) && !node.finallyBlock) {
    ctx.notes.push({ kind: "catch", at: ctx.terms.at });
    return lowerStatement(ctx, node.tryBlock, scope);
  }
  const hasNoEffect =
    ts.isFunctionDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
  if (hasNoEffect || ts.isEmptyStatement(node) || ts.isDebuggerStatement(node)) return next();
  throw new Unsupported("a kind of statement is not modelled");
}

/** `compare.reversed = () => …`, by which a builder gives methods to the function that it has just made. */
function addMethod(ctx: Lowering, node: ts.Expression, scope: Scope): void {
  const { ts, terms } = ctx;
  if (!isAssignment(ts, node) || !ts.isPropertyAccessExpression(node.left) || !isFunctionLiteral(ts, node.right))
    return;
  const holder = unwrap(ts, node.left.expression);
  const binding = ts.isIdentifier(holder) ? scope.names.get(holder.text) : undefined;
  if (!ts.isIdentifier(holder) || binding?.initial.op !== "function" || !scope.owner) return;
  const method: [Term, Term] = [terms.constant(node.left.name.text), closure(ctx, node.right, scope)];
  scope.names.set(holder.text, { ...binding, initial: withMembers(ctx, binding.initial, [method]) });
}

/** When a call made only for its checks, such as `assertValid(a)`, throws. */
function throwsWhen(ctx: Lowering, root: Term): Term {
  const { terms } = ctx;
  const done = new Map<number, Term>();
  const visit = (term: Term): Term => {
    if (!(term.flags & HAS_THROW) || term.op !== "cond") return terms.constant(isAbort(term, "throw"));
    const [test, yes, no] = partsOfCond(term);
    const when = done.get(term.key) ?? terms.cond(test, visit(yes), visit(no));
    done.set(term.key, when);
    return when;
  };
  return visit(root);
}

function lowerSwitch(ctx: Lowering, node: ts.SwitchStatement, scope: Scope): Flow {
  const { ts, terms } = ctx;
  const { clauses } = node.caseBlock;
  const subject = ctx.lowerExpression(node.expression, scope);
  const labelFor = (clause: ts.Node): string => `case ${String(clause.pos)}`;
  const fallback = clauses.find(ts.isDefaultClause);
  const cases = clauses.filter(ts.isCaseClause);
  const dispatch = (index: number): Flow => {
    const clause = cases[index];
    if (!clause) return exit(ctx, "break", fallback && labelFor(fallback));
    return visiting(ctx, clause.expression, () => {
      const matches = terms.binary("===", subject, ctx.lowerExpression(clause.expression, scope));
      const enter = (): Flow => exit(ctx, "break", labelFor(clause));
      return fork(ctx, matches, enter, () => dispatch(index + 1));
    });
  };
  const flow = dispatch(0);
  for (const clause of clauses) {
    const enters = (open: Exit): boolean => goesOn(open) || open.label === labelFor(clause);
    resume(ctx, flow, enters, () => lowerStatements(ctx, clause.statements, scope));
  }
  return endBreaks(ctx, flow);
}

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
function lowerLoop(ctx: Lowering, node: ts.IterationStatement, scope: Scope, label: string | undefined): Flow {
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
      return lowerStatement(ctx, node.statement, inner);
    };
    return test ? fork(ctx, test, body, () => exit(ctx, "break")) : body();
  };
  const start = exit(ctx, "next");
  let last: Flow | undefined = start;
  for (let round = 0; last; round++) last = resume(ctx, last, repeats, () => lowerRound(round));
  return endBreaks(ctx, start);
}
