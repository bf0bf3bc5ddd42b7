// Works out a term's value for one pair of items.
import { BUILTINS } from "../../ir/builtins.ts";
import {
  CUT,
  Instance,
  isTruthy,
  NOT_YET,
  type Outcome,
  PROMISE,
  REJECTED,
  Stop,
  stopAt,
  type Subject,
  UNMODELLED,
  type Value,
} from "../../ir/scenes.ts";
import { argOf, FIRST, SECOND, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import type { Search } from "../search.ts";
import type { Inputs } from "./inputs.ts";
import { Operations, patternOf, typeName, variantOf } from "./operations.ts";
import type { Instruction } from "./plan.ts";

const isStop = (outcome: Outcome): outcome is Stop => typeof outcome === "object" && outcome instanceof Stop;

/**
 * Evaluates terms on pairs of items. Nothing of the linted code is run. A stop is passed up as a value, because one
 * item can stop thousands of pairs and a throw is slow.
 */
export class Evaluator {
  readonly inputs: Inputs;
  /** Told of every value, when a witness is being worked out. */
  onValue: ((term: Term, value: Value) => void) | undefined;
  readonly #search: Search;
  readonly #operations: Operations;
  #run = 0;
  #first: Subject;
  #second: Subject;

  constructor(search: Search, inputs: Inputs) {
    this.#search = search;
    this.inputs = inputs;
    this.#operations = new Operations(search.expected, inputs, (term) => this.#source(term));
    this.#first = this.#second = inputs.world;
  }

  run(term: Term, first: Subject, second: Subject): Outcome {
    this.#first = first;
    this.#second = second;
    this.#run = ++this.#search.plan.runs;
    return this.attempt(term);
  }

  /** Evaluates another term on the pair that was run last. */
  attempt(term: Term): Outcome {
    return this.#value(this.#search.plan.instructionFor(term));
  }

  #subjectOf(sides: number): Subject | undefined {
    return sides === FIRST ? this.#first : sides === SECOND ? this.#second : undefined;
  }

  #value(instruction: Instruction): Outcome {
    if (instruction.op === "const") return instruction.term.value;
    this.#search.steps++;
    const { last, memoIndex } = instruction;
    if (last) {
      if (last.run === this.#run) return last.value;
      const outcome = this.#compute(instruction);
      if (isStop(outcome)) return outcome;
      last.run = this.#run;
      last.value = outcome;
      this.onValue?.(instruction.term, outcome);
      return outcome;
    }
    const { memo } = this.#subjectOf(instruction.sides) ?? this.inputs.world;
    while (memo.length <= memoIndex) memo.push(NOT_YET);
    const known = memo[memoIndex];
    return known === NOT_YET ? (memo[memoIndex] = this.#compute(instruction)) : known;
  }

  /** Branches and operators are most of the steps, so they are kept apart, in code that is small enough to optimise. */
  #compute(instruction: Instruction): Outcome {
    const { op } = instruction;
    if (op !== "cond" && op !== "binary") return this.#computeOther(instruction);
    const first = instruction.arg(0);
    // A method that was meant to be called.
    if (first.op === "function" && instruction.name === "-" && instruction.arg(1).op === "function") return NaN;
    const left = this.#value(first);
    if (isStop(left)) return left;
    if (op === "cond") return this.#value(instruction.arg(isTruthy(left) ? 1 : 2));
    const right = this.#value(instruction.arg(1));
    if (isStop(right)) return right;
    return compareAlike(instruction.name, left, right) ?? this.#operate(instruction.term, left, right);
  }

  #operate(term: Term, left: Value, right: Value): Outcome {
    try {
      return this.#operations.binary(term, left, right);
    } catch (error) {
      return caught(error);
    }
  }

  #computeOther(instruction: Instruction): Outcome {
    try {
      return this.#dispatch(instruction);
    } catch (error) {
      return caught(error);
    }
  }

  #dispatch(instruction: Instruction): Outcome {
    const { inputs } = this;
    const { term } = instruction;
    switch (instruction.op) {
      case "item":
        return inputs.item(this.#subjectOf(term.sides) ?? inputs.world, term);
      case "outer":
        return inputs.outer(term);
      case "get":
        return this.#get(instruction);
      case "absent":
        return this.#operations.notFound(term);
      case "builtin":
        return term.name === "typeof" ? this.#unary(instruction) : this.#builtin(instruction);
      case "holds":
        return holds(this.#value(instruction.arg(0)));
      case "not":
      case "negate":
      case "assume":
      case "is":
        return this.#unary(instruction);
      case "opaque":
      case "order":
      case "relation":
      case "instance":
      case "list":
        return this.#ofAllArguments(instruction);
      case "select":
        return this.#select(instruction);
      case "pattern":
        return patternOf(term.name);
      case "abort":
        return term.name === "throw"
          ? REJECTED
          : term.name === "cut"
            ? CUT
            : stopAt(term, "unknown", term.detail.label);
      default:
        return term.op === "record" && term.name === "promise" ? PROMISE : UNMODELLED;
    }
  }

  #unary(instruction: Instruction): Outcome {
    const { op, term } = instruction;
    const value = this.#value(instruction.arg(0));
    if (isStop(value)) return value;
    if (op === "not") return !isTruthy(value);
    if (op === "negate") return this.#operations.negate(term, value);
    if (op === "assume") return this.#operations.assume(term, value);
    return op === "is" ? (term.detail.accepts?.(variantOf(value)) ?? this.#value(instruction.arg(1))) : typeName(value);
  }

  #arguments(instruction: Instruction, hasReceiver: boolean): Value[] | Stop {
    const values: Value[] = [];
    for (let index = 0; index < instruction.term.args.length; index++) {
      const value = this.#value(instruction.arg(index));
      if (isStop(value)) return value;
      const stop = hasReceiver && index === 0 ? this.#operations.checkReceiver(instruction.term, value) : undefined;
      if (stop) return stop;
      values.push(value);
    }
    return values;
  }

  #ofAllArguments(instruction: Instruction): Outcome {
    const { op, term } = instruction;
    const values = this.#arguments(instruction, false);
    if (isStop(values) || op === "list") return values;
    if (op === "instance") return new Instance(term.name, values[0]);
    if (op === "order") return Math.sign(Number(values[0]) - Number(values[1]));
    return this.inputs.answer(this.#subjectOf(term.sides) ?? this.inputs.world, term, values);
  }

  #get(instruction: Instruction): Outcome {
    const holder = this.#value(instruction.arg(0));
    if (isStop(holder)) return holder;
    const key = this.#operations.checkReceiver(instruction.term, holder) ?? this.#value(instruction.arg(1));
    if (isStop(key)) return key;
    return this.#operations.get(instruction.term, holder, key, this.#subjectOf(instruction.arg(1).sides));
  }

  #builtin(instruction: Instruction): Outcome {
    const builtin = BUILTINS.get(instruction.name);
    if (!builtin) return UNMODELLED;
    const values = this.#arguments(instruction, builtin.isMethod);
    return isStop(values) ? values : this.#operations.builtin(instruction.term, builtin, values);
  }

  #select(instruction: Instruction): Outcome {
    const overflows = this.#value(instruction.arg(0));
    if (isStop(overflows)) return overflows;
    if (isTruthy(overflows)) return CUT;
    const elements: Value[] = [];
    for (let index = 1; index < instruction.term.args.length; index += 2) {
      const isKept = this.#value(instruction.arg(index));
      if (isStop(isKept)) return isKept;
      if (!isTruthy(isKept)) continue;
      const element = this.#value(instruction.arg(index + 1));
      if (isStop(element)) return element;
      elements.push(element);
    }
    return elements;
  }

  #source(term: Term): Term {
    const inner = withoutAssumptions(term);
    const test = inner.op === "cond" ? this.attempt(argOf(inner, 0)) : undefined;
    return inner.op !== "cond" || isStop(test) ? inner : this.#source(argOf(inner, isTruthy(test) ? 1 : 2));
  }
}

function holds(outcome: Outcome): Outcome {
  if (!isStop(outcome)) return isTruthy(outcome);
  return outcome.kind === "crash" || outcome.kind === "rejected" ? false : outcome;
}

/** Reading an input or converting a value can stop from deep inside, which is rare enough for a throw. */
function caught(error: unknown): Stop {
  if (error instanceof Stop) return error;
  throw error;
}

/** The search's commonest operations, on two numbers or two strings, where there is nothing to convert or doubt. */
function compareAlike(name: string, left: Value, right: Value): boolean | number | undefined {
  const isAlike =
    typeof left === "number" ? typeof right === "number" : typeof left === "string" && typeof right === "string";
  if (!isAlike) return undefined;
  const one = left as number;
  const other = right as number;
  if (name === "===") return one === other;
  if (name === "<") return one < other;
  if (name === ">") return one > other;
  if (name === "<=") return one <= other;
  if (name === ">=") return one >= other;
  return name === "-" && Number.isInteger(one) && Number.isInteger(other) ? one - other : undefined;
}
