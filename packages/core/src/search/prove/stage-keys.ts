// Whether each key of a stage has values that are totally ordered.
import { ABSENT, type Outcome, Ref, Stop } from "../../ir/scenes.ts";
import { isOnly, type Kind, kindOf, mayBe } from "../../ir/shape.ts";
import { BOTH, EQUALITY, HAS_CUT, NEITHER, RELATIONAL, type Term } from "../../ir/term.ts";
import { bareKeyOf, reachable, type Slot, slotsUsed, swapOperands } from "../../ir/walk.ts";
import { append } from "../../memo.ts";
import { variantOf } from "../evaluate/operations.ts";
import { type Coverage, explore, type Table } from "../explore/explore.ts";
import type { Search } from "../search.ts";
import { comparedKey, type Fact, type Question } from "./cases.ts";
import type { KeyFacts } from "./peel.ts";
import { factsAbout, presentBy, underTests } from "./remaining-pairs.ts";
import { REST_SLOT, type Stage } from "./stages.ts";
import { isSafeTest, isTotalKey, kindsOf } from "./total-keys.ts";

const SURVEY_ROUNDS = 4;
const SURVEY_EFFORT = 0.2;
const NARROW_SLOTS = 2;

/** The keys and tests of one stage. Where types do not vouch for one, it is tried on single items, not on pairs. */
export class StageKeys implements KeyFacts {
  /** What was tried in place of a proof. */
  readonly surveys: Coverage[] = [];
  readonly #search: Search;
  readonly #stage: Stage;
  readonly #present: ReadonlySet<Slot>;
  readonly #comparisons = new Map<number, Term[]>();
  readonly #booleans = new Map<number, boolean>();
  readonly #surveyed = new Map<number, boolean>();

  constructor(search: Search, stage: Stage, present: ReadonlySet<Slot>) {
    this.#search = search;
    this.#stage = stage;
    this.#present = present;
    for (const term of reachable(stage.term, (part) => (part.sides === BOTH ? part.args : []))) {
      const key = comparedKey(term);
      if (key) append(this.#comparisons, bareKeyOf(key), term);
    }
  }

  readonly isBoolean = (term: Term): boolean => {
    if (!isOnly(term.shape, "boolean") && (term.sides === NEITHER || !mayBe(term.shape, "any"))) return false;
    if (["not", "is", "binary", "builtin"].includes(term.op)) return isOnly(term.shape, "boolean");
    const known = this.#booleans.get(term.key) ?? isTotalKey(this.#search, term, ["boolean"], this.#present);
    this.#booleans.set(term.key, known);
    return known;
  };

  isSound({ topic, term }: Question, facts: readonly Fact[], within: Term): boolean {
    if (term.name === REST_SLOT) return true;
    const search = this.#search;
    const isOrdered = topic === "key" && !this.#comparisonsOf(term).every(isEquality);
    const kinds = isOrdered ? this.kindsOrdered(term) : undefined;
    if (kinds?.length === 0) return false;
    const present = facts.length > 0 ? new Set([...this.#present, ...presentBy(search, facts)]) : this.#present;
    const isVouchedFor = kinds ? isTotalKey(search, term, kinds, present) : isSafeTest(search, term, present);
    if (isVouchedFor && !(term.flags & HAS_CUT)) return true;
    if (isNarrowLoop(within)) return false;
    const guarded = underTests(search.terms, term, factsAbout(term, facts));
    const id = kinds ? guarded.key : ~guarded.key;
    const isSound = this.#surveyed.get(id) ?? this.#survey(guarded, kinds, guarded !== term);
    this.#surveyed.set(id, isSound);
    return isSound;
  }

  tiesOnlyIfSame(key: Term): boolean {
    const isExact = kindsOf(this.#search, key).every((kind) => kind !== "date" && kind !== "any");
    return isExact && this.#comparisonsOf(key).every((it) => it.name !== "collate");
  }

  #comparisonsOf(key: Term): readonly Term[] {
    return this.#comparisons.get(bareKeyOf(key)) ?? [];
  }

  readonly tieOn = (key: Term): Term => {
    const { terms } = this.#search;
    const collation = this.#comparisonsOf(key).find((it) => it.name === "collate");
    if (collation) return terms.not(collation);
    const [first] = this.#comparisonsOf(key);
    if (first && this.#comparisonsOf(key).every(isEquality)) return first;
    const other = swapOperands(terms, key);
    return terms.and(terms.binary("<=", key, other), terms.binary(">=", key, other));
  };

  /** The kinds of value on which all that the stage does with a key amounts to one order. */
  kindsOrdered(key: Term): Kind[] {
    const comparisons = this.#comparisonsOf(key);
    const collations = comparisons.filter((it) => it.name === "collate");
    const subtracts = comparisons.some((it) => it.name === "-");
    const equates = comparisons.some(isEquality);
    const [, , options, locale] = collations[0]?.args ?? [];
    if (options && locale) {
      const isOneOrder =
        locale.sides === NEITHER &&
        collations.every(({ args }) => args[2]?.key === options.key && args[3]?.key === locale.key);
      const relates = subtracts || comparisons.some((it) => RELATIONAL.has(it.name));
      return !isOneOrder || relates || (equates && options.value !== "{}") ? [] : ["string"];
    }
    const kinds: Kind[] = ["number", "boolean"];
    if (!subtracts) kinds.push("string");
    if (!subtracts || this.#stage.isConverted) kinds.push("bigint");
    if (!equates) kinds.push("date");
    return kinds;
  }

  /** With `kinds`, all the values of one sort must be of one of them. Without, any value will do. */
  #survey(term: Term, kinds: readonly Kind[] | undefined, isGuarded: boolean): boolean {
    const tried = { isSound: true };
    const inspect = ({ items, outcome }: Table): boolean => {
      const outcomes = items.map((_item, index) => outcome(index, index)).filter((it) => !isLeftOut(it));
      const found = new Set(outcomes.map(orderedKindOf));
      tried.isSound = kinds
        ? found.size <= 1 && [...found].every((kind) => kind !== undefined && kinds.includes(kind))
        : !outcomes.some((it) => it instanceof Stop);
      return !tried.isSound;
    };
    const request = {
      term,
      present: this.#present,
      inspect,
      rounds: () => SURVEY_ROUNDS,
      effort: SURVEY_EFFORT,
      isOfOneItem: true,
    };
    const coverage = explore(this.#search, request);
    // Finding no value is fine only if that is because no item passes the tests before it.
    if (!tried.isSound || (!coverage.hasResults && (coverage.wasCut || !isGuarded))) return false;
    this.surveys.push(coverage);
    return true;
  }
}

/** A loop over one or two inputs, such as a walk along a string: one search of it costs less than a survey for each round. */
const isNarrowLoop = (term: Term): boolean =>
  (term.flags & HAS_CUT) !== 0 &&
  [...slotsUsed(term, true)].filter((slot) => slot !== REST_SLOT).length <= NARROW_SLOTS;

const isEquality = (term: Term): boolean => EQUALITY.has(term.name);

const isLeftOut = (outcome: Outcome): boolean =>
  outcome instanceof Stop && (outcome.kind === "rejected" || outcome.kind === "cut");

function orderedKindOf(outcome: Outcome): Kind | undefined {
  if (outcome instanceof Stop || outcome === ABSENT) return undefined;
  const kind = kindOf(variantOf(outcome));
  if (kind !== "number" && kind !== "date") return kind;
  return Number.isFinite(outcome instanceof Ref ? outcome.time : Number(outcome)) ? kind : undefined;
}
