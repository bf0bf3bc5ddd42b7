// Works out a term's value for one pair of items.
import { isSubtraction } from "../../ir/operators.ts";
import { CUT, isTruthy, NOT_YET, type Outcome, Stop, type Subject, UNMODELLED, type Value } from "../../ir/scenes.ts";
import { argOf, FIRST, SECOND, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import type { Search } from "../search.ts";
import type { Inputs } from "./inputs.ts";
import { Operations, variantOf } from "./operations.ts";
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

  #subjectOf({ sides }: Term): Subject | undefined {
    return sides === FIRST ? this.#first : sides === SECOND ? this.#second : undefined;
  }

  #argument({ term, args }: Instruction, index: number): Outcome {
    return this.#value((args[index] ??= this.#search.plan.instructionFor(argOf(term, index))));
  }

  #value(instruction: Instruction): Outcome {
    const { term, last, memoIndex } = instruction;
    if (term.op === "const") return term.value;
    this.#search.steps++;
    if (last) {
      if (last.run === this.#run) return last.value;
      const outcome = this.#compute(instruction);
      if (isStop(outcome)) return outcome;
      last.run = this.#run;
      last.value = outcome;
      this.onValue?.(term, outcome);
      return outcome;
    }
    const { memo } = this.#subjectOf(term) ?? this.inputs.world;
    while (memo.length <= memoIndex) memo.push(NOT_YET);
    const known = memo[memoIndex];
    return known === NOT_YET ? (memo[memoIndex] = this.#compute(instruction)) : known;
  }

  /** Branches and operators are most of the steps, so they are kept apart, in code that is small enough to optimise. */
  #compute(instruction: Instruction): Outcome {
    const { term } = instruction;
    if (term.op !== "cond" && term.op !== "binary") return this.#computeOther(instruction);
    const left = this.#argument(instruction, 0);
    if (isStop(left)) return left === UNMODELLED && subtractsMethods(term) ? NaN : left;
    if (term.op === "cond") return this.#argument(instruction, isTruthy(left) ? 1 : 2);
    const right = this.#argument(instruction, 1);
    if (isStop(right)) return right;
    return compareAlike(term.name, left, right) ?? this.#apply(term, [left, right]);
  }

  #computeOther(instruction: Instruction): Outcome {
    const { term } = instruction;
    switch (term.op) {
      case "select":
        return this.#select(instruction);
      case "holds":
        return holds(this.#argument(instruction, 0));
      case "is": {
        const value = this.#argument(instruction, 0);
        return isStop(value) ? value : (term.detail.accepts?.(variantOf(value)) ?? this.#argument(instruction, 1));
      }
      case "absent":
      case "record":
      case "function":
      case "global":
      case "volatile":
        return this.#apply(term, []);
      default:
        return this.#applyToArguments(instruction);
    }
  }

  #applyToArguments(instruction: Instruction): Outcome {
    const { term } = instruction;
    const values: Value[] = [];
    for (let index = 0; index < term.args.length; index++) {
      const value = this.#argument(instruction, index);
      if (isStop(value)) return value;
      const stop = index === 0 ? this.#operations.checkReceiver(term, value) : undefined;
      if (stop) return stop;
      values.push(value);
    }
    return this.#apply(term, values);
  }

  #apply(term: Term, values: Value[]): Outcome {
    try {
      return this.#operations.apply(term, values, this.#subjectOf(term.op === "get" ? argOf(term, 1) : term));
    } catch (error) {
      // Reading an input or converting a value can stop from deep inside, which is rare enough for a throw.
      if (error instanceof Stop) return error;
      throw error;
    }
  }

  #select(instruction: Instruction): Outcome {
    const overflows = this.#argument(instruction, 0);
    if (isStop(overflows)) return overflows;
    if (isTruthy(overflows)) return CUT;
    const elements: Value[] = [];
    for (let index = 1; index < instruction.term.args.length; index += 2) {
      const isKept = this.#argument(instruction, index);
      if (isStop(isKept)) return isKept;
      if (!isTruthy(isKept)) continue;
      const element = this.#argument(instruction, index + 1);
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

/** The methods were meant to be called. */
const subtractsMethods = (term: Term): boolean => isSubtraction(term) && term.args.every(({ op }) => op === "function");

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
