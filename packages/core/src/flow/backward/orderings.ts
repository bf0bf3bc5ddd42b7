// Follows a list back to the code that last put its items in order.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { Budget } from "../../limits.ts";
import { declarationOf, isVariable } from "../../syntax/bindings.ts";
import { contains, isAssignment, repeatedPart, unwrap } from "../../syntax/nodes.ts";
import { isSameReference } from "../access-paths.ts";
import { listCallAt, listCallOn } from "../list-calls.ts";
import { sourcesOf } from "../sources.ts";
import { isReassignment, type Write, writesNamed, writesTo } from "../writes.ts";

export interface Ordering {
  /** A call that sorts or shuffles, or the literal in which the items are written out. */
  readonly node: ts.CallExpression | ts.ArrayLiteralExpression;
  readonly isReversed: boolean;
  /** Some items may have been taken out since. */
  readonly mayBeFewer: boolean;
}

/** The values that a list starts from, and what is done to it in place before it is used. */
interface History {
  readonly values: readonly ts.Node[];
  readonly writes: readonly Write[];
}

const isOwnField = (ts: TypeScript, node: ts.Node): node is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;

/** False only for a write further down in the same function, with no loop to bring the use round again. */
const mayRunBefore = (ts: TypeScript, { reference, owner }: Write, use: ts.Node): boolean =>
  reference.pos < use.pos || repeatedPart(ts, use) !== owner;

const turned = (ordering: Ordering | undefined): Ordering | undefined =>
  ordering && { ...ordering, isReversed: !ordering.isReversed };

class Tracer {
  readonly #host: Host;
  readonly #keepsOrder: (call: ts.Node) => boolean;
  readonly #budget = new Budget();

  constructor(host: Host, keepsOrder: (call: ts.Node) => boolean) {
    this.#host = host;
    this.#keepsOrder = keepsOrder;
  }

  of(expression: ts.Expression, depth = 0): Ordering | undefined {
    const { ts } = this.#host;
    const node = unwrap(ts, expression);
    if (!this.#budget.allows(depth)) return undefined;
    if (ts.isArrayLiteralExpression(node)) {
      const [only, other] = node.elements;
      const isCopy = only && !other && ts.isSpreadElement(only);
      return isCopy ? this.of(only.expression, depth + 1) : { node, isReversed: false, mayBeFewer: false };
    }
    const call = listCallAt(ts, node);
    if (!call)
      return this.#after(isOwnField(ts, node) ? this.#fieldHistory(node) : this.#history(node), node, depth + 1);
    const { order, items, addsFrom, drops, flattens, gives } = call.does;
    if (order === "sorted" || order === "shuffled")
      return ts.isCallExpression(node) ? { node, isReversed: false, mayBeFewer: false } : undefined;
    const isCopy = items === "kept" && addsFrom === undefined && !flattens && (gives === "copy" || gives === "same");
    const inner = isCopy ? this.of(call.list, depth + 1) : undefined;
    return order === "reversed" ? turned(inner) : inner && { ...inner, mayBeFewer: inner.mayBeFewer || !!drops };
  }

  #history(list: ts.Expression): History {
    const { ts } = this.#host;
    const stopsAt = (node: ts.Node, path: readonly string[]): boolean =>
      path.length === 0 && (listCallAt(ts, node) !== undefined || isOwnField(ts, node));
    const sources = sourcesOf(this.#host, list, { stopsAt, budget: this.#budget });
    const names = sources
      .flatMap(({ route }) => route.map(({ node }) => unwrap(ts, node as ts.Expression)))
      .filter(ts.isIdentifier);
    const writes = names.toReversed().flatMap((name) => {
      const variable = declarationOf(this.#host, name);
      const all = variable && isVariable(ts, variable) ? writesTo(variable, this.#host) : [];
      return all.filter((write) => !isReassignment(write) && mayRunBefore(ts, write, name));
    });
    return {
      values: sources.flatMap(({ kind, node }) => (kind === "absent" ? [] : kind === "value" ? node : list)),
      writes: [...new Set(writes)].filter(({ reference }) => !names.some((name) => name === reference)),
    };
  }

  #fieldHistory(field: ts.PropertyAccessExpression): History {
    const host = this.#host;
    const { ts } = host;
    const all = writesNamed(ts, field.getSourceFile(), field.name.text).filter(
      (write) =>
        write.reference !== field && mayRunBefore(ts, write, field) && isSameReference(host, write.reference, field),
    );
    const declaration = declarationOf(host, field);
    const initial = declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
    const assigned = all.filter(isReassignment).map(({ node }) => (isAssignment(ts, node) ? node.right : field));
    return { values: initial ? [initial, ...assigned] : assigned, writes: all.filter((it) => !isReassignment(it)) };
  }

  /** Whether a write may move items. A function that is handed the list may sort it. */
  #mayMove({ kind, node, accesses }: Write): boolean {
    if (kind === "assigns") return accesses.length === 1;
    return accesses.length === 0 && (kind === "reorders" || (kind === "escapes" && !this.#keepsOrder(node)));
  }

  #after({ values, writes }: History, use: ts.Expression, depth: number): Ordering | undefined {
    const { ts } = this.#host;
    const moves = writes.filter((write) => this.#mayMove(write));
    const last = moves.at(-1);
    const [value, other] = values.filter((it) => !ts.isArrayLiteralExpression(it) || it.elements.length > 0);
    if (!last) {
      const ordering = value && !other && value !== use ? this.of(value as ts.Expression, depth) : undefined;
      return (
        ordering && { ...ordering, mayBeFewer: ordering.mayBeFewer || writes.some(({ kind }) => kind === "removes") }
      );
    }
    if (last.kind !== "reorders") return undefined;
    // `rows.sort(byDue).reverse();`
    let whole = last.node;
    for (let next = listCallOn(ts, whole); next?.does.mutates === "reorders"; next = listCallOn(ts, whole))
      whole = next.node;
    const statement = whole.parent;
    const isSure = ts.isExpressionStatement(statement) && statement.end <= use.pos && contains(statement.parent, use);
    const isAssignedLater = values.some((it) => it.pos >= whole.end && it !== use && isSure);
    if (last.call?.does.order === "sorted") {
      const isOnlyOrder = moves.length === 1 && values.every((it) => listCallAt(ts, it)?.does.order !== "sorted");
      return (isSure || isOnlyOrder) && !isAssignedLater ? this.of(whole as ts.Expression, depth) : undefined;
    }
    const earlier = { values, writes: writes.filter((it) => it !== last) };
    return isSure && whole === last.node && !isAssignedLater ? turned(this.#after(earlier, use, depth)) : undefined;
  }
}

/** Nothing, unless one place alone decides it. `keepsOrder` vouches for calls that are handed the list on the way. */
export function lastOrderingOf(
  host: Host,
  list: ts.Expression,
  keepsOrder: (call: ts.Node) => boolean,
): Ordering | undefined {
  return new Tracer(host, keepsOrder).of(list);
}
