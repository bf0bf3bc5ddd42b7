// Follows each path through an expression in a set's method.
import type ts from "typescript";
import { isSameReference } from "../../flow/access-paths.ts";
import {
  isAssignmentOperator,
  isMemberAccess,
  isWritten,
  lastName,
  unwrap,
  valueOfMember,
} from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import { followCall } from "./path-calls.ts";
import {
  carriesItem,
  constant,
  countStep,
  evaluateAll,
  FOUND,
  inserted,
  ITEM,
  kept,
  type Known,
  type Outcome,
  PART,
  type PathState,
  type PathWalk,
  RELATIONS,
  tested,
  truthOf,
  UNKNOWN,
  withVariable,
} from "./path-values.ts";
import type { OrderSource } from "./set-code.ts";

const asValues = (answers: readonly Outcome<boolean>[]): Outcome[] =>
  answers.map(([answer, state]) => [constant(answer), state]);

export function followTest(walk: PathWalk, test: ts.Expression, before: PathState): Outcome<boolean>[] {
  return walk.evaluate(test, before).flatMap(([value, state]) => truthOf(value, state));
}

export function fieldOf(holder: Known, name: string | undefined): Known {
  if (holder.kind === "made") return holder.fields.get(name ?? "") ?? (holder.holdsItem ? ITEM : UNKNOWN);
  return holder.kind === "item" ? PART : UNKNOWN;
}

function made(
  walk: PathWalk,
  names: readonly string[],
  parts: readonly ts.Expression[],
  before: PathState,
  isInstance = false,
): Outcome[] {
  return evaluateAll(walk, parts, before).map(([values, state]) => {
    const fields = new Map(names.map((name, index) => [name, kept(values[index] ?? UNKNOWN, state)]));
    return [{ kind: "made", fields, holdsItem: values.some(carriesItem), isInstance }, state];
  });
}

/** Whether adding to this field counts an item in: `this.size++`, or `entry.times++` on the entry that tied. */
function isTally({ ts }: PathWalk, target: ts.Expression, { isTied, isDelegated }: PathState): boolean {
  if (!isMemberAccess(ts, target)) return false;
  const isOwn = target.expression.kind === ts.SyntaxKind.ThisKeyword;
  if (isOwn && isDelegated) return false;
  return (isTied && !isOwn) || /^[_#]*(?:size|count|length)_?$/.test(lastName(ts, target) ?? "");
}

function assigned(
  walk: PathWalk,
  { left, operatorToken, right }: ts.BinaryExpression,
  value: Known,
  state: PathState,
): Outcome[] {
  const { ts } = walk;
  const target = unwrap(ts, left);
  const isSum = ts.isBinaryExpression(right) && right.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const addsUp =
    operatorToken.kind === ts.SyntaxKind.PlusEqualsToken || (isSum && isSameReference(walk.host, left, right.left));
  if (addsUp && isTally(walk, target, state)) return inserted(walk, state);
  const isLocal = ts.isIdentifier(target) && state.variables.has(target.text);
  if (isLocal) {
    const isPlain = operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return [[value, withVariable(state, target.text, isPlain ? kept(value, state) : UNKNOWN)]];
  }
  // `this.entries[index] = { key, value }` overwrites, and `node[side] = new Node(key)` adds.
  const store = ts.isElementAccessExpression(target) ? unwrap(ts, target.expression) : undefined;
  const isOwnField =
    store && ts.isPropertyAccessExpression(store) && store.expression.kind === ts.SyntaxKind.ThisKeyword;
  const isSlot =
    store &&
    (isOwnField === true ||
      (ts.isIdentifier(store) && walk.host.checker.isArrayType(typeAt(walk.host.checker, store))));
  if (isSlot && (value === ITEM || value.kind === "made"))
    walk.slotWrites.set(target, (walk.slotWrites.get(target) ?? new Set<boolean>()).add(state.isTied));
  return value.kind === "made" && value.holdsItem && !isSlot ? inserted(walk, state) : [[value, state]];
}

function followBinary(walk: PathWalk, node: ts.BinaryExpression, before: PathState): Outcome[] {
  const { ts } = walk;
  const operator = node.operatorToken.getText();
  if (isAssignmentOperator(ts, node.operatorToken.kind))
    return walk.evaluate(node.right, before).flatMap(([value, state]) => assigned(walk, node, value, state));
  if (operator === "&&" || operator === "||") {
    return walk.evaluate(node.left, before).flatMap(([value, after]) =>
      truthOf(value, after).flatMap(([holds, state]): Outcome[] => {
        if (holds === (operator === "&&")) return walk.evaluate(node.right, state);
        return [[value.kind === "unknown" || value.kind === "item" ? constant(holds) : value, state]];
      }),
    );
  }
  const relation = RELATIONS.get(operator);
  return evaluateAll(walk, [node.left, node.right], before).flatMap(
    ([[left = UNKNOWN, right = UNKNOWN], state]): Outcome[] => {
      // The index of an entry that was found is within the array.
      if (relation && left.kind === "found" && /^(?:length|size)$/.test(lastName(ts, node.right) ?? ""))
        return [[constant(relation(0, 1)), state]];
      if (relation) return asValues(tested(walk, relation, left, right, state));
      if (operator === "??") return [[left.kind === "constant" && left.value == null ? right : left, state]];
      // `-low - 1`
      if (operator === "-" && left.kind === "constant" && Number(left.value) < 0) return [[left, state]];
      return [[operator === "," ? right : UNKNOWN, state]];
    },
  );
}

function literalValue({ ts }: PathWalk, node: ts.Expression): Known | undefined {
  const { TrueKeyword, FalseKeyword, NullKeyword, MinusToken } = ts.SyntaxKind;
  if (ts.isNumericLiteral(node)) return constant(Number(node.text));
  if (ts.isStringLiteralLike(node)) return constant(node.text);
  if (node.kind === TrueKeyword || node.kind === FalseKeyword) return constant(node.kind === TrueKeyword);
  if (node.kind === NullKeyword || (ts.isIdentifier(node) && node.text === "undefined")) return constant(undefined);
  const isNegative =
    ts.isPrefixUnaryExpression(node) && node.operator === MinusToken && ts.isNumericLiteral(node.operand);
  return isNegative ? constant(-Number(node.operand.getText())) : undefined;
}

/** A comparator is told apart only where it is passed on to a helper. */
function passedOrder({ ts, code }: PathWalk, node: ts.Expression): Known | undefined {
  const isPassed = ts.isCallExpression(node.parent) && node.parent.expression !== node;
  const source = isPassed ? code.sourceOf(node) : undefined;
  return source && { kind: "comparator", source };
}

/** `this.unique && …` or `this.mode === "set"`: a flag, or something that the maker was given. */
function isOption({ ts, host, code, sources }: PathWalk, node: ts.Expression): boolean {
  const isFlag = presentMembers(host, typeAt(host.checker, node)).some(({ flags }) => flags & ts.TypeFlags.BooleanLike);
  const given = isFlag || lastName(ts, node) === "length" ? undefined : code.sourceOf(node);
  // `this.comparator ? … : …` only picks the order.
  const isOrder = (order: OrderSource): boolean =>
    order.argument === given?.argument && (given?.key === undefined || order.key === given.key);
  return isFlag || (given?.argument !== undefined && !sources.some(isOrder));
}

/** Only notes the question: it needs the checker, and most paths never meet a tie. */
function withOptionTest(walk: PathWalk, node: ts.Expression, state: PathState): PathState {
  const { ts } = walk;
  const { parent } = node;
  const local = ts.isIdentifier(node) ? state.variables.get(node.text) : undefined;
  const isNamed = ts.isIdentifier(node)
    ? !local || local === UNKNOWN || local === PART
    : ts.isPropertyAccessExpression(node);
  if (state.isTied || !isNamed) return state;
  const isTested =
    ts.isIfStatement(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isBinaryExpression(parent) && /^(?:&&|\|\||[=!]==?)$/.test(parent.operatorToken.getText()));
  return isTested ? { ...state, optionTests: [...state.optionTests, () => isOption(walk, node)] } : state;
}

export function followExpression(walk: PathWalk, expression: ts.Expression, start: PathState): Outcome[] {
  const { ts } = walk;
  countStep(walk);
  const node = unwrap(ts, expression);
  const literal = literalValue(walk, node);
  if (literal) return [[literal, start]];
  const before = withOptionTest(walk, node, start);
  if (ts.isVoidExpression(node))
    return walk.evaluate(node.expression, before).map(([, state]) => [constant(undefined), state]);
  if (ts.isIdentifier(node)) return [[before.variables.get(node.text) ?? passedOrder(walk, node) ?? UNKNOWN, before]];
  if (ts.isBinaryExpression(node)) return followBinary(walk, node, before);
  if (ts.isCallExpression(node)) return followCall(walk, node, before);
  if (ts.isSpreadElement(node) || ts.isAwaitExpression(node)) return walk.evaluate(node.expression, before);
  if (ts.isConditionalExpression(node)) {
    return followTest(walk, node.condition, before).flatMap(([holds, state]) =>
      walk.evaluate(holds ? node.whenTrue : node.whenFalse, state),
    );
  }
  if (ts.isPropertyAccessExpression(node)) {
    const order = passedOrder(walk, node);
    return walk
      .evaluate(node.expression, before)
      .map(([holder, state]) => [order ?? fieldOf(holder, node.name.text), state]);
  }
  if (ts.isElementAccessExpression(node)) {
    return evaluateAll(walk, [node.expression, node.argumentExpression], before).map(
      ([[holder = UNKNOWN, index], state]) => [
        index?.kind === "found" ? FOUND : fieldOf(holder, index?.kind === "constant" ? String(index.value) : undefined),
        state,
      ],
    );
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return followTest(walk, node.operand, before).map(([holds, state]) => [constant(!holds), state]);
  }
  if ((ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) && isWritten(ts, node.operand)) {
    if (node.operator === ts.SyntaxKind.PlusPlusToken && isTally(walk, node.operand, before))
      return inserted(walk, before);
    return [[UNKNOWN, ts.isIdentifier(node.operand) ? withVariable(before, node.operand.text, UNKNOWN) : before]];
  }
  // `~low` and `-(low + 1)` stand for "not found". A negated result ties as before.
  if (ts.isPrefixUnaryExpression(node) && node.operator !== ts.SyntaxKind.PlusToken) {
    return walk
      .evaluate(node.operand, before)
      .map(([value, state]) => [
        value.kind === "result" ? value : value.kind === "constant" && Number(value.value) < 0 ? UNKNOWN : constant(-1),
        state,
      ]);
  }
  if (ts.isNewExpression(node)) return made(walk, [], node.arguments ?? [], before, true);
  if (ts.isArrayLiteralExpression(node))
    return made(
      walk,
      node.elements.map((_, index) => String(index)),
      node.elements,
      before,
    );
  if (!ts.isObjectLiteralExpression(node)) return [[UNKNOWN, before]];
  const members = node.properties.flatMap((member) => {
    const value = valueOfMember(ts, member);
    return value && !ts.isMethodDeclaration(value) ? { name: lastName(ts, member.name) ?? "", value } : [];
  });
  return made(
    walk,
    members.map(({ name }) => name),
    members.map(({ value }) => value),
    before,
  );
}
