import type { Fault } from "../explain/fault.ts";
import { explainViolation } from "../explain/law-faults.ts";
import { constantResults, missingSign } from "../explain/results.ts";
import { consequenceIn } from "../explain/wording.ts";
import type { Slot } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import { swapOperands } from "../ir/walk.ts";
import type { LoweredSite, Reading } from "../lower/comparator.ts";
import type { Verdict } from "../report.ts";
import type { Assumptions } from "../search/assumptions.ts";
import { checkOrder } from "../search/check-order.ts";
import { findPair } from "../search/find-pair.ts";
import { Search } from "../search/search.ts";
import type { ComparatorSite, Consumer } from "../sites/site.ts";
import { doubtAboutModel, doubtAboutWitness } from "./doubts.ts";

export interface LawCheck {
  readonly verdict: Verdict;
  readonly reason?: string;
  readonly fault?: Fault;
  /** The inputs that the fault is about. */
  readonly free?: ReadonlySet<Slot> | undefined;
}

/** The sign that the consumer ends up with. */
export function threeWayFor({ terms, operands }: LoweredSite, result: Term, consumer: Consumer): Term {
  const [before, tie, after] = [terms.constant(-1), terms.constant(0), terms.constant(1)];
  const isLessThan = consumer.protocol === "less-than";
  const sign = isLessThan ? terms.cond(result, before, terms.cond(swapOperands(terms, result), after, tie)) : result;
  return consumer.skipsIdentical ? terms.cond(terms.binary("===", ...operands), tie, sign) : sign;
}

/** The laws do not apply between an element and a search value, but it must be possible to get every sign. */
export function checkSigns(result: Term, consumer: Consumer): LawCheck {
  const values = constantResults(result);
  const sign = values && missingSign(values);
  const located = { at: result.at, term: result };
  if (sign) {
    const data = { sign, consequence: consequenceIn(consumer) };
    return { verdict: "broken", fault: { rule: "no-unsafe-constants", messageId: "neverTaken", data, ...located } };
  }
  if (values && consumer.needsSelfTie && !values.includes(0)) {
    const data = { consumer: consumer.name };
    return { verdict: "broken", fault: { rule: "require-zero-on-ties", messageId: "neverZero", data, ...located } };
  }
  return { verdict: "unknown", reason: "its two operands are not of one kind" };
}

export function checkLaws(lowered: LoweredSite, site: ComparatorSite, reading: Reading, assume: Assumptions): LawCheck {
  const { consumer } = site;
  const { result } = reading;
  const doubt = doubtAboutModel(reading);
  if (doubt !== undefined) return { verdict: "unknown", reason: doubt };
  const sign = threeWayFor(lowered, result, consumer);
  const search = new Search(lowered, sign, assume);
  const order = checkOrder(search, sign, {
    coerces: consumer.readsNaNAsTie,
    exact: consumer.protocol === "exact",
    needsSelfTie: consumer.needsSelfTie,
    catches: reading.notes.some((note) => note.kind === "catch"),
  });
  if (order.verdict !== "broken") return order;

  const { violation, free } = order;
  const stage = order.stage?.term ?? sign;
  const reason = doubtAboutWitness(lowered.terms, sign, stage, violation.trace, assume.potential);
  if (reason !== undefined) return { verdict: "unknown", reason };
  if (site.evidence === "name" && !isMeantAsOrder(search, result)) {
    return { verdict: "unknown", reason: "it is named as a comparator, but may measure a distance or test equality" };
  }
  const fault = explainViolation({ terms: lowered.terms, hints: search.hints, result, stage, consumer, violation });
  return fault
    ? { verdict: "broken", fault, free }
    : { verdict: "unknown", reason: "it breaks a law for no cause that can be named" };
}

/** `compareImages` and `compareFlags` are symmetric, or never negative, by design. */
function isMeantAsOrder(search: Search, result: Term): boolean {
  const { terms } = search;
  const swapped = swapOperands(terms, result);
  const isAsymmetric = findPair(search, { test: terms.binary("<", result, swapped) }) !== undefined;
  const constants = constantResults(result);
  if (constants)
    return isAsymmetric && (constants.some((value) => value < 0) || constants.every((value) => value <= 1));
  const isNegative = findPair(search, { test: terms.binary("<", result, terms.constant(0)) }) !== undefined;
  return isAsymmetric && isNegative;
}
