// Lays terms out for fast evaluation.
import type { Value } from "../../ir/scenes.ts";
import { BOTH, NEITHER, sidelessKey, type Term } from "../../ir/term.ts";
import { getOrAdd } from "../../memo.ts";

/** The value that the terms of one key had on the pair that is being compared. */
interface PairValue {
  run: number;
  value: Value;
}

/** A term, laid out for the evaluator's inner loop. */
export interface Instruction {
  readonly term: Term;
  /** Where a subject keeps the value, if the term depends on one at most. */
  readonly memoIndex: number;
  /** Set if the term depends on both operands. */
  readonly last: PairValue | undefined;
  /** Filled in as they are reached. */
  readonly args: (Instruction | undefined)[];
}

/** The instructions of one search, each made when it is first reached. */
export class Plan {
  /** Numbers the runs, so that starting one forgets every pair value at once. */
  runs = 0;
  readonly #instructions = new Map<Term, Instruction>();
  readonly #pairValues = new Map<number, PairValue>();
  readonly #itemIndices = new Map<number, number>();
  readonly #capturedIndices = new Map<number, number>();

  instructionFor(term: Term): Instruction {
    return this.#instructions.get(term) ?? this.#add(term);
  }

  #add(term: Term): Instruction {
    const { sides, key, op } = term;
    const last = sides === BOTH ? getOrAdd(this.#pairValues, key, () => ({ run: -1, value: undefined })) : undefined;
    const indices = sides === NEITHER ? this.#capturedIndices : this.#itemIndices;
    const memoIndex = last || op === "const" ? 0 : getOrAdd(indices, sidelessKey(term), () => indices.size);
    const instruction = { term, memoIndex, last, args: new Array<undefined>(term.args.length).fill(undefined) };
    this.#instructions.set(term, instruction);
    return instruction;
  }
}
