// Lists the keys of an order in one form, whether a comparator, a sort helper or earlier code gives them.
import type ts from "typescript";
import { consumerOf } from "../consumers.ts";
import { shapesOf } from "../evidence/types/shape-reader.ts";
import { functionBehind } from "../flow/definitions.ts";
import { listCallAt } from "../flow/list-calls.ts";
import { fixedVariable, readsFrom, valueOf } from "../flow/names.ts";
import type { Host, TypeScript } from "../host.ts";
import { type Direction, directionOf, type KeyComparison, keyComparisonsIn } from "../ir/keys.ts";
import { ANY, elementOf, isOnly, mayBe } from "../ir/shape.ts";
import { CAPTURED_SLOT, DYNAMIC_STEP } from "../ir/slots.ts";
import { argOf, atNode, branchesOf, FIRST, isOneSided, type Term } from "../ir/term.ts";
import { bareKeyOf } from "../ir/walk.ts";
import { LIMITS } from "../limits.ts";
import { append } from "../memo.ts";
import { OWN_HELPERS, type Sorting } from "../sites/arrays/sortings.ts";
import { type ColumnKeySite, siteOfUse } from "../sites/site.ts";
import { contains, lastName, repeatedPart, unwrap } from "../syntax/nodes.ts";
import { LoweredSite, startLowering } from "./lowered-site.ts";
import { blockScope, declare, orUnknown } from "./state.ts";

interface KeyTerm {
  /** Each key of a helper is lowered apart, so two of them can be compared only by their slots. */
  readonly lowered: LoweredSite;
  /** As read of the first operand. */
  readonly key: Term;
}

export interface OrderKey extends KeyTerm {
  /** `text`: the default sort, which converts the items to text and compares code units. */
  readonly by: KeyComparison["by"] | "text";
  /** Where a comparator weighs it. */
  readonly comparison?: Term;
  /** That comparison and the others of the same key, as in the two tests of a ladder. */
  readonly comparisons?: readonly KeyComparison[];
  /** The comparison, the helper's argument, or the name of a sort that is given neither. */
  readonly node: ts.Node;
  readonly direction: () => Direction | undefined;
}

/** Each direction takes a pass over the whole comparator, so one with more keys has none worked out. */
const MAX_DIRECTED = 12;

/**
 * In the order written, except that the key which overrules all the others comes first. A key that is both collated
 * and tested with `<` counts as collated. `sign` is what the consumer makes of the result.
 */
export function keysOfComparator(lowered: LoweredSite, result: Term, sign = result): OrderKey[] {
  const byKey = new Map<number, [KeyComparison, ...KeyComparison[]]>();
  for (const found of keyComparisonsIn(result)) append(byKey, bareKeyOf(found.key), found);
  const isDirected = byKey.size <= MAX_DIRECTED;
  const keys = [...byKey.values()].map((comparisons): OrderKey => {
    const { key, by, term } = comparisons.find((it) => it.by === "collation") ?? comparisons[0];
    const direction = (): Direction | undefined => (isDirected ? directionOf(sign, key) : undefined);
    return { lowered, key, by, comparison: term, comparisons, node: term.at.node, direction };
  });
  const overrules = ({ key }: OrderKey): boolean => {
    const direction = directionOf(sign, key, { others: 1 });
    return direction !== undefined && direction === directionOf(sign, key, { others: -1 });
  };
  const first = isDirected && keys.length > 1 ? keys.find(overrules) : undefined;
  return first ? [first, ...keys.filter((it) => it !== first)] : keys;
}

function fieldOf({ terms }: LoweredSite, holder: Term, name: string): Term {
  const [variant] = holder.shape.variants;
  const shape = (variant?.kind === "object" && variant.field(name)) || ANY;
  return terms.field(holder, name, shape);
}

/** The fields in a path such as `owner.name` or `tags[0]`. */
const stepsOf = (path: string): string[] => path.match(/[^.[\]"']+/g) ?? [path];

/** `sortBy(rows, column)`, where the variable holds the name of a field and not a function. */
function namesField({ host }: LoweredSite, key: ts.Expression): boolean {
  const shape = shapesOf(host).ofNode(key);
  const isNamedAsFunction = /fn|func|iteratee|sorter/i.test(lastName(host.ts, key) ?? "");
  return mayBe(shape, "string") || (mayBe(shape, "any") && !isNamedAsFunction && !functionBehind(host, key));
}

/** What a key function gives, what a field name picks, or the item itself where there is neither. */
function keysGivenBy(lowered: LoweredSite, key: ts.Expression | undefined, list: ts.Expression | undefined): Term[] {
  const { host, terms } = lowered;
  const item = terms.item(FIRST, list ? elementOf(shapesOf(host).ofNode(list)) : ANY);
  if (!key) return [item];
  if (host.ts.isStringLiteralLike(key))
    return [stepsOf(key.text).reduce((holder, name) => fieldOf(lowered, holder, name), item)];
  const { result } = lowered.read();
  const isRead = result.sides === FIRST;
  terms.at = atNode(key);
  if ((!isRead || result.op === "opaque") && namesField(lowered, key))
    return [
      terms.make("get", DYNAMIC_STEP, [item, terms.make("outer", CAPTURED_SLOT, [], shapesOf(host).ofNode(key))], ANY),
    ];
  // A key that was not followed still has its turn.
  if (!isRead) return [terms.make("opaque", "#key", [item], ANY)];
  if (result.op !== "list") return [result];
  // `<` joins an array into text.
  return result.args
    .filter(isOneSided)
    .map((part) =>
      isOnly(part.shape, "number") || isOnly(part.shape, "date") ? terms.builtin("String", [part]) : part,
    );
}

const BY_KEY = consumerOf({ protocol: "key" }, "a sort");

/** A sort, or a search that takes its key in the same way. */
type KeyUser = Pick<Sorting, "list"> & { readonly call: ts.Expression };

/** With no `key`, the item itself is the key. There are several parts if the key function gives an array. */
export function lowerKey(host: Host, { call, list }: KeyUser, key?: ts.Expression): KeyTerm[] {
  // Only a key has any use for what is known of the items.
  const site = siteOfUse(key ?? call, BY_KEY, { handover: call, ...(list && key && { items: list }) });
  const lowered = new LoweredSite(host, site);
  return keysGivenBy(lowered, key, list).map((part) => ({ lowered, key: part }));
}

/** The key of each column, which is an order of its own. The function's second parameter is no item, as in a search. */
export function keysOfColumns(host: Host, { key: code, call }: ColumnKeySite): OrderKey[] {
  const site = siteOfUse(code, consumerOf({ protocol: "two-types" }, "a table"), { handover: call });
  const lowered = new LoweredSite(host, site);
  const byColumn = (key: Term): OrderKey[] => {
    if (key.op === "cond" && !(argOf(key, 0).sides & FIRST)) return branchesOf(key).flatMap(byColumn);
    const node = contains(code, key.at.node) ? key.at.node : code;
    return key.sides === FIRST ? [{ lowered, key, by: "inequality", node, direction: () => undefined }] : [];
  };
  return byColumn(lowered.read().result);
}

function directionGiven(host: Host, { directions }: Sorting, index: number): Direction | undefined {
  const given = directions[index] && valueOf(host, directions[index]);
  // One expression may stand for a whole list of directions.
  if (!given) return directions.every((it) => host.ts.isStringLiteralLike(it)) ? 1 : undefined;
  return host.ts.isStringLiteralLike(given) ? (given.text === "desc" ? -1 : 1) : undefined;
}

/** `"name"` for `prop("name")`. */
function fieldPickedBy(ts: TypeScript, key: ts.Expression): ts.Expression {
  const call = unwrap(ts, key);
  const isPicker = ts.isCallExpression(call) && /^prop(erty)?$/.test(lastName(ts, call.expression) ?? "");
  const [field, other] = isPicker ? call.arguments : [];
  return field && !other && ts.isStringLiteralLike(field) ? field : key;
}

/** Of a chain too. */
export const listSortedAt = ({ ts }: Host, { list, call }: Sorting): ts.Expression | undefined =>
  list ?? listCallAt(ts, call)?.list;

/** The keys of a sort that has no comparator. */
export function keysOfSorting(host: Host, sorting: Sorting): OrderKey[] {
  const { call, library, comparator, method } = sorting;
  if (comparator || library === OWN_HELPERS) return [];
  const list = listSortedAt(host, sorting);
  // A `sortBy` may take its list last, later or as its receiver. With no key at all, it sorts by the items.
  const rest = call.arguments.filter((it) => it !== list);
  const keys = sorting.keys.length === 0 && method === "sortBy" && rest.length === 1 ? rest : sorting.keys;
  const isOfItems = library === undefined || (method === "sortBy" && rest.length === 0 && call.arguments.length === 1);
  return (isOfItems ? [undefined] : keys.map((key) => fieldPickedBy(host.ts, key))).flatMap((given, index) => {
    const by = library === undefined ? "text" : "inequality";
    const direction = (): Direction | undefined => directionGiven(host, sorting, index);
    const node = given ?? sorting.node;
    return lowerKey(host, { call, list }, given).map((key): OrderKey => ({ ...key, by, node, direction }));
  });
}

/** The parameters and loop variables that it reads differ from item to item, so each becomes a field of one. */
export function lowerMaker({ host, terms, evidence }: LoweredSite, maker: ts.Expression): Term | undefined {
  const { ts } = host;
  const ctx = startLowering(host, terms, evidence, undefined);
  ctx.phase = "compare";
  const round = repeatedPart(ts, maker);
  if (!round) return undefined;
  const source = terms.field(terms.item(FIRST, ANY), "source", ANY);

  const lower = (expression: ts.Expression, depth: number): Term => {
    const scope = blockScope(undefined);
    for (const node of readsFrom(host, expression, round)) {
      const value = depth < LIMITS.loopRounds ? fixedVariable(host, node)?.initializer : undefined;
      terms.at = { node, frame: undefined };
      declare(
        ctx,
        scope,
        node.text,
        value ? lower(value, depth + 1) : terms.field(source, node.text, shapesOf(host).ofNode(node)),
      );
    }
    return ctx.lowerExpression(expression, scope);
  };

  terms.built = 0;
  const made = terms.creditedTo(terms.at, () => orUnknown(ctx, () => lower(maker, 0)));
  return made.sides === FIRST ? made : undefined;
}
