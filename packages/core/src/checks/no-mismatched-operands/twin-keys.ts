// Finds two keys that are written alike but for one slip, by their syntax, where the search cannot follow them.
import type ts from "typescript";
import { choice, nothingToCheck, quote } from "../../edits/candidate.ts";
import type { RepairGenerator } from "../../edits/scene.ts";
import { overwrite } from "../../edits/source/code.ts";
import { valueOf } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import type { Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { declarationOf, occurrences } from "../../syntax/bindings.ts";
import { asMethodCall, type FunctionNode, isFunctionNode, lastName, walk } from "../../syntax/nodes.ts";
import { isComparatorName } from "../../syntax/words.ts";
import type { OwnFault } from "./rule.ts";

/** The pairs of names in which two expressions may differ. Nothing, if they differ in any other way. */
function namesSideBySide(ts: TypeScript, one: ts.Node, other: ts.Node): [ts.Identifier, ts.Identifier][] | undefined {
  const [ones, others] = [one, other].map((root) => {
    const nodes: ts.Node[] = [];
    walk(ts, root, (node) => nodes.push(node));
    return nodes;
  }) as [ts.Node[], ts.Node[]];
  const names: [ts.Identifier, ts.Identifier][] = [];
  for (const [index, node] of ones.entries()) {
    const twin = others[index];
    if (twin?.kind !== node.kind) return undefined;
    if (ts.isIdentifier(node) && ts.isIdentifier(twin)) names.push([node, twin]);
    else if (ts.isLiteralExpression(node) && node.getText() !== twin.getText()) return undefined;
  }
  return ones.length === others.length ? names : undefined;
}

/** The two sides of a difference, an inequality, a collation or a call of another comparator. */
function sidesAt(ts: TypeScript, node: ts.Node): readonly ts.Expression[] {
  if (ts.isBinaryExpression(node))
    return /^(-|[<>]=?)$/.test(node.operatorToken.getText()) ? [node.left, node.right] : [];
  if (!ts.isCallExpression(node)) return [];
  const method = asMethodCall(ts, node);
  if (method?.method === "localeCompare") return [method.receiver, ...node.arguments];
  return isComparatorName(lastName(ts, node.expression)) ? node.arguments : [];
}

/** The read in `mixed` that takes a field from the one item that `pure` reads, and the name that it should have. */
function slipIn(
  host: Host,
  code: FunctionNode,
  pure: ts.Node,
  mixed: ts.Node,
): { read: ts.PropertyAccessExpression; meant: string } | undefined {
  const { ts } = host;
  const isOperand = (name: ts.Identifier): boolean =>
    code.parameters.slice(0, 2).some((it) => it.name.getText() === name.text && declarationOf(host, name) === it);
  const names = namesSideBySide(ts, pure, mixed) ?? [];
  const operands = names.filter((pair) => pair.every(isOperand));
  const isAlike = names.every((pair) => operands.includes(pair) || pair[0].text === pair[1].text);
  const meant = operands.find(([one, other]) => one.text !== other.text)?.[1].text;
  const read = operands.find(([one, other]) => one.text === other.text)?.[1].parent;
  if (!isAlike || meant === undefined || operands.some(([one]) => one.text === meant)) return undefined;
  if (!read || !ts.isPropertyAccessExpression(read) || !code.body) return undefined;
  // If the other item's field may be read too, an earlier key may have shown the two to be equal.
  const mayReadField = ({ parent }: ts.Node): boolean =>
    !ts.isPropertyAccessExpression(parent) || parent.name.text === read.name.text;
  return occurrences(ts, code.body, meant).some(mayReadField) ? undefined : { read, meant };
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
  const at = { node: read, frame: reachable(root).find((it) => it.at.frame?.callee === code)?.at.frame };
  return { messageId: "strayOperand", data: { field: read.name.text, meant }, at };
}

export const otherItem: RepairGenerator = ({ ts, request: { fault, node } }) => {
  const { meant } = fault.data;
  if (meant === undefined || !ts.isPropertyAccessExpression(node)) return [];
  const description = `Read ${quote(`${meant}.${node.name.text}`)} in place of ${quote(node.getText())}`;
  return [choice(description, [[overwrite(node.expression, meant)]], { check: nothingToCheck })];
};
