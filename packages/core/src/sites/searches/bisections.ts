// Recognises a binary search by its loop, and reads which list it halves and in which order.
import type ts from "typescript";
import { valueOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type Direction, reversed } from "../../ir/keys.ts";
import { RELATIONAL } from "../../ir/term.ts";
import { asMethodCall, isAssignment, lastName, unwrap, walk } from "../../syntax/nodes.ts";

/** How a search weighs an item against the value that it looks for. */
export type Weighing =
  /** `<`, on what a key function or a field's name picks. */
  | { readonly kind: "key"; readonly key: ts.Expression | undefined }
  | { readonly kind: "comparator"; readonly comparator: ts.Expression; readonly takesItemFirst: boolean }
  | { readonly kind: "fields"; readonly fields: readonly string[]; readonly isCollated: boolean };

export interface Bisection {
  readonly list: ts.Expression;
  readonly weighing: Weighing;
  readonly direction: Direction;
  /** The test that picks a half. */
  readonly test: ts.Expression;
}

function conditionOfLoop(ts: TypeScript, loop: ts.Node | undefined): ts.Expression | undefined {
  if (loop && (ts.isWhileStatement(loop) || ts.isDoStatement(loop))) return loop.expression;
  return loop && ts.isForStatement(loop) ? loop.condition : undefined;
}

/** The loop around `(low + high) >> 1` or `low + (high - low) / 2`, if that is what the node is. */
export function loopHalvedBy(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  if (!ts.isBinaryExpression(node) || !ts.isNumericLiteral(node.right)) return undefined;
  if (!/^(>>>?1|\/2)$/.test(node.operatorToken.getText() + node.right.text)) return undefined;
  const loop = ts.findAncestor(node, (it) => ts.isIterationStatement(it, false) || ts.isFunctionLike(it));
  const condition = conditionOfLoop(ts, loop);
  const range = unwrap(ts, node.left);
  if (!condition || !ts.isBinaryExpression(condition) || !ts.isBinaryExpression(range)) return undefined;
  const bounds = [condition.left, condition.right].map((it) => lastName(ts, it));
  const isOfBounds = [range.left, range.right].every((it) => ts.isIdentifier(it) && bounds.includes(it.text));
  return isOfBounds && RELATIONAL.has(condition.operatorToken.getText()) ? loop : undefined;
}

const asksIfLess = ({ operatorToken }: ts.BinaryExpression): boolean => operatorToken.getText().startsWith("<");

/** The list and the fields in `rows[middle].due`. */
function probeIn(host: Host, expression: ts.Expression, middle: string): [ts.Expression, string[]] | undefined {
  const { ts } = host;
  const fields: string[] = [];
  let node = valueOf(host, expression);
  for (; ts.isPropertyAccessExpression(node); node = valueOf(host, node.expression)) fields.unshift(node.name.text);
  return ts.isElementAccessExpression(node) && lastName(ts, node.argumentExpression) === middle
    ? [node.expression, fields]
    : undefined;
}

/** The direction is that of a list in which the test holds for the items before the value. */
function readTest(host: Host, test: ts.BinaryExpression, middle: string): Bisection | undefined {
  const { ts } = host;
  const result = test.right.getText() === "0" ? valueOf(host, test.left) : undefined;
  const call = result && ts.isCallExpression(result) ? result : undefined;
  const member = call && asMethodCall(ts, call);
  const isCollated = member?.method === "localeCompare";
  const difference = result && ts.isBinaryExpression(result) && result.operatorToken.getText() === "-" ? result : test;
  const sides = isCollated
    ? [member.receiver, ...member.arguments]
    : (call?.arguments ?? [difference.left, difference.right]);
  const probes = sides.map((side) => probeIn(host, side, middle));
  const [first, second] = probes;
  const [list, fields] = first ?? second ?? [];
  if (!list || !fields || sides.length !== 2 || (first && second)) return undefined;
  const direction = asksIfLess(test) === (first !== undefined) ? 1 : -1;
  if (!call || isCollated) return { list, test, direction, weighing: { kind: "fields", fields, isCollated } };
  const weighing = { kind: "comparator", comparator: call.expression, takesItemFirst: first !== undefined } as const;
  return fields.length === 0 ? { list, test, direction, weighing } : undefined;
}

export function bisectionAt(host: Host, midpoint: ts.Node): Bisection | undefined {
  const { ts } = host;
  const loop = loopHalvedBy(ts, midpoint);
  const condition = conditionOfLoop(ts, loop);
  const store = ts.findAncestor(midpoint, (it) => ts.isVariableDeclaration(it) || isAssignment(ts, it));
  const middle = store && lastName(ts, isAssignment(ts, store) ? store.left : store.name);
  if (!loop || !condition || !ts.isBinaryExpression(condition) || middle === undefined) return undefined;
  const bounds = [condition.left, condition.right].map((it) => lastName(ts, it));
  const [low, high] = asksIfLess(condition) ? bounds : bounds.toReversed();
  const found: Bisection[] = [];
  walk(ts, loop, (node) => {
    if (!ts.isIfStatement(node)) return;
    const test = unwrap(ts, node.expression);
    if (!ts.isBinaryExpression(test) || !RELATIONAL.has(test.operatorToken.getText())) return;
    const statements = ts.isBlock(node.thenStatement) ? node.thenStatement.statements : [node.thenStatement];
    const moved = statements.map((it) =>
      ts.isExpressionStatement(it) && isAssignment(ts, it.expression) ? lastName(ts, it.expression.left) : undefined,
    );
    const read = moved.includes(low) === moved.includes(high) ? undefined : readTest(host, test, middle);
    if (read) found.push(moved.includes(low) ? read : { ...read, direction: reversed(read.direction) });
  });
  // A search that serves both directions has tests of both kinds.
  return found.every(({ direction }) => direction === found[0]?.direction) ? found[0] : undefined;
}
