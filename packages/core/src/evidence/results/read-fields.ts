// Which fields of the items are read once they are sorted, where nothing else can see their order.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { asSortCall } from "../../sites/arrays/array-sorts.ts";
import { isFunctionLiteral, methodCalledOn, withWrappers } from "../../syntax/nodes.ts";
import { isFreshList } from "./dropped-results.ts";
import { fieldPickedBy } from "../items/distinct-fields.ts";
import { handedOnTo } from "./sorted-values.ts";

const MAX_HOPS = 6;
const KEEPS_ITEMS = /^(slice|reverse|toReversed)$/;
const TAKES_ITEM = /^(at|pop|shift)$/;

/** `undefined` stands for a use that may read anything. */
function readFrom(host: Host, node: ts.Node, isList: boolean, hops: number): (string | undefined)[] {
  const { ts } = host;
  if (hops > MAX_HOPS) return [undefined];
  const value = withWrappers(ts, node);
  const { parent } = value;
  const called = methodCalledOn(ts, value);
  if (called && isList) {
    const [mapper] = called.method === "map" ? called.arguments : [];
    if (mapper && isFunctionLiteral(ts, mapper)) return [fieldPickedBy(ts, mapper)];
    const isKnown = KEEPS_ITEMS.test(called.method) || TAKES_ITEM.test(called.method);
    return isKnown ? readFrom(host, called.call, KEEPS_ITEMS.test(called.method), hops + 1) : [undefined];
  }
  if (ts.isPropertyAccessExpression(parent) && !called) return isList ? [] : [parent.name.text];
  if (isList && ts.isElementAccessExpression(parent)) return readFrom(host, parent, false, hops + 1);
  // What a function returns, or a module's variable holds, may be read out of sight.
  const isLocal = ts.isVariableDeclaration(parent) && ts.findAncestor(parent, ts.isFunctionLike) !== undefined;
  const uses = isLocal ? handedOnTo(host, value) : undefined;
  return uses ? uses.flatMap((use) => readFrom(host, use, isList, hops + 1)) : [undefined];
}

/** The `score` of `[...rows].sort(byScore)[0].score`. */
export function onlyFieldRead(host: Host, call: ts.Node | undefined): string | undefined {
  const sort = call && host.ts.isCallExpression(call) ? asSortCall(host.ts, call) : undefined;
  const [field, ...others] = new Set(sort ? readFrom(host, sort.call, true, 0) : []);
  if (!sort || field === undefined || others.length > 0) return undefined;
  return sort.method === "toSorted" || isFreshList(host, sort.array) ? field : undefined;
}
