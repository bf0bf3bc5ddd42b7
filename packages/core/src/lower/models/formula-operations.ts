// The operations that a library's formulas may call, beside those of JavaScript.
import { pathShape } from "../../evidence/types/input-shapes.ts";
import { UNIT_LENGTHS, UNIT_MONTHS } from "../../ir/calendar.ts";
import { ANY, DATE, isOnly, type Kind, kindOf, mayBe } from "../../ir/shape.ts";
import { DYNAMIC_STEP, HELD_STEP } from "../../ir/slots.ts";
import { HAS_VOLATILE, isConst, NEITHER, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { toNumber } from "../expressions/casts.ts";
import { lookUp } from "../expressions/literal-tables.ts";
import { type Lowering, outerValue } from "../state.ts";
import { choose } from "../statements/flow.ts";

/** The model does not cover these arguments, so the call is one whose body cannot be read. */
export class Declined extends Error {}
const DECLINED = new Declined();

export function decline(): never {
  throw DECLINED;
}

function ofKinds(term: Term, ...kinds: Kind[]): Term {
  const fits = term.shape.variants.every((variant) => ["missing", ...kinds].includes(kindOf(variant)));
  return fits && !["record", "function", "global", "pattern"].includes(term.op) ? term : decline();
}

/** As dayjs and moment shorten them. */
const SHORT_UNITS: ReadonlyMap<string, string> = new Map([
  ...["second", "minute", "hour", "day", "week", "year"].map((unit) => [unit.charAt(0), unit] as const),
  ...Object.entries({ ms: "millisecond", M: "month", Q: "quarter" }),
]);

function unitOf(unit: Term): string {
  if (isConst(unit, undefined)) return "millisecond";
  const text = typeof unit.value === "string" ? unit.value : decline();
  const name = SHORT_UNITS.get(text) ?? text.toLowerCase().replace(/s$/, "");
  return UNIT_LENGTHS.has(name) || UNIT_MONTHS.has(name) ? name : decline();
}

/** A library's own test for a missing value, which is no sign that the comparator expects one. */
export function quietTest({ terms, shapes }: Lowering, operator: "==" | "===", value: Term, missing?: null): Term {
  const isComputed =
    (["builtin", "binary", "instance"].includes(value.op) || value.name === HELD_STEP) && !isOnly(value.shape, "list");
  const isTyped = shapes.tracksMissing && !mayBe(value.shape, "any") && value.op !== "cond";
  if ((isComputed || isTyped) && value.name !== "version.valid" && !mayBe(value.shape, "missing"))
    return terms.constant(false);
  return terms.binary(operator, value, terms.constant(missing), { isQuiet: true });
}

function date(ctx: Lowering, value: Term, parser: Term): Term {
  const isDate = isOnly(value.shape, "date") && !mayBe(value.shape, "missing");
  if (isDate) return value;
  return ctx.terms.builtin(String(parser.value ?? "Date"), [ofKinds(value, "string", "number", "date", "any")]);
}

/** The time of the sort, where it does not matter that the clock moves. */
const today = (ctx: Lowering): Term => outerValue(ctx, "today", "now", DATE);

function boundary(ctx: Lowering, name: string, value: Term, given: Term): Term {
  const unit = unitOf(given);
  // Only a plugin tells dayjs what a quarter is.
  if (unit === "quarter") decline();
  if (unit === "millisecond") return value;
  // Today stays today for the length of a sort.
  const isToday = value.flags & HAS_VOLATILE && value.sides === NEITHER && !/second|minute/.test(unit);
  const steady = isToday ? today(ctx) : value;
  return ctx.terms.builtin(name, [steady, ctx.terms.constant(unit)]);
}

function span({ terms }: Lowering, later: Term, earlier: Term, given: Term): Term {
  const unit = unitOf(given);
  // moment takes a difference in ISO weeks for one in milliseconds.
  if (unit === "isoweek") decline();
  const months = UNIT_MONTHS.get(unit);
  const timeOf = (value: Term): Term => terms.builtin("date.getTime", [value]);
  const gap = months
    ? terms.builtin("date.monthsSince", [later, earlier])
    : terms.binary("-", timeOf(later), timeOf(earlier));
  const size = months ?? UNIT_LENGTHS.get(unit);
  return size === 1 ? gap : terms.binary("/", gap, terms.constant(size));
}

/** A function whose body cannot be read, such as a parser of `DD/MM/YYYY`, may give whole days only. */
function whole({ terms }: Lowering, value: Term): Term {
  return reachable(value).some(({ op }) => op === "opaque") ? decline() : terms.builtin("Math.trunc", [value]);
}

function stepsOf(path: Term): readonly (string | number)[] | undefined {
  const asStep = (text: string): string | number => (/^\d+$/.test(text) ? Number(text) : text);
  if (path.op === "list")
    return path.args.every(({ op }) => op === "const") ? path.args.map((it) => asStep(String(it.value))) : decline();
  if (path.op !== "const") return undefined;
  const text = String(path.value);
  return /^[\w$]+(\.[\w$]+|\[\d+\])*$/.test(text) ? text.match(/[\w$]+/g)?.map(asStep) : decline();
}

/** `get(a, "due.at", 0)` is `a.due?.at`, with a default. */
function readPath(ctx: Lowering, root: Term, path: Term, fallback: Term): Term {
  const { terms } = ctx;
  const absent = (): Term => terms.constant(undefined);
  const follow = (holder: Term, [step, ...rest]: readonly (string | number)[]): Term => {
    if (step === undefined) return holder;
    return choose(ctx, quietTest(ctx, "==", holder), absent, () =>
      follow(ctx.readMember(holder, terms.constant(step)), rest),
    );
  };
  const anyField = (): Term => {
    if (root.sides === NEITHER || path.sides !== NEITHER || mayBe(path.shape, "list")) decline();
    const read = (): Term =>
      terms.make("get", DYNAMIC_STEP, [root, path], pathShape(ctx.evidence), { undeclared: true });
    return choose(ctx, quietTest(ctx, "==", root), absent, read);
  };
  const steps = stepsOf(path);
  const value = steps ? follow(root, steps) : anyField();
  if (isConst(fallback, undefined)) return value;
  return terms.cond(terms.binary("===", value, absent(), { chained: true }), fallback, value);
}

/** The value, with a note of why it is the same for every item. Code that tests a type may have allowed for that. */
function idle(ctx: Lowering, value: Term, reason: Term, advice: Term): Term {
  const { ts, terms } = ctx;
  const code = ts.findAncestor(terms.at.node, ts.isFunctionLike) ?? terms.at.node;
  const testsType = hasNode(
    ts,
    code,
    (node) =>
      ts.isTypeOfExpression(node) || (ts.isIdentifier(node) && /^is(Number|Finite|String|Date)$/.test(node.text)),
  );
  if (!testsType)
    ctx.notes.push({ kind: "idle-call", at: terms.at, reason: String(reason.value), advice: String(advice.value) });
  return value;
}

type Primitive = (ctx: Lowering, first: Term, second: Term, third: Term) => Term;

const TABLE: Readonly<Record<string, Primitive>> = {
  lacks: (ctx, value) => quietTest(ctx, "==", value),
  isNull: (ctx, value) => quietTest(ctx, "===", value, null),
  isOmitted: ({ terms }, value) => terms.constant(isConst(value, undefined)),
  /** Items that get here are left out of the search. */
  skip: ({ terms }) => terms.abort("throw"),
  /** Throws a TypeError, for a reason and with advice. */
  refuse: ({ terms }, ...args) => terms.builtin("refuse", args),
  idle,
  /** By its type, it is of this kind whenever it is present. */
  isAlways: ({ terms }, value, kind) =>
    terms.constant(
      value.sides !== NEITHER &&
        mayBe(value.shape, kind.value as Kind) &&
        value.shape.variants.every((it) => ["missing", kind.value].includes(kindOf(it))),
    ),
  constant: (_ctx, value) => (value.op === "const" ? value : decline()),
  required: (_ctx, value) => (isConst(value, undefined) ? decline() : value),
  option: (ctx, value, name) => (value.op === "record" && value.args.length === 2 ? lookUp(ctx, value, name) : value),
  primitive: (_ctx, value) => ofKinds(value, "string", "number", "boolean", "bigint"),
  number: (ctx, value) =>
    isOnly(value.shape, "number") ? value : toNumber(ctx, ofKinds(value, "string", "number", "any")),
  date,
  dateOnly: (ctx, value) => date(ctx, ofKinds(value, "date", "number"), ctx.terms.constant(undefined)),
  today,
  now: (ctx) => ctx.terms.builtin("Date", [ctx.callValue(ctx.terms.make("global", "Date.now", [], ANY), [])]),
  unitOf: ({ terms }, unit) => terms.constant(unitOf(unit)),
  lengthOf: ({ terms }, unit) => terms.constant(UNIT_LENGTHS.get(unitOf(unit)) ?? decline()),
  startOf: (ctx, value, unit) => boundary(ctx, "date.startOf", value, unit),
  endOf: (ctx, value, unit) => boundary(ctx, "date.endOf", value, unit),
  span,
  whole,
  wholeSpan: (ctx, later, earlier, unit) =>
    unitOf(unit) === "millisecond" ? span(ctx, later, earlier, unit) : whole(ctx, span(ctx, later, earlier, unit)),
  isEmpty: ({ terms }, value) =>
    terms.builtin("isEmpty", [ofKinds(value, "string", "number", "boolean", "list", "date", "any")]),
  readPath,
  versionKey: ({ terms }, value) => terms.builtin("version.key", [ofKinds(value, "string", "any")]),
  validVersion: ({ terms }, value) => terms.builtin("version.valid", [ofKinds(value, "string", "any")]),
};

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(Object.entries(TABLE));
