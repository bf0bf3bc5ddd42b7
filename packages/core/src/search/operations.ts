import { type Builtin, isSpread, type Plain } from "../ir/builtins.ts";
import { applyOperator, BITWISE, EQUALITY, isTooLarge, NO_RESULT, RELATIONAL } from "../ir/operators.ts";
import { mayBe, type Primitive, type Variant } from "../ir/shape.ts";
import { slotsDenoted } from "../ir/slots.ts";
import { argOf, BOTH, isOneSided, NEITHER, type Term } from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";
import { LIMITS } from "../limits.ts";
import { toPlain, toPrimitive } from "./conversions.ts";
import { isParse } from "./hints.ts";
import type { Inputs } from "./inputs.ts";
import type { Search } from "./search.ts";
import {
  ABSENT,
  CUT,
  type Outcome,
  Ref,
  REJECTED,
  type Stop,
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

/** What each operation makes of the values of its arguments: JavaScript's own result, unless the code cannot expect it. */
export class Operations {
  readonly #search: Search;
  readonly #inputs: Inputs;
  /** The branch that gives a term its value. */
  readonly #source: (term: Term) => Term;

  constructor(search: Search, inputs: Inputs, source: (term: Term) => Term) {
    this.#search = search;
    this.#inputs = inputs;
    this.#source = source;
  }

  notFound(term: Term): Value {
    const { hints, assume } = this.#search;
    const isExpected = hints.testsMissing(term) || (term.detail.inLoop && hints.expectsUnevenLengths);
    return isExpected || (assume.potential && term.detail.inLoop) ? undefined : ABSENT;
  }

  /** Why a member cannot be read from this value, if it cannot. */
  checkReceiver(term: Term, value: Value): Stop | undefined {
    if (!isMissing(value)) return undefined;
    const isExpected = value !== ABSENT && argOf(term, 0).sides !== NEITHER && !this.#search.assume.isPresent(term);
    return isExpected ? stopAt(term, "crash") : REJECTED;
  }

  /** `asker` is the item that the key comes from, if it comes from one. */
  get(term: Term, holder: Value, key: Value, asker: Subject | undefined): Outcome {
    let value: Value;
    if (holder instanceof Ref) value = this.#inputs.member(holder, key, term, asker);
    else if (typeof holder !== "string" && !Array.isArray(holder)) return REJECTED;
    else if (term.name === "length") value = holder.length;
    else value = typeof key === "number" && key in Object(holder) ? holder[key] : ABSENT;
    return value === ABSENT || (value === undefined && Array.isArray(holder)) ? this.notFound(term) : value;
  }

  negate(term: Term, value: Value): Outcome {
    const operand = toPrimitive(this.#inputs, value, true);
    const negated = -(operand as number);
    return isInvalid(negated) ? this.#unlessDoubtful(term, [operand], negated) : negated;
  }

  assume(term: Term, value: Value): Outcome {
    if (this.#search.assume.potential && term.name !== "narrowed") return value;
    const kind = value instanceof Ref ? value.variant.kind : value instanceof Date ? "date" : typeof value;
    if (isMissing(value) || (term.name !== "present" && term.name !== "narrowed" && kind !== term.name))
      return REJECTED;
    return value;
  }

  binary(term: Term, left: Value, right: Value): Outcome {
    return EQUALITY.has(term.name) ? this.#equals(term, left, right) : this.#operate(term, left, right);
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
    if (leftValue === ABSENT) return REJECTED;
    const left = toPrimitive(this.#inputs, leftValue, numeric);
    if (rightValue === ABSENT) return REJECTED;
    const right = toPrimitive(this.#inputs, rightValue, numeric);
    // Untyped values that are weighed against each other are of one kind, though each was inferred alone.
    const isMixed = typeof left !== typeof right && [left, right].every((side) => side != null);
    if (isMixed && RELATIONAL.has(name) && term.args.every((arg) => arg.sides !== NEITHER && mayBe(arg.shape, "any")))
      return REJECTED;
    // Cross-multiplying compares ratios or angles, and a zero there is a division by zero.
    const isCrossProduct = name === "*" && term.sides === BOTH && term.args.every(isOneSided);
    if (isCrossProduct && (left === 0 || right === 0) && !this.#search.assume.potential) return REJECTED;
    const result = applyOperator(name, left, right);
    if (result === NO_RESULT) return CUT;
    if (typeof result !== "number" || BITWISE.has(name)) return result;
    if (Number.isFinite(result)) {
      const mayCancel = typeof left === "number" && !Number.isInteger(result) && (name === "-" || name === "+");
      if (mayCancel && Math.abs(result) < Math.abs(left) * ROUNDING_ERROR) return REJECTED;
      return result;
    }
    const isTextDifference = name === "-" && term.sides === BOTH && term.args.every(isTypedText);
    return isTextDifference ? result : this.#unlessDoubtful(term, [left, right], result);
  }

  /** NaN and Infinity that come from parsing or division count only if the code tests for them. */
  #unlessDoubtful(term: Term, args: readonly unknown[], result: Value): Outcome {
    const { hints, assume } = this.#search;
    if (assume.potential || hints.testsNaN(term)) return result;
    // A variable that a search or a `switch` fills is taken to be filled.
    if (args.includes(undefined) && term.args.some((arg) => this.#source(arg).detail.unassigned)) return REJECTED;
    const isInherited = args.some((arg) => arg === undefined || isInvalid(arg));
    if (isInherited || (isParse(term) && this.#source(argOf(term, 0)).op === "const")) return result;
    return REJECTED;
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

  builtin(term: Term, builtin: Builtin, values: readonly Value[]): Outcome {
    const { name } = term;
    const [first] = values;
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
      return error instanceof RangeError ? CUT : REJECTED;
    }
    if (isTooLarge(result)) return CUT;
    if (this.#isUnforeseen(term, args, result)) return REJECTED;
    if (result === null) return this.notFound(term) === ABSENT ? ABSENT : null;
    return isInvalid(result) ? this.#unlessDoubtful(term, args, result) : result;
  }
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
