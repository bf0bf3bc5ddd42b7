// Reads the outline of a class or factory that may be a sorted set: its methods, and where its order comes from.
import type ts from "typescript";
import { type ConsumerEntry, consumerOf, listOf } from "../../consumers.ts";
import { fieldsRead } from "../../flow/access-paths.ts";
import type { Source } from "../../flow/backward/trail.ts";
import type { Entered } from "../../flow/callers.ts";
import { withBases } from "../../flow/classes.ts";
import { effectOnCollection } from "../../flow/collection-methods.ts";
import { codeBehind, functionBehind } from "../../flow/definitions.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import { variableOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host, TypeScript } from "../../host.ts";
import { getOrAdd, memoize } from "../../memo.ts";
import { mentions } from "../../syntax/bindings.ts";
import { findAll, hasNode } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  contains,
  type FunctionNode,
  type Invocation,
  isFunctionNode,
  lastName,
  type MethodCall,
  nameOfFunction,
  parametersOf,
  walk,
} from "../../syntax/nodes.ts";
import { isComparatorSlot, ORDER_METHODS } from "../../syntax/words.ts";

/** How a set gets its order. With both, the method serves when the argument is left out. */
export interface OrderSource {
  readonly argument?: number;
  readonly key?: string;
  /** A method of the items, such as `compareTo`. */
  readonly method?: string;
  /** The set calls one function by name, and takes none. */
  readonly isFixed?: true;
  /** It is true when its first argument goes first. */
  readonly isLessThan?: true;
}

/** The entries, of the catalogue or of other own sets, for what a call makes. */
export type EntriesOf = (call: Invocation) => readonly ConsumerEntry[];

export const isInsert = (method = ""): boolean => effectOnCollection(method) === "insert";

export const isSamePlace = (one: OrderSource, other: OrderSource): boolean =>
  one.argument === other.argument && one.key === other.key;

/** The item's method that a function such as `(a, b) => a.compareTo(b)` calls. */
function naturalOrderIn(host: Host, code: FunctionNode): string | undefined {
  const { ts } = host;
  const isOnPair = ({ receiver, method, arguments: [other] }: MethodCall): boolean =>
    ORDER_METHODS.includes(method) &&
    [receiver, other].every((it, index) => it && fieldsRead(host, it, code.parameters[index])?.length === 0);
  const calls = findAll(ts, code, ts.isCallExpression).flatMap((it) => asMethodCall(ts, it) ?? []);
  return calls.findLast(isOnPair)?.method;
}

/** The same for `new NaturalOrder()` or `naturalOrder()`, if the class or factory holds no other function. */
function naturalOrderMadeBy(host: Host, node: ts.Node): string | undefined {
  const { ts } = host;
  const maker =
    ts.isCallOrNewExpression(node) && !node.arguments?.length ? codeBehind(host, node.expression) : undefined;
  const isInner = (it: ts.Node): it is FunctionNode => it !== maker && isFunctionNode(ts, it);
  const [only, other] = maker ? findAll(ts, maker, isInner) : [];
  return only && !other ? naturalOrderIn(host, only) : undefined;
}

/** Whether a subclass inserts in its own way, so that what its base does with a tie says nothing. */
export function overridesInsert(ts: TypeScript, subclass: ts.ClassLikeDeclaration | undefined): boolean {
  const callsBase = (member: ts.Node): boolean =>
    hasNode(ts, member, ({ kind }) => kind === ts.SyntaxKind.SuperKeyword);
  return (subclass?.members ?? []).some(
    (member: ts.ClassElement) => isInsert(lastName(ts, member.name)) && !callsBase(member),
  );
}

export class SetCode {
  readonly methods = new Map<string, FunctionNode>();
  readonly #host: Host;
  /** The class, constructor function or factory, its base classes, and what is assigned to its prototype. */
  readonly #parts: ts.Node[];
  readonly #parameters: readonly ts.ParameterDeclaration[];
  readonly #fixedOrder: string | undefined;
  readonly #entriesOf: EntriesOf;
  readonly #known = memoize<ts.Node, [], Map<ts.Node | undefined, OrderSource | undefined>>(() => new Map());

  constructor(host: Host, maker: ts.Node, entriesOf: EntriesOf, fixedOrder?: string) {
    const { ts } = host;
    // Where a class has no insert of its own, its base is judged in its place.
    const lineage = ts.isClassLike(maker) && overridesInsert(ts, maker) ? withBases(host, maker) : [maker];
    const constructor = lineage
      .map((it) => (ts.isClassLike(it) ? it.members.findLast(ts.isConstructorDeclaration) : it))
      .find(ts.isFunctionLike);
    const prototypes = mentionsNamed(ts, maker.getSourceFile(), nameOfFunction(ts, maker)).filter(
      ({ parent }) => lastName(ts, parent) === "prototype",
    );
    this.#host = host;
    this.#fixedOrder = fixedOrder;
    this.#entriesOf = entriesOf;
    this.#parameters = constructor ? parametersOf(ts, constructor) : [];
    // A base class goes first, so that a method which overrides its own replaces it.
    this.#parts = [
      ...lineage.toReversed(),
      ...prototypes.flatMap((use) => ts.findAncestor(use, ts.isExpressionStatement) ?? []),
    ];
    for (const part of this.#parts) {
      walk(ts, part, (node) => {
        if (node === part || !isFunctionNode(ts, node)) return true;
        const method = nameOfFunction(ts, node);
        if (method !== undefined && node.body) this.methods.set(method, node);
        return false;
      });
    }
  }

  /** Undefined unless the expression is the set's order, however it was stored. `calls` lead to a helper that has it. */
  sourceOf(expression: ts.Expression, calls: readonly Entered[] = []): OrderSource | undefined {
    return getOrAdd(this.#known(expression), calls.at(-1)?.call, () => {
      const sources = this.#sourcesOf(expression, calls);
      const order = firstOfEach(sources.map((it) => this.#orderAt(it)));
      const aliases = [expression, ...sources.flatMap(({ route }) => route.map(({ node }) => node))];
      const isFixed =
        this.#fixedOrder !== undefined && aliases.some((it) => lastName(this.#host.ts, it) === this.#fixedOrder);
      if (isFixed && order.argument === undefined) return { isFixed };
      return order.argument === undefined && order.method === undefined ? undefined : order;
    });
  }

  /** `this.options.unique`, where the constructor gave its argument to a call that makes `this.options`. */
  readonly isSetting = memoize((expression: ts.Expression): boolean => {
    const { ts } = this.#host;
    const usesParameter = (call: ts.Node): boolean =>
      this.#parameters.some((it) => contains(it.parent, call) && mentions(ts, call, it.name.getText()));
    return this.#sourcesOf(expression).some(
      ({ node, path }) => path.length > 0 && ts.isCallExpression(node) && usesParameter(node),
    );
  });

  /** The order that is passed on to this receiver, if it is an inner set or map that drops ties. */
  orderOfInner(receiver: ts.Expression): OrderSource | undefined {
    const { ts } = this.#host;
    const [call, other] = this.#sourcesOf(receiver).map(({ node }) => node);
    return call && !other && ts.isCallOrNewExpression(call) ? this.orderGivenTo(call) : undefined;
  }

  /** The order that is passed on to this call, if it makes a set or map that drops ties. */
  orderGivenTo(call: Invocation): OrderSource | undefined {
    return this.#entriesOf(call).flatMap((entry): OrderSource | [] => {
      const { ties, protocol } = consumerOf(entry, "");
      const given = listOf(entry.argument).flatMap((index) => call.arguments?.[index] ?? [])[0];
      const source = given ? this.sourceOf(given) : {};
      const { key, naturalOrder: method } = entry;
      if (ties !== "dropped" || !source || (source.key !== undefined && key !== undefined)) return [];
      const order = { ...(method && { method }), ...(key && given && { key }), ...source };
      if (order.argument === undefined && order.method === undefined) return [];
      return protocol === "less-than" ? { ...order, isLessThan: true } : order;
    })[0];
  }

  /** It stops where a value enters the set's own code. A source that is unknown says nothing. */
  #sourcesOf(expression: ts.Expression, calls: readonly Entered[] = []): Source[] {
    const host = this.#host;
    const { ts } = host;
    const helpers = calls.map(({ callee }) => callee);
    const isOutside = (node: ts.Node | undefined): boolean =>
      !node || ![...this.#parts, ...helpers].some((part) => contains(part, node));
    const stopsAt = (node: ts.Node): boolean =>
      (ts.isParameter(node) && !helpers.includes(node.parent)) ||
      ts.isCallOrNewExpression(node) ||
      (ts.isIdentifier(node) && isOutside(variableOf(host, node)));
    return sourcesOf(host, expression, { stopsAt, instance: this.#parts, within: calls.at(-1), isCallee: true });
  }

  #orderAt({ host, node, path, route }: Source): OrderSource {
    const { ts } = host;
    if (ts.isParameter(node)) {
      const argument = this.#parameters.indexOf(node);
      const [key, deeper] = path;
      return argument < 0 || deeper !== undefined ? {} : { argument, ...(key !== undefined && { key }) };
    }
    // The whole of `Orders.natural`, whose source is `Orders`.
    const value = route.findLast((step) => !step.effect && step.path.length === 0)?.node ?? node;
    const mayBeOrder = isComparatorSlot(lastName(ts, value)) || ts.isIdentifier(value);
    const code = isFunctionNode(ts, node) ? node : mayBeOrder ? functionBehind(host, value) : undefined;
    const method = code ? naturalOrderIn(host, code) : naturalOrderMadeBy(host, node);
    return method === undefined ? {} : { method };
  }
}

/** Of several sources, the first that names an argument or a method counts. */
export const firstOfEach = (orders: readonly OrderSource[]): OrderSource =>
  orders.reduce((known, order) => ({ ...order, ...known }), {});
