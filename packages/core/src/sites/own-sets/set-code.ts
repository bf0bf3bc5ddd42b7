// Reads the outline of a class or factory that may be a sorted set: its methods, and where its order comes from.
import type ts from "typescript";
import { type ConsumerEntry, consumerOf, listOf } from "../../consumers.ts";
import { valuesOfOwnField } from "../../flow/backward/members.ts";
import type { Path, Source } from "../../flow/backward/trail.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { valuesNamed } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf, declarationsBehind, occurrences } from "../../syntax/bindings.ts";
import { findAll, hasNode } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  baseOf,
  contains,
  type FunctionLiteral,
  type FunctionNode,
  type Invocation,
  isFunctionLiteral,
  isFunctionNode,
  isInitialized,
  isSuperCall,
  lastName,
  type MethodCall,
  nameOfFunction,
  parametersOf,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";
import { isComparatorSlot } from "../../syntax/words.ts";

/** A class, a constructor function or a factory. */
export type Maker = ts.ClassLikeDeclaration | FunctionNode;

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

export const INSERT_NAME = /^(?:add|insert|set|put|push|offer|enqueue|upsert|setElement)$/;
export const NATURAL_ORDER = /^(?:compareTo|compare|cmp)$/;

export const isSamePlace = (one: OrderSource, other: OrderSource): boolean =>
  one.argument === other.argument && one.key === other.key;

const MAX_BASES = 6;

/** The class or function that a name stands for, through imports. */
export function codeNamed(host: Host, name: ts.Expression): Maker | undefined {
  const { ts } = host;
  return declarationsBehind(host, unwrap(ts, name))
    .map((node) =>
      isInitialized(ts, node) && !ts.isParameter(node) && node.initializer ? unwrap(ts, node.initializer) : node,
    )
    .find(
      (node): node is Maker =>
        !node.getSourceFile().isDeclarationFile && (ts.isClassLike(node) || (isFunctionNode(ts, node) && !!node.body)),
    );
}

/** The item's method that a function such as `(a, b) => a.compareTo(b)` calls. */
function naturalOrderIn(ts: TypeScript, code: FunctionNode): string | undefined {
  const [first, second] = code.parameters.map(({ name }) => lastName(ts, name));
  const isOnPair = ({ receiver, method, arguments: [other] }: MethodCall): boolean =>
    NATURAL_ORDER.test(method) && lastName(ts, receiver) === first && lastName(ts, other) === second;
  const calls =
    first === undefined ? [] : findAll(ts, code, ts.isCallExpression).flatMap((it) => asMethodCall(ts, it) ?? []);
  return calls.findLast(isOnPair)?.method;
}

/** The same for `new NaturalOrder()` or `naturalOrder()`, if the class or factory holds no other function. */
function naturalOrderMadeBy(host: Host, node: ts.Node): string | undefined {
  const { ts } = host;
  const maker =
    ts.isCallOrNewExpression(node) && !node.arguments?.length ? codeNamed(host, node.expression) : undefined;
  const isInner = (it: ts.Node): it is FunctionNode => it !== maker && isFunctionNode(ts, it);
  const [only, other] = maker ? findAll(ts, maker, isInner) : [];
  return only && !other ? naturalOrderIn(ts, only) : undefined;
}

/** The `order.compare` of `(a, b) => order.compare(a, b)`. */
function calleeForwardedTo(ts: TypeScript, { parameters, body }: FunctionLiteral): ts.Expression | undefined {
  if (!ts.isCallExpression(body) || parameters.length !== 2) return undefined;
  const isPassed = ({ name }: ts.ParameterDeclaration, index: number): boolean =>
    body.arguments[index]?.getText() === name.getText();
  return parameters.every(isPassed) ? body.expression : undefined;
}

export const superCallIn = (ts: TypeScript, node: ts.Node): ts.SuperCall | undefined =>
  isSuperCall(ts, node) ? node : ts.forEachChild(node, (child) => superCallIn(ts, child));

/** Whether a subclass inserts in its own way, so that what its base does with a tie says nothing. */
export function overridesInsert(ts: TypeScript, subclass: ts.ClassLikeDeclaration | undefined): boolean {
  const callsBase = (member: ts.Node): boolean =>
    hasNode(ts, member, ({ kind }) => kind === ts.SyntaxKind.SuperKeyword);
  return (subclass?.members ?? []).some(
    (member: ts.ClassElement) => INSERT_NAME.test(lastName(ts, member.name) ?? "") && !callsBase(member),
  );
}

/** The class and those that it extends, if it has an insert of its own. Otherwise its base is judged in its place. */
function withBases(host: Host, maker: Maker): Maker[] {
  const { ts } = host;
  const lineage = [maker];
  let next: Maker | undefined = ts.isClassLike(maker) && overridesInsert(ts, maker) ? maker : undefined;
  while (next && ts.isClassLike(next) && lineage.length < MAX_BASES) {
    const base = baseOf(ts, next);
    next = base && codeNamed(host, base.expression);
    if (next) lineage.push(next);
  }
  return lineage;
}

export class SetCode {
  readonly methods = new Map<string, FunctionNode>();
  readonly #host: Host;
  /** The maker, its base classes, and what is assigned to its prototype. */
  readonly #parts: ts.Node[];
  readonly #parameters: readonly ts.ParameterDeclaration[];
  readonly #fixedOrder: string | undefined;
  readonly #entriesOf: EntriesOf;

  constructor(host: Host, maker: Maker, entriesOf: EntriesOf, fixedOrder?: string) {
    const { ts } = host;
    const lineage = withBases(host, maker);
    const [constructor] = lineage.flatMap(
      (it): ts.SignatureDeclaration | [] =>
        (ts.isClassLike(it) ? it.members.findLast(ts.isConstructorDeclaration) : it) ?? [],
    );
    const name = ts.isClassLike(maker) ? undefined : nameOfFunction(ts, maker);
    const prototypes = (name === undefined ? [] : occurrences(ts, maker.getSourceFile(), name)).filter(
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

  /** Undefined unless the expression is the set's order, however it was stored. */
  sourceOf(expression: ts.Expression): OrderSource | undefined {
    const source = this.#trace(expression);
    const isFixed =
      source.argument === undefined &&
      this.#fixedOrder !== undefined &&
      lastName(this.#host.ts, expression) === this.#fixedOrder;
    if (isFixed) return { isFixed };
    return source.argument === undefined && source.method === undefined ? undefined : source;
  }

  /** The order that is passed on to this receiver, if it is an inner set or map that drops ties. */
  orderOfInner(receiver: ts.Expression): OrderSource | undefined {
    const { ts } = this.#host;
    const name = lastName(ts, receiver);
    const [call, other] = name === undefined ? [] : this.#parts.flatMap((part) => valuesNamed(ts, part, name));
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

  /** Of several sources, the first that names an argument or a method counts. */
  #trace(expression: ts.Expression, path: Path = [], after?: Source): OrderSource {
    const { ts } = this.#host;
    const isOutside = (node: ts.Node | undefined): boolean =>
      !node || !this.#parts.some((part) => contains(part, node));
    const stopsAt = (node: ts.Node): boolean =>
      ts.isParameter(node) ||
      ts.isCallOrNewExpression(node) ||
      (ts.isIdentifier(node) && isOutside(declarationOf(this.#host, node)));
    return firstOfEach(sourcesOf(this.#host, expression, { path, stopsAt, after }).map((it) => this.#orderAt(it)));
  }

  #orderAt(source: Source): OrderSource {
    const { host, node, path, route } = source;
    const { ts } = host;
    if (ts.isParameter(node)) return this.#givenTo(node, path, source);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.#inField(source);
    const bound = asMethodCall(ts, node);
    if (bound?.method === "bind") return this.#trace(bound.receiver, path, source);
    const forwarded = isFunctionLiteral(ts, node) ? calleeForwardedTo(ts, node) : undefined;
    const inner = forwarded && this.#trace(forwarded, [], source);
    if (inner?.argument !== undefined) return inner;
    // The whole of `Orders.natural`, whose source is `Orders`.
    const value = unwrap(
      ts,
      (route.findLast((step) => !step.effect && step.path.length === 0)?.node ?? node) as ts.Expression,
    );
    const mayBeOrder = isComparatorSlot(lastName(ts, value)) || ts.isIdentifier(value);
    const code = isFunctionNode(ts, node) ? node : mayBeOrder ? codeNamed(host, value) : undefined;
    const method = code && isFunctionNode(ts, code) ? naturalOrderIn(ts, code) : naturalOrderMadeBy(host, node);
    return method === undefined ? {} : { method };
  }

  /** A parameter of the set's own constructor, or of its base's, which a call of `super` fills. */
  #givenTo(parameter: ts.ParameterDeclaration, path: Path, after: Source): OrderSource {
    const { ts } = this.#host;
    const [key, deeper] = path;
    const argument = this.#parameters.indexOf(parameter);
    if (argument >= 0) return deeper === undefined ? { argument, ...(key !== undefined && { key }) } : {};
    const { parent: code } = parameter;
    const subclass = ts.isConstructorDeclaration(code) ? this.#parts[this.#parts.indexOf(code.parent) + 1] : undefined;
    const given = subclass && superCallIn(ts, subclass)?.arguments[code.parameters.indexOf(parameter)];
    return given ? this.#trace(given, path, after) : {};
  }

  #inField(source: Source): OrderSource {
    const { ts } = this.#host;
    const [name, ...rest] = source.path;
    const values = name === undefined ? [] : this.#parts.flatMap((part) => valuesOfOwnField(ts, part, name));
    return firstOfEach(
      values.map((it) => (ts.isParameter(it) ? this.#givenTo(it, rest, source) : this.#trace(it, rest, source))),
    );
  }
}

const firstOfEach = (orders: readonly OrderSource[]): OrderSource =>
  orders.reduce((known, order) => ({ ...order, ...known }), {});
