// Follows a list back to the places where a framework may have handed it out.
import type ts from "typescript";
import type { Source } from "../../flow/backward/trail.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host, TypeScript } from "../../host.ts";
import { Budget } from "../../limits.ts";
import { importsIn } from "../../syntax/imports.ts";
import { asMethodCall, lastName, parentOf, unwrap } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

/** Whose a list is. `isHarmShown` is false where nothing shows that another reader minds its order. */
export interface Owner {
  readonly messageId: OwnFault["messageId"];
  readonly name: string;
  readonly isHarmShown: boolean;
}

export const STORE_HOOK = /^use(App|Typed)?Selector$/;

/** The name that its library gives the function of a call, whatever it is imported as. */
export function nameCalled(ts: TypeScript, call: ts.Node | undefined): string {
  const node = call && unwrap(ts, call);
  const name = node && ts.isCallExpression(node) ? lastName(ts, node.expression) : undefined;
  if (!node || name === undefined) return "";
  const imported = importsIn(node.getSourceFile(), ts).get(name)?.name;
  return imported === undefined || imported === "default" ? name : imported;
}

/** The same for the call that is given this argument. */
export const nameOfTaker = (ts: TypeScript, argument: ts.Node): string => nameCalled(ts, parentOf(ts, argument));

/** `await client.get(url)` makes a request, where a map's `get` would give a part of its receiver. */
function isAnswer(host: Host, node: ts.Node): boolean {
  const { ts } = host;
  return ts.isAwaitExpression(node) && asMethodCall(ts, valueOf(host, node.expression))?.method === "get";
}

/**
 * The sources that share a part with a value. A deep copy shares none, and a React ref is there to be changed.
 * With `after`, the search for that source's part goes on in this value.
 */
export function sharedSourcesOf(host: Host, value: ts.Expression, after?: Source): Source[] {
  if (after && !after.budget.allows(after.open.length)) return [];
  const stopsAt = (node: ts.Node): boolean =>
    isAnswer(host, node) ||
    listCallAt(host.ts, node)?.does.isDeep === true ||
    STORE_HOOK.test(nameCalled(host.ts, node));
  const sources = sourcesOf(host, value, { path: after?.path ?? [], after, stopsAt });
  // The first search may spend its budget on other branches, so each of its sources gets one to go on with.
  return sources
    .filter(({ isCutOff, path }) => !isCutOff && !path.includes("current"))
    .map((source) => (after ? source : { ...source, open: [], budget: new Budget() }));
}
