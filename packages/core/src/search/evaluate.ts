import { BUILTINS, type Plain, SPREAD } from "../ir/builtins.ts";
import { applyOperator, BITWISE, EQUALITY, isTooLarge, NO_RESULT, RELATIONAL } from "../ir/operators.ts";
import { mayBe, type Primitive, type Variant } from "../ir/shape.ts";
import { slotsDenoted } from "../ir/slots.ts";
import { argOf, BOTH, FIRST, isOneSided, NEITHER, SECOND, sidelessKey, type Term } from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";
import { LIMITS } from "../limits.ts";
import { patternOf, toPlain, toPrimitive, typeName, variantOf } from "./conversions.ts";
import { isParse } from "./hints.ts";
import type { Inputs } from "./inputs.ts";
import type { Search } from "./search.ts";
import {
  ABSENT,
  CUT,
  isTruthy,
  type Outcome,
  PROMISE,
  Ref,
  REJECTED,
  Stop,
  stopAt,
  type Subject,
  UNMODELLED,
  type Value,
} from "./subject.ts";

const ROUNDING_ERROR = 1e-9;
const ODD_NUMERAL = /^(0\d|$)/;

const isMissing = (value: Value): boolean => value === null || value === undefined || value === ABSENT;
const isInvalid = (value: unknown): boolean =>
  typeof value === "number" ? !Number.isFinite(value) : value instanceof Date && Number.isNaN(value.getTime());

/** Evaluates terms on pairs of items, with JavaScript's own coercions. Nothing of the linted code is run. */
export class Evaluator {
  readonly inputs: Inputs;
  /** Told of every value, when a witness is being worked out. */
  onValue: ((term: Term, value: Value) => void) | undefined;
  readonly #search: Search;
  readonly #pairValues: Value[] = [];
  readonly #pairStamps: number[] = [];
  #stamp = 0;
  #first: Subject;
  #second: Subject;

  constructor(search: Search, inputs: Inputs) {
    this.#search = search;
    this.inputs = inputs;
    this.#first = this.#second = inputs.world;
  }

  run(term: Term, first: Subject, second: Subject): Outcome {
    this.#first = first;
    this.#second = second;
    this.#stamp++;
    return this.attempt(term);
  }

  /** Evaluates another term on the pair that was run last. */
  attempt(term: Term): Outcome {
    try {
      return this.#value(term);
    } catch (error) {
      if (error instanceof Stop) return error;
      throw error;
    }
  }

  #subjectOf(sides: number): Subject | undefined {
    return sides === FIRST ? this.#first : sides === SECOND ? this.#second : undefined;
  }

  #value(term: Term): Value {
    if (term.op === "const") return term.value;
    this.#search.steps++;
    if (term.sides === BOTH) {
      if (this.#pairStamps[term.key] === this.#stamp) return this.#pairValues[term.key];
      const value = this.#compute(term);
      this.#pairStamps[term.key] = this.#stamp;
      this.#pairValues[term.key] = value;
      this.onValue?.(term, value);
      return value;
    }
    const { memo } = this.#subjectOf(term.sides) ?? this.inputs.world;
    const key = sidelessKey(term);
    let outcome = memo.get(key);
    if (outcome === undefined && !memo.has(key)) memo.set(key, (outcome = this.#attemptOnce(term)));
    if (outcome instanceof Stop) throw outcome;
    return outcome;
  }

  #attemptOnce(term: Term): Outcome {
    try {
      return this.#compute(term);
    } catch (error) {
      if (error instanceof Stop) return error;
      throw error;
    }
  }

  #compute(term: Term): Value {
    const { inputs } = this;
    switch (term.op) {
      case "cond":
        return this.#value(argOf(term, isTruthy(this.#value(argOf(term, 0))) ? 1 : 2));
      case "binary":
        return this.#binary(term);
      case "not":
        return !isTruthy(this.#value(argOf(term, 0)));
      case "negate": {
        const operand = toPrimitive(this.inputs, this.#value(argOf(term, 0)), true);
        const negated = -(operand as number);
        return isInvalid(negated) ? this.#unlessDoubtful(term, [operand], negated) : negated;
      }
      case "item":
        return inputs.item(this.#subjectOf(term.sides) ?? inputs.world, term);
      case "outer":
        return inputs.outer(term);
      case "get":
        return this.#get(term);
      case "absent":
        return this.#notFound(term);
      case "opaque":
        return inputs.answer(
          this.#subjectOf(term.sides) ?? inputs.world,
          term,
          term.args.map((arg) => this.#value(arg)),
        );
      case "order":
        return Math.sign(Number(this.#value(argOf(term, 0))) - Number(this.#value(argOf(term, 1))));
      case "builtin":
        return this.#builtin(term);
      case "assume":
        return this.#assume(term);
      case "is":
        return term.detail.accepts?.(variantOf(this.#value(argOf(term, 0)))) ?? this.#value(argOf(term, 1));
      case "list":
        return term.args.map((arg) => this.#value(arg));
      case "select":
        if (isTruthy(this.#value(argOf(term, 0)))) throw CUT;
        return term.args.flatMap((keep, index) =>
          index % 2 === 1 && isTruthy(this.#value(keep)) ? [this.#value(argOf(term, index + 1))] : [],
        );
      case "pattern":
        return patternOf(term.name);
      case "abort":
        throw term.name === "throw" ? REJECTED : term.name === "cut" ? CUT : stopAt(term, "unknown", term.detail.label);
      default:
        if (term.op === "record" && term.name === "promise") return PROMISE;
        throw UNMODELLED;
    }
  }

  #notFound(term: Term): Value {
    const { hints, assume } = this.#search;
    const isExpected = hints.testsMissing(term) || (term.detail.inLoop && hints.expectsUnevenLengths);
    return isExpected || (assume.potential && term.detail.inLoop) ? undefined : ABSENT;
  }

  #receiver(term: Term): Value {
    const source = argOf(term, 0);
    const value = this.#value(source);
    if (!isMissing(value)) return value;
    const isExpected = value !== ABSENT && source.sides !== NEITHER && !this.#search.assume.isPresent(term);
    throw isExpected ? stopAt(term, "crash") : REJECTED;
  }

  #get(term: Term): Value {
    const holder = this.#receiver(term);
    const keyTerm = argOf(term, 1);
    const key = this.#value(keyTerm);
    let value: Value;
    if (holder instanceof Ref) value = this.inputs.member(holder, key, term, this.#subjectOf(keyTerm.sides));
    else if (typeof holder !== "string" && !Array.isArray(holder)) throw REJECTED;
    else if (term.name === "length") value = holder.length;
    else value = typeof key === "number" && key in Object(holder) ? holder[key] : ABSENT;
    return value === ABSENT || (value === undefined && Array.isArray(holder)) ? this.#notFound(term) : value;
  }

  #assume(term: Term): Value {
    const value = this.#value(argOf(term, 0));
    if (this.#search.assume.potential && term.name !== "narrowed") return value;
    const kind = value instanceof Ref ? value.variant.kind : value instanceof Date ? "date" : typeof value;
    if (isMissing(value) || (term.name !== "present" && term.name !== "narrowed" && kind !== term.name)) throw REJECTED;
    return value;
  }

  #binary(term: Term): Value {
    const { name } = term;
    // A method that was meant to be called.
    if (name === "-" && argOf(term, 0).op === "function" && argOf(term, 1).op === "function") return NaN;
    const left = this.#value(argOf(term, 0));
    const right = this.#value(argOf(term, 1));
    return (
      compareAlike(name, left, right) ??
      (EQUALITY.has(name) ? this.#equals(term, left, right) : this.#operate(term, left, right))
    );
  }

  #equals(term: Term, left: Value, right: Value): boolean {
    const isObject = (value: Value): boolean => typeof value === "object" && value !== null;
    if (left instanceof Ref && right instanceof Ref) return this.inputs.isSameObject(left, right);
    if (isObject(left) && isObject(right)) return argOf(term, 0).key === argOf(term, 1).key;
    if (isObject(left) || isObject(right)) {
      if (term.name === "===" || isMissing(left) || isMissing(right)) return false;
      throw UNMODELLED;
    }
    const plain = (value: Value): Primitive => (typeof value === "symbol" ? undefined : (value as Primitive));
    return applyOperator(term.name, plain(left), plain(right)) === true;
  }

  #operate(term: Term, leftValue: Value, rightValue: Value): Value {
    const { name } = term;
    const numeric = !RELATIONAL.has(name) && name !== "+";
    if (name === "+" && term.args.some((arg) => mayBe(arg.shape, "date"))) throw UNMODELLED;
    const left = toPrimitive(this.inputs, leftValue, numeric);
    const right = toPrimitive(this.inputs, rightValue, numeric);
    // Untyped values that are weighed against each other are of one kind, though each was inferred alone.
    const isMixed = typeof left !== typeof right && [left, right].every((side) => side != null);
    if (isMixed && RELATIONAL.has(name) && term.args.every((arg) => arg.sides !== NEITHER && mayBe(arg.shape, "any")))
      throw REJECTED;
    // Cross-multiplying compares ratios or angles, and a zero there is a division by zero.
    const isCrossProduct = name === "*" && term.sides === BOTH && term.args.every(isOneSided);
    if (isCrossProduct && (left === 0 || right === 0) && !this.#search.assume.potential) throw REJECTED;
    const result = applyOperator(name, left, right);
    if (result === NO_RESULT) throw CUT;
    if (typeof result !== "number" || BITWISE.has(name)) return result;
    if (Number.isFinite(result)) {
      const mayCancel = typeof left === "number" && !Number.isInteger(result) && (name === "-" || name === "+");
      if (mayCancel && Math.abs(result) < Math.abs(left) * ROUNDING_ERROR) throw REJECTED;
      return result;
    }
    const isTextDifference = name === "-" && term.sides === BOTH && term.args.every(isTypedText);
    return isTextDifference ? result : this.#unlessDoubtful(term, [left, right], result);
  }

  /** NaN and Infinity that come from parsing or division count only if the code tests for them. */
  #unlessDoubtful(term: Term, args: readonly unknown[], result: Value): Value {
    const { hints, assume } = this.#search;
    if (assume.potential || hints.testsNaN(term)) return result;
    const isInherited = args.some((arg) => arg === undefined || isInvalid(arg));
    if (isInherited || (isParse(term) && this.#source(argOf(term, 0)).op === "const")) return result;
    throw REJECTED;
  }

  /** A value that a literal list does not name, or text that is a number only by a quirk, unless the code expects it. */
  #isUnforeseen(term: Term, [first]: readonly Plain[], result: Plain): boolean {
    const { hints, assume } = this.#search;
    if (assume.potential) return false;
    if (term.name === "Number") {
      return (
        typeof first === "string" &&
        ODD_NUMERAL.test(first) &&
        !hints.testsNaN(term) &&
        this.#source(argOf(term, 0)).op !== "const"
      );
    }
    if (term.name !== "seq.indexOf" || result !== -1 || argOf(term, 0).op !== "list") return false;
    return !hints.testsMissing(term) && argOf(term, 1).shape.variants.some((variant) => variant.kind !== "literal");
  }

  #source(term: Term): Term {
    const inner = withoutAssumptions(term);
    return inner.op === "cond" ? this.#source(argOf(inner, isTruthy(this.#value(argOf(inner, 0))) ? 1 : 2)) : inner;
  }

  #builtin(term: Term): Value {
    const { name } = term;
    if (name === "typeof") return typeName(this.#value(argOf(term, 0)));
    const builtin = BUILTINS.get(name);
    if (!builtin) throw UNMODELLED;
    const values = term.args.map((arg, index) =>
      index === 0 && builtin.isMethod ? this.#receiver(term) : this.#value(arg),
    );
    const [first] = values;
    if (name === "String" && first instanceof Ref && first.variant.kind === "object" && first.variant.isPlain()) {
      return "[object Object]";
    }
    const args = values.flatMap((value, index) =>
      term.args[index]?.name === SPREAD ? toPlain(this.inputs, value) : [toPlain(this.inputs, value)],
    );
    const isLong = (arg: Plain): boolean => typeof arg === "string" && arg.length > LIMITS.patternInput;
    if (args.some((arg) => arg instanceof RegExp) && args.some(isLong)) throw CUT;
    // A string given to these is compiled as a pattern that nobody has vetted.
    if (/^text\.(match|search)$/.test(name) && !(args[1] instanceof RegExp)) throw UNMODELLED;
    let result: Plain;
    try {
      result = builtin.run(args);
    } catch (error) {
      throw error instanceof RangeError ? CUT : REJECTED;
    }
    if (isTooLarge(result)) throw CUT;
    if (this.#isUnforeseen(term, args, result)) throw REJECTED;
    if (result === null) return this.#notFound(term) === ABSENT ? ABSENT : null;
    return isInvalid(result) ? this.#unlessDoubtful(term, args, result) : result;
  }
}

/** The search's commonest operations, on two numbers or two strings, where there is nothing to convert or doubt. */
function compareAlike(name: string, left: Value, right: Value): boolean | number | undefined {
  const isAlike =
    typeof left === "number" ? typeof right === "number" : typeof left === "string" && typeof right === "string";
  if (!isAlike) return undefined;
  const [one, other] = [left as number, right as number];
  if (name === "===") return one === other;
  if (name === "<") return one < other;
  if (name === ">") return one > other;
  return name === "-" && Number.isInteger(one) && Number.isInteger(other) ? one - other : undefined;
}

/** Text or a list, as stored. Subtracting a piece that was cut out of it is a way to parse it. */
function isTypedText(term: Term): boolean {
  const value = withoutAssumptions(term);
  if (value.op === "builtin")
    return value.name.endsWith("Case") || (value.name.startsWith("text.trim") && isTypedText(argOf(value, 0)));
  const isText = (variant: Variant): boolean =>
    variant.kind === "literal"
      ? typeof variant.value !== "number"
      : variant.kind === "list" || (variant.kind === "string" && !variant.numeric);
  return slotsDenoted(value).length > 0 && value.shape.variants.every(isText);
}
