// Puts one comparator to the checks, and picks the fault to report.
import type { Comparator } from "../checks/check.ts";
import { takesOrder } from "../consumers.ts";
import { groundsOf, isStronger, needsOf } from "../evidence/witnesses/grounds.ts";
import type { Host } from "../host.ts";
import { LoweredSite, readsRows, type Variation } from "../lower/lowered-site.ts";
import { withKeyBlamed } from "../report/blame.ts";
import { type Fault, groundsFor } from "../report/rule.ts";
import { undecided } from "../search/verdicts.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { allAnswers, byStrength, firstAnswer } from "./ask-checks.ts";
import { checkLaws, forOneSign, type LawCheck } from "./check-laws.ts";

/** What is known of one comparator at one site. It has at most one fault: the next shows once that is mended. */
export type Judgement = Comparator & LawCheck;

function withGrounds(fault: Fault): Fault {
  if (fault.grounds || !fault.trace) return fault;
  const needs = needsOf(fault.trace);
  return { ...fault, needs, grounds: groundsOf(needs) };
}

/** A fault that needs odd values may hide one that does not, so the comparator is judged again without them. */
export function judgeSite(host: Host, site: ComparatorSite): Judgement {
  const lowered = new LoweredSite(host, site);
  const { policy } = lowered.evidence;
  let best = judge(site, lowered);
  for (const grounds of ["made", "ordinary"] as const) {
    if (!best.fault?.needs || policy.isPotential || !isStronger(grounds, groundsFor(best.fault))) continue;
    const again = policy.restrictedTo(grounds, () => judge(site, lowered));
    if (!again.fault || !isStronger(groundsFor(again.fault), groundsFor(best.fault))) break;
    best = again;
  }
  return best;
}

export function judge(site: ComparatorSite, lowered: LoweredSite, variation: Variation = {}): Judgement {
  const { host } = lowered;
  const reading = lowered.read(variation);
  const comparator = { host, site, lowered, reading, variation };
  const laws = forOneSign(checkProtocol(comparator), comparator);
  const inCode = takesOrder(site.consumer) ? allAnswers((check) => check.inCode?.(comparator)) : [];
  const graded = (fault: Fault | undefined): Fault | undefined =>
    fault && withKeyBlamed(host.ts, withGrounds(fault), reading.result);
  const [first] = [...inCode, laws.fault].flatMap((fault) => graded(fault) ?? []).sort(byStrength);
  const fault = first ?? graded(firstAnswer((check) => check.inUse?.(comparator)));
  return { ...comparator, free: laws.free, ...brokenBy(fault, laws) };
}

const brokenBy = (fault: Fault | undefined, otherwise: LawCheck): LawCheck =>
  fault ? { verdict: "broken", fault } : otherwise;

function checkProtocol(comparator: Comparator): LawCheck {
  const { host, site, lowered, reading } = comparator;
  const { consumer, knownBy } = site;
  const { protocol } = consumer;
  const unusable = firstAnswer((check) => check.inResultType?.(comparator));
  const inSigns = (): Fault | undefined => firstAnswer((check) => check.inSigns?.(comparator));
  if (unusable && knownBy === "name") return undecided("it is named as a comparator, but gives no number");
  if (readsRows(host, site, lowered))
    return brokenBy(unusable ?? inSigns(), undecided("it reads the rows as well as the cells"));
  if (unusable) {
    // The search adds an example, where it can find one.
    const searched = protocol === "three-way" || protocol === "exact" ? checkLaws(comparator) : undefined;
    const shown = searched?.fault?.messageId === unusable.messageId ? searched.fault : unusable;
    return { verdict: "broken", fault: { ...shown, grounds: "ordinary" }, free: searched?.free };
  }
  if (!takesOrder(consumer)) return undecided("it is not an order");
  if (consumer.awaitsResult) return undecided("it is asynchronous");
  if (protocol === "two-types") return brokenBy(inSigns(), undecided("its two operands are not of one kind"));
  if (reading.result.op === "order" && lowered.inlined.size === 0) return undecided("it has no visible body");
  const laws = checkLaws(comparator);
  const fault = laws.verdict === "unknown" ? firstAnswer((check) => check.inUndecided?.(comparator)) : undefined;
  return brokenBy(fault, laws);
}
