// Whether the types show that each key of a stage has values which are totally ordered.
import { isOfOneKind } from "../../evidence/types/input-shapes.ts";
import { partsAboveKeys } from "../../ir/keys.ts";
import { comparedKey, isEquality, isInequality, isSubtraction, nullTested } from "../../ir/operators.ts";
import { isMissingPick } from "../../ir/scenes.ts";
import { isMixed, isOnly, type Kind, kindOf, mayBe, withoutMissing } from "../../ir/shape.ts";
import { type Slot, slotsDenoted } from "../../ir/slots.ts";
import { argOf, branchesOf, NEITHER, partsOfCond, type Term } from "../../ir/term.ts";
import { bareKeyOf, withoutAssumptions } from "../../ir/walk.ts";
import { append, distinct, flatMap, getOrAdd } from "../../memo.ts";
import type { Search } from "../search.ts";
import type { CaseQuestion, Fact } from "./cases.ts";
import { presentBy } from "./present-inputs.ts";
import { REST_SLOT, type Stage } from "./stages.ts";

const MAX_VISITS = 2_000;

/** What a proof needs to know of the values behind its questions. */
export interface KeyFacts {
  readonly comparisonsOf: (key: Term) => readonly Term[];
  readonly isBoolean: (term: Term) => boolean;
  /** For the items of which these facts hold, a test has an answer, or a key has values that are totally ordered. */
  readonly isSound: (question: CaseQuestion, facts: readonly Fact[]) => boolean;
  /** The same, with the values taken on trust: all that is done with the key amounts to one order. */
  readonly mayBeSound: (question: CaseQuestion) => boolean;
  /** Keys that are in neither order are the same value, unlike collated text or dates. */
  readonly tiesOnlyIfSame: (key: Term) => boolean;
}

/** `guarded` are the inputs that earlier stages let through only if they are present. */
export function keyFactsOf(
  search: Search,
  stage: Pick<Stage, "term" | "isConverted">,
  guarded: ReadonlySet<Slot>,
): KeyFacts {
  const comparisons = new Map<number, Term[]>();
  for (const term of partsAboveKeys(stage.term)) {
    const key = comparedKey(term);
    if (key) append(comparisons, bareKeyOf(key), term);
  }
  const comparisonsOf = (key: Term): readonly Term[] => comparisons.get(bareKeyOf(key)) ?? [];
  const booleans = new Map<number, boolean>();

  return {
    comparisonsOf,
    isBoolean(term) {
      if (!isOnly(term.shape, "boolean") && (term.sides === NEITHER || !mayBe(term.shape, "any"))) return false;
      if (["not", "is", "binary", "builtin"].includes(term.op)) return isOnly(term.shape, "boolean");
      return getOrAdd(booleans, term.key, () => isTotalKey(search, term, ["boolean"], guarded));
    },
    isSound({ topic, term }, facts) {
      if (term.name === REST_SLOT) return true;
      const present = facts.length > 0 ? new Set([...guarded, ...presentBy(search, facts)]) : guarded;
      if (topic !== "key" || comparisonsOf(term).every(isEquality)) return isSafe(search, term, present, true);
      const kinds = kindsOrderedBy(comparisonsOf(term), stage.isConverted);
      return kinds.length > 0 && isTotalKey(search, term, kinds, present);
    },
    mayBeSound: ({ topic, term }) =>
      topic !== "key" || kindsOrderedBy(comparisonsOf(term), stage.isConverted).length > 0,
    tiesOnlyIfSame(key) {
      const isExact = kindsOf(search, key).every((kind) => kind !== "date" && kind !== "any");
      return isExact && comparisonsOf(key).every((it) => it.name !== "collate");
    },
  };
}

/** The kinds of value on which these comparisons of one key amount to one order. */
function kindsOrderedBy(comparisons: readonly Term[], isConverted: boolean): Kind[] {
  const collations = comparisons.filter((it) => it.name === "collate");
  const subtracts = comparisons.some(isSubtraction);
  const equates = comparisons.some(isEquality);
  const [, , options, locale] = collations[0]?.args ?? [];
  if (options && locale) {
    const isOneOrder =
      locale.sides === NEITHER &&
      collations.every(({ args }) => args[2]?.key === options.key && args[3]?.key === locale.key);
    const relates = subtracts || comparisons.some(isInequality);
    return !isOneOrder || relates || (equates && options.value !== "{}") ? [] : ["string"];
  }
  const kinds: Kind[] = ["number", "boolean"];
  if (!subtracts) kinds.push("string");
  if (!subtracts || isConverted) kinds.push("bigint");
  if (!equates) kinds.push("date");
  return kinds;
}

/** Whether a key is always of one kind that has an order, and never missing, NaN or infinite. */
function isTotalKey(search: Search, key: Term, kinds: readonly Kind[], guarded: ReadonlySet<Slot>): boolean {
  const possible = kindsOf(search, key);
  const isOneKind = possible.length === 1 || isOfOneKind(key.shape, search.evidence);
  return isOneKind && possible.every((kind) => kinds.includes(kind)) && isSafe(search, key, guarded, false);
}

function kindsOf(search: Search, key: Term): readonly Kind[] {
  if (!mayBe(key.shape, "any")) return distinct(withoutMissing(key.shape).variants.map(kindOf));
  const value = withoutAssumptions(key);
  const kindsIn = (parts: readonly Term[]): readonly Kind[] =>
    distinct(flatMap(parts, (part) => kindsOf(search, part)));
  if (value.op === "cond") return kindsIn(branchesOf(value));
  if (value.op === "absent") return [];
  if (value.op === "binary") return kindsIn(value.args);
  const slots = slotsDenoted(value);
  return slots.length > 0
    ? distinct(flatMap(slots, (slot) => search.domains.uniformKinds(slot, value.shape)))
    : ["any"];
}

/** The terms that are known to be present in each branch of a conditional. */
function presentUnder(test: Term): [yes: Term[], no: Term[]] {
  const tested = test.name === "==" && nullTested(test);
  return tested ? [[], [tested]] : [[test], []];
}

/** Whether a term has a value for every item: with `isTested` any value, and else none that is missing or not finite. */
function isSafe(search: Search, key: Term, guarded: ReadonlySet<Slot>, isTested: boolean): boolean {
  const { hints, expected } = search;
  let visits = 0;
  /** `lenient`: the value is only tested, so it may be missing. */
  const check = (term: Term, present: ReadonlySet<number>, lenient: boolean): boolean => {
    if (++visits > MAX_VISITS) return false;
    const mayLack = lenient || present.has(term.key);
    const all = (isLenient = false): boolean => term.args.every((arg) => check(arg, present, isLenient));
    switch (term.op) {
      case "const":
        return term.value == null ? mayLack : typeof term.value !== "number" || Number.isFinite(term.value);
      case "cond": {
        const [test, yes, no] = partsOfCond(term);
        const known = presentUnder(test).map((terms) => new Set([...present, ...terms.map((it) => it.key)]));
        return (
          check(test, present, true) &&
          [yes, no].every((branch, index) => check(branch, known[index] ?? present, mayLack))
        );
      }
      case "assume": {
        const value = argOf(term, 0);
        if (isMixed(value.shape) && !isMixed(term.shape) && expected.wrongKind(term)) return false;
        return check(value, present, mayLack || !expected.wrongClaim(term));
      }
      case "absent":
        return mayLack || !expected.failedLookUp(term);
      case "abort":
        return term.name === "throw";
      case "item":
      case "outer":
      case "opaque":
      case "get": {
        const mayBeMissing = (): boolean => mayLack || slotsDenoted(term).every((slot) => guarded.has(slot));
        const mayRunOut =
          term.op === "get" &&
          !mayLack &&
          ((hints.testsMissing(term) && slotsDenoted(term).length === 0) ||
            term.detail.inLoop === true ||
            (argOf(term, 0).op === "assume" &&
              argOf(term, 0).shape.variants.length > 1 &&
              expected.failedLookUp(term)));
        return (
          !mayRunOut &&
          search.domains.oddPicks(term).every((pick) => isMissingPick(pick) && mayBeMissing()) &&
          all(term.op === "opaque")
        );
      }
      case "not":
      case "is":
        return all(true);
      case "binary":
      case "builtin": {
        if (expected.anyInvalidResult(term)) return false;
        return all(["==", "===", "typeof", "String", "isEmpty"].includes(term.name));
      }
      default:
        return term.op !== "volatile" && all();
    }
  };
  return check(key, new Set(), isTested);
}
