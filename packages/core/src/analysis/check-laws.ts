// Checks a comparator against the laws that its consumer relies on.
import type { Comparator } from "../checks/check.ts";
import type { Consumer } from "../consumers.ts";
import { asksTypeOfUntyped, doubtAboutModel, returnsUnseenValue } from "../evidence/comparator/model-doubts.ts";
import { testsOfConsumer } from "../evidence/consumers/settled-items.ts";
import { harmlessTies } from "../evidence/witnesses/harmless-ties.ts";
import { endsOnIdentifier } from "../evidence/witnesses/related-values.ts";
import { type Mismatch, mismatchesIn } from "../ir/keys.ts";
import { comparedPair, isUnseenConstructor } from "../ir/operators.ts";
import type { Slot } from "../ir/slots.ts";
import { argOf, BOTH, isOneSided, type Term } from "../ir/term.ts";
import { constantResults, reachable, swapOperands } from "../ir/walk.ts";
import { type LoweredSite, threeWayFor } from "../lower/lowered-site.ts";
import type { Fault } from "../report/rule.ts";
import { witnessOf } from "../report/witness.ts";
import { sortsOf, withSlip } from "../report/wording.ts";
import type { Verdict } from "../results.ts";
import { checkOrder, DEPENDENT_VALUES, type OrderVerdict } from "../search/check-order.ts";
import type { Demands } from "../search/explore/violations.ts";
import { findPair } from "../search/find-pair.ts";
import { Search } from "../search/search.ts";
import { isLawful, undecided } from "../search/verdicts.ts";
import { firstAnswer } from "./ask-checks.ts";

export interface LawCheck {
  readonly verdict: Verdict;
  readonly reason?: string | undefined;
  readonly fault?: Fault | undefined;
  /** The inputs that the fault is about. */
  readonly free?: ReadonlySet<Slot> | undefined;
}

/** A fault is looked for again without the items that the code before the sort, or an assumption, rules out. */
export function checkLaws(comparator: Comparator): LawCheck {
  const { site, lowered, reading } = comparator;
  const { terms, evidence } = lowered;
  let check = checkLawsUnder([], comparator);
  const preconditions = check.fault ? preconditionsAt(comparator) : [];
  if (preconditions.length > 0) check = checkLawsUnder(preconditions, comparator);
  const isOnTies = (): boolean => check.fault?.rule === "require-zero-on-ties";
  const witness = isOnTies() ? check.fault?.trace : undefined;
  const harmless = witness ? harmlessTies(lowered, site, reading.result, witness) : [];
  for (const { assumption, tests } of harmless) {
    if (tests.length === 0 || !evidence.policy.reliesOn(assumption)) continue;
    preconditions.push(...tests.map((test) => terms.not(test)));
    check = checkLawsUnder(preconditions, comparator);
    if (!isOnTies() && evidence.policy.setsAside(assumption)) break;
  }
  return check;
}

function checkLawsUnder(preconditions: readonly Term[], { host, site, lowered, reading }: Comparator): LawCheck {
  const { consumer } = site;
  const { result } = reading;
  const doubt = doubtAboutModel(reading);
  if (doubt !== undefined) return undecided(doubt);
  if (site.within && asksTypeOfUntyped(result)) return undecided("the type of its keys is not known");
  const { terms, evidence } = lowered;
  const sign = terms.cond(terms.all(preconditions), threeWayFor(lowered, result, consumer), terms.abort("throw"));
  const search = new Search(lowered, sign);
  const demands: Demands = {
    coerces: consumer.readsNaNAsTie,
    exact: consumer.protocol === "exact",
    needsSelfTie: consumer.needsSelfTie,
    catches: reading.notes.some((note) => note.kind === "catch"),
  };
  const first = checkOrder(search, sign, demands);
  const comparesEnds = (stage: Term): boolean =>
    mismatchesIn(terms, stage).some((it) => it.isMutual && it.isAcrossFields);
  const isOnIntervals =
    first.verdict === "broken" && comparesEnds(first.stage) && evidence.policy.setsAside("disjoint-intervals");
  const order = isOnIntervals ? checkIntervals(search, sign, demands) : first;
  if (order.verdict !== "broken") return order;

  const { violation, stage, free } = order;
  if (returnsUnseenValue(sign, violation.trace)) return undecided("it returns a captured value");
  if (violation.kind === "ties" && endsOnIdentifier(violation.trace) && evidence.policy.setsAside("unique-ids"))
    return { verdict: "bounded" };
  // `a.getSize() - b.size` may be one key in two spellings, and `new Version(b).major - a.major` too.
  const unseenCallsIn = (side: Term): number =>
    Number(side.op === "opaque" && side.detail.isMethod === true) + reachable(side).filter(isUnseenConstructor).length;
  const asksOneSide = ({ term, isMutual }: Mismatch): boolean =>
    !isMutual && unseenCallsIn(argOf(term, 0)) !== unseenCallsIn(argOf(term, 1));
  if (mismatchesIn(terms, stage).some(asksOneSide) && evidence.policy.setsAside("related-values"))
    return DEPENDENT_VALUES;
  if (site.knownBy === "name" && !isMeantAsOrder(search, result))
    return undecided("it is named as a comparator, but may not be meant as an order");
  const { kind, law, trace } = violation;
  const misorders = law !== undefined && law !== "reflexive" && kind !== "ties";
  const sorts = misorders ? sortsOf(search, sign, consumer, trace) : undefined;
  const given = { ts: host.ts, search, result, stage, consumer, violation, sorts };
  const cause = firstAnswer((check) => check.inViolation?.(given));
  if (!cause) return undecided("it breaks a law for no cause that can be named");
  return {
    verdict: "broken",
    fault: { ...withSlip(given, cause), trace, witness: witnessOf(trace, law, sorts) },
    free,
  };
}

/** Intervals are often known not to overlap. Only a comparator that orders overlapping ones by another key expects them. */
function checkIntervals(search: Search, sign: Term, demands: Demands): OrderVerdict {
  const order = checkOrder(search, sign, { ...demands, ignoresIrreflexive: true });
  const runs = order.verdict === "broken" ? order.violation.trace.runs : [];
  return runs.length === 3 && runs.some((run) => run.leaf.sides === BOTH) ? order : DEPENDENT_VALUES;
}

/** `compareImages` and `compareFlags` are symmetric, or never negative, by design. */
function isMeantAsOrder(search: Search, result: Term): boolean {
  const { terms } = search;
  const parts = reachable(result);
  const keys = new Set(parts.map((part) => part.key));
  const readsBothAlike = parts.some((part) =>
    part.sides === BOTH ? comparedPair(part) : isOneSided(part) && part.op !== "item" && keys.has(part.mirror),
  );
  // As in `compareSubstring(a, b, aStart, bStart)`, further parameters may each belong to one operand.
  const parameters = parts.filter((part) => part.op === "outer" && part.detail.isParameter);
  if (!readsBothAlike || parameters.length > 1) return false;
  const isAsymmetric = findPair(search, { test: terms.binary("<", result, swapOperands(terms, result)) });
  if (!isAsymmetric) return false;
  const constants = constantResults(result);
  if (constants) return constants.some((value) => value < 0) || constants.every((value) => value <= 1);
  return findPair(search, { test: terms.signTest("<", result) }) !== undefined;
}

/** An order under which every pair ties, or is left out, is lawful but useless. */
function ordersSomething(lowered: LoweredSite, sign: Term): boolean {
  const test = lowered.terms.orders(sign);
  return findPair(new Search(lowered, test), { test }) !== undefined;
}

/** What the code before the sort, and the consumer itself, say of the pairs that count. */
function preconditionsAt({ site, lowered, reading: { result } }: Comparator): Term[] {
  const { terms } = lowered;
  const before = lowered.preconditions(result);
  const all = [...before, ...testsOfConsumer(lowered, site, result)];
  // A result that is always NaN is not excused by every item being set aside.
  const mayLeaveNothing = site.consumer.setsNaNAside && all.length > before.length;
  return mayLeaveNothing && !ordersSomething(lowered, terms.cond(terms.all(all), result, terms.constant(0)))
    ? before
    : all;
}

/** Messages that ask for a result which such a consumer never looks for. */
const ASKS_FOR_THREE_WAYS: ReadonlySet<string> = new Set(["boolean", "bigint", "noReturn", "oneSided", "tiesNotZero"]);

/** The order that the answers add up to. A pair that gets one answer both ways round ties. */
function orderSeenBy({ terms }: LoweredSite, { testsOnly, needsSelfTie }: Consumer, result: Term): Term {
  const [operator, unit] = testsOnly === "positive" ? [">", 1] : ["<", -1];
  const [zero, yes, no] = [terms.constant(0), terms.constant(unit), terms.constant(-unit)];
  const forth = terms.binary(operator, result, zero);
  const back = swapOperands(terms, forth);
  const tie = needsSelfTie ? terms.cond(terms.binary("===", result, zero), zero, yes) : zero;
  return terms.cond(forth, terms.cond(back, tie, yes), terms.cond(back, no, tie));
}

/** `check` is the verdict on it as a three-way comparator, which `a > b ? 1 : 0` fails although it serves `max`. */
export function forOneSign(check: LawCheck, comparator: Comparator): LawCheck {
  const { site, lowered, reading } = comparator;
  const { consumer } = site;
  const { fault } = check;
  if (!fault || !consumer.testsOnly || consumer.protocol !== "three-way") return check;
  const seen = orderSeenBy(lowered, consumer, reading.result);
  if (!ordersSomething(lowered, seen)) return check;
  const atSite = { ...site, consumer: { ...consumer, setsNaNAside: false } };
  const asSeen = checkLaws({ ...comparator, site: atSite, reading: { ...reading, result: seen } });
  const failsSelfTie = consumer.needsSelfTie && asSeen.fault?.messageId === "tiesNotZero";
  return isLawful(asSeen.verdict) || (ASKS_FOR_THREE_WAYS.has(fault.messageId) && !failsSelfTie) ? asSeen : check;
}
