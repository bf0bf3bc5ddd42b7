// What a repair is told about the fault, and the candidates that it proposes.
import type ts from "typescript";
import type { Host } from "../host.ts";
import type { Term } from "../ir/term.ts";
import type { Fault } from "../report/rule.ts";
import type { TextEdit, Verdict } from "../results.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import type { Site } from "../sites/site.ts";
import type { Edits } from "./source/code.ts";

/** What a repair may do besides mending the fault. */
export type Effect =
  /** Items that can be told apart now tie, and used to change places. */
  | "moved ties"
  /** Items that can be told apart now tie, and did not before. */
  | "new ties"
  /** A key goes through an operation that may throw, give NaN or order it differently if its type is untrue. */
  | "new operations";

/** The engine's view of a comparator after a repair. */
export interface Recheck {
  /** `broken` under any rule, or because the new text does not parse. */
  readonly verdict: Verdict;
  /** Every pair that the old comparator ordered consistently stays in that order. */
  readonly keepsOrder: () => boolean;
  readonly causes?: (effect: Effect) => boolean;
}

export interface RepairRequest {
  readonly host: Host;
  readonly site: Site | Sorting;
  /** That site, and the others that run into the same fault. */
  readonly sites: readonly (Site | Sorting)[];
  readonly fault: Fault;
  /** The underlined node. Edits go in its file. */
  readonly node: ts.Node;
  /** The lowered comparator, for a comparator site. */
  readonly result: Term | undefined;
  /** The edits must lie within one function, or within the expression that yields the comparator. */
  readonly recheck: (edits: readonly TextEdit[]) => Recheck;
  /** For a default-order site: checks the text of the comparator to supply. */
  readonly recheckSupplied: (comparator: string) => Recheck;
}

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

type Traits = Omit<Candidate, "description" | "spellings" | "standing">;

export function evident(description: string, spellings: Candidate["spellings"], traits?: Traits): Candidate {
  return { description, spellings, standing: "evident", ...traits };
}

export function choice(description: string, spellings: Candidate["spellings"], traits?: Traits): Candidate {
  return { description, spellings, standing: "choice", ...traits };
}

/** For a repair to code that is not a comparator, and so has no law to break. */
export const nothingToCheck = (): Recheck => ({ verdict: "proved", keepsOrder: () => true });

const MAX_QUOTED = 60;

/** Source text as part of a description. */
export function quote(code: string | ts.Node): string {
  const line = (typeof code === "string" ? code : code.getText()).replace(/\s+/g, " ");
  return `\`${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line}\``;
}
