// Supplies a comparator where the default order is wrong.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { fieldKeys, identifyingKeys, listed, type NamedKey } from "../../edits/causes/keys/identity.ts";
import { DIRECTIONS, goesFirst, inTurn, isOrdered, type Key } from "../../edits/parts/comparisons.ts";
import { type Code, type Edits, insert, js, overwrite, textOf } from "../../edits/source/code.ts";
import type { Host } from "../../host.ts";
import { elementOf, literalShape, mayBe, NUMBER, type Shape, unionOf, withoutMissing } from "../../ir/shape.ts";
import type { DefaultOrderSite } from "../../sites/site.ts";

const NAMES = ["a", "b"] as const;
const MAX_FIELD_CHOICES = 3;

interface Order {
  readonly description: string;
  readonly keys: readonly Key[];
}

function tupleKeys({ variants }: Shape): Key[] {
  const length = Math.min(...variants.map((variant) => (variant.kind === "list" ? (variant.length ?? 0) : 0)));
  const keys = Array.from({ length }, (_, index): Key => {
    const shape = unionOf(variants.flatMap((variant) => (variant.kind === "list" ? variant.element(index) : [])));
    return { left: `a[${String(index)}]`, right: `b[${String(index)}]`, shape };
  });
  const end = keys.findIndex(({ shape }) => !isOrdered(shape));
  return end < 0 ? keys : keys.slice(0, end);
}

/** Arrays of any length, such as ranges that are typed `number[]`. */
function byFirstElement({ program }: Host, { consumer }: DefaultOrderSite, list: Shape): Order[] {
  const element = elementOf(list);
  const shape = program.getCompilerOptions().noUncheckedIndexedAccess
    ? unionOf([element, literalShape(undefined)])
    : element;
  const keys = [{ left: "a[0]", right: "b[0]", shape }];
  return isOrdered(shape) && consumer.ties === "kept"
    ? [{ description: "Sort by the first element, ascending", keys }]
    : [];
}

function ordersFor(request: RepairRequest, site: DefaultOrderSite): Order[] {
  const { host, shapes } = request;
  const shape = shapes.ofType(site.itemType);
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
  if (site.itemKind === "tuple") {
    const keys = tupleKeys(shape);
    return keys.length > 0
      ? [{ description: "Sort by each element in turn, ascending", keys }]
      : byFirstElement(host, site, shape);
  }
  const by = (keys: readonly NamedKey[]): Order => ({ description: `Sort by ${listed(keys)}, ascending`, keys });
  const identity = identifyingKeys(request, shape, NAMES, site.call);
  const fields = fieldKeys(host, shape, NAMES, site.call);
  // Where a tie loses an entry, no single field will do.
  if (site.consumer.ties === "dropped") return [by(identity.length > 0 ? identity : fields)];
  const others = fields.filter(({ name }) => identity.length !== 1 || identity[0]?.name !== name);
  return [identity, ...others.map((key) => [key])]
    .filter((keys) => keys.length > 0)
    .slice(0, MAX_FIELD_CHOICES)
    .map(by);
}

function bodyFor({ consumer: { protocol } }: DefaultOrderSite, keys: readonly Key[]): Code {
  return protocol === "less-than" ? goesFirst(keys) : inTurn(keys, protocol === "exact");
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
  return ordersFor(request, site)
    .filter(({ keys }) => keys.length > 0)
    .map(({ description, keys }) => {
      const text = textOf(request.host.ts, js`(a, b) => ${bodyFor(site, keys)}`);
      return choice(description, [passing(request.host, site, text)], { check: () => request.recheckSupplied(text) });
    });
}
