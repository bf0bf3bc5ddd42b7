// Recognises a project's own sorted set by what it does: on a 0 it does not insert, or it replaces.
import type ts from "typescript";
import { type ConsumerEntry, consumerOf } from "../../consumers.ts";
import { codeBehind } from "../../flow/definitions.ts";
import { mentionsNamed, mentionsOf } from "../../flow/mentions.ts";
import type { Host, TypeScript } from "../../host.ts";
import { Unsupported } from "../../limits.ts";
import { memoize } from "../../memo.ts";
import { mentions } from "../../syntax/bindings.ts";
import { callMadeOf } from "../../syntax/expressions.ts";
import {
  baseOf,
  declarationFor,
  type FunctionNode,
  hasModifier,
  lastName,
  nameOfFunction,
  soleResultOf,
  superCallIn,
} from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import { type ComparatorSite, siteOfUse } from "../site.ts";
import { type InsertPath, pathsThrough } from "./insert-paths.ts";
import { type EntriesOf, firstOfEach, isInsert, type OrderSource, overridesInsert, SetCode } from "./set-code.ts";

/** A class with more methods than this, and none that is named for inserting, is not taken for a set. */
const MAX_UNNAMED_WAYS = 8;

/** `this.unique && …` or `this.mode === "set"`: a flag, or something other than the order that the maker was given. */
function isOption(host: Host, code: SetCode, node: ts.Expression, order: OrderSource): boolean {
  const { ts, checker } = host;
  if (presentMembers(host, typeAt(checker, node)).some(({ flags }) => flags & ts.TypeFlags.BooleanLike)) return true;
  if (/^(length|size)$/.test(lastName(ts, node) ?? "")) return false;
  const given = code.sourceOf(node);
  return given?.argument === undefined ? code.isSetting(node) : !mayBeSamePlace(given, order);
}

/** One may be an object, and the other its `compare`. */
const mayBeSamePlace = (one: OrderSource, other: OrderSource): boolean =>
  one.argument === other.argument && (one.key === other.key || [one.key, other.key].includes(undefined));

/** Whether the paths together show a way to keep two items that tie, although none does so alone. */
function keepsTies(paths: readonly InsertPath[]): boolean {
  const inserting = paths.filter(({ end }) => end === "inserts");
  const loopsPastTie = new Set(paths.flatMap((path) => path.loopsPastTie));
  const slotsOnTie = new Set(paths.flatMap(({ slots }) => slots.tied));
  return (
    // A later round may insert what this one did not.
    inserting.some(({ repeats }) => repeats.some((loop) => loopsPastTie.has(loop))) ||
    // A write that is made with or without a tie fills a gap that was opened by shifting.
    paths.some(({ slots }) => slots.untied.some((slot) => slotsOnTie.has(slot))) ||
    // The inner set is not the only store.
    (inserting.length > 0 && paths.some(({ isDelegated }) => isDelegated))
  );
}

/** The order on whose ties a method adds no entry, if there is one. */
function orderOfInsert(host: Host, code: SetCode, method: FunctionNode): OrderSource | "no insert" | undefined {
  const paths: InsertPath[] = [];
  for (const path of pathsThrough(host, code, method)) {
    if (path.end === "inserts" && path.tests.tiedBy && !path.hasRemoved) return undefined;
    paths.push(path);
  }
  if (!paths.some(({ end, isDelegated }) => end === "inserts" || isDelegated)) return "no insert";
  const orders = paths.flatMap(({ tests }) => tests.orders);
  const order = firstOfEach(orders);
  const dropsTie = ({ end, tests, hasSearched, conditions }: InsertPath): boolean =>
    !!end && !!tests.tiedBy && hasSearched && !conditions.some((node) => isOption(host, code, node, order));
  // A list that only asks for 0 works as well with `a.id === b.id ? 0 : 1`, or with a distance.
  const isOrdered =
    paths.some(({ tests }) => tests.readsDirection) ||
    [...code.methods.values()].some((one) => mentions(host.ts, one, "sort") || mentions(host.ts, one, "toSorted"));
  const hasOneOrder = orders.every((one) => one.argument === undefined || (isOrdered && mayBeSamePlace(one, order)));
  return hasOneOrder && !keepsTies(paths) && paths.some(dropsTie) ? order : undefined;
}

function isPublic(ts: TypeScript, name: string, method: FunctionNode): boolean {
  return !/^[_#]/.test(name) && !hasModifier(ts, declarationFor(ts, method), "Private", "Protected", "Static");
}

/** Every way in has to drop a tie: a list with `add` and `addIfAbsent` keeps them. */
function orderOfSet(host: Host, code: SetCode): OrderSource | undefined {
  const methods = [...code.methods].filter(
    ([name, method]) => method.parameters.length > 0 && isPublic(host.ts, name, method),
  );
  const named = methods.filter(([name]) => isInsert(name));
  if (named.length === 0 && methods.length > MAX_UNNAMED_WAYS) return undefined;
  try {
    let order: OrderSource | undefined;
    for (const [, method] of named.length > 0 ? named : methods) {
      const found = orderOfInsert(host, code, method);
      if (!found) return undefined;
      if (found !== "no insert") order ??= found;
    }
    return order;
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** `static create(order) { return new TreeSet(order); }` */
function orderOfFactory(ts: TypeScript, code: SetCode, maker: ts.Node): OrderSource | undefined {
  const [, returned] = soleResultOf(ts, maker);
  const order = returned && ts.isNewExpression(returned) ? code.orderGivenTo(returned) : undefined;
  return order?.argument === undefined ? undefined : order;
}

const entriesIn = memoize<ts.Program, [], Map<ts.Node, ConsumerEntry | undefined>>(() => new Map());

function entryFor(host: Host, maker: ts.Node, entriesOf: EntriesOf): ConsumerEntry | undefined {
  const code = new SetCode(host, maker, entriesOf);
  const { method, isLessThan, ...place } = orderOfSet(host, code) ?? orderOfFactory(host.ts, code, maker) ?? {};
  // A subclass may give its base an order, which then never asks the items for theirs.
  const isNatural = method !== undefined && !superCallIn(host.ts, maker)?.arguments.length;
  if (!isNatural && place.argument === undefined) return undefined;
  if (isLessThan) return { kind: "collection", protocol: "less-than", ...place };
  return { kind: "collection", ...place, ...(method !== undefined && { naturalOrder: method }) };
}

/** The entry that the catalogue would have for what this callee makes, if that is a sorted set or map. */
export function ownSetEntry(host: Host, callee: ts.Expression, entriesOf: EntriesOf): ConsumerEntry | undefined {
  const maker = codeBehind(host, callee);
  if (!maker) return undefined;
  const entries = entriesIn(host.program);
  // A set may hold another of its own class, which is not yet known to be one.
  if (!entries.has(maker)) entries.set(maker, undefined).set(maker, entryFor(host, maker, entriesOf));
  return entries.get(maker);
}

/** Whether this is a sorted set whose order is the function that it calls by this name. */
function dropsTiesOf(host: Host, maker: ts.Node, comparator: string): boolean {
  // Most classes only hand their comparator to `sort`, and walking their methods is costly.
  const { ts } = host;
  if (!mentionsNamed(ts, maker, comparator).some((it) => callMadeOf(ts, it))) return false;
  return orderOfSet(host, new SetCode(host, maker, () => [], comparator))?.isFixed === true;
}

function siteIn(set: ts.ClassLikeDeclaration, comparator: ComparatorSite["comparator"]): ComparatorSite {
  const consumer = consumerOf({ kind: "collection" }, set.name?.text ?? "a sorted set");
  return siteOfUse(comparator, consumer);
}

/** The sites that a declared comparator amounts to, given the sets in its file that it orders. */
export function withSetsOrderedBy(host: Host, declared: ComparatorSite): ComparatorSite[] {
  const { ts } = host;
  const { comparator } = declared;
  const name = declared.receiverIsOperand ? undefined : nameOfFunction(ts, comparator);
  if (name === undefined) return [declared];
  const declaration = declarationFor(ts, comparator);
  const owner = declaration.parent;
  if (ts.isClassLike(owner)) {
    // An abstract set leaves its `compare` to each subclass.
    const parent = baseOf(ts, owner);
    const makers = [owner, parent && !overridesInsert(ts, owner) ? codeBehind(host, parent.expression) : undefined];
    return [makers.some((maker) => maker && dropsTiesOf(host, maker, name)) ? siteIn(owner, comparator) : declared];
  }
  const uses = new Map<ts.ClassLikeDeclaration, ts.Expression>();
  for (const use of mentionsOf(host, ts.getNameOfDeclaration(declaration) ?? declaration)) {
    const user = ts.findAncestor(use, ts.isClassLike);
    if (user && !uses.has(user) && ts.isIdentifier(use)) uses.set(user, use);
  }
  return [declared, ...[...uses].flatMap(([user, use]) => (dropsTiesOf(host, user, name) ? siteIn(user, use) : []))];
}
