// Lowers the standard globals, such as `Math.abs` and `new Date`.
import type ts from "typescript";
import { TYPED_ARRAY } from "../../evidence/types/shape-reader.ts";
import { BUILTINS, isSpread } from "../../ir/builtins.ts";
import { ANY, DATE, elementOf, isOnly, listShape, NUMBER, type Primitive, STRING } from "../../ir/shape.ts";
import { NEITHER, sidelessKey, sidesOf, type Term } from "../../ir/term.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { toNumber, toPrimitive, toText } from "../expressions/casts.ts";
import { entriesOf, record } from "../expressions/literal-tables.ts";
import { withMembers } from "../expressions/objects.ts";
import { hasProperty, isArrayTest } from "../expressions/type-tests.ts";
import { classOf } from "../models/recognition.ts";
import { changeObject, idOf, labelOf, type Lowering, outerValue, resultAt } from "../state.ts";
import { collator } from "./collation.ts";
import { constructPattern } from "./regular-expressions.ts";

const GLOBALS: ReadonlySet<string> = new Set(
  `Array BigInt Boolean Date Intl JSON Map Math Number Object Promise RegExp Set String WeakMap console crypto isFinite isNaN
   parseFloat parseInt performance`.split(/\s+/),
);

const CONSTANTS: ReadonlyMap<string, Primitive> = new Map<string, Primitive>([
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["Math.PI", Math.PI],
  ["Math.E", Math.E],
  ...Object.getOwnPropertyNames(Number)
    .filter((name) => /^([A-Z_]+|NaN)$/.test(name))
    .map((name): [string, Primitive] => [`Number.${name}`, Reflect.get(Number, name) as number]),
]);

const RANDOM = /^(Math\.random|crypto\.(random\w+|getRandomValues))$/;
const CLOCK = /^(Date|Date\.now|performance\.now)$/;

const global = (ctx: Lowering, name: string): Term =>
  CONSTANTS.has(name) ? ctx.terms.constant(CONSTANTS.get(name)) : ctx.terms.make("global", name, [], ANY);

export function globalNamed(ctx: Lowering, name: string): Term | undefined {
  return GLOBALS.has(name) || CONSTANTS.has(name) ? global(ctx, name) : undefined;
}

export function globalMember(ctx: Lowering, holder: Term, key: Term): Term {
  if (key.op !== "const") return ctx.terms.unknown("a built-in is chosen at run time");
  return global(ctx, `${holder.name}.${String(key.value)}`.replace(/^Number\.parse/, "parse"));
}

/** Read before the sort, the clock or a random number is just another captured value. */
export function volatile(ctx: Lowering, kind: "random" | "clock", shape = NUMBER): Term {
  const { node } = ctx.terms.at;
  if (ctx.phase === "setup") return outerValue(ctx, node, labelOf(node), shape);
  return ctx.terms.make("volatile", kind, [ctx.terms.constant(idOf(ctx, ctx.terms.at))], shape);
}

/** A library's date or number, given to a built-in that converts it. */
const withoutWrapper = (ctx: Lowering, arg: Term): Term => (classOf(ctx, arg) ? toPrimitive(ctx, arg) : arg);

export function callGlobal(ctx: Lowering, name: string, args: readonly Term[], node: ts.Node | undefined): Term {
  const { terms } = ctx;
  const [first = terms.constant(undefined), second] = args;
  if (RANDOM.test(name)) return volatile(ctx, "random");
  if (CLOCK.test(name)) return volatile(ctx, "clock");
  if (name.startsWith("console.")) return terms.constant(undefined);
  if (name === "Number") return toNumber(ctx, first);
  if (name === "String") return toText(ctx, first);
  if (name === "Boolean") return terms.not(terms.not(first));
  if (name === "Array.isArray") return isArrayTest(ctx, first);
  if (name === "Intl.Collator") return collator(ctx, args);
  if (name === "Object.assign" && first.op === "function" && second?.op === "record" && args.length === 2)
    return withMembers(ctx, first, entriesOf(second));
  if (name === "Object.assign" && ctx.phase === "compare" && first.op !== "record") return changeObject(ctx, first);
  if (name === "Object.freeze") return first;
  if (name === "Promise.resolve") return record(ctx, "promise", []);
  if ((name === "Object.hasOwn" || name.endsWith(".hasOwnProperty.call")) && second)
    return hasProperty(ctx, first, second);
  if (/^Object\.(keys|values|entries)$/.test(name) && first.op === "record") {
    const part = (entry: [Term, Term]): Term =>
      name.endsWith("keys") ? entry[0] : name.endsWith("values") ? entry[1] : terms.list(entry);
    return terms.list(entriesOf(first).map(part));
  }
  if (name === "Array.from" && (isOnly(first.shape, "list") || isOnly(first.shape, "string"))) {
    // A term of its own, so that a change to the copy is not taken for one to the variable.
    const copy =
      first.op === "list"
        ? terms.list(first.args)
        : terms.make("builtin", name, [first], listShape(elementOf(first.shape)));
    return second ? ctx.callMember(copy, terms.constant("map"), [second]) : copy;
  }
  if (BUILTINS.has(name) && name !== "Array.from" && (name.startsWith("Math.") || !args.some(isSpread))) {
    const converts = name !== "Object.is" && !name.startsWith("Number.");
    return terms.builtin(name, converts ? args.map((arg) => withoutWrapper(ctx, arg)) : args);
  }
  const result = name === "JSON.stringify" ? () => STRING : () => resultAt(ctx, node);
  return opaqueCall(ctx, { id: name, label: name, args, result });
}

export function construct(ctx: Lowering, constructor: Term, args: readonly Term[], node: ts.NewExpression): Term {
  const { terms } = ctx;
  const name = constructor.op === "global" ? constructor.name : undefined;
  const [first] = args;
  if (name === "Intl.Collator") return collator(ctx, args);
  if (name === "Date" && !first) return volatile(ctx, "clock", DATE);
  if (name === "Date" && first && args.length === 1) return terms.builtin("Date", [withoutWrapper(ctx, first)]);
  const pattern = name === "RegExp" ? constructPattern(ctx, args) : undefined;
  if (pattern) return pattern;
  if (name === "Set" && first?.op === "list") return first;
  const isPair = (entry: Term): boolean => entry.op === "list" && entry.args.length === 2;
  if (name === "Map" && first?.op === "list" && first.args.every(isPair))
    return record(
      ctx,
      "map",
      first.args.map(({ args: pair }) => pair),
    );
  if (!first && TYPED_ARRAY.test(labelOf(node.expression))) return terms.list([]);
  const label = `new ${labelOf(node.expression)}`;
  if (sidesOf(args) === NEITHER) {
    // Two objects that are made alike answer alike.
    const identity = first ? `new ${[constructor, ...args].map((part) => part.key).join()}` : node;
    return outerValue(ctx, identity, labelOf(node), resultAt(ctx, node));
  }
  const result = name === "Date" ? () => DATE : () => resultAt(ctx, node);
  return opaqueCall(ctx, { id: `new${String(sidelessKey(constructor))}`, label, args, result });
}
