// Finds the code that writes to a compared field of some object, or to an entry in a table.
import type ts from "typescript";
import { accessPathOf, fieldOf } from "../../flow/access-paths.ts";
import { effectOnCollection } from "../../flow/collection-methods.ts";
import { functionBehind } from "../../flow/definitions.ts";
import type { Write } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { asBinary, EQUAL, type Guard, isNullish, operatorOf, UNEQUAL } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  isAssignment,
  isIncrement,
  isMemberAccess,
  isThis,
  membersOf,
  parametersOf,
  unwrap,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";

/** A write to a compared field of `item`, or to its entry in a table that the order reads. */
export interface KeyWrite {
  readonly node: ts.Node;
  readonly field: string;
  readonly item: ts.Node;
  readonly isInTable?: true;
}

/** An expression, and the fields of it that lead to what is written. */
type Target = readonly [owner: ts.Expression, fields: readonly string[]];

function operandWrittenBy(ts: TypeScript, node: ts.Node): ts.Expression | undefined {
  if (isAssignment(ts, node)) return node.left;
  return isIncrement(ts, node) ? node.operand : ts.isDeleteExpression(node) ? node.expression : undefined;
}

/** Those of a function that only assigns to fields of `this` or of its arguments, as its caller names them. */
function targetsOfCallee(host: Host, call: ts.CallExpression): Target[] {
  const { ts } = host;
  const callee = functionBehind(host, call.expression);
  if (!callee?.body) return [];
  const parameters: readonly unknown[] = parametersOf(ts, callee);
  const steps = ts.isBlock(callee.body)
    ? callee.body.statements.map((it) =>
        ts.isExpressionStatement(it) || ts.isReturnStatement(it) ? it.expression : undefined,
      )
    : [callee.body];
  const targets = steps
    .filter((step) => !step || !isThis(ts, step))
    .map((step): Target | undefined => {
      const operand = step && operandWrittenBy(ts, unwrap(ts, step));
      const [root, ...fields] = (operand && accessPathOf(host, operand)) ?? [];
      const isOfThis =
        typeof root === "object" &&
        (ts.isClassLike(root) || ts.isObjectLiteralExpression(root) || ts.isFunctionLike(root));
      const owner = isOfThis ? asMethodCall(ts, call)?.receiver : call.arguments[parameters.indexOf(root)];
      return owner && fields.length > 0 && fields.every((it) => typeof it === "string") ? [owner, fields] : undefined;
    });
  // A function that does more than assign may take the key out first.
  return targets.every((target) => target !== undefined) ? targets : [];
}

function targetsOf(host: Host, node: ts.Node): Target[] {
  const { ts } = host;
  const operand = operandWrittenBy(ts, node);
  if (!ts.isCallExpression(node)) return operand ? [[operand, []]] : [];
  const target = match(ts, node, "Object.assign($t)")?.t;
  if (!target) return targetsOfCallee(host, node);
  const fields = node.arguments.slice(1).flatMap((source) => [...membersOf(ts, source).keys()]);
  return fields.map((field) => [target, [field ?? ""]]);
}

/** What a node does to `compared` fields: by an operator, by `Object.assign`, or by calling a function that sets one. */
export function fieldWritesBy(host: Host, node: ts.Node, compared: readonly string[]): KeyWrite[] {
  const { ts } = host;
  // In `job.due.day = 1`, the item may be `job.due` or `job`.
  const writesTo = ([owner, fields]: Target): KeyWrite[] => {
    const item = unwrap(ts, owner);
    const field = compared.find((one) => `${one}.`.startsWith(`${fields.join(".")}.`));
    const outer = isMemberAccess(ts, item) ? writesTo([item.expression, [fieldOf(ts, item) ?? "", ...fields]]) : [];
    return field === undefined ? outer : [{ node, field, item }, ...outer];
  };
  return targetsOf(host, node).flatMap(writesTo);
}

/** The key whose entry a write changes, if there is just one. Appending moves no item that `indexOf` has found. */
export function keyWrittenBy(ts: TypeScript, { accesses: [entry], call }: Write): ts.Node | undefined {
  if (entry) return ts.isElementAccessExpression(entry) ? entry.argumentExpression : entry.name;
  return call && call.does.order === "ignored" && call.name !== "unshift" ? call.rest[0] : undefined;
}

/** A field of the items counts as a table too, and its name then stands for it. */
export interface Entry {
  readonly table: ts.Node;
  readonly key: ts.Node;
}

/** What `cost[id]`, `cost.get(id)`, `queued.has(id)`, `id in queued` or `node.isOpen` reads. */
export function entryAt(ts: TypeScript, node: ts.Node): Entry | undefined {
  if (ts.isElementAccessExpression(node)) return { table: node.expression, key: node.argumentExpression };
  if (ts.isPropertyAccessExpression(node)) return { table: node.name, key: node.expression };
  const test = asBinary(ts, node, ["in"]);
  if (test) return { table: test.right, key: test.left };
  const call = asMethodCall(ts, node);
  const [key] = call?.arguments ?? [];
  return call && key && effectOnCollection(call.method) === "read" ? { table: call.receiver, key } : undefined;
}

/** Reads `value !== undefined` as a test of `value`. */
export function asPresenceTest(ts: TypeScript, guard: Guard): Guard {
  const test = asBinary(ts, guard.test, [...EQUAL, ...UNEQUAL]);
  if (!test || !isNullish(ts, test.right)) return guard;
  return { test: unwrap(ts, test.left), holds: guard.holds === UNEQUAL.includes(operatorOf(test)) };
}
