// What each path through a set's method does with the item: it compares it, stores it, or hands it to an inner set.
import type ts from "typescript";
import { isSameExpression } from "../../flow/access-paths.ts";
import type { Entered } from "../../flow/callers.ts";
import { maySearchOrInsert, storesArgument } from "../../flow/collection-methods.ts";
import { functionBehind } from "../../flow/definitions.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import type { Host } from "../../host.ts";
import { Unsupported } from "../../limits.ts";
import { lexicalDeclaration, mentions } from "../../syntax/bindings.ts";
import {
  asMethodCall,
  contains,
  type FunctionLiteral,
  type FunctionNode,
  isFunctionLiteral,
  isMemberAccess,
  isThis,
  lastName,
  unwrap,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { hasFlag, isUntyped, typeAt } from "../../syntax/types.ts";
import { ORDER_METHODS } from "../../syntax/words.ts";
import { END_OF_PATH, Path } from "./path.ts";
import { isInsert, isSamePlace, type OrderSource, type SetCode } from "./set-code.ts";
import { carriesItem, FOUND, isConstant, isMade, ITEM, PART, UNKNOWN, type Value, wrapsItem } from "./values.ts";

const LESS_THAN = /less|^_?lt$|before|precede/i;
const COUNT = /^[_#]*(?:size|count|length)_?$/;

const MAX_STEPS = 200_000;
/** A set compares on one of its first paths. Code that has not done so by now is something else. */
const MAX_STEPS_UNCOMPARED = 10_000;

export class InsertPath extends Path {
  /** How the method ends on this path. Nothing, if it throws or goes on in a deeper node. */
  end: "inserts" | "returns" | undefined;
  /** The item was compared in a search, and not just with its own earlier version. */
  hasSearched = false;
  /** An entry was taken out after a tie, so an insert replaces it. */
  hasRemoved = false;
  /** The item was handed to an inner set. */
  isDelegated = false;
  /** The slots of arrays in which the item was put, before a tie and after one. */
  readonly slots = { untied: [] as ts.Node[], tied: [] as ts.Node[] };
  readonly #code: SetCode;
  readonly #method: FunctionNode;
  readonly #calls: Entered[] = [];

  constructor(host: Host, code: SetCode, method: FunctionNode, choose: () => boolean) {
    super(host, choose);
    this.#code = code;
    this.#method = method;
    try {
      const given = method.parameters.map((_, index): Value => (index === 0 ? ITEM : PART));
      const value = this.invoke(method, given);
      // A persistent set inserts by returning a new one.
      this.end = wrapsItem(value) && value.isInstance ? "inserts" : "returns";
    } catch (error) {
      if (error !== END_OF_PATH) throw error;
    }
  }

  #insert(): never {
    this.end = "inserts";
    throw END_OF_PATH;
  }

  protected write(target: ts.Expression, value: Value, node: ts.Expression): void {
    const { ts, checker } = this.host;
    if (this.#countsItem(target, node)) this.#insert();
    // `this.entries[index] = { key, value }` overwrites, and `node[side] = new Node(key)` adds.
    const store = ts.isElementAccessExpression(target) ? unwrap(ts, target.expression) : undefined;
    const isSlot =
      store && (ts.isIdentifier(store) ? checker.isArrayType(typeAt(checker, store)) : this.#isOwnMember(store));
    if (!isSlot && wrapsItem(value)) this.#insert();
    if (isSlot && (value === ITEM || isMade(value))) this.slots[this.tests.tiedBy ? "tied" : "untied"].push(target);
  }

  #isOwnMember(node: ts.Node): boolean {
    const { ts } = this.host;
    return isMemberAccess(ts, node) && isThis(ts, node.expression);
  }

  /** `this.size++`, or `entry.times += 1` on the entry that tied. */
  #countsItem(target: ts.Expression, write: ts.Expression): boolean {
    const { ts } = this.host;
    const sum = match(ts, write, "$t = ($x ?? 0) + $n", "$t = ($x || 0) + $n", "$t = $x + $n");
    const adds = sum ? isSameExpression(this.host, target, sum.x) : match(ts, write, "$t++", "++$t", "$t += $n");
    if (!adds || !isMemberAccess(ts, target)) return false;
    const isCount = COUNT.test(lastName(ts, target) ?? "");
    return this.#isOwnMember(target) ? isCount && !this.isDelegated : isCount || !!this.tests.tiedBy;
  }

  protected call(call: ts.CallExpression): Value {
    const { ts } = this.host;
    const member = asMethodCall(ts, call);
    const method = member?.method ?? "";
    const { list, does } = listCallAt(ts, call) ?? {};
    if (list && (does?.order === "sorted" || method === "slice")) return this.evaluate(list);
    const receiver = member ? this.evaluate(member.receiver) : UNKNOWN;
    const callback = member && call.arguments.find((argument) => isFunctionLiteral(ts, argument));
    if (callback) return this.#search(method, callback);

    const given = call.arguments.map((argument) => this.evaluate(argument));
    const isOwn = this.#isOwnMember(unwrap(ts, call.expression));
    if ([receiver, ...given].includes(ITEM)) {
      if (!isOwn && given.length === 1 && ORDER_METHODS.includes(method)) return this.#compare({ method }, call, given);
      const order = given.length === 2 && !storesArgument(method) && this.#code.sourceOf(call.expression, this.#calls);
      if (order) return this.#compare(order, call, given);
    }
    const inner = member && !isOwn && given[0] === ITEM && isInsert(method) && this.#code.orderOfInner(member.receiver);
    if (inner) return this.#delegate(inner, call, given);
    if (method === "splice" || method === "toSpliced") return this.#splice(given);
    if (method === "sign") return given[0];

    const isOfInterest = given.some((value) => value !== UNKNOWN && !isConstant(value));
    // Finding another object's method means typing that object, which is not worth it for just any name.
    const isNamed = isOfInterest ? !member || isOwn || maySearchOrInsert(method) : this.#isClosure(call.expression);
    const own = isOwn ? this.#code.methods.get(method) : undefined;
    const helper = isNamed && (own ?? functionBehind(this.host, call.expression));
    if (helper) return this.#enter(helper, call, given);
    if (!given.some(carriesItem)) return UNKNOWN;
    return storesArgument(method) ? this.#insert() : member ? UNKNOWN : PART;
  }

  /** A function that is declared in the method has the item without being given it. */
  #isClosure(callee: ts.Expression): boolean {
    const { ts } = this.host;
    const declaration = ts.isIdentifier(callee) ? lexicalDeclaration(ts, callee.text, callee) : undefined;
    return declaration !== undefined && contains(this.#method, declaration);
  }

  /** An array's method, on the one entry for which its callback is read. */
  #search(method: string, callback: FunctionLiteral): Value {
    const holds = this.tests.isTrue(this.repeating(callback, () => this.invoke(callback, [])));
    if (method === "filter" && !holds && this.tests.tiedBy) this.hasRemoved = true;
    if (method === "some" || method === "every") return holds;
    if (!method.startsWith("find")) return UNKNOWN;
    return holds ? FOUND : method.endsWith("Index") ? -1 : undefined;
  }

  #compare(order: OrderSource, call: ts.CallExpression, given: readonly Value[]): Value {
    const { host, tests } = this;
    const { ts, checker } = host;
    // Another callback that gets both items after a tie, such as `merge`, keeps what matters of each.
    if (tests.tiedBy && order.argument !== undefined && !isSamePlace(tests.tiedBy, order)) this.#insert();
    this.hasSearched ||= !tests.tiedBy && this.repeats.length > 0;
    if (given.length === 1) return tests.compare(order);
    const type = typeAt(checker, call);
    const isLessThan = isUntyped(host, type)
      ? LESS_THAN.test(lastName(ts, call.expression) ?? "")
      : hasFlag(type, ts.TypeFlags.BooleanLike);
    return isLessThan ? tests.goes(given[0] === ITEM ? -1 : 1, order) : tests.compare(order);
  }

  /** An inner set adds the item or meets a tie. A count or a list that is stored beside it keeps the items that tie. */
  #delegate(order: OrderSource, { arguments: [, stored] }: ts.CallExpression, [, value]: readonly Value[]): Value {
    this.tests.tie(order);
    this.hasSearched = this.isDelegated = true;
    const isMarker =
      stored && lastName(this.host.ts, stored) !== undefined && !this.isLocal(unwrap(this.host.ts, stored));
    return isMarker || isConstant(value) || value === ITEM || value === PART ? UNKNOWN : this.#insert();
  }

  #splice([, count, ...added]: readonly Value[]): Value {
    if (count === 1 && this.tests.tiedBy) this.hasRemoved = true;
    return count !== 1 && added.length > 0 ? this.#insert() : UNKNOWN;
  }

  #enter(callee: FunctionNode, call: ts.CallExpression, given: readonly Value[]): Value {
    const { ts } = this.host;
    if (callee === this.#method || this.#calls.some((open) => open.callee === callee)) {
      // A tree's recursion hands the item to a deeper node, which after a tie means that both are kept.
      if (this.tests.tiedBy && given.some(carriesItem)) this.#insert();
      throw END_OF_PATH;
    }
    const isRecursive = callee.body && mentions(ts, callee.body, lastName(ts, call.expression) ?? "");
    this.#calls.push({ callee, call, outer: this.#calls.at(-1) });
    const value = isRecursive ? this.repeating(callee, () => this.invoke(callee, given)) : this.invoke(callee, given);
    this.#calls.pop();
    return value;
  }
}

/** Reads the method again for each way in which its open tests can go. */
export function* pathsThrough(host: Host, code: SetCode, method: FunctionNode): Generator<InsertPath> {
  // A plan says which tests, by their number on the path, are to fail.
  const plans: number[][] = [[]];
  let steps = 0;
  let limit = MAX_STEPS_UNCOMPARED;
  for (const plan of plans) {
    let tests = 0;
    const path = new InsertPath(host, code, method, () => {
      tests++;
      if (tests > (plan.at(-1) ?? 0)) plans.push([...plan, tests]);
      return !plan.includes(tests);
    });
    if (path.tests.orders.length > 0) limit = MAX_STEPS;
    if ((steps += path.steps) > limit) throw new Unsupported("past the limit on paths");
    yield path;
  }
}
