// What all the searches on one term share.
import { gatherHints } from "../evidence/comparator/gather-hints.ts";
import type { Hints } from "../evidence/comparator/hints.ts";
import type { Evidence, TermSite } from "../evidence/evidence.ts";
import { Expectations } from "../evidence/values/expectations.ts";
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
  steps = 0;

  constructor(site: TermSite, root: Term, evidence = site.evidence) {
    this.terms = site.terms;
    this.operands = site.operands;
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
