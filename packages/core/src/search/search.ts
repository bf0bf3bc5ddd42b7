// What all the searches on one term share.
import { gatherHints } from "../evidence/comparator/gather-hints.ts";
import type { Hints } from "../evidence/comparator/hints.ts";
import type { Evidence } from "../evidence/evidence.ts";
import { Expectations } from "../evidence/values/expectations.ts";
import type { Domain } from "../ir/scenes.ts";
import type { Shape } from "../ir/shape.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import type { Term } from "../ir/term.ts";
import { LIMITS } from "../limits.ts";
import { Plan } from "./evaluate/plan.ts";
import { Domains } from "./values/domains.ts";

export class Search {
  readonly terms: TermBuilder;
  readonly operands: readonly [Term, Term];
  readonly evidence: Evidence;
  readonly hints: Hints;
  readonly expected: Expectations;
  readonly domains: Domains;
  readonly plan = new Plan();
  /** Kept by `oddPicksOf`, for each input by its sideless key. */
  readonly oddPicks = new Map<number, { readonly shape: Shape; readonly picks: Domain["picks"] }>();
  steps = 0;

  constructor({ terms, operands }: Pick<Search, "terms" | "operands">, root: Term, evidence: Evidence) {
    this.terms = terms;
    this.operands = operands;
    this.evidence = evidence;
    this.hints = gatherHints(root);
    if (evidence.policy.restriction) this.hints.widenGaps();
    this.expected = new Expectations(evidence, this.hints, root);
    this.domains = new Domains(this.hints, evidence);
  }

  get isSpent(): boolean {
    return this.steps > LIMITS.totalSearchSteps;
  }
}
