// Follows a list back to the code that last put its items in order.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { Budget } from "../../limits.ts";
import { distinct } from "../../memo.ts";
import { contains, parentOf, receiverScopeOf, repeatedPart } from "../../syntax/nodes.ts";
import { fieldTakenBy } from "../access-paths.ts";
import { listCallAt, listCallOn, listGivenTo } from "../list-calls.ts";
import { sourcesOf } from "../sources.ts";
import { isReassignment, type Write, writesNamed, writesTo } from "../writes.ts";
import { instanceAround } from "./instances.ts";

export interface Ordering {
  /** A call that sorts or shuffles, or the literal in which the items are written out. */
  readonly node: ts.CallExpression | ts.ArrayLiteralExpression;
  readonly isReversed: boolean;
  /** Some items may have been taken out since. */
  readonly mayBeFewer: boolean;
}

/** False only for a write further down in the same function, with no loop to bring the use round again. */
const mayRunBefore = (ts: TypeScript, { reference, owner }: Write, use: ts.Node): boolean =>
  reference.pos < use.pos || repeatedPart(ts, use) !== owner;

const turned = (ordering: Ordering | undefined): Ordering | undefined =>
  ordering && { ...ordering, isReversed: !ordering.isReversed };

const thinned = (ordering: Ordering | undefined, drops: boolean): Ordering | undefined =>
  ordering && { ...ordering, mayBeFewer: ordering.mayBeFewer || drops };

/** Nothing, unless one place alone decides it. `keepsOrder` vouches for calls that are handed the list on the way. */
export function lastOrderingOf(
  host: Host,
  list: ts.Expression,
  keepsOrder: (call: ts.Node) => boolean,
): Ordering | undefined {
  const { ts } = host;
  const budget = new Budget();

  function madeBy(node: ts.Node): Ordering | undefined {
    if (ts.isArrayLiteralExpression(node)) {
      const copied = listGivenTo(ts, node);
      return copied ? heldBy(copied) : { node, isReversed: false, mayBeFewer: false };
    }
    const call = listCallAt(ts, node);
    if (!call) return undefined;
    const { order, items, addsFrom, drops, flattens, gives } = call.does;
    if (order === "sorted" || order === "shuffled")
      return ts.isCallExpression(node) ? { node, isReversed: false, mayBeFewer: false } : undefined;
    const isCopy = items === "kept" && addsFrom === undefined && !flattens && (gives === "copy" || gives === "same");
    const inner = isCopy ? heldBy(call.list) : undefined;
    return order === "reversed" ? turned(inner) : thinned(inner, !!drops);
  }

  /** An unknown source gives no ordering, though a later sort in place still does. */
  function heldBy(use: ts.Expression): Ordering | undefined {
    const stopsAt = (node: ts.Node, path: readonly string[]): boolean => path.length === 0 && !!listCallAt(ts, node);
    // Another object in the file may have a field of the same name.
    const owner = receiverScopeOf(ts, use)?.parent;
    const instance = owner && ts.isObjectLiteralExpression(owner) ? [owner] : instanceAround(ts, use);
    const sources = sourcesOf(host, use, { stopsAt, instance, budget }).filter(({ kind }) => kind !== "absent");
    const steps = sources.flatMap(({ route }) => route);
    const names = distinct(steps.flatMap(({ node, path }) => (path.length > 0 ? [] : node)));
    const writes = names
      .toReversed()
      .flatMap((name) => writesTo(host, name).filter((write) => mayRunBefore(ts, write, name)))
      .filter(({ reference }) => !names.some((name) => name === reference));
    // A field that a pattern takes has no access path to find its writes by.
    const taken = steps.flatMap(({ node }) => (ts.isBindingElement(node) ? (fieldTakenBy(ts, node) ?? []) : []));
    const isMovedUnseen = taken.some((field) =>
      writesNamed(ts, use.getSourceFile(), field).some((it) => !ts.isIdentifier(it.reference) && mayMoveItems(it)),
    );
    const values = sources.map(({ kind, node }) => (kind === "value" && !isMovedUnseen ? node : undefined));
    return after(values, [...new Map(writes.map((write) => [write.reference, write])).values()], use);
  }

  /** A function that is handed the list may sort it. */
  function mayMoveItems({ kind, node, accesses }: Write): boolean {
    if (kind === "assigns") return accesses.length === 1;
    return accesses.length === 0 && (kind === "reorders" || (kind === "escapes" && !keepsOrder(node)));
  }

  function after(
    values: readonly (ts.Node | undefined)[],
    writes: readonly Write[],
    use: ts.Node,
  ): Ordering | undefined {
    const moves = writes.filter(mayMoveItems);
    const last = moves.at(-1);
    if (!last) {
      const [value, ...others] = values.filter(
        (it) => !it || !ts.isArrayLiteralExpression(it) || it.elements.length > 0,
      );
      const drops = writes.some(({ kind }) => kind === "removes");
      return value && others.length === 0 ? thinned(madeBy(value), drops) : undefined;
    }
    // `rows.sort(byDue).reverse();`
    let whole = last.node;
    for (let next = listCallOn(ts, whole); next?.does.mutates === "reorders"; next = listCallOn(ts, whole))
      whole = next.node;
    const statement = parentOf(ts, whole);
    const isSure = ts.isExpressionStatement(statement) && statement.end <= use.pos && contains(statement.parent, use);
    const isReplaced = isSure && writes.some((it) => isReassignment(it) && it.node.pos >= whole.end);
    if (last.kind !== "reorders" || isReplaced) return undefined;
    if (last.call?.does.order === "sorted") {
      const isOnlyOrder = moves.length === 1 && !values.some((it) => it && listCallAt(ts, it)?.does.order === "sorted");
      return isSure || isOnlyOrder ? madeBy(whole) : undefined;
    }
    const earlier = writes.filter((it) => it !== last);
    return isSure && whole === last.node ? turned(after(values, earlier, use)) : undefined;
  }

  return heldBy(list);
}
