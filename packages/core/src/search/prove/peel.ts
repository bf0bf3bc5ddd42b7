// Proves a stage lawful by asking how two items stand on one key or test after another.
import { BOTH, FIRST, HAS_UNKNOWN, NEITHER, SECOND, sidelessKey, type Term } from "../../ir/term.ts";
import { bareKeyOf, isFunctionOf, reachable } from "../../ir/walk.ts";
import { type Abstract, Case, CaseQuestion } from "./cases.ts";
import type { KeyFacts } from "./key-facts.ts";
import { REST_SLOT } from "./stages.ts";

/** Among these pairs, those that differ on a key or a test are put in order by that alone. */
export interface Decision {
  readonly pairs: Case;
  readonly question: CaseQuestion;
  /** The lower key comes first, or the items that pass the test come last. */
  readonly ascends: boolean;
}

export interface Peeled {
  readonly decisions: Decision[];
  /** The parts of the stage that decide the pairs which the proof could not deal with. */
  readonly remainders: Term[];
  /** The cases that may go on to the later stages. */
  readonly passedOn: Case[];
  /** All the pairs that remain agree on the keys and tests that order the others, and yet get a fixed sign. */
  failsOnlyOnTies: boolean;
  /** Some pairs run past a bound. */
  wasCut: boolean;
}

const MAX_SPLITS = 300;

/**
 * Proves a stage lawful one question at a time. If the pairs that differ on a key or a test are put in one order by
 * that alone, the stage is lawful as soon as it is among the items that agree on it.
 */
export function peel(root: Term, keys: KeyFacts): Peeled {
  const peeled: Peeled = { decisions: [], remainders: [], passedOn: [], failsOnlyOnTies: true, wasCut: false };
  let splits = 0;

  const visit = (start: Term, pairs: Case): void => {
    const term = pairs.follow(start);
    const value = pairs.value(term);
    if (value === "cut") peeled.wasCut = true;
    if (value === 0 || typeof value === "string") return;
    if (value instanceof CaseQuestion && ++splits <= MAX_SPLITS && split(term, pairs, value)) return;
    peeled.remainders.push(term);
    peeled.failsOnlyOnTies &&= typeof value === "number" && pairs.facts.some(({ question }) => !isCaptured(question));
    if (reachable(term).some(({ name }) => name === REST_SLOT)) peeled.passedOn.push(pairs);
  };

  const visitBoth = (term: Term, pairs: Case, question: CaseQuestion, answers: readonly [number, number]): void => {
    const [one, other] = [pairs.where(question, answers[0]), pairs.where(question, answers[1])];
    const next = one.follow(term);
    // Where the two ways meet again, one visit serves both, so that a row of flags costs no more than its length.
    if (next.key === other.follow(term).key && !mentions(next, question)) visit(next, pairs);
    else for (const each of [one, other]) visit(term, each);
  };

  const split = (term: Term, pairs: Case, question: CaseQuestion): boolean => {
    const { topic } = question;
    if (question.term.flags & HAS_UNKNOWN) return false;
    if (isCaptured(question)) {
      visitBoth(term, pairs, question, topic === "flag" ? [BOTH, NEITHER] : [1, -1]);
      return true;
    }
    if (topic === "key" || !followsFromKeys(question.term, pairs, keys)) {
      const [one, other] = (topic === "key" ? [-1, 1] : [FIRST, SECOND]).map((answer) =>
        pairs.where(question, answer).value(term),
      );
      const captured = [one, other].find((value) => value instanceof CaseQuestion && isCaptured(value));
      if (captured instanceof CaseQuestion) return split(term, pairs, captured);
      // In `a === b ? 0 : a.x - b.x`, the first test only takes a short cut for the second.
      const isShortCut = topic === "key" && one instanceof CaseQuestion && isFunctionOf(one.term, question.term);
      if (isShortCut)
        return keys.isSound(new CaseQuestion("test", question.term), pairs.facts) && split(term, pairs, one);
      const isIdle = topic === "key" && one === 0 && other === 0 && pairs.where(question, 0).value(term) === 0;
      if (!(isIdle || areOpposite(one, other)) || !keys.isSound(question, pairs.facts)) return false;
      if (typeof one === "number" && !isIdle)
        peeled.decisions.push({ pairs, question, ascends: topic === "key" ? one < 0 : one > 0 });
      peeled.wasCut ||= one === "cut" || other === "cut";
    } else if (!keys.isSound(question, pairs.facts)) return false;
    if (question.term.name === REST_SLOT) peeled.passedOn.push(pairs);
    if (topic === "key") visit(term, pairs.where(question, 0));
    else visitBoth(term, pairs, question, [BOTH, NEITHER]);
    return true;
  };

  visit(root, new Case([], keys.isBoolean));
  return peeled;
}

export const isCaptured = ({ term }: CaseQuestion): boolean => term.sides === NEITHER;

const areOpposite = (one: Abstract, other: Abstract): boolean =>
  typeof one === "number" && typeof other === "number"
    ? one * other < 0
    : typeof one === "string" && typeof other === "string";

const mentions = (root: Term, { term }: CaseQuestion): boolean =>
  reachable(root).some((part) => sidelessKey(part) === bareKeyOf(term));

/** As `i < a.length` does once the lengths are known to be equal. */
function followsFromKeys(test: Term, { facts }: Case, keys: KeyFacts): boolean {
  const equal = facts
    .filter(({ question }) => question.topic === "key" && keys.tiesOnlyIfSame(question.term))
    .map(({ question }) => question.term);
  return equal.length > 0 && isFunctionOf(test, ...equal);
}
