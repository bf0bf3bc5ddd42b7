// Decides which candidates are offered, and whether one of them may be applied unseen.
import type ts from "typescript";
import type { Fault } from "../../report/fault.ts";
import type { Repairs } from "../../results.ts";
import { hasBody, isFunctionNode, nameOfFunction } from "../../syntax/nodes.ts";
import type { Candidate } from "../candidate.ts";
import type { Recheck, RepairRequest } from "../request.ts";
import { expectsError, keepsComments } from "../source/kept-comments.ts";
import { withinColumns } from "../source/long-lines.ts";
import { type Edits, overlap } from "../source/text-edits.ts";
import { dropsTies, keepsTies, servesOnlyItsSites } from "./reach.ts";
import { retyped } from "./return-types.ts";
import { takesAnEnd } from "./tie-winners.ts";
import { tidying } from "./unused.ts";

/** Each analysis of a repair costs as much as the first one, and editors ask on every keystroke. */
const MAX_RECHECKS = 32;

const MANY_CAUSES: ReadonlySet<Fault["messageId"]> = new Set([
  "brokenLaw",
  "tiesNotZero",
  "oneSided",
  "differentKeys",
  "nan",
]);

interface Passed {
  readonly candidate: Candidate;
  readonly edits: Edits;
  readonly recheck: Recheck;
}

type Test = (recheck: Recheck) => boolean;

const isLawful: Test = ({ verdict }) => verdict === "proved" || verdict === "bounded";
const isSound: Test = (recheck) => isLawful(recheck) && recheck.keepsOrder();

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
    const request = this.#request;
    const laidOut = ({ edits }: Passed): Edits => withinColumns(request.host.ts, code, edits);
    const isEvident = !rival && best.candidate.standing === "evident";
    const mayLoseEntries = best.candidate.addsTies === true && !keepsTies(request, code);
    if (isEvident && !mayLoseEntries && !this.#changesWinner(best) && isSound(best.recheck))
      return { fix: laidOut(best), suggestions: [] };
    return {
      suggestions: passed.map((it) => ({
        description: `${it.candidate.description}${this.#warningFor(it, code)}.`,
        edits: laidOut(it),
      })),
    };
  }

  #changesWinner({ recheck }: Passed): boolean {
    return takesAnEnd(this.#request) && recheck.movesTies?.() === true;
  }

  #warningFor(passed: Passed, code: ts.Node): string {
    const request = this.#request;
    const { ts } = request.host;
    if (this.#changesWinner(passed)) return "; the first or last item is used, and another may now win a tie";
    if (!passed.candidate.addsTies) return "";
    if (dropsTies(request)) return "; the collection keeps only one of the items that tie";
    const name = isFunctionNode(ts, code) && !ts.isPropertyAssignment(code.parent) && nameOfFunction(ts, code);
    return name && !keepsTies(request, code) ? `; every caller of \`${name}\` will see the new ties` : "";
  }

  /** Only the analysis tells which of several causes lies behind a witness, so there `unknown` is no answer. */
  #testFor({ isGuess, isWitnessed, standing }: Candidate, readings: number): Test {
    if (isGuess) return isSound;
    const { messageId } = this.#request.fault;
    const isAssumed = standing === "choice" || readings > 1 || messageId === "brokenLaw";
    const isOpen = MANY_CAUSES.has(messageId) && isAssumed && !isWitnessed;
    return isOpen ? isLawful : ({ verdict }) => verdict !== "broken";
  }

  #firstThatPasses(candidate: Candidate, code: ts.Node, passes: Test): Passed | undefined {
    for (const spelling of candidate.spellings) {
      const key = JSON.stringify(spelling);
      if (!spelling?.length || this.#tried.has(key) || this.#tried.size >= MAX_RECHECKS) continue;
      const edits = this.#completed(candidate, spelling, code);
      if (!edits) continue;
      this.#tried.add(key);
      const recheck = (candidate.check ?? this.#request.recheck)(spelling);
      if (passes(recheck)) return { candidate, edits, recheck };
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
    const collides = edits.some((edit, index) => edits.slice(0, index).some((other) => overlap(edit, other)));
    const silenced = [...spelling.map(({ start }) => start), ...(returns ? [code.getStart()] : [])];
    if (collides || silenced.some((position) => expectsError(file, position))) return undefined;
    return keepsComments(ts, file, edits) ? edits : undefined;
  }

  /** Whether a new return type, written or inferred, could break code that is not being checked. */
  #hasOtherCallers(code: ts.Node, annotation: Edits): boolean {
    const { host, site } = this.#request;
    const isInferred = hasBody(host.ts, code) && !code.type && /\.[cm]?tsx?$/.test(code.getSourceFile().fileName);
    const isOwnSite = site.kind === "comparator" && site.comparator === code;
    return (annotation.length > 0 || isInferred) && !isOwnSite && !servesOnlyItsSites(this.#request, code);
  }
}
