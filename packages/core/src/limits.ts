// The budgets that keep the analysis fast on any input.
/** Budgets count steps, never time, so that results repeat. Past one, the verdict is `unknown`. */
export const LIMITS = {
  /** Characters in a file. */
  fileSize: 4_000_000,
  /** Syntax nodes visited while lowering one comparator, helpers included. */
  loweringSteps: 60_000,
  /** Terms built for one reading of a comparator. */
  terms: 40_000,
  /** The lowering steps that a helper on one operand may take before it counts as an opaque key. */
  keyHelperSteps: 300,
  /** Calls inlined inside one another. */
  inliningDepth: 32,
  /** Expressions and statements nested inside one another. */
  nesting: 400,
  /** Rounds of a loop whose length depends on the data. */
  loopRounds: 3,
  /** Rounds of a loop whose length is known. */
  fixedLoopRounds: 256,
  /** Entries of a literal table that are read one by one. A larger table is a captured value. */
  tableEntries: 128,
  /** Expressions followed to find the sources or the uses of one value, and how many of them in a row. */
  flowSteps: 400,
  flowDepth: 40,
  /** Calls of a helper with whose arguments its sort is judged. */
  helperCalls: 8,
  /** Terms evaluated in one search: of a stage, or of up to eight stages together. */
  searchSteps: 80_000,
  /** Terms evaluated in all the searches on one comparator. */
  totalSearchSteps: 3_000_000,
  /** Items compared with each other in one round of the search. */
  poolSize: 81,
  /** Combinations of captured values. */
  worlds: 64,
  /** Values tried for one field. */
  domainSize: 24,
  /** Characters in a string, and bits in a bigint, built while evaluating. */
  valueSize: 1_000,
  /** Characters given to a regular expression. */
  patternInput: 16,
} as const;

/** The code cannot be followed, or not within a limit. The message is the reason for the verdict `unknown`. */
export class Unsupported extends Error {}

/** One question has one budget, however many ways it branches. When that is spent, the answer is "unknown". */
export class Budget {
  #steps = 0;

  /** Takes a step that has `depth` others open around it. False, if there is none left. */
  allows(depth: number): boolean {
    return ++this.#steps <= LIMITS.flowSteps && depth <= LIMITS.flowDepth;
  }
}
