// Recognises a project's own sorted set by what it does: on a 0 it does not insert, or it replaces.
import type ts from "typescript";
import { type ConsumerEntry, consumerOf } from "../../consumers.ts";
import { callMadeOf } from "../../flow/callers.ts";
import type { Host, TypeScript } from "../../host.ts";
import { Unsupported } from "../../limits.ts";
import { memoize } from "../../memo.ts";
import { declarationOf, mentions, occurrences } from "../../syntax/bindings.ts";
import {
  baseOf,
  type FunctionNode,
  isFunctionNode,
  isInitialized,
  nameOfFunction,
  returnedExpressions,
} from "../../syntax/nodes.ts";
import { type ComparatorSite, siteOfUse } from "../site.ts";
import { followExpression } from "./path-expressions.ts";
import { followFunction } from "./path-statements.ts";
import { hasMetStoredTie, inserted, ITEM, PART, type PathWalk, START } from "./path-values.ts";
import {
  codeNamed,
  type EntriesOf,
  INSERT_NAME,
  isSamePlace,
  type Maker,
  type OrderSource,
  overridesInsert,
  SetCode,
  superCallIn,
} from "./set-code.ts";

/** A class with more methods than this, and none that is named for inserting, is not taken for a set. */
const MAX_UNNAMED_WAYS = 8;

interface Behaviour {
  readonly inserts: boolean;
  /** Set if the method never adds an entry once it has met a tie. */
  readonly dropsBy?: OrderSource | undefined;
}

function behaviourOf(host: Host, code: SetCode, method: FunctionNode): Behaviour {
  const walk: PathWalk = {
    host,
    ts: host.ts,
    code,
    active: new Set(),
    sources: [],
    readsOrder: false,
    slotWrites: new Map(),
    repeats: 0,
    steps: 0,
    inserts: 0,
    delegated: 0,
    insertsOnTie: false,
    replacesOnTie: false,
    evaluate: (node, state) => followExpression(walk, node, state),
    invoke: (callee, given, state, isCallback) => followFunction(walk, callee, given, state, isCallback),
  };
  const ends = walk.invoke(
    method,
    method.parameters.map((_, index) => (index === 0 ? ITEM : PART)),
    START,
  );
  // A persistent set inserts by returning a new one.
  for (const [value, state] of ends)
    if (value.kind === "made" && value.isInstance && value.holdsItem) inserted(walk, state);
  // A write that is made with or without a tie fills a gap that was opened by shifting.
  const shifts = [...walk.slotWrites.values()].some(({ size }) => size > 1);
  const storesElsewhere = walk.delegated > 0 && walk.inserts > walk.delegated;
  const drops =
    !walk.insertsOnTie &&
    !shifts &&
    !storesElsewhere &&
    (walk.replacesOnTie || ends.some(([, state]) => hasMetStoredTie(state)));
  const supplied = walk.sources.filter(({ argument }) => argument !== undefined);
  const source = walk.sources.reduce<OrderSource>((known, one) => ({ ...one, ...known }), {});
  // A list that only asks for 0 works as well with `a.id === b.id ? 0 : 1`, or with a distance.
  const isOrdered =
    walk.readsOrder ||
    [...code.methods.values()].some((one) => mentions(host.ts, one, "sort") || mentions(host.ts, one, "toSorted"));
  const hasOneOrder = supplied.every(
    (one) =>
      isOrdered &&
      one.argument === source.argument &&
      (isSamePlace(one, source) || [one.key, source.key].includes(undefined)),
  );
  return { inserts: walk.inserts > 0, dropsBy: drops && hasOneOrder ? source : undefined };
}

function isPublic(ts: TypeScript, name: string, method: FunctionNode): boolean {
  const flags = ts.getCombinedModifierFlags(isInitialized(ts, method.parent) ? method.parent : method);
  return !/^[_#]/.test(name) && !(flags & (ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static));
}

/** Every way in has to drop a tie: a list with `add` and `addIfAbsent` keeps them. */
function orderOfSet(host: Host, code: SetCode): OrderSource | undefined {
  const methods = [...code.methods].filter(
    ([name, method]) => method.parameters.length > 0 && isPublic(host.ts, name, method),
  );
  const named = methods.filter(([name]) => INSERT_NAME.test(name));
  if (named.length === 0 && methods.length > MAX_UNNAMED_WAYS) return undefined;
  try {
    let order: OrderSource | undefined;
    for (const [, method] of named.length > 0 ? named : methods) {
      const { inserts, dropsBy } = behaviourOf(host, code, method);
      if (inserts && !dropsBy) return undefined;
      if (inserts) order ??= dropsBy;
    }
    return order;
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** `static create(order) { return new TreeSet(order); }` */
function orderOfFactory(ts: TypeScript, code: SetCode, maker: Maker): OrderSource | undefined {
  const [returned, other] = ts.isClassLike(maker) ? [] : returnedExpressions(ts, maker);
  const order = returned && !other && ts.isNewExpression(returned) ? code.orderGivenTo(returned) : undefined;
  return order?.argument === undefined ? undefined : order;
}

const entriesIn = memoize<ts.Program, [], Map<Maker, ConsumerEntry | undefined>>(() => new Map());

function entryFor(host: Host, maker: Maker, entriesOf: EntriesOf): ConsumerEntry | undefined {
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
  const maker = codeNamed(host, callee);
  if (!maker) return undefined;
  const entries = entriesIn(host.program);
  // A set may hold another of its own class, which is not yet known to be one.
  if (!entries.has(maker)) entries.set(maker, undefined).set(maker, entryFor(host, maker, entriesOf));
  return entries.get(maker);
}

/** Whether this is a sorted set whose order is the function that it calls by this name. */
function dropsTiesOf(host: Host, maker: Maker, comparator: string): boolean {
  // Most classes only hand their comparator to `sort`, and walking their methods is costly.
  const { ts } = host;
  const isCalled = (name: ts.Node): boolean =>
    !!callMadeOf(ts, ts.isPropertyAccessExpression(name.parent) ? name.parent : name);
  if (!occurrences(ts, maker, comparator).some(isCalled)) return false;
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
  const name =
    isFunctionNode(ts, comparator) && !declared.receiverIsOperand ? nameOfFunction(ts, comparator) : undefined;
  if (name === undefined) return [declared];
  const declaration = isInitialized(ts, comparator.parent) ? comparator.parent : comparator;
  const owner = declaration.parent;
  if (ts.isClassLike(owner)) {
    // An abstract set leaves its `compare` to each subclass.
    const parent = baseOf(ts, owner);
    const makers = [owner, parent && !overridesInsert(ts, owner) ? codeNamed(host, parent.expression) : undefined];
    return [makers.some((maker) => maker && dropsTiesOf(host, maker, name)) ? siteIn(owner, comparator) : declared];
  }
  const uses = new Map<ts.ClassLikeDeclaration, ts.Expression>();
  for (const use of occurrences(ts, comparator.getSourceFile(), name)) {
    const user = ts.findAncestor(use, ts.isClassLike);
    if (user && !uses.has(user) && ts.isIdentifier(use) && declarationOf(host, use) === declaration)
      uses.set(user, use);
  }
  return [declared, ...[...uses].flatMap(([user, use]) => (dropsTiesOf(host, user, name) ? siteIn(user, use) : []))];
}
