// Finds two keys that are written alike but for one slip, by their syntax, where the search cannot follow them.
import type ts from "typescript";
import { choice, nothingToCheck, quote } from "../../edits/candidate.ts";
import type { RepairGenerator } from "../../edits/scene.ts";
import { overwrite } from "../../edits/source/code.ts";
import { isSameExpression } from "../../flow/access-paths.ts";
import { methodOf, type Use } from "../../flow/direct-uses.ts";
import { valueOf, variableOf } from "../../flow/names.ts";
import { usesOf } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Term } from "../../ir/term.ts";
import { frameOf } from "../../ir/walk.ts";
import { comparedSides, operatorOf } from "../../syntax/expressions.ts";
import { type FunctionNode, isFunctionNode, lastName, nameOrCallee, parentOf, walk } from "../../syntax/nodes.ts";
import { isComparatorName } from "../../syntax/words.ts";
import type { OwnFault } from "./rule.ts";

/** The two sides of a difference, an inequality, a collation or a call of another comparator. */
function sidesAt(ts: TypeScript, node: ts.Node): readonly ts.Expression[] {
  const orders = ts.isBinaryExpression(node)
    ? !/^[!=]/.test(operatorOf(node))
    : isComparatorName(nameOrCallee(ts, node));
  return (orders ? comparedSides(ts, node) : undefined) ?? [];
}

/** The read in `mixed` that takes a field from the one item that `pure` reads, and the name that it should have. */
function slipIn(
  host: Host,
  code: FunctionNode,
  pure: ts.Node,
  mixed: ts.Node,
): { read: ts.PropertyAccessExpression; meant: string } | undefined {
  const { ts } = host;
  const isOperand = (name: ts.Node): name is ts.Identifier =>
    ts.isIdentifier(name) &&
    code.parameters.slice(0, 2).some((it) => lastName(ts, it.name) === name.text && variableOf(host, name) === it);
  const operands: [ts.Identifier, ts.Identifier][] = [];
  const areOperands = (one: ts.Node, other: ts.Node): boolean =>
    isOperand(one) && isOperand(other) && operands.unshift([one, other]) > 0;
  if (!isSameExpression(host, pure, mixed, areOperands)) return undefined;
  const meant = operands.find(([one, other]) => one.text !== other.text)?.[1];
  const stray = operands.find(([one, other]) => one.text === other.text)?.[1];
  const read = stray && parentOf(ts, stray);
  if (!meant || operands.some(([one]) => one.text === meant.text)) return undefined;
  if (!read || !ts.isPropertyAccessExpression(read)) return undefined;
  // If the other item's field may be read too, an earlier key may have shown the two to be equal.
  const mayReadField = (use: Use): boolean =>
    use.kind === "member" ? use.name === undefined || use.name === read.name.text : !methodOf(use);
  const uses = usesOf(host, variableOf(host, meant) ?? meant);
  return uses.some(mayReadField) ? undefined : { read, meant: meant.text };
}

export function slipInTwinKeys(host: Host, code: ts.Node | undefined, root: Term): OwnFault | undefined {
  const { ts } = host;
  if (!code || !isFunctionNode(ts, code)) return undefined;
  let slip: ReturnType<typeof slipIn>;
  walk(ts, code, (node) => {
    const [one, other] = sidesAt(ts, node).map((side) => valueOf(host, side));
    if (one && other) slip ??= slipIn(host, code, one, other) ?? slipIn(host, code, other, one);
  });
  if (!slip) return undefined;
  const { read, meant } = slip;
  const at = { node: read, frame: frameOf(root, code) };
  return { messageId: "strayOperand", data: { field: read.name.text, meant }, at };
}

export const otherItem: RepairGenerator = ({ ts, request: { fault, node } }) => {
  const { meant } = fault.data;
  if (meant === undefined || !ts.isPropertyAccessExpression(node)) return [];
  const description = `Read ${quote(`${meant}.${node.name.text}`)} in place of ${quote(node.getText())}`;
  return [choice(description, [[overwrite(node.expression, meant)]], { check: nothingToCheck })];
};
