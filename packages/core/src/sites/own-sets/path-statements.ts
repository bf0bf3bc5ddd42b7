// Follows each path through the statements of a set's method, going round each loop at most once.
import type ts from "typescript";
import { type FunctionNode, lastName, parametersOf } from "../../syntax/nodes.ts";
import { fieldOf, followTest } from "./path-expressions.ts";
import {
  constant,
  countStep,
  evaluateAll,
  kept,
  type Known,
  type Outcome,
  type PathState,
  type PathWalk,
  repeating,
  tested,
  UNKNOWN,
  withVariable,
} from "./path-values.ts";

interface Exit {
  readonly by: "next" | "break" | "continue" | "return";
  readonly state: PathState;
  readonly value?: Known;
}

const next = (state: PathState): Exit => ({ by: "next", state });

function bind(walk: PathWalk, name: ts.BindingName, value: Known, before: PathState): PathState {
  const { ts } = walk;
  if (ts.isIdentifier(name)) return withVariable(before, name.text, value);
  return [...name.elements].reduce((state, element, index) => {
    if (ts.isOmittedExpression(element)) return state;
    const key = ts.isArrayBindingPattern(name) ? String(index) : lastName(ts, element.propertyName ?? element.name);
    return bind(walk, element.name, fieldOf(value, key), state);
  }, before);
}

function declare(walk: PathWalk, { declarations }: ts.VariableDeclarationList, start: PathState): PathState[] {
  return declarations.reduce(
    (states, { name, initializer }) =>
      states.flatMap((before) =>
        initializer
          ? walk.evaluate(initializer, before).map(([value, state]) => bind(walk, name, kept(value, state), state))
          : bind(walk, name, UNKNOWN, before),
      ),
    [start],
  );
}

function inTurn(walk: PathWalk, statements: readonly ts.Statement[], start: PathState): Exit[] {
  return statements.reduce(
    (exits, statement) => exits.flatMap((exit) => (exit.by === "next" ? follow(walk, statement, exit.state) : exit)),
    [next(start)],
  );
}

function followLoop(walk: PathWalk, loop: ts.IterationStatement, before: PathState): Exit[] {
  const { ts } = walk;
  const { initializer } = loop as Partial<ts.ForStatement>;
  const starts =
    initializer && ts.isVariableDeclarationList(initializer) ? declare(walk, initializer, before) : [before];
  const test = ts.isWhileStatement(loop) ? loop.expression : ts.isForStatement(loop) ? loop.condition : undefined;
  const entries = starts.flatMap((state): Outcome<boolean>[] =>
    test ? followTest(walk, test, state) : [[true, state]],
  );
  const insertsBefore = walk.inserts;
  const exits = entries.flatMap(([enters, state]): Exit[] =>
    enters ? follow(walk, loop.statement, state) : [{ by: "break", state }],
  );
  const goesOn = ({ by }: Exit): boolean => by === "next" || by === "continue";
  // A later round may insert what this one did not.
  if (walk.inserts > insertsBefore && exits.some((exit) => goesOn(exit) && exit.state.isTied)) walk.insertsOnTie = true;
  return exits.map((exit) => (exit.by === "return" ? exit : next(exit.state)));
}

function followSwitch(
  walk: PathWalk,
  { expression, caseBlock: { clauses } }: ts.SwitchStatement,
  before: PathState,
): Exit[] {
  const { ts } = walk;
  const from = (index: number, state: PathState): Exit[] =>
    inTurn(walk, index < 0 ? [] : clauses.slice(index).flatMap(({ statements }) => [...statements]), state).map(
      (exit) => (exit.by === "break" ? next(exit.state) : exit),
    );
  const tryFrom = (index: number, value: Known, start: PathState): Exit[] => {
    const clause = clauses[index];
    if (!clause) return from(clauses.findIndex(ts.isDefaultClause), start);
    if (!ts.isCaseClause(clause)) return tryFrom(index + 1, value, start);
    return walk
      .evaluate(clause.expression, start)
      .flatMap(([label, state]) => tested(walk, (a, b) => a === b, value, label, state))
      .flatMap(([matches, state]) => (matches ? from(index, state) : tryFrom(index + 1, value, state)));
  };
  return walk.evaluate(expression, before).flatMap(([value, state]) => tryFrom(0, value, state));
}

function follow(walk: PathWalk, node: ts.Statement, before: PathState): Exit[] {
  const { ts } = walk;
  countStep(walk);
  if (ts.isBlock(node)) return inTurn(walk, node.statements, before);
  if (ts.isExpressionStatement(node)) return walk.evaluate(node.expression, before).map(([, state]) => next(state));
  if (ts.isVariableStatement(node)) return declare(walk, node.declarationList, before).map(next);
  if (ts.isIterationStatement(node, false)) return repeating(walk, () => followLoop(walk, node, before));
  if (ts.isSwitchStatement(node)) return followSwitch(walk, node, before);
  if (ts.isLabeledStatement(node)) return follow(walk, node.statement, before);
  if (ts.isTryStatement(node)) return follow(walk, node.tryBlock, before);
  if (ts.isBreakOrContinueStatement(node))
    return [{ by: ts.isBreakStatement(node) ? "break" : "continue", state: before }];
  // A set that throws on a tie loses nothing unseen.
  if (ts.isThrowStatement(node)) return [];
  if (ts.isIfStatement(node)) {
    return followTest(walk, node.expression, before).flatMap(([holds, state]) => {
      const branch = holds ? node.thenStatement : node.elseStatement;
      return branch ? follow(walk, branch, state) : next(state);
    });
  }
  if (!ts.isReturnStatement(node)) return [next(before)];
  return evaluateAll(walk, node.expression ? [node.expression] : [], before).map(([[value], state]) => ({
    by: "return",
    state,
    ...(value && { value }),
  }));
}

export function followFunction(
  walk: PathWalk,
  code: FunctionNode,
  given: readonly Known[],
  before: PathState,
  isCallback = false,
): Outcome[] {
  const { ts } = walk;
  const { body } = code;
  if (!body) return [[UNKNOWN, before]];
  const start = parametersOf(ts, code).reduce(
    (state, { name }, index) => bind(walk, name, given[index] ?? UNKNOWN, state),
    isCallback ? before : { ...before, variables: new Map<string, Known>() },
  );
  walk.active.add(code);
  const outcomes = ts.isBlock(body)
    ? follow(walk, body, start).map(({ value, state }): Outcome => [value ?? constant(undefined), state])
    : walk.evaluate(body, start);
  walk.active.delete(code);
  return outcomes.map(([value, state]) => [
    kept(value, state),
    isCallback ? state : { ...state, variables: before.variables },
  ]);
}
