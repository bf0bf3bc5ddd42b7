// Picks the worst fault in a table of results, with items that can occur.
import { isParse } from "../../evidence/comparator/hints.ts";
import { isSureResult } from "../../evidence/comparator/model-doubts.ts";
import { isRuledOut } from "../../evidence/witnesses/missing-values.ts";
import { areIndependent, type Probe, type WitnessClaim } from "../../evidence/witnesses/related-values.ts";
import { refusalOf } from "../../ir/builtins.ts";
import { comparedPair } from "../../ir/operators.ts";
import { type Cell, isBlankPick, type Outcome, PROMISE, Stop, type Subject } from "../../ir/scenes.ts";
import { argOf, NEITHER, type Term } from "../../ir/term.ts";
import { cellsOf, type TakenBranch, type Group, isUniform, type Run, type Trace } from "../../ir/traces.ts";
import { isConstantLike } from "../../ir/walk.ts";
import type { Law } from "../../results.ts";
import type { Search } from "../search.ts";
import { type Breach, breachesIn, breaks, hasPair, ordersSomePair, pairsWhere, signOf } from "./breaches.ts";
import type { Table } from "./explore.ts";
import { retrace, shrink, trace } from "./trace.ts";

/** What the consumer needs of a three-way result. */
export interface Demands {
  /** It converts the result as `Array.sort` does, so NaN is a tie and `true` is 1. */
  readonly coerces: boolean;
  readonly exact: boolean;
  readonly needsSelfTie: boolean;
  /** The comparator catches what it throws. */
  readonly catches: boolean;
  /** An item that does not tie with its copy is malformed, such as an interval that ends before it starts. */
  readonly ignoresIrreflexive?: boolean;
}

/** In order of precedence. */
const KINDS = ["result", "misorder", "crash", "nan", "ties"] as const;

export interface Violation {
  readonly kind: (typeof KINDS)[number];
  readonly law?: Law;
  readonly trace: Trace;
}

/** Candidates that are traced, for each kind of fault in one table. */
const MAX_CANDIDATES = 8;
/** Further candidates that may beat the first for size. */
const MAX_RIVALS = 3;
const MAX_DOUBTFUL = 12;
/** A witness with more cells than this in an item is costly to shrink and to probe, so it counts as several. */
const SMALL_ITEM = 4;
const LARGE_DOUBT = 3;
const REPEATED_DOUBT = 0.5;

const isCrash = (outcome: Outcome): boolean => outcome instanceof Stop && outcome.kind === "crash";

/** A library throws, though nothing is missing. */
const isRefusal = (outcome: Outcome): boolean =>
  outcome instanceof Stop && outcome.term !== undefined && refusalOf(outcome.term) !== undefined;

function isUnusable(outcome: Outcome, { coerces, exact }: Demands): boolean {
  if (typeof outcome === "number")
    return exact && Math.abs(outcome) !== Math.abs(Math.sign(outcome)) && !Number.isNaN(outcome);
  if (typeof outcome === "boolean") return !coerces;
  return (
    typeof outcome === "bigint" ||
    (typeof outcome === "string" && outcome !== "") ||
    outcome === PROMISE ||
    outcome === undefined
  );
}

/** An item that does not tie with itself, where the consumer needs that. */
const failingItself = (table: Table, { needsSelfTie }: Demands): Subject | undefined =>
  needsSelfTie ? table.items.find((_item, index) => signOf(table.withItself(index))) : undefined;

/** Whether a stage on its own does anything that needs a look at the whole comparator. */
export function isSuspect(table: Table, demands: Demands, absorbsNaN: boolean): boolean {
  const isOdd = (outcome: Outcome): boolean =>
    isCrash(outcome) || isUnusable(outcome, demands) || (!absorbsNaN && Number.isNaN(outcome));
  return !!failingItself(table, demands) || hasPair(table, isOdd) || !breachesIn(table, false, 1).next().done;
}

/** Finds the worst fault in a table, with a witness that is sure to be possible. */
export class Inspector {
  /** Faults that were passed over, because they need values that may not occur together. */
  doubtfulWitnesses = 0;
  #worst: Violation | undefined;
  readonly #search: Search;
  readonly #term: Term;
  readonly #demands: Demands;
  /** Witnesses that take the same branches tend to be doubtful for the same reason. */
  readonly #doubtfulRoutes = new Map<string, number>();

  constructor(search: Search, term: Term, demands: Demands) {
    this.#search = search;
    this.#term = term;
    this.#demands = demands;
  }

  get hasGivenUp(): boolean {
    return this.doubtfulWitnesses >= MAX_DOUBTFUL;
  }

  /** The worst fault in the table, if it is worse than those in the tables before. */
  inspect(table: Table): Violation | undefined {
    const found = this.#worstIn(table);
    if (!found || (this.#worst && KINDS.indexOf(found.kind) >= KINDS.indexOf(this.#worst.kind))) return undefined;
    return (this.#worst = found);
  }

  #worstIn(table: Table): Violation | undefined {
    const demands = this.#demands;
    const unusable = this.#first("result", table, (outcome) => isUnusable(outcome, demands), isSureResult);
    if (unusable) return unusable;
    const broken = this.#brokenLaw(table);
    // `a > b || -(a < b)` is lawful, so a boolean is at fault only if a law breaks.
    if (broken?.trace.runs.some((run) => typeof run.outcome === "boolean")) return { ...broken, kind: "result" };
    if (broken?.kind === "misorder") return broken;
    const crash = demands.catches ? undefined : this.#first("crash", table, isCrash);
    return (
      crash ??
      this.#first("nan", table, Number.isNaN, (run) => !demands.coerces || run.skipsLaterKey) ??
      broken ??
      this.#selfTie(table)
    );
  }

  #isPossible(traced: Trace, holds: (runs: readonly Run[]) => boolean, isOnTies = false): boolean {
    const { evidence, hints } = this.#search;
    const throws = traced.runs.some(({ outcome }) => isCrash(outcome) && !isRefusal(outcome));
    if (isRuledOut(traced, { throws, isOnTies }, evidence, hints)) return false;
    const isPossible = isIndependent(this.#search, { term: this.#term, trace: traced, holds });
    if (!isPossible) this.doubtfulWitnesses += isLarge(traced) ? LARGE_DOUBT : 1;
    return isPossible;
  }

  #first(
    kind: Violation["kind"],
    table: Table,
    matches: (outcome: Outcome) => boolean,
    confirms: (run: Run) => boolean = () => true,
  ): Violation | undefined {
    for (const scene of pairsWhere(table, matches, MAX_CANDIDATES)) {
      const traced = trace(this.#search, this.#term, scene);
      const holds = (runs: readonly Run[]): boolean => runs.every((run) => matches(run.outcome) && confirms(run));
      if (holds(traced.runs) && this.#isPossible(traced, holds)) return { kind, trace: traced };
    }
    return undefined;
  }

  #brokenLaw(table: Table): Violation | undefined {
    // If nothing is ever put in order, it is more than ties that go wrong.
    const hasAllValues = table.isWhole && !this.#search.evidence.policy.restriction;
    const ordersNothing = hasAllValues && table.items.length > 1 && !ordersSomePair(table);
    const found: Violation[] = [];
    let tried = 0;
    for (const breach of breachesIn(table, this.#demands.ignoresIrreflexive, MAX_CANDIDATES)) {
      if (this.hasGivenUp) break;
      const hasMisorder = found.some((it) => it.kind === "misorder");
      if (hasMisorder && (breach.mayBeTie || ++tried >= MAX_RIVALS)) break;
      const violation = this.#verify(breach, ordersNothing, !this.#worst && found.length === 0);
      if (violation) found.push(violation);
    }
    const misorders = found.filter((it) => it.kind === "misorder");
    return misorders.sort((one, other) => sizeOf(one) - sizeOf(other))[0] ?? found[0];
  }

  #verify(breach: Breach, ordersNothing: boolean, wantsTie: boolean): Violation | undefined {
    const { law, mayBeTie } = breach;
    const traced = trace(this.#search, this.#term, breach);
    // A fixed answer for a pair may stand for "either order"; a computed one is an error in the computation.
    const isFixed = ({ leaf, path }: Run): boolean =>
      isConstantLike(leaf) && (leaf.sides !== NEITHER || path.some(looksAtItems));
    const isAboutTies = !ordersNothing || traced.runs.some(({ path }) => path.some(weighsParsedKeys));
    const kind = mayBeTie && isAboutTies && traced.runs.every(isFixed) ? "ties" : "misorder";
    const holds = (runs: readonly Run[]): boolean => breaks(law, runs);
    if (!holds(traced.runs) || (kind === "ties" && !wantsTie)) return undefined;
    const route = routeOf(law, traced);
    const repeatCost = this.#doubtfulRoutes.get(route);
    if (repeatCost !== undefined && isLarge(traced)) {
      this.doubtfulWitnesses += repeatCost;
      return undefined;
    }
    // Shrinking could turn a misordered pair into one that is meant to tie.
    const small =
      law === "antisymmetric" && kind === "misorder" ? traced : shrink(this.#search, this.#term, traced, holds);
    const doubts = this.doubtfulWitnesses;
    if (this.#isPossible(small, holds, kind === "ties")) return { kind, law, trace: small };
    // Items that an assumption rules out leave nothing in doubt, so they are no reason to give up.
    this.#doubtfulRoutes.set(route, this.doubtfulWitnesses > doubts ? REPEATED_DOUBT : 0);
    return undefined;
  }

  #selfTie(table: Table): Violation | undefined {
    const item = failingItself(table, this.#demands);
    if (!item) return undefined;
    const traced = trace(this.#search, this.#term, { world: table.world, items: [item], pairs: [[0, 0]] });
    const holds = (runs: readonly Run[]): boolean => breaks("reflexive", runs);
    return this.#isPossible(traced, holds) ? { kind: "ties", law: "reflexive", trace: traced } : undefined;
  }
}

const isLarge = ({ items }: Trace): boolean => items.some((item) => item.cells.size > SMALL_ITEM);

const routeOf = (law: Law, { runs }: Trace): string =>
  `${law} ${runs.map(({ path }) => path.map(({ taken }) => Number(taken)).join("")).join()}`;

const looksAtItems = ({ cond }: TakenBranch): boolean => argOf(cond, 0).sides !== NEITHER;

/** The values that were tried may all give one number, as "112" and "212" do for `parseInt(text.slice(1))`. */
function weighsParsedKeys({ cond }: TakenBranch): boolean {
  const [left] = comparedPair(argOf(cond, 0)) ?? [];
  return left !== undefined && isParse(left) && argOf(left, 0).op === "builtin";
}

/** Smaller witnesses read better, and one with distinct items says more about a misorder than a copy does. */
function sizeOf({ trace: witness, kind, law }: Violation): number {
  const cells = cellsOf(witness);
  const odd = cells.filter(({ pick }) => isBlankPick(pick));
  return cells.length + odd.length / 2 + (kind === "misorder" && law === "reflexive" ? 100 : 0);
}

const MAX_CELLS_VARIED = 3;
const MAX_PICKS_TRIED = 6;

export function isIndependent(search: Search, claim: WitnessClaim): boolean {
  /** Whether the fault stays whichever value each of these groups of cells has. */
  const survives = (from: Trace, [together = [], ...rest]: readonly (readonly Cell[])[]): boolean =>
    (together[0]?.domain.picks ?? []).slice(0, MAX_PICKS_TRIED).every((pick) => {
      const changed = retrace(search, claim.term, from, together, pick);
      return claim.holds(changed.runs) && survives(changed, rest);
    });
  const singly = ({ cells }: Group): Cell[][] => cells.slice(0, MAX_CELLS_VARIED).map((cell) => [cell]);
  const probe: Probe = {
    isInert: (input) => isUniform(input) && survives(claim.trace, [input.cells]),
    isIrrelevant: (input) => survives(claim.trace, singly(input)),
  };
  return areIndependent(claim, probe, search.evidence, search.hints);
}
