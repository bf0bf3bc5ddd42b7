// A possible repair, before it is checked.
import type { Recheck } from "./request.ts";
import type { Edits } from "./source/text-edits.ts";

/** One reading of what the author meant. */
export interface Candidate {
  /** One sentence, without its full stop, that says what this reading chooses. */
  readonly description: string;
  /** Ways to write it, the best first. The first that passes every check is offered. */
  readonly spellings: readonly (Edits | undefined)[];
  /**
   * `evident`: what the code already says, so it is an autofix if it has no rival.
   * `choice`: it decides something that the code leaves open.
   */
  readonly standing: "evident" | "choice";
  /** A small change that is tried on the off chance, so it is offered only if it is proved and moves no pair. */
  readonly isGuess?: boolean;
  /** The witness itself shows this cause, so the repair is right even if the analysis cannot prove the rest. */
  readonly isWitnessed?: boolean;
  /** Items that did not tie may tie afterwards. */
  readonly addsTies?: boolean;
  /** The function gives another type of result afterwards. */
  readonly returns?: "number" | "boolean";
  /** Declarations outside the comparator that the spellings rely on. */
  readonly support?: Edits;
  /** Stands in for the usual check, where the edits are not to the body of a comparator. */
  readonly check?: (edits: Edits) => Recheck;
}

/** For a repair to code that is not a comparator, and so has no law to break. */
export const nothingToCheck = (): Recheck => ({ verdict: "proved", keepsOrder: () => true });

const MAX_QUOTED = 60;

/** Source text as part of a description. */
export function quote(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return `\`${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line}\``;
}
