// Finds the inputs that cannot be missing in the items which pass some tests.
import { isBuiltin, isEquality } from "../../ir/operators.ts";
import { isMissingPick } from "../../ir/scenes.ts";
import { type Slot, slotsDenoted } from "../../ir/slots.ts";
import { knownTruth } from "../../ir/term-builder.ts";
import { argOf, BOTH, partsOfCond, type Term } from "../../ir/term.ts";
import { bareKeyOf, reachable, withoutAssumptions } from "../../ir/walk.ts";
import { flatMap } from "../../memo.ts";
import type { Search } from "../search.ts";
import type { Fact } from "./cases.ts";

const MISSING = [null, undefined];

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
  if (!isEquality(test) || !subject || constant?.op !== "const") return { subject: test, values: truth ? MISSING : [] };
  const { value } = constant;
  if (isBuiltin(subject, "typeof")) {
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
    const missing = search.domains.oddPicks(withoutAssumptions(subject)).filter(isMissingPick);
    return missing.every(({ value }) => values.includes(value)) ? onlySlotOf(subject) : [];
  });
}

const onlySlotOf = (term: Term): readonly Slot[] =>
  reachable(term).some((part) => part.op === "cond") ? [] : slotsDenoted(term);
