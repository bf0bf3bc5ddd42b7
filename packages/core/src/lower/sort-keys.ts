// Lists the keys of an order in one form, whether a comparator, a sort helper or earlier code gives them.
import type ts from "typescript";
import { consumerOf } from "../consumers.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import { listCallAt } from "../flow/list-calls.ts";
import { fixedVariable, readsFrom, valueOf } from "../flow/names.ts";
import type { Host, TypeScript } from "../host.ts";
import { type Direction, directionOf, type KeyComparison, keyComparisonsIn } from "../ir/keys.ts";
import { ANY, elementOf, isOnly } from "../ir/shape.ts";
import { argOf, FIRST, type Term } from "../ir/term.ts";
import { bareKeyOf } from "../ir/walk.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import { type ColumnKeySite, type ComparatorSite, siteOfUse } from "../sites/site.ts";
import { lastName, repeatedPart } from "../syntax/nodes.ts";
import { LoweredSite, startLowering } from "./lowered-site.ts";
import { blockScope, declare } from "./state.ts";

const BY_KEY = consumerOf({ protocol: "key" }, "a sort");

/** A sort, or a search that takes its key in the same way. */
type KeyUser = Pick<Sorting, "list" | "node"> & { readonly call: ts.Expression };

/** Only a key has any use for what is known of the items. */
function keySite({ call, list }: KeyUser, key: ts.Expression | undefined): ComparatorSite {
  return siteOfUse(key ?? call, BY_KEY, { handover: call, ...(list && key && { items: list }) });
}

/** What a key function gives, what a field name picks, or the item itself where there is neither. */
function keysGivenBy(lowered: LoweredSite, key: ts.Expression | undefined, list: ts.Expression | undefined): Term[] {
  const { host, terms, shapes } = lowered;
  const item = terms.item(FIRST, list ? elementOf(shapes.ofNode(list)) : ANY);
  const fieldOf = (holder: Term, name: string): Term => {
    const [variant] = holder.shape.variants;
    return terms.make(
      "get",
      name,
      [holder, terms.constant(name)],
      (variant?.kind === "object" && variant.field(name)) || ANY,
    );
  };
  if (!key) return [item];
  if (host.ts.isStringLiteralLike(key)) return [key.text.split(".").reduce(fieldOf, item)];
  const { result } = lowered.read();
  if (result.sides !== FIRST) return [];
  if (result.op !== "list") return [result];
  // `<` joins an array into text.
  return result.args.map((part) =>
    isOnly(part.shape, "number") || isOnly(part.shape, "date") ? terms.builtin("String", [part]) : part,
  );
}

export interface LoweredKey {
  readonly lowered: LoweredSite;
  /** Where the key is written. */
  readonly node: ts.Node;
  /** More than one if the key function gives an array. */
  readonly parts: readonly Term[];
}

/** With no `key`, the item itself is the key. */
export function lowerKey(host: Host, shapes: ShapeReader, sorting: KeyUser, key?: ts.Expression): LoweredKey {
  const lowered = new LoweredSite(host, shapes, keySite(sorting, key));
  return { lowered, node: key ?? sorting.node, parts: keysGivenBy(lowered, key, sorting.list) };
}

/** The key of each column. The function's second parameter is no item, as in a search. */
export function lowerColumnKeys(host: Host, shapes: ShapeReader, { key, call }: ColumnKeySite): LoweredKey {
  const consumer = consumerOf({ protocol: "two-types" }, "a table");
  const site = siteOfUse(key, consumer, { handover: call });
  const lowered = new LoweredSite(host, shapes, site);
  const byColumn = (term: Term): Term[] =>
    term.op === "cond" && !(argOf(term, 0).sides & FIRST) ? term.args.slice(1).flatMap(byColumn) : [term];
  return { lowered, node: key, parts: byColumn(lowered.read().result).filter(({ sides }) => sides === FIRST) };
}

export interface OrderKey {
  /** As read of the first operand. */
  readonly key: Term;
  /** `text`: the default sort, which converts the items to text and compares code units. */
  readonly by: KeyComparison["by"] | "text";
  /** Where a comparator weighs it. */
  readonly comparison?: Term;
  /** The comparison, the helper's argument, or the name of a sort that is given neither. */
  readonly node: ts.Node;
  readonly direction: () => Direction | undefined;
}

/** Each direction takes a pass over the whole comparator, so one with more keys has none worked out. */
const MAX_DIRECTED = 12;

/**
 * In the order written, except that the key which overrules all the others comes first. A key that is both collated
 * and tested with `<` counts as collated.
 */
export function keysOfComparator(sign: Term): OrderKey[] {
  const byKey = new Map<number, KeyComparison>();
  for (const found of keyComparisonsIn(sign)) {
    const known = byKey.get(bareKeyOf(found.key));
    if (!known || (known.by !== "collation" && found.by === "collation")) byKey.set(bareKeyOf(found.key), found);
  }
  const isDirected = byKey.size <= MAX_DIRECTED;
  const keys = [...byKey.values()].map(({ key, by, term }): OrderKey => {
    const direction = (): Direction | undefined => (isDirected ? directionOf(sign, key) : undefined);
    return { key, by, comparison: term, node: term.at.node, direction };
  });
  const overrules = ({ key }: OrderKey): boolean => {
    const direction = directionOf(sign, key, { others: 1 });
    return direction !== undefined && direction === directionOf(sign, key, { others: -1 });
  };
  const first = isDirected && keys.length > 1 ? keys.find(overrules) : undefined;
  return first ? [first, ...keys.filter((it) => it !== first)] : keys;
}

function directionGiven(host: Host, { directions }: Sorting, index: number): Direction | undefined {
  const given = directions[index] && valueOf(host, directions[index]);
  // One expression may stand for a whole list of directions.
  if (!given) return directions.every((it) => host.ts.isStringLiteralLike(it)) ? 1 : undefined;
  return host.ts.isStringLiteralLike(given) ? (given.text === "desc" ? -1 : 1) : undefined;
}

/** `"name"` for `prop("name")`. */
function fieldPickedBy(ts: TypeScript, key: ts.Expression): ts.Expression {
  const isPicker = ts.isCallExpression(key) && /^prop(erty)?$/.test(lastName(ts, key.expression) ?? "");
  const [field, other] = isPicker ? key.arguments : [];
  return field && !other && ts.isStringLiteralLike(field) ? field : key;
}

/** Fills in the list of a chain, and the key of a `sortBy` that takes its list last, later or as its receiver. */
function completed({ ts }: Host, sorting: Sorting): Sorting {
  const list = sorting.list ?? listCallAt(ts, sorting.call)?.list;
  const [only, other] = sorting.call.arguments.filter((it) => it !== list);
  const keys = sorting.keys.length === 0 && sorting.method === "sortBy" && only && !other ? [only] : sorting.keys;
  return { ...sorting, list, keys: keys.map((key) => fieldPickedBy(ts, key)) };
}

/** The keys of a sort that has no comparator. */
export function keysOfSorting(host: Host, shapes: ShapeReader, written: Sorting): OrderKey[] {
  const sorting = completed(host, written);
  const { call, library, list, keys, comparator, method } = sorting;
  if (comparator) return [];
  const isOfItems =
    library === undefined || (method === "sortBy" && call.arguments.length === 1 && call.arguments[0] === list);
  return (isOfItems ? [undefined] : keys).flatMap((given, index): OrderKey | [] => {
    const { node, parts } = lowerKey(host, shapes, sorting, given);
    const [key] = parts;
    const by = library === undefined ? "text" : "inequality";
    return key ? { key, by, node, direction: () => directionGiven(host, sorting, index) } : [];
  });
}

/** The parameters and loop variables that it reads differ from item to item, so each becomes a field of one. */
export function lowerMaker({ host, shapes, terms, evidence }: LoweredSite, maker: ts.Expression): Term | undefined {
  const { ts } = host;
  const ctx = startLowering(host, shapes, terms, evidence, undefined);
  ctx.phase = "compare";
  const round = repeatedPart(ts, maker);
  if (!round) return undefined;
  const source = terms.make("get", "source", [terms.item(FIRST, ANY), terms.constant("source")], ANY);

  const lower = (expression: ts.Expression, depth: number): Term => {
    const scope = blockScope(undefined);
    for (const node of readsFrom(host, expression, round)) {
      const value = depth < LIMITS.loopRounds ? fixedVariable(host, node)?.initializer : undefined;
      terms.at = { node, frame: undefined };
      const input = (): Term => terms.make("get", node.text, [source, terms.constant(node.text)], shapes.ofNode(node));
      declare(ctx, scope, node.text, value ? lower(value, depth + 1) : input());
    }
    return ctx.lowerExpression(expression, scope);
  };

  const { at } = terms;
  terms.built = 0;
  try {
    const made = lower(maker, 0);
    return made.sides === FIRST ? made : undefined;
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  } finally {
    terms.at = at;
  }
}
