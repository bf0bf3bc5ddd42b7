// Lays terms out for fast evaluation.
import type { Value } from "../../ir/scenes.ts";
import { argOf, BOTH, NEITHER, sidelessKey, type Term } from "../../ir/term.ts";

/** The value that the terms of one key had on the pair that is being compared. */
interface PairValue {
  run: number;
  value: Value;
}

/** A term, laid out for the evaluator's inner loop. */
export class Instruction {
  readonly term: Term;
  readonly op: Term["op"];
  readonly name: string;
  readonly sides: number;
  /** Where a subject keeps the value, if the term depends on one at most. */
  readonly memoIndex: number;
  /** Set if the term depends on both operands. */
  readonly last: PairValue | undefined;
  readonly #plan: Plan;
  readonly #args: (Instruction | undefined)[];

  constructor(plan: Plan, term: Term, last: PairValue | undefined) {
    this.term = term;
    this.op = term.op;
    this.name = term.name;
    this.sides = term.sides;
    this.memoIndex = last || term.op === "const" ? 0 : plan.memoIndexOf(term);
    this.last = last;
    this.#plan = plan;
    this.#args = new Array<Instruction | undefined>(term.args.length).fill(undefined);
  }

  arg(index: number): Instruction {
    return (this.#args[index] ??= this.#plan.instructionFor(argOf(this.term, index)));
  }
}

/** The instructions of one search, each made when it is first reached. */
export class Plan {
  /** Numbers the runs, so that starting one forgets every pair value at once. */
  runs = 0;
  readonly #instructions = new Map<Term, Instruction>();
  readonly #pairValues = new Map<number, PairValue>();
  readonly #itemIndices = new Map<number, number>();
  readonly #capturedIndices = new Map<number, number>();

  memoIndexOf(term: Term): number {
    const indices = term.sides === NEITHER ? this.#capturedIndices : this.#itemIndices;
    const key = sidelessKey(term);
    const index = indices.get(key) ?? indices.size;
    indices.set(key, index);
    return index;
  }

  instructionFor(term: Term): Instruction {
    let instruction = this.#instructions.get(term);
    if (instruction) return instruction;
    const last = term.sides === BOTH ? (this.#pairValues.get(term.key) ?? { run: -1, value: undefined }) : undefined;
    if (last) this.#pairValues.set(term.key, last);
    this.#instructions.set(term, (instruction = new Instruction(this, term, last)));
    return instruction;
  }
}
