// Follows the order of a sorted list forward: through its copies, its items, and the text or lists built from them.
import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import { declarationOf, isVariable } from "../syntax/bindings.ts";
import { isAssignment, isMemberAccess, lastName, unwrap } from "../syntax/nodes.ts";
import { Budget } from "./budget.ts";
import { listCallAt } from "./list-calls.ts";
import { functionBehind } from "./names.ts";
import { keepsOrder, makesText, type Use } from "./use.ts";
import { usesOf, usesOfSorted } from "./uses.ts";

export type OrderUse = Use & {
  /** Set where the value is one item, or part of one, and not something that holds them all in order. */
  readonly item: ts.Node | undefined;
};

/** They give the same content in another form. */
const CONVERTS = /^(from|encode|stringify|encodeURI(Component)?|btoa|URLSearchParams)$/;
const TEXT_METHOD = /^(to(Locale)?(Lower|Upper)Case|trim|replace(All)?|normalize)$/;

/** What is given this value after the earlier ones: by `push`, by `+=`, as a new key, or under one. */
function targetOf(ts: TypeScript, use: Use): ts.Expression | undefined {
  if (use.kind === "operand") return use.operator === "+=" ? use.other : undefined;
  if (use.kind === "argument") {
    const call = listCallAt(ts, use.call);
    return call?.does.mutates === "adds" ? call.list : undefined;
  }
  const store = use.kind === "key" ? use.node.parent : use.node;
  if (!isAssignment(ts, store) || !isMemberAccess(ts, store.left)) return undefined;
  const isEntry = use.kind === "stored" ? use.name === undefined : store.left === use.node;
  return isEntry ? store.left.expression : undefined;
}

function collectorOf(host: Host, use: Use): ts.Node | undefined {
  const { ts } = host;
  const target = targetOf(ts, use);
  const variable = target && declarationOf(host, unwrap(ts, target));
  return variable && isVariable(ts, variable) ? variable : undefined;
}

/** The variable that takes each item in turn. */
function itemOf(host: Host, use: Use): ts.Node | undefined {
  if (use.kind === "iterated") return use.node;
  if (use.kind !== "list" || !use.call.callback || use.call.does.order === "sorted") return undefined;
  return functionBehind(host, use.call.callback)?.parameters[use.call.does.callback?.indexOf("item") ?? 0];
}

function carriesOrder(use: Use): boolean {
  if (use.kind === "list" && (use.call.does.order === "kept" || use.call.name === "reduce")) return true;
  if (use.kind !== "member") return keepsOrder(use) || use.kind === "stored";
  const stored = use.via.findLast(({ kind }) => kind !== "alias");
  return stored?.kind === "stored" && stored.name !== undefined && stored.name === use.name;
}

/** Every use on the way, and not only the last. What cannot be followed is left out, or is `unknown`. */
export function usesOfOrder(host: Host, sort: ts.Node): OrderUse[] {
  const found: OrderUse[] = [];
  const pending = new Map<ts.Node, ts.Node | undefined>([[sort, undefined]]);
  const add = (node: ts.Node | undefined, item: ts.Node | undefined): void => {
    if (node && !pending.has(node)) pending.set(node, item);
  };
  const budget = new Budget();
  for (const [start, item] of pending) {
    if (!budget.allows(0)) break;
    const through = (use: Use): boolean => {
      found.push({ ...use, item });
      if (use.kind === "argument" && CONVERTS.test(lastName(host.ts, use.call.expression) ?? "")) add(use.call, item);
      const collector = collectorOf(host, use);
      // A variable that is made anew for each item holds no order.
      add(collector, item && collector && collector.pos > item.pos ? item : undefined);
      const each = item ? undefined : itemOf(host, use);
      add(each, each);
      if (use.kind === "argument" || makesText(use)) return true;
      if (use.kind === "method") return TEXT_METHOD.test(use.name);
      return item ? use.kind === "member" : carriesOrder(use);
    };
    const ends = start === sort ? usesOfSorted(host, sort, through) : usesOf(host, start, through);
    found.push(...ends.filter(({ kind }) => kind === "unknown").map((use) => ({ ...use, item })));
  }
  return found;
}
