// Decides which candidates are offered, and whether one of them may be applied unseen.
import type ts from "typescript";
import { isOutside } from "../../flow/direct-uses.ts";
import type { Repairs } from "../../results.ts";
import { isLawful } from "../../search/verdicts.ts";
import { hasBody, nameOfFunction } from "../../syntax/nodes.ts";
import type { Candidate, Recheck, RepairRequest } from "../candidate.ts";
import { dropsTies, otherUsesOf, servesOnlyItsSites } from "../scene.ts";
import { type Edits, intersect, keepsComments } from "../source/code.ts";
import { retyped } from "./return-types.ts";
import { keepsDirectives, tidying, usesShadowedGlobal } from "./surroundings.ts";

/** Each analysis of a repair costs as much as the first one, and editors ask on every keystroke. */
const MAX_RECHECKS = 32;

const MANY_CAUSES = new Set(["brokenLaw", "tiesNotZero", "oneSided", "differentKeys", "nan"]);

interface Passed {
  readonly candidate: Candidate;
  readonly edits: Edits;
  readonly recheck: Recheck;
}

type Test = (recheck: Recheck) => boolean;
const isSound: Test = (recheck) => isLawful(recheck.verdict) && recheck.keepsOrder();

export class Gate {
  readonly #request: RepairRequest;
  readonly #tried = new Set<string>();

  constructor(request: RepairRequest) {
    this.#request = request;
  }

  /** `candidates` are rival readings of `code`, the best first. Nothing, if none of them passes. */
  offer(candidates: readonly Candidate[], code: ts.Node): Repairs | undefined {
    const passed = candidates.flatMap(
      (candidate) => this.#firstThatPasses(candidate, code, this.#testFor(candidate, candidates.length)) ?? [],
    );
    const [best, rival] = passed;
    if (!best) return undefined;
    const isEvident = !rival && best.candidate.standing === "evident";
    const warningFor = (it: Passed): string =>
      this.#effectOnOthers(it, code) ??
      (isEvident && isLawful(it.recheck.verdict) && it.recheck.causes?.("moved ties")
        ? "; items that tie will come out in another order"
        : "");
    const warnings = passed.map(warningFor);
    const fix = isEvident && warnings[0] === "" ? this.#autofix(best, code) : undefined;
    if (fix) return { fix: fix.edits, fixDescription: `${fix.candidate.description}.`, suggestions: [] };
    return {
      suggestions: passed.map(({ candidate, edits }, index) => ({
        description: `${candidate.description}${warnings[index] ?? ""}.`,
        edits,
      })),
    };
  }

  /** The first spelling that is right even where the types are untrue. */
  #autofix(best: Passed, code: ts.Node): Passed | undefined {
    if (!isSound(best.recheck)) return undefined;
    if (!best.recheck.causes?.("new operations")) return best;
    const isHarmless: Test = (it) => !it.causes?.("new operations") && isSound(it) && !it.causes?.("moved ties");
    return this.#firstThatPasses(best.candidate, code, isHarmless);
  }

  /** What the repair means for anything but the order at the places that reported the fault. */
  #effectOnOthers({ candidate }: Passed, code: ts.Node): string | undefined {
    const request = this.#request;
    const { ts } = request.host;
    if (candidate.addsTies && dropsTies(request)) return "; the collection keeps only one of the items that tie";
    if (request.site.kind !== "comparator" || servesOnlyItsSites(request, code)) return undefined;
    const name = nameOfFunction(ts, code);
    const callers = `; this changes the result for every caller${name ? ` of \`${name}\`` : ""}`;
    return candidate.addsTies ? `${callers}, and a sorted set keeps only one of the items that tie` : callers;
  }

  /** Only the analysis tells which of several causes lies behind a witness, so there `unknown` is no answer. */
  #testFor({ isGuess, isWitnessed, standing }: Candidate, readings: number): Test {
    if (isGuess) return isSound;
    const { messageId } = this.#request.fault;
    const isAssumed = standing === "choice" || readings > 1 || messageId === "brokenLaw";
    const isOpen = MANY_CAUSES.has(messageId) && isAssumed && !isWitnessed;
    return ({ verdict }) => (isOpen ? isLawful(verdict) : verdict !== "broken");
  }

  #firstThatPasses(candidate: Candidate, code: ts.Node, passes: Test): Passed | undefined {
    for (const spelling of candidate.spellings) {
      const key = JSON.stringify(spelling);
      if (!spelling?.length || this.#tried.has(key) || this.#tried.size >= MAX_RECHECKS) continue;
      const edits = this.#completed(candidate, spelling, code);
      if (!edits) continue;
      this.#tried.add(key);
      const recheck = (candidate.check ?? this.#request.recheck)(spelling);
      const losesEntries = (): boolean => dropsTies(this.#request) && recheck.causes?.("new ties") === true;
      if (passes(recheck) && !(candidate.addsTies && losesEntries())) return { candidate, edits, recheck };
    }
    return undefined;
  }

  /** A spelling with all that it needs to compile. Nothing, if it would damage the code around it. */
  #completed({ returns, support = [], check }: Candidate, spelling: Edits, code: ts.Node): Edits | undefined {
    const { host } = this.#request;
    const { ts } = host;
    const file = code.getSourceFile();
    const annotation = hasBody(ts, code) && !check ? retyped(host, code, returns) : [];
    const removals = tidying(host, code, spelling);
    if (!annotation || !removals) return undefined;
    if (returns && this.#hasOtherCallers(code, annotation)) return undefined;
    const edits = [...support, ...annotation, ...removals, ...spelling].sort(
      (one, other) => one.start - other.start || one.end - other.end,
    );
    const collides = edits.some((edit, index) => edits.slice(0, index).some((other) => intersect(edit, other)));
    if (collides || edits.some((edit) => usesShadowedGlobal(host, file, edit))) return undefined;
    return keepsDirectives(host, code, edits, returns !== undefined) && keepsComments(ts, file, edits)
      ? edits
      : undefined;
  }

  /** Whether another type of result could break code that is not being checked. */
  #hasOtherCallers(code: ts.Node, annotation: Edits): boolean {
    const { host, site, fault } = this.#request;
    const isInferred = hasBody(host.ts, code) && !code.type && /\.[cm]?tsx?$/.test(code.getSourceFile().fileName);
    if (site.kind === "comparator" && site.comparator === code) return false;
    const others = otherUsesOf(this.#request, code);
    if (annotation.length > 0 || isInferred) return others.length > 0;
    // No caller relies on getting no result. For callers in other files, the suggestion has a warning.
    return fault.messageId !== "noReturn" && !others.every(isOutside);
  }
}
