// Puts one comparator to the checks, and picks the fault to report.
import type { Comparator } from "../checks/check.ts";
import { takesOrder } from "../consumers.ts";
import type { Host } from "../host.ts";
import type { Term } from "../ir/term.ts";
import type { LoweredSite, Variation } from "../lower/lowered-site.ts";
import { readsRows } from "../lower/row-arguments.ts";
import type { Fault } from "../report/fault.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { allAnswers, firstAnswer, precedenceOf } from "./ask-checks.ts";
import { checkLaws, type LawCheck } from "./check-laws.ts";
import { forOneSign } from "./consumers/one-sign.ts";

/** What is known of one comparator at one site. It has at most one fault: the next shows once that is mended. */
export interface Judgement extends LawCheck {
  readonly comparator: Comparator;
  readonly result: Term;
}

export function judge(host: Host, site: ComparatorSite, lowered: LoweredSite, variation: Variation = {}): Judgement {
  const reading = lowered.read(variation);
  const { result } = reading;
  const comparator = { host, site, lowered, reading, variation };
  const laws = forOneSign(checkProtocol(comparator), lowered, site, reading);
  const inCode = takesOrder(site.consumer) ? allAnswers((check) => check.inCode?.(comparator)) : [];
  const [first] = [...inCode, ...(laws.fault ? [laws.fault] : [])].sort(
    (one, other) => precedenceOf(one) - precedenceOf(other),
  );
  const fault = first ?? firstAnswer((check) => check.inUse?.(comparator));
  return fault
    ? { verdict: "broken", reason: fault.rule, fault, free: laws.free, comparator, result }
    : { verdict: laws.verdict, reason: laws.reason, comparator, result };
}

const brokenBy = (fault: Fault | undefined, otherwise: LawCheck): LawCheck =>
  fault ? { verdict: "broken", fault } : otherwise;

const unknown = (reason: string): LawCheck => ({ verdict: "unknown", reason });

function checkProtocol(comparator: Comparator): LawCheck {
  const { host, site, lowered, reading } = comparator;
  const { consumer, knownBy } = site;
  const { protocol } = consumer;
  const unusable = firstAnswer((check) => check.inResultType?.(comparator));
  const inSigns = (): Fault | undefined => firstAnswer((check) => check.inSigns?.(comparator));
  if (unusable && knownBy === "name") return unknown("it is named as a comparator, but gives no number");
  if (readsRows(host, site, lowered))
    return brokenBy(unusable ?? inSigns(), unknown("it reads the rows as well as the cells"));
  if (unusable) {
    // The search adds an example, where it can find one.
    const searched = protocol === "three-way" || protocol === "exact" ? checkLaws(lowered, site, reading) : undefined;
    return searched?.fault?.messageId === unusable.messageId ? searched : { verdict: "broken", fault: unusable };
  }
  if (!takesOrder(consumer)) return unknown("it is not an order");
  if (consumer.awaitsResult) return unknown("it is asynchronous");
  if (protocol === "two-types") return brokenBy(inSigns(), unknown("its two operands are not of one kind"));
  if (reading.result.op === "order" && lowered.inlined.size === 0) return unknown("it has no visible body");
  const laws = checkLaws(lowered, site, reading);
  if (laws.verdict !== "unknown") return laws;
  const fault = firstAnswer((check) => check.inUndecided?.(comparator));
  return brokenBy(fault, laws);
}
