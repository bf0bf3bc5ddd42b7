// Lowers the methods of text, numbers, dates, arrays, Maps and Sets.
import type ts from "typescript";
import { BUILTINS, isSpread } from "../../ir/builtins.ts";
import {
  ANY,
  asLookup,
  BOOLEAN,
  isOnly,
  type Kind,
  kindOf,
  literalShape,
  mayBe,
  NUMBER,
  type Shape,
  unionOf,
  withoutMissing,
} from "../../ir/shape.ts";
import { NEITHER, type OpaqueRole, type Term } from "../../ir/term.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { toText } from "../expressions/casts.ts";
import { lookUp } from "../expressions/literal-tables.ts";
import { readField, readMember } from "../expressions/members.ts";
import { hasProperty } from "../expressions/type-tests.ts";
import type { Lowering } from "../state.ts";
import { caseLocale, collate } from "./collation.ts";
import { callIteration } from "./iteration.ts";
import { callPattern, isRunnablePattern } from "./regular-expressions.ts";

const SEARCHES = /^(indexOf|lastIndexOf|includes|startsWith|endsWith)$/;

const GROUPS: readonly [group: string, kinds: readonly Kind[]][] = [
  ["text", ["string"]],
  ["seq", ["string", "list"]],
  ["list", ["list"]],
  ["date", ["date"]],
  ["number", ["number"]],
];

/** A method of a string, number, date, array, Map or Set. With an untyped receiver, the name decides. */
export function callStandardMethod(
  ctx: Lowering,
  receiver: Term,
  name: string,
  args: readonly Term[],
): Term | undefined {
  const { terms } = ctx;
  const [first] = args;
  if (args.some(isSpread)) return undefined;
  if (receiver.op === "pattern") return callPattern(ctx, receiver, name, args);
  if (name === "hasOwnProperty" && first) return hasProperty(ctx, receiver, first);
  // With a second argument, `get` and `has` are some library's, which takes a default or a path.
  const isForeign = args.length > 1 && (name === "get" || name === "has");
  const lookup = first && !isForeign && callTable(ctx, receiver, name, first);
  if (lookup) return lookup;
  const kinds = new Set(receiver.shape.variants.map(kindOf));
  const fits = (kind: Kind): boolean => kinds.has(kind) || kinds.has("any");
  if (name === "toString" && args.length === 0) return toStringCall(ctx, receiver);
  if (kinds.has("object") && !fits("string") && !fits("list") && !fits("date")) return undefined;
  if (name === "localeCompare" && fits("string"))
    return collate(ctx, receiver, first ?? terms.constant(undefined), args.slice(1));
  if (name === "valueOf" && kinds.has("any")) return terms.builtin(name, [receiver]);
  if (name === "valueOf") return kinds.has("date") ? terms.builtin("date.getTime", [receiver]) : receiver;
  if (name === "at" && typeof first?.value === "number") return elementFromEnd(ctx, receiver, first.value);
  const iterated = fits("list") ? callIteration(ctx, receiver, name, args) : undefined;
  if (iterated) return iterated;
  const group = GROUPS.find(([prefix, receivers]) => receivers.some(fits) && BUILTINS.has(`${prefix}.${name}`));
  const isRunnable = (arg: Term): boolean => (arg.op === "pattern" ? isRunnablePattern(arg) : arg.op !== "function");
  if (!group || !args.every(isRunnable)) return undefined;
  // A search with no argument, as while it is being typed, looks for `undefined`.
  const given = !first && SEARCHES.test(name) ? [terms.constant(undefined)] : args;
  const rest = name.startsWith("toLocale") ? caseLocale(ctx, name, first) : given;
  return terms.builtin(`${group[0]}.${name}`, [receiver, ...rest]);
}

function toStringCall(ctx: Lowering, receiver: Term): Term | undefined {
  const declaresOwn = receiver.shape.variants.some((variant) => variant.kind === "object" && !variant.isPlain());
  if (declaresOwn || mayBe(receiver.shape, "any")) return undefined;
  const { terms } = ctx;
  return terms.cond(terms.isMissing(receiver, { chained: true }), terms.abort("throw"), toText(ctx, receiver));
}

export function elementFromEnd(ctx: Lowering, list: Term, index: number): Term {
  const { terms } = ctx;
  if (index >= 0) return readMember(ctx, list, terms.constant(index));
  const position = terms.binary("-", readMember(ctx, list, terms.constant("length")), terms.constant(-index));
  return list.op === "list" ? readMember(ctx, list, position) : readField(ctx, list, position);
}

function mapValues(ctx: Lowering, table: Term): Shape | undefined {
  const [variant] = withoutMissing(table.shape).variants;
  if (variant?.kind === "any") return table.sides === NEITHER ? ANY : undefined;
  if (variant?.kind !== "object" || !variant.type || !/^(Readonly|Weak)?Map$/.test(variant.name)) return undefined;
  const values = ctx.host.checker.getTypeArguments(variant.type as ts.TypeReference)[1];
  return values ? ctx.shapes.ofType(values) : ANY;
}

function tableCall(ctx: Lowering, role: OpaqueRole, method: string, table: Term, key: Term, shape: Shape): Term {
  const label = table.detail.label || "table";
  return opaqueCall(ctx, { id: role, label, args: [table, key], role, method, result: () => shape });
}

/** `map.get(key)` on a table that is not a literal. */
export function tableEntry(ctx: Lowering, table: Term, key: Term, method = "get"): Term | undefined {
  const values = mapValues(ctx, table);
  if (!values) return undefined;
  return tableCall(ctx, "entry", method, table, key, asLookup(unionOf([values, literalShape(undefined)])));
}

function callTable(ctx: Lowering, table: Term, name: string, key: Term): Term | undefined {
  const { terms } = ctx;
  if (name === "get" || name === "has") {
    const entry = table.op === "record" ? lookUp(ctx, table, key) : tableEntry(ctx, table, key, name);
    if (entry) return name === "get" ? entry : terms.isDefined(entry);
  }
  const isList = isOnly(table.shape, "list") || mayBe(table.shape, "any");
  const isCaptured = table.sides === NEITHER && table.op !== "list" && isList && key.sides !== NEITHER;
  if (name === "has" && isOnly(table.shape, "list")) {
    return isCaptured
      ? tableCall(ctx, "member", name, table, key, BOOLEAN)
      : terms.builtin("seq.includes", [table, key]);
  }
  if (!isCaptured || (name !== "indexOf" && name !== "includes")) return undefined;
  const index = tableCall(ctx, "index", name, table, key, NUMBER);
  return name === "indexOf" ? index : terms.not(terms.binary("===", index, terms.constant(-1)));
}
