// Supplies a comparator where the default order is wrong.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { identityOf, type Items, keyAtPath, listed, type NamedKey } from "../../edits/causes/keys/identity.ts";
import { DIRECTIONS, goesFirst, inTurn, isOrdered, type Key } from "../../edits/parts/comparisons.ts";
import { type Edits, insert, js, overwrite, textOf } from "../../edits/source/code.ts";
import { shapesOf } from "../../evidence/types/shape-reader.ts";
import type { Host } from "../../host.ts";
import { elementOf, literalShape, mayBe, NUMBER, type Shape, unionOf, withoutMissing } from "../../ir/shape.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";
import { propertyNames } from "../../syntax/type-order.ts";

const MAX_CHOICES = 3;

interface Order {
  readonly description: string;
  readonly keys: readonly Key[];
}

const elementKey = (index: number, shape: Shape): Key => ({ left: js`a[${index}]`, right: js`b[${index}]`, shape });

/** By the elements that every item has, as far as they have an order. Of arrays of any length, by the first. */
function byElements({ program }: Host, { consumer }: DefaultOrderSite, list: Shape): Order {
  const { variants } = list;
  const length = Math.min(...variants.map((variant) => (variant.kind === "list" ? (variant.length ?? 0) : 0)));
  const keys = Array.from({ length }, (_, index) =>
    elementKey(index, unionOf(variants.flatMap((variant) => (variant.kind === "list" ? variant.element(index) : [])))),
  ).filter((_, index, all) => all.slice(0, index + 1).every(({ shape }) => isOrdered(shape)));
  if (keys.length > 0) return { description: "Sort by each element in turn, ascending", keys };
  const mayBeAbsent = program.getCompilerOptions().noUncheckedIndexedAccess;
  const shape = mayBeAbsent ? unionOf([elementOf(list), literalShape(undefined)]) : elementOf(list);
  const first = isOrdered(shape) && consumer.ties === "kept" ? [elementKey(0, shape)] : [];
  return { description: "Sort by the first element, ascending", keys: first };
}

function ordersFor(request: RepairRequest, site: DefaultOrderSite): Order[] {
  const { host } = request;
  const shape = shapesOf(host).ofType(site.itemType);
  if (site.itemKind === "numeral")
    return [
      { description: "Sort as numbers, ascending", keys: [{ left: "Number(a)", right: "Number(b)", shape: NUMBER }] },
    ];
  if (site.itemKind !== "object" && site.itemKind !== "tuple") {
    const key = { left: "a", right: "b", shape };
    const missing = mayBe(shape, "missing") ? ", with missing values at one end" : "";
    return DIRECTIONS.map(({ name, turn }) => ({ description: `Sort in ${name} order${missing}`, keys: [turn(key)] }));
  }
  if (withoutMissing(shape) !== shape) return [];
  if (site.itemKind === "tuple") return [byElements(host, site, shape)];
  const by = (keys: readonly NamedKey[]): Order => ({ description: `Sort by ${listed(keys)}, ascending`, keys });
  const items: Items = { request, shape, names: ["a", "b"], from: site.call };
  const identity = identityOf(items);
  const type = shape.variants[0]?.type;
  const fields = (type ? propertyNames(type) : []).flatMap((name) => keyAtPath(items, name) ?? []);
  // Where a tie loses an entry, no single field will do.
  if (site.consumer.ties === "dropped") return [by(identity.length > 0 ? identity : fields)];
  const others = fields.filter(({ name }) => identity.length !== 1 || identity[0]?.name !== name);
  return [identity, ...others.map((key) => [key])].map(by);
}

/** What to pass for an earlier parameter that was left out: an empty list of entries, or nothing. */
function filler({ checker }: Host, call: DefaultOrderSite["call"], index: number): string {
  const parameter = checker.getResolvedSignature(call)?.parameters[index];
  const type = parameter && checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  const isEntries =
    type && (checker.isArrayType(type) || /^(initContainer|Iterable)\b/.test(checker.typeToString(type)));
  return isEntries ? "[]" : "undefined";
}

function passing(host: Host, { call, argument }: DefaultOrderSite, comparator: string): Edits | undefined {
  if (argument === undefined) return undefined;
  const given: readonly ts.Expression[] = call.arguments ?? [];
  const omitted = given[argument];
  if (omitted) return [overwrite(omitted, comparator)];
  const fillers = Array.from({ length: argument - given.length }, (_, index) =>
    filler(host, call, given.length + index),
  );
  const added = [...fillers, comparator].join(", ");
  const last = given.at(-1);
  if (last) return [insert(last.end, `, ${added}`)];
  return [call.arguments ? insert(call.arguments.pos, added) : insert(call.end, `(${added})`)];
}

export function defaultOrderRepairs(request: RepairRequest, site: DefaultOrderSite): Candidate[] {
  const { protocol } = site.consumer;
  const orders = ordersFor(request, site).filter(({ keys }) => keys.length > 0);
  return orders.slice(0, MAX_CHOICES).map(({ description, keys }) => {
    const body = protocol === "less-than" ? goesFirst(keys) : inTurn(keys, protocol === "exact");
    const text = textOf(request.host.ts, js`(a, b) => ${body}`);
    return choice(description, [passing(request.host, site, text)], { check: () => request.recheckSupplied(text) });
  });
}
