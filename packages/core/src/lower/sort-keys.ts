// Lowers the keys that a call such as `sortBy` is given.
import type ts from "typescript";
import { consumerOf } from "../consumers.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { ANY, elementOf, isOnly } from "../ir/shape.ts";
import { argOf, FIRST, type Term } from "../ir/term.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import type { ColumnKeySite, ComparatorSite } from "../sites/site.ts";
import { LoweredSite } from "./lowered-site.ts";

const BY_KEY = consumerOf({ protocol: "key" }, "a sort");

/** A sort, or a search that takes its key in the same way. */
type KeyUser = Pick<Sorting, "list" | "node"> & { readonly call: ts.Expression };

/** Only a key has any use for what is known of the items. */
function keySite({ call, list }: KeyUser, key: ts.Expression | undefined): ComparatorSite {
  const site = {
    kind: "comparator",
    knownBy: "use",
    receiverIsOperand: false,
    consumer: BY_KEY,
    handover: call,
  } as const;
  return { ...site, comparator: key ?? call, ...(list && key && { items: list }) };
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
  const site = {
    kind: "comparator",
    knownBy: "use",
    receiverIsOperand: false,
    comparator: key,
    consumer,
    handover: call,
  } as const;
  const lowered = new LoweredSite(host, shapes, site);
  const byColumn = (term: Term): Term[] =>
    term.op === "cond" && !(argOf(term, 0).sides & FIRST) ? term.args.slice(1).flatMap(byColumn) : [term];
  return { lowered, node: key, parts: byColumn(lowered.read().result).filter(({ sides }) => sides === FIRST) };
}
