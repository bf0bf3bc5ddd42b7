// Puts one comparator to the checks, and picks the fault to report.
import type { Comparator } from "../checks/check.ts";
import { takesOrder } from "../consumers.ts";
import { groundsOf, isStronger, needsOf } from "../evidence/witnesses/grounds.ts";
import type { Host } from "../host.ts";
import type { Term } from "../ir/term.ts";
import { type LoweredSite, readsRows, type Variation } from "../lower/lowered-site.ts";
import { withKeyBlamed } from "../report/blame.ts";
import { type Fault, groundsFor } from "../report/rule.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { allAnswers, byStrength, firstAnswer } from "./ask-checks.ts";
import { checkLaws, forOneSign, type LawCheck } from "./check-laws.ts";

/** What is known of one comparator at one site. It has at most one fault: the next shows once that is mended. */
export interface Judgement extends LawCheck {
  readonly comparator: Comparator;
  readonly result: Term;
}

function withGrounds(fault: Fault): Fault {
  if (fault.grounds || !fault.trace) return fault;
  const needs = needsOf(fault.trace);
  return { ...fault, needs, grounds: groundsOf(needs) };
}

/** A fault that needs odd values may hide one that does not, so the comparator is judged again without them. */
export function judgeOnStrongestGrounds(host: Host, site: ComparatorSite, lowered: LoweredSite): Judgement {
  const { policy } = lowered.evidence;
  let best = judge(host, site, lowered);
  for (const grounds of ["made", "ordinary"] as const) {
    if (!best.fault?.needs || policy.isPotential || !isStronger(grounds, groundsFor(best.fault))) continue;
    const again = policy.restrictedTo(grounds, () => judge(host, site, lowered));
    if (!again.fault || !isStronger(groundsFor(again.fault), groundsFor(best.fault))) break;
    best = again;
  }
  return best;
}

export function judge(host: Host, site: ComparatorSite, lowered: LoweredSite, variation: Variation = {}): Judgement {
  const reading = lowered.read(variation);
  const { result } = reading;
  const comparator = { host, site, lowered, reading, variation };
  const laws = forOneSign(checkProtocol(comparator), lowered, site, reading);
  const inCode = takesOrder(site.consumer) ? allAnswers((check) => check.inCode?.(comparator)) : [];
  const graded = (fault: Fault | undefined): Fault | undefined =>
    fault && withKeyBlamed(host.ts, withGrounds(fault), result);
  const [first] = [...inCode, laws.fault].flatMap((fault) => graded(fault) ?? []).sort(byStrength);
  const fault = first ?? graded(firstAnswer((check) => check.inUse?.(comparator)));
  return fault
    ? { verdict: "broken", fault, free: laws.free, comparator, result }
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
    const shown = searched?.fault?.messageId === unusable.messageId ? searched.fault : unusable;
    return { verdict: "broken", fault: { ...shown, grounds: "ordinary" }, free: searched?.free };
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
