// What each operation makes of the values of its arguments.
import { type Expectations, isInvalid, type SourceOf } from "../../evidence/values/expectations.ts";
import { BUILTINS, isSpread, type Plain } from "../../ir/builtins.ts";
import { UtcDate } from "../../ir/calendar.ts";
import { applyOperator, BITWISE, isEquality, isTooLarge, NO_RESULT, RELATIONAL } from "../../ir/operators.ts";
import {
  ABSENT,
  CUT,
  Instance,
  isTruthy,
  type Outcome,
  PROMISE,
  Ref,
  REJECTED,
  type Stop,
  stopAt,
  type Subject,
  UNMODELLED,
  type Value,
} from "../../ir/scenes.ts";
import { isCallable, kindOfPrimitive, mayBe, type Primitive, type Variant } from "../../ir/shape.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { LIMITS } from "../../limits.ts";
import type { Inputs } from "./inputs.ts";

/** `numeric`: the operator wants a number. */
function toPrimitive(inputs: Inputs, value: Value, numeric: boolean): Primitive {
  if (value === ABSENT) throw REJECTED;
  if (value === PROMISE) return NaN;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return value.getTime();
  if (value instanceof Ref && value.variant.kind === "date") return value.time;
  if (value instanceof Ref && value.variant.kind === "object") {
    if (numeric && (value.variant.isPlain() || value.variant.isCallable())) return NaN;
    throw UNMODELLED;
  }
  return String(toPlain(inputs, value));
}

/** A value as a built-in takes it, with any list read in full. */
function toPlain(inputs: Inputs, value: Value): Plain {
  if (value === ABSENT) throw REJECTED;
  if (value === PROMISE || value instanceof Instance) throw UNMODELLED;
  if (Array.isArray(value)) return value.map((element) => toPlain(inputs, element));
  if (!(value instanceof Ref)) return value;
  if (value.variant.kind === "date") return new UtcDate(value.time);
  if (value.variant.kind === "list") return toPlain(inputs, inputs.elements(value));
  throw UNMODELLED;
}

function patternOf(literal: string): RegExp {
  const end = literal.lastIndexOf("/");
  try {
    return new RegExp(literal.slice(1, end), literal.slice(end + 1));
  } catch {
    throw UNMODELLED;
  }
}

export function variantOf(value: Value): Variant {
  if (value instanceof Ref) return value.variant;
  if (value instanceof Date) return { kind: "date" };
  if (typeof value === "object" && value !== null) return { kind: "any" };
  return { kind: "literal", value: typeof value === "symbol" ? undefined : value };
}

function typeName(value: Value): string {
  if (value instanceof Ref) return isCallable(value.variant) ? "function" : "object";
  if (typeof value === "symbol") return value === ABSENT ? "undefined" : "object";
  return typeof value === "object" || value === undefined ? typeof value : kindOfPrimitive(value);
}

const hasReceiver = ({ op, name }: Term): boolean =>
  op === "get" || (op === "builtin" && !!BUILTINS.get(name)?.isMethod);

const isMissing = (value: Value): boolean => value === null || value === undefined || value === ABSENT;

/** Gives JavaScript's own result, unless the code cannot expect it. */
export class Operations {
  readonly #expected: Expectations;
  readonly #inputs: Inputs;
  readonly #source: SourceOf;

  constructor(expected: Expectations, inputs: Inputs, source: SourceOf) {
    this.#expected = expected;
    this.#inputs = inputs;
    this.#source = source;
  }

  /** `item` is the one that the term depends on, or for a `get` the one that its key comes from. */
  apply(term: Term, values: Value[], item: Subject | undefined): Outcome {
    const inputs = this.#inputs;
    const [first, second] = values;
    switch (term.op) {
      case "item":
        return inputs.item(item ?? inputs.world, term);
      case "outer":
        return inputs.outer(term);
      case "opaque":
      case "relation":
        return inputs.answer(item ?? inputs.world, term, values);
      case "get":
        return this.#get(term, first, second, item);
      case "absent":
        return this.#notFound(term);
      case "binary":
        return isEquality(term) ? this.#equals(term, first, second) : this.#operate(term, first, second);
      case "builtin":
        return term.name === "typeof" ? typeName(first) : this.#builtin(term, values);
      case "not":
        return !isTruthy(first);
      case "negate":
        return this.#negate(term, first);
      case "assume":
        return this.#assume(term, first);
      case "order":
        return Math.sign(Number(first) - Number(second));
      case "instance":
        return new Instance(term.name, first);
      case "list":
        return values;
      case "pattern":
        return patternOf(term.name);
      case "abort":
        if (term.name === "unknown") return stopAt(term, "unknown", term.detail.label);
        return term.name === "cut" ? CUT : REJECTED;
      default:
        return term.op === "record" && term.name === "promise" ? PROMISE : UNMODELLED;
    }
  }

  #notFound(term: Term): Value {
    // Whether a literal table may lack a key shows in the key's own value.
    if (term.op !== "absent") {
      if (!this.#expected.mayFailToRead) throw REJECTED;
      this.#inputs.onFailedRead?.(term);
    }
    return this.#expected.failedLookUp(term) ? undefined : ABSENT;
  }

  /** Why a term cannot read a member from this first argument, if it reads one and cannot. */
  checkReceiver(term: Term, value: Value): Stop | undefined {
    if (!isMissing(value) || !hasReceiver(term)) return undefined;
    return value !== ABSENT && this.#expected.missingReceiver(term) ? stopAt(term, "crash") : REJECTED;
  }

  #get(term: Term, holder: Value, key: Value, asker: Subject | undefined): Outcome {
    let value: Value;
    if (holder instanceof Ref) value = this.#inputs.member(holder, key, term, asker);
    else if (holder instanceof Instance) return UNMODELLED;
    else if (typeof holder !== "string" && !Array.isArray(holder)) return REJECTED;
    else if (term.name === "length") value = holder.length;
    else value = typeof key === "number" && key in Object(holder) ? holder[key] : ABSENT;
    return value === ABSENT || (value === undefined && Array.isArray(holder)) ? this.#notFound(term) : value;
  }

  #isUnexpectedObject(term: Term, index: number, value: Value): boolean {
    const isObject = value instanceof Ref && value.variant.kind === "object";
    return isObject && !this.#expected.objectAsNumber(argOf(term, index), this.#source);
  }

  #negate(term: Term, value: Value): Outcome {
    if (this.#isUnexpectedObject(term, 0, value)) return REJECTED;
    const operand = toPrimitive(this.#inputs, value, true);
    const negated = -(operand as number);
    return isInvalid(negated) ? this.#ifExpected(term, [operand], negated) : negated;
  }

  #assume(term: Term, value: Value): Outcome {
    if (this.#expected.wrongClaim(term)) return value;
    const kind = value instanceof Ref ? value.variant.kind : value instanceof Date ? "date" : typeof value;
    const isOtherKind = term.name !== "present" && term.name !== "narrowed" && kind !== term.name;
    return isMissing(value) || (isOtherKind && !this.#expected.wrongKind(term)) ? REJECTED : value;
  }

  #equals(term: Term, left: Value, right: Value): Outcome {
    const isObject = (value: Value): boolean => typeof value === "object" && value !== null;
    if (left instanceof Ref && right instanceof Ref) return this.#inputs.isSameObject(left, right);
    if (isObject(left) && isObject(right)) return argOf(term, 0).key === argOf(term, 1).key;
    if (isObject(left) || isObject(right)) {
      if (term.name === "===" || isMissing(left) || isMissing(right)) return false;
      return UNMODELLED;
    }
    const plain = (value: Value): Primitive => (typeof value === "symbol" ? undefined : (value as Primitive));
    return applyOperator(term.name, plain(left), plain(right)) === true;
  }

  #operate(term: Term, leftValue: Value, rightValue: Value): Outcome {
    const { name } = term;
    const numeric = !RELATIONAL.has(name) && name !== "+";
    if (name === "+" && term.args.some((arg) => mayBe(arg.shape, "date"))) return UNMODELLED;
    if (numeric && (this.#isUnexpectedObject(term, 0, leftValue) || this.#isUnexpectedObject(term, 1, rightValue)))
      return REJECTED;
    if (leftValue === ABSENT || rightValue === ABSENT) return REJECTED;
    const left = toPrimitive(this.#inputs, leftValue, numeric);
    const right = toPrimitive(this.#inputs, rightValue, numeric);
    if (!this.#expected.operands(term, left, right)) return REJECTED;
    const result = applyOperator(name, left, right);
    if (result === NO_RESULT) return CUT;
    if (typeof result !== "number" || BITWISE.has(name)) return result;
    if (!Number.isFinite(result)) return this.#ifExpected(term, [left, right], result);
    return this.#expected.remainder(term, left, result) ? result : REJECTED;
  }

  #ifExpected(term: Term, args: readonly unknown[], invalid: Value): Outcome {
    return this.#expected.invalidResult(term, args, this.#source) ? invalid : REJECTED;
  }

  #builtin(term: Term, values: readonly Value[]): Outcome {
    const { name } = term;
    const builtin = BUILTINS.get(name);
    if (!builtin) return UNMODELLED;
    const [first] = values;
    if (name === "refuse") return stopAt(term, "crash");
    if (name === "String" && first instanceof Ref && first.variant.kind === "object" && first.variant.isPlain()) {
      return "[object Object]";
    }
    const plain = values.map((value) => toPlain(this.#inputs, value));
    const args = term.args.some(isSpread)
      ? plain.flatMap((value, index) => (isSpread(argOf(term, index)) ? value : [value]))
      : plain;
    const isLong = (arg: Plain): boolean => typeof arg === "string" && arg.length > LIMITS.patternInput;
    if (args.some((arg) => arg instanceof RegExp) && args.some(isLong)) return CUT;
    // A string given to these is compiled as a pattern that nobody has vetted.
    if ((name === "text.match" || name === "text.search") && !(args[1] instanceof RegExp)) return UNMODELLED;
    let result: Plain;
    try {
      result = builtin.run(args);
    } catch (error) {
      if (this.#expected.refusedText(term)) return stopAt(term, "crash");
      return error instanceof RangeError ? CUT : REJECTED;
    }
    if (isTooLarge(result)) return CUT;
    if (!this.#expected.builtinResult(term, args, result, this.#source)) return REJECTED;
    if (result === null) return this.#notFound(term) === ABSENT ? ABSENT : null;
    return isInvalid(result) ? this.#ifExpected(term, args, result) : result;
  }
}
