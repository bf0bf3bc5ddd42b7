import { isConstantLike } from "../ir/walk.ts";
import { argOf, NEITHER, type Term } from "../ir/term.ts";
import type { Law } from "../report.ts";
import type { Table } from "./explore.ts";
import { isIndependent } from "./independence.ts";
import { breachesIn, breaks, ordersSomePair, pairScene, signOf } from "./laws.ts";
import type { Search } from "./search.ts";
import { shrink } from "./shrink.ts";
import { type Outcome, PROMISE, Stop } from "./subject.ts";
import { type Run, type Scene, type Step, trace, type Trace } from "./trace.ts";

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

export const isWorse = (one: Violation, other: Violation | undefined): boolean =>
  !other || KINDS.indexOf(one.kind) < KINDS.indexOf(other.kind);

/** Candidates that are traced, for each kind of fault in one table. */
const MAX_CANDIDATES = 24;

function* pairsWhere(table: Table, matches: (outcome: Outcome) => boolean): Generator<Scene> {
  for (const copies of [false, true]) {
    for (const second of table.items.keys()) {
      for (const first of table.items.keys()) {
        if ((first === second) === copies && matches(table.outcome(first, second)))
          yield pairScene(table, first, second);
      }
    }
  }
}

const isCrash = (outcome: Outcome): boolean => outcome instanceof Stop && outcome.kind === "crash";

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

/** Whether a stage on its own does anything that needs a look at the whole comparator. */
export function isSuspect(table: Table, demands: Demands, absorbsNaN: boolean): boolean {
  const isOdd = (outcome: Outcome): boolean =>
    isCrash(outcome) || isUnusable(outcome, demands) || (!absorbsNaN && Number.isNaN(outcome));
  const failsItself = demands.needsSelfTie && table.items.some((_item, index) => signOf(table.withItself(index)));
  return failsItself || !pairsWhere(table, isOdd).next().done || !breachesIn(table).next().done;
}

/** Finds the worst fault in a table, with a witness that is sure to be possible. */
export class Inspector {
  /** A fault was passed over, because it needs values that may not occur together. */
  sawDoubtfulWitness = false;
  readonly #search: Search;
  readonly #term: Term;
  readonly #demands: Demands;

  constructor(search: Search, term: Term, demands: Demands) {
    this.#search = search;
    this.#term = term;
    this.#demands = demands;
  }

  worstIn(table: Table): Violation | undefined {
    const demands = this.#demands;
    const unusable = this.#first("result", table, (outcome) => isUnusable(outcome, demands), isSureResult);
    if (unusable) return unusable;
    const broken = this.#brokenLaw(table);
    // `a > b || -(a < b)` is lawful, so a boolean is at fault only if a law breaks.
    if (broken?.trace.runs.some((run) => typeof run.outcome === "boolean")) return { ...broken, kind: "result" };
    if (broken?.kind === "misorder") return broken;
    const crash = demands.catches
      ? undefined
      : this.#first("crash", table, isCrash, (_run, traced) => !restsOnGuess(traced));
    return (
      crash ??
      this.#first("nan", table, Number.isNaN, (run) => !demands.coerces || run.skipsLaterKey) ??
      broken ??
      this.#selfTie(table)
    );
  }

  #isPossible(traced: Trace, holds: (runs: readonly Run[]) => boolean): boolean {
    const restsOnMissing = traced.runs.some((run) => isCrash(run.outcome) || run.nanDifference);
    const isPossible = isIndependent(this.#search, { term: this.#term, trace: traced, holds, restsOnMissing });
    this.sawDoubtfulWitness ||= !isPossible;
    return isPossible;
  }

  #first(
    kind: Violation["kind"],
    table: Table,
    matches: (outcome: Outcome) => boolean,
    confirms: (run: Run, traced: Trace) => boolean = () => true,
  ): Violation | undefined {
    let tried = 0;
    for (const scene of pairsWhere(table, matches)) {
      if (tried++ === MAX_CANDIDATES) break;
      const traced = trace(this.#search, this.#term, scene);
      const holds = (runs: readonly Run[]): boolean =>
        runs.every((run) => matches(run.outcome) && confirms(run, traced));
      if (holds(traced.runs) && this.#isPossible(traced, holds)) return { kind, trace: traced };
    }
    return undefined;
  }

  #brokenLaw(table: Table): Violation | undefined {
    const tried = [0, 0];
    let best: Violation | undefined;
    // If nothing is ever put in order, it is more than ties that go wrong.
    const ordersNothing = table.isWhole && table.items.length > 1 && !ordersSomePair(table);
    for (const { law, mayBeTie, ...scene } of breachesIn(table, this.#demands.ignoresIrreflexive)) {
      const count = (tried[Number(mayBeTie)] = (tried[Number(mayBeTie)] ?? 0) + 1);
      if (best?.kind === "misorder" && (mayBeTie || count > MAX_CANDIDATES / 3)) break;
      if (count > MAX_CANDIDATES && mayBeTie) break;
      if (count > MAX_CANDIDATES) continue;
      const traced = trace(this.#search, this.#term, scene);
      // A fixed answer for a pair may stand for "either order"; a computed one is an error in the computation.
      const isFixed = traced.runs.every(
        ({ leaf, path }) => isConstantLike(leaf) && (leaf.sides !== NEITHER || path.some(looksAtItems)),
      );
      const kind = mayBeTie && isFixed && !ordersNothing ? "ties" : "misorder";
      const holds = (runs: readonly Run[]): boolean =>
        breaks(
          law,
          runs.map((run) => run.outcome),
        );
      if (!holds(traced.runs) || (best && kind === "ties" && best.kind !== kind)) continue;
      // Shrinking could turn a misordered pair into one that is meant to tie.
      const found: Violation = {
        kind,
        law,
        trace: law === "antisymmetric" && !mayBeTie ? traced : shrink(this.#search, this.#term, traced, holds),
      };
      const isBetter = isWorse(found, best) || (best !== undefined && sizeOf(found) < sizeOf(best));
      if (isBetter && this.#isPossible(found.trace, holds)) best = found;
    }
    return best;
  }

  #selfTie(table: Table): Violation | undefined {
    const item = this.#demands.needsSelfTie
      ? table.items.find((_item, index) => signOf(table.withItself(index)))
      : undefined;
    if (!item) return undefined;
    const traced = trace(this.#search, this.#term, { world: table.world, items: [item], pairs: [[0, 0]] });
    const holds = (runs: readonly Run[]): boolean =>
      breaks(
        "reflexive",
        runs.map((run) => run.outcome),
      );
    return this.#isPossible(traced, holds) ? { kind: "ties", law: "reflexive", trace: traced } : undefined;
  }
}

const restsOnGuess = ({ items }: Trace): boolean =>
  items.some((item) => [...item.cells.values()].some((cell) => cell.pick.isGuess));

const looksAtItems = ({ cond }: Step): boolean => argOf(cond, 0).sides !== NEITHER;

/** Smaller witnesses read better, and one with distinct items says more about a misorder than a copy does. */
function sizeOf({ trace: { items }, kind, law }: Violation): number {
  const cells = items.flatMap((item) => [...item.cells.values()]);
  const odd = cells.filter(({ pick }) => pick.value === 0 || pick.value === "");
  return cells.length + odd.length / 2 + (kind === "misorder" && law === "reflexive" ? 100 : 0);
}

function isSureResult({ outcome, leaf, path }: Run): boolean {
  if (outcome !== undefined)
    return typeof outcome !== "string" || leaf.shape.variants.every((variant) => variant.kind !== "any");
  // A `switch` on a captured string or number is taken to list every value that occurs.
  const last = path.at(-1)?.cond.args[0];
  const isOpenSwitch =
    last?.sides === NEITHER &&
    last.name === "===" &&
    last.args.some((arg) => arg.op !== "const" && arg.shape.variants.some((it) => it.kind !== "literal"));
  return (leaf.detail.implicit ?? false) && !isOpenSwitch;
}
