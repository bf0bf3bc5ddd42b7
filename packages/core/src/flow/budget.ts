// The one budget for following a value, forward or backward.
import { LIMITS } from "../limits.ts";

/** One question has one budget, however many ways it branches. When that is spent, the answer is "unknown". */
export class Budget {
  #steps = 0;

  /** Takes a step that has `depth` others open around it. False, if there is none left. */
  allows(depth: number): boolean {
    return ++this.#steps <= LIMITS.flowSteps && depth <= LIMITS.flowDepth;
  }
}
