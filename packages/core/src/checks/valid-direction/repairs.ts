// Turns an order round.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { codeOf, type Edits, overwrite, replace } from "../../edits/source/code.ts";
import type { TypeScript } from "../../host.ts";
import { keyComparisonsIn } from "../../ir/key-comparisons.ts";
import { bareKeyOf } from "../../ir/walk.ts";
import { asMethodCall, contains } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

function sidesOf(ts: TypeScript, node: ts.Node): readonly ts.Expression[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const call = asMethodCall(ts, node);
  if (call?.method === "localeCompare") return [call.receiver, ...call.arguments];
  return call?.method === "compare" ? call.arguments : [];
}

function swapped(ts: TypeScript, node: ts.Node): Edits | undefined {
  const [left, right] = sidesOf(ts, node);
  return left && right && [replace(ts, left, codeOf(ts, right)), replace(ts, right, codeOf(ts, left))];
}

function reversingEdits({ host: { ts }, node, result, site }: RepairRequest, { ordered }: OwnFault): Edits | undefined {
  if (site.kind === "sorting") {
    if (!ts.isStringLiteralLike(node)) return swapped(ts, node);
    return [overwrite(node, node.getText().replace(node.text, node.text === "desc" ? "asc" : "desc"))];
  }
  const code = node === ordered.node ? ts.findAncestor(node, ts.isFunctionLike) : undefined;
  const all = (result ? keyComparisonsIn(result) : []).filter(({ key }) => bareKeyOf(key) === bareKeyOf(ordered.key));
  const edits = all.map(({ term: { at } }) => (code && contains(code, at.node) ? swapped(ts, at.node) : undefined));
  return edits.every((it) => it !== undefined) ? edits.flat() : undefined;
}

export function reversals(request: RepairRequest, fault: OwnFault): Candidate[] {
  const description = fault.messageId === "flag" ? "Swap the two directions" : "Reverse the order";
  return [choice(description, [reversingEdits(request, fault)])];
}
