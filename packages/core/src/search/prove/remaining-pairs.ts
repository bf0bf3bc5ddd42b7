// Tells the search which pairs a proof has left for it.
import { isMissingPick } from "../../ir/scenes.ts";
import { knownTruth, type TermBuilder } from "../../ir/term-builder.ts";
import { argOf, BOTH, EQUALITY, partsOfCond, type Term } from "../../ir/term.ts";
import {
  bareKeyOf,
  overlap,
  reachable,
  rewrite,
  type Slot,
  slotsDenoted,
  slotsUsed,
  withoutAssumptions,
} from "../../ir/walk.ts";
import { flatMap } from "../../memo.ts";
import type { Exploration } from "../explore/explore.ts";
import type { Search } from "../search.ts";
import type { Fact } from "./cases.ts";
import { isCaptured, type Remainder } from "./peel.ts";
import { oddPicksOf } from "./total-keys.ts";

const MISSING = [null, undefined];

/** The facts about inputs that this term reads too. Leaving one out only adds pairs to try, so it is safe. */
export function factsAbout(term: Term, facts: readonly Fact[]): Fact[] {
  if (facts.length === 0) return [];
  const slots = [...slotsUsed(term, true)];
  const parts = new Set(reachable(term).map((part) => part.key));
  return facts.filter(({ question }) =>
    isCaptured(question)
      ? reachable(question.term).some((part) => part.op === "outer" && parts.has(part.key))
      : [...slotsUsed(question.term, true)].some((slot) => slots.some((own) => overlap(slot, own))),
  );
}

type Literal = readonly [test: Term, truth: boolean];

/** The parts of a test whose truth follows from its own, as both sides of `&&` do from its being true. */
function literalsOf([test, truth]: Literal): Literal[] {
  if (test.op === "not") return literalsOf([argOf(test, 0), !truth]);
  if (test.op !== "cond") return [[test, truth]];
  const [first, yes, no] = partsOfCond(test);
  const truthOf = (branch: Term, isTaken: boolean): boolean | undefined => {
    if (branch.key === first.key) return isTaken;
    return branch.op === "not" && argOf(branch, 0).key === first.key ? !isTaken : knownTruth(branch);
  };
  if (truthOf(yes, true) === !truth) return [...literalsOf([first, false]), ...literalsOf([no, truth])];
  return truthOf(no, false) === !truth ? [...literalsOf([first, true]), ...literalsOf([yes, truth])] : [];
}

/** The term that a literal is about, and the missing values that it rules out. */
function ruledOutBy([test, truth]: Literal): { subject: Term; values: readonly unknown[] } {
  const [subject, constant] = test.args;
  if (test.op !== "binary" || !EQUALITY.has(test.name) || !subject || constant?.op !== "const")
    return { subject: test, values: truth ? MISSING : [] };
  const { value } = constant;
  if (subject.name === "typeof") {
    const isDefined = truth !== (value === "undefined");
    const values = !isDefined ? [] : truth && value !== "object" ? MISSING : [undefined];
    return { subject: argOf(subject, 0), values };
  }
  if (value != null) return { subject, values: truth ? MISSING : [] };
  return { subject, values: truth ? [] : test.name === "==" ? MISSING : [value] };
}

/** The inputs that these facts rule out as missing. */
export function presentBy(search: Search, facts: readonly Fact[]): Slot[] {
  const known = flatMap(facts, ({ question, answer }) =>
    question.topic === "test" ? literalsOf([question.term, answer === BOTH]) : [],
  )
    .map(ruledOutBy)
    .filter(({ values }) => values.length > 0);
  return flatMap(known, ({ subject }) => {
    const values = flatMap(known, (it) => (bareKeyOf(it.subject) === bareKeyOf(subject) ? it.values : []));
    const missing = oddPicksOf(search, withoutAssumptions(subject)).filter(isMissingPick);
    return missing.every(({ value }) => values.includes(value)) ? onlySlotOf(subject) : [];
  });
}

const onlySlotOf = (term: Term): readonly Slot[] =>
  reachable(term).some((part) => part.op === "cond") ? [] : slotsDenoted(term);

/** `term`, for an item, given as both operands, that the tests and flags among these facts allow. Others are rejected. */
export function underTests(terms: TermBuilder, term: Term, facts: readonly Fact[]): Term {
  return facts.reduceRight((inner, { question: { topic, term: test }, answer }) => {
    if (topic === "key") return inner;
    const condition = topic === "factor" ? terms.binary(">", test, terms.constant(0)) : test;
    const rejected = terms.abort("throw");
    return answer > 0 ? terms.cond(condition, inner, rejected) : terms.cond(condition, rejected, inner);
  }, term);
}

export type Pairs = Pick<Exploration, "term" | "admits">;

/** What is left to search. `tieOn` gives a term that is true where the operands tie on a key. */
export function pairsLeft(
  terms: TermBuilder,
  { pairs, term, neverTies }: Remainder,
  tieOn: (key: Term) => Term,
): Pairs {
  if (pairs.facts.length === 0) return { term };
  const settle = (root: Term): Term =>
    rewrite(terms, root, (part) => {
      const next = pairs.follow(part);
      return next !== part ? settle(next) : part.sides === BOTH ? undefined : part;
    });
  const settled = settle(term);
  const facts = neverTies ? pairs.facts : factsAbout(settled, pairs.facts);
  const ties = facts.flatMap(({ question }) => (question.topic === "key" ? tieOn(question.term) : []));
  return {
    term: ties.reduceRight((inner, tie) => terms.cond(tie, inner, terms.abort("throw")), settled),
    admits: underTests(terms, terms.constant(true), facts),
  };
}
