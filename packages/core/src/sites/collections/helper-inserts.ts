// Finds the calls that put a key in a collection through a helper.
import type ts from "typescript";
import { isReassigned } from "../../flow/names.ts";
import { referencesOf } from "../../flow/references.ts";
import type { Host } from "../../host.ts";
import { declarationOf } from "../../syntax/bindings.ts";
import { isFunctionNode, isInitialized, parametersOf, unwrap, walk } from "../../syntax/nodes.ts";
import { bodyOf, type CollectionUse } from "./collection-uses.ts";

/** How many calls away the insert may be. */
const MAX_HELPERS = 2;

/** Whether every run of the function gets to this call before it returns. */
function isAlwaysRun({ ts }: Host, body: ts.Node, call: ts.Node): boolean {
  const { parent } = call;
  const isStatement = ts.isExpressionStatement(parent) || ts.isReturnStatement(parent);
  let leavesEarly = false;
  walk(ts, body, (node) => {
    leavesEarly ||=
      node.end <= call.pos && (ts.isReturnStatement(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node));
  });
  return call === body || (isStatement && parent.parent === body && !leavesEarly);
}

function callersOf(host: Host, insert: CollectionUse, uses: readonly CollectionUse[]): CollectionUse[] {
  const { ts } = host;
  const helper = bodyOf(ts, insert.node);
  const [key] = insert.arguments ?? [];
  if (
    !key ||
    !insert.call ||
    !isFunctionNode(ts, helper) ||
    !helper.body ||
    !isAlwaysRun(host, helper.body, insert.call)
  )
    return [];
  const declaration = declarationOf(host, unwrap(ts, key));
  const parameters = parametersOf(ts, helper);
  const parameter = parameters.find((one) => one === declaration);
  const mayUndo = uses.some(
    ({ node, effect }) =>
      effect !== "read" && effect !== "insert" && node.pos > insert.node.pos && bodyOf(ts, node) === helper,
  );
  const name = isInitialized(ts, helper.parent) ? helper.parent.name : helper.name;
  if (!parameter || !name || mayUndo || isReassigned(host, parameter)) return [];
  const index = parameters.indexOf(parameter);
  return referencesOf(host, name, helper.getSourceFile()).flatMap((node): CollectionUse | [] => {
    const call = node.parent;
    const isCalled = ts.isCallExpression(call) && call.expression === node;
    return isCalled ? { node, effect: "insert", call, arguments: call.arguments.slice(index, index + 1) } : [];
  });
}

/** `register(lamp)` counts as an insert if `register` always inserts its argument. In source order. */
export function withHelperInserts(host: Host, uses: readonly CollectionUse[]): CollectionUse[] {
  const all = [...uses];
  let inserts = uses.filter(({ effect }) => effect === "insert");
  for (let depth = 0; depth < MAX_HELPERS; depth++) {
    inserts = inserts.flatMap((insert) => callersOf(host, insert, uses));
    all.push(...inserts);
  }
  return all.sort((a, b) => a.node.pos - b.node.pos);
}
