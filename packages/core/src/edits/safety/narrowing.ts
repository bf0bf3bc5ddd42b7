// A repair is not compiled before it is offered, so it must not move code out from under a type guard.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { isCallee, partsOf } from "../source/expression-forms.ts";
import { siblingsOf } from "../source/layout.ts";
import { typeAt } from "../../syntax/types.ts";

/** What is needed to know of the two operands. */
interface Mirrors {
  references(node: ts.Node): readonly ts.Expression[];
  areMirrors(one: ts.Node, other: ts.Node): boolean;
  isOneSided(node: ts.Node): boolean;
}

/** The tests that have been made by the time `from` is reached, split at `&&` and `||`. */
function guardsAbove(ts: TypeScript, from: ts.Node): ts.Expression[] {
  const guards: ts.Expression[] = [];
  ts.findAncestor(from, (node) => {
    const { parent } = node;
    const guard = ts.isIfStatement(parent) ? parent.expression : ts.isConditionalExpression(parent) && parent.condition;
    if (guard && guard !== node) guards.push(guard);
    const earlier = siblingsOf(node).filter((it): it is ts.IfStatement => it.end <= node.pos && ts.isIfStatement(it));
    guards.push(...earlier.map(({ expression }) => expression));
    return ts.isFunctionLike(parent);
  });
  return guards.flatMap((test) => partsOf(ts, test, "&&").flatMap((part) => partsOf(ts, part, "||")));
}

function isNarrowed({ ts, checker }: Host, reference: ts.Expression): boolean {
  const symbol = isCallee(ts, reference) ? undefined : checker.getSymbolAtLocation(reference);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  if (!declared?.isUnion() || declared.flags & ts.TypeFlags.Boolean) return false;
  const type = typeAt(checker, reference);
  return !type.isUnion() || type.types.length < declared.types.length;
}

/** Whether an earlier test has narrowed something that `node` reads, and not its twin as well. */
export function restsOnNarrowing(host: Host, operands: Mirrors, node: ts.Expression): boolean {
  const { ts, checker } = host;
  const references = operands.references(node);
  const statement = ts.findAncestor(node, (it) => ts.isStatement(it) || ts.isArrowFunction(it)) ?? node;
  const hasNarrowedTwin = (reference: ts.Expression): boolean =>
    operands
      .references(ts.isArrowFunction(statement) ? statement.body : statement)
      .some((it) => operands.areMirrors(reference, it) && typeAt(checker, it) === typeAt(checker, reference));
  const isGuardedAlike = (reference: ts.Expression): boolean => {
    const guards = guardsAbove(ts, reference);
    const own = guards.filter((guard) => operands.isOneSided(guard) && guard.getText().includes(reference.getText()));
    return own.length > 0 && own.every((guard) => guards.some((other) => operands.areMirrors(guard, other)));
  };
  // A later read of the same path is narrowed from within `node`, and so is its mirror.
  const firstReads = references.filter((it) => references.find((other) => other.getText() === it.getText()) === it);
  return firstReads.some((it) => isNarrowed(host, it) && !hasNarrowedTwin(it) && !isGuardedAlike(it));
}

/** Whether any of the `later` references may compile only because of what `test` has ruled out. */
export function narrowsAny(
  host: Host,
  operands: Mirrors,
  test: ts.Expression,
  later: readonly ts.Expression[],
): boolean {
  const { ts, checker } = host;
  const { BooleanLiteral, Null, Undefined } = ts.TypeFlags;
  const tested = operands.references(test);
  return later.some((reference) => {
    const original = tested.find((it) => it.getText() === reference.getText() || operands.areMirrors(it, reference));
    const before = original && !isCallee(ts, reference) ? typeAt(checker, original) : undefined;
    if (!before || before === typeAt(checker, reference)) return false;
    return !before.isUnion() || !before.types.every(({ flags }) => flags & (BooleanLiteral | Null | Undefined));
  });
}
