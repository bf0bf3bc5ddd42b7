// Finds the calls that put a key in a collection through a helper.
import type ts from "typescript";
import { callersOf } from "../../flow/callers.ts";
import { isReassigned } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { isFunctionNode, parametersOf, unwrap } from "../../syntax/nodes.ts";
import { bodyOf, type CollectionUse } from "./collection-uses.ts";

/** How many calls away the insert may be. */
const MAX_HELPERS = 2;

/** Whether every run of the function gets to this call before it returns. */
function isAlwaysRun({ ts }: Host, body: ts.Node, call: ts.Node): boolean {
  const { parent } = call;
  const isStatement = ts.isExpressionStatement(parent) || ts.isReturnStatement(parent);
  const leavesEarly = hasNode(
    ts,
    body,
    (node) =>
      node.end <= call.pos && (ts.isReturnStatement(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node)),
  );
  return call === body || (isStatement && parent.parent === body && !leavesEarly);
}

function insertsThrough(host: Host, insert: CollectionUse, uses: readonly CollectionUse[]): CollectionUse[] {
  const { ts } = host;
  const helper = bodyOf(ts, insert.node);
  const { key, call } = insert;
  if (!key || !call || !isFunctionNode(ts, helper) || !helper.body || !isAlwaysRun(host, helper.body, call)) return [];
  const declaration = declarationOf(host, unwrap(ts, key));
  const parameters = parametersOf(ts, helper);
  const parameter = parameters.find((one) => one === declaration);
  const mayUndo = uses.some(
    ({ node, effect }) =>
      effect !== "read" && effect !== "insert" && node.pos > insert.node.pos && bodyOf(ts, node) === helper,
  );
  if (!parameter || mayUndo || isReassigned(host, parameter)) return [];
  return callersOf(host, helper).calls.map((call) => ({
    node: call.expression,
    effect: "insert",
    call,
    key: call.arguments[parameters.indexOf(parameter)],
  }));
}

/** `register(lamp)` counts as an insert if `register` always inserts its argument. In source order. */
export function withHelperInserts(host: Host, uses: readonly CollectionUse[]): CollectionUse[] {
  const all = [...uses];
  let inserts = uses.filter(({ effect }) => effect === "insert");
  for (let depth = 0; depth < MAX_HELPERS; depth++) {
    inserts = inserts.flatMap((insert) => insertsThrough(host, insert, uses));
    all.push(...inserts);
  }
  return all.sort((a, b) => a.node.pos - b.node.pos);
}
