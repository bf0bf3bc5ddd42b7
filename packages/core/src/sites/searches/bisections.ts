// Recognises a binary search by its loop, and reads which list it halves and in which order.
import type ts from "typescript";
import { isSameReference } from "../../flow/access-paths.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type Direction, reversed } from "../../ir/keys.ts";
import { RELATIONAL } from "../../ir/operators.ts";
import { asBinary, findAll, literalNumber, operatorOf } from "../../syntax/expressions.ts";
import { asMethodCall, isAssignment, lastName, repeatedPart, unwrap } from "../../syntax/nodes.ts";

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

const asksIfLess = (test: ts.BinaryExpression): boolean => operatorOf(test).startsWith("<");

/** The loop around `(low + high) >> 1` or `low + (high - low) / 2`, if that is what the node is, and its bounds. */
export function loopHalvedBy(ts: TypeScript, node: ts.Node): { loop: ts.Node; bounds: ts.Node[] } | undefined {
  if (!ts.isBinaryExpression(node) || !ts.isNumericLiteral(node.right)) return undefined;
  const loop = /^(>>>?1|\/2)$/.test(operatorOf(node) + node.right.text) ? repeatedPart(ts, node) : undefined;
  if (!loop) return undefined;
  const condition = ts.isForStatement(loop) ? loop.condition : (loop as Partial<ts.WhileStatement>).expression;
  const test = condition && asBinary(ts, condition, RELATIONAL);
  const range = unwrap(ts, node.left);
  if (!test || !ts.isBinaryExpression(range)) return undefined;
  const bounds = asksIfLess(test) ? [test.left, test.right] : [test.right, test.left];
  const isBound = (it: ts.Node): boolean =>
    ts.isIdentifier(unwrap(ts, it)) && bounds.some((one) => lastName(ts, one) === lastName(ts, it));
  return isBound(range.left) && isBound(range.right) ? { loop, bounds } : undefined;
}

/** The list and the fields in `rows[middle].due`. Nothing, if the value may be anything else. */
function probeIn(host: Host, value: ts.Expression, middle: ts.Node): [ts.Expression, readonly string[]] | undefined {
  const { ts } = host;
  const isProbe = (node: ts.Node): node is ts.ElementAccessExpression =>
    ts.isElementAccessExpression(node) && isSameReference(host, node.argumentExpression, middle);
  const sources = sourcesOf(host, value, { stopsAt: isProbe });
  const [source, other] = sources.filter(({ node }) => isProbe(node) || !ts.isOptionalChain(node));
  return source && !other && isProbe(source.node) ? [source.node.expression, source.path] : undefined;
}

/** The direction is that of a list in which the test holds for the items before the value. */
function readTest(host: Host, test: ts.BinaryExpression, middle: ts.Node): Bisection | undefined {
  const { ts } = host;
  const result = literalNumber(ts, test.right) === 0 ? valueOf(host, test.left) : test;
  const call = ts.isCallExpression(result) ? result : undefined;
  const member = asMethodCall(ts, result);
  const isCollated = member?.method === "localeCompare";
  const { left, right } = asBinary(ts, result, ["-"]) ?? test;
  const sides = isCollated ? [member.receiver, ...member.arguments] : (call?.arguments ?? [left, right]);
  const [first, second] = sides.map((side) => probeIn(host, side, middle));
  const [list, fields] = first ?? second ?? [];
  if (!list || !fields || sides.length !== 2 || (first && second)) return undefined;
  const direction = asksIfLess(test) === (first !== undefined) ? 1 : -1;
  if (!call || isCollated) return { list, test, direction, weighing: { kind: "fields", fields, isCollated } };
  const weighing = { kind: "comparator", comparator: call.expression, takesItemFirst: first !== undefined } as const;
  return fields.length === 0 ? { list, test, direction, weighing } : undefined;
}

export function bisectionAt(host: Host, midpoint: ts.Node): Bisection | undefined {
  const { ts } = host;
  const halved = loopHalvedBy(ts, midpoint);
  const store = halved && ts.findAncestor(midpoint, (it) => ts.isVariableDeclaration(it) || isAssignment(ts, it));
  if (!halved || !store) return undefined;
  const middle = isAssignment(ts, store) ? store.left : store.name;
  const found = findAll(ts, halved.loop, ts.isIfStatement).flatMap(({ expression, thenStatement: branch }) => {
    const test = asBinary(ts, expression, RELATIONAL);
    const moved = (ts.isBlock(branch) ? branch.statements : [branch]).flatMap((it) =>
      ts.isExpressionStatement(it) && isAssignment(ts, it.expression) ? it.expression.left : [],
    );
    const [movesLow, movesHigh] = halved.bounds.map((bound) => moved.some((it) => isSameReference(host, it, bound)));
    const read = test && movesLow !== movesHigh ? readTest(host, test, middle) : undefined;
    return read ? { ...read, direction: movesLow ? read.direction : reversed(read.direction) } : [];
  });
  // A search that serves both directions has tests of both kinds.
  return found.every(({ direction }) => direction === found[0]?.direction) ? found[0] : undefined;
}
