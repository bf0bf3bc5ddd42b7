// Judges a comparator again for a consumer that only asks whether the result has one sign.
import type { Consumer } from "../../consumers.ts";
import type { Reading, Term } from "../../ir/term.ts";
import { swapOperands } from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { checkLaws, type LawCheck } from "../check-laws.ts";
import { ordersSomething } from "./orders-something.ts";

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
export function forOneSign(check: LawCheck, lowered: LoweredSite, site: ComparatorSite, reading: Reading): LawCheck {
  const { consumer } = site;
  const { fault } = check;
  if (!fault || !consumer.testsOnly || consumer.protocol !== "three-way") return check;
  const seen = orderSeenBy(lowered, consumer, reading.result);
  if (!ordersSomething(lowered, seen)) return check;
  const asSeen = checkLaws(
    lowered,
    { ...site, consumer: { ...consumer, setsNaNAside: false } },
    { ...reading, result: seen },
  );
  const isLawful = asSeen.verdict === "proved" || asSeen.verdict === "bounded";
  const failsSelfTie = consumer.needsSelfTie && asSeen.fault?.messageId === "tiesNotZero";
  return isLawful || (ASKS_FOR_THREE_WAYS.has(fault.messageId) && !failsSelfTie) ? asSeen : check;
}
