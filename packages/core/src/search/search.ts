import type { TermBuilder } from "../ir/build.ts";
import type { Shape } from "../ir/shape.ts";
import type { Term } from "../ir/term.ts";
import { LIMITS } from "../limits.ts";
import type { Assumptions } from "./assumptions.ts";
import { Domains } from "./domains.ts";
import { gatherHints } from "./gather-hints.ts";
import type { Hints } from "./hints.ts";
import type { Domain } from "./picks.ts";
import { Plan } from "./plan.ts";

/** What all the searches on one term share: the values to try, and the budget. */
export class Search {
  readonly terms: TermBuilder;
  readonly operands: readonly [Term, Term];
  readonly assume: Assumptions;
  readonly hints: Hints;
  readonly domains: Domains;
  readonly plan = new Plan();
  /** Kept by `oddPicksOf`, for each input by its sideless key. */
  readonly oddPicks = new Map<number, { readonly shape: Shape; readonly picks: Domain["picks"] }>();
  steps = 0;

  constructor({ terms, operands }: Pick<Search, "terms" | "operands">, root: Term, assume: Assumptions) {
    this.terms = terms;
    this.operands = operands;
    this.assume = assume;
    this.hints = gatherHints(root);
    this.domains = new Domains(this.hints, assume);
  }

  get isSpent(): boolean {
    return this.steps > LIMITS.totalSearchSteps;
  }
}
