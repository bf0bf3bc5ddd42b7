// Runs every check on one comparator, and picks the fault to report.
import type { AssumptionId } from "../evidence/assumptions.ts";
import type { Fault } from "../report/fault.ts";
import { flaggedStyles, wrongProtocolIn, wrongTypeIn } from "../report/result-faults.ts";
import {
  badLocaleIn,
  hashTiebreakIn,
  misplacedOptionsIn,
  precisionLossIn,
  sameOperandIn,
  usesHash,
} from "../report/static-faults.ts";
import { strayOperandIn } from "../checks/no-mismatched-operands/stray-operands.ts";
import { oneSidedChoiceIn } from "../checks/no-unsafe-constants/unknown-tests.ts";
import type { Host } from "../host.ts";
import { isConst, type Reading, type Term } from "../ir/term.ts";
import type { LoweredSite, Variation } from "../lower/lowered-site.ts";
import { RULE_NAMES } from "../results.ts";
import { stagesOf } from "../search/prove/stages.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { outsideStateIn } from "../checks/valid-sorted-keys/check.ts";
import { checkLaws, checkSigns, type LawCheck, threeWayFor } from "./check-laws.ts";
import { droppedKeysIn } from "../checks/consistent-with-equals/dropped-keys.ts";
import { forOneSign } from "./consumers/one-sign.ts";
import { readsRows } from "../lower/row-arguments.ts";
import { negatedTwiceIn } from "../checks/valid-ordering/double-negation.ts";
import { clashWithEquals } from "../checks/consistent-with-equals/clashes.ts";
import { impurityAt } from "../checks/no-impure-comparator/check.ts";

/** What is known of one comparator at one site. It has at most one fault: the next shows once that is mended. */
export interface Judgement extends LawCheck {
  readonly result: Term;
  /** Lawful forms that a `{ flag: "always" }` option reports. */
  readonly styles: readonly Fault[];
}

export const precedenceOf = (fault: Pick<Fault, "rule">): number => RULE_NAMES.indexOf(fault.rule);

/** The fault, unless an assumption that is in force rules it out. */
const unless = ({ evidence }: LoweredSite, id: AssumptionId, fault: Fault | undefined): Fault | undefined =>
  fault && !evidence.policy.setsAside(id) ? fault : undefined;

export function judge(host: Host, site: ComparatorSite, lowered: LoweredSite, variation: Variation = {}): Judgement {
  const { consumer } = site;
  const reading = lowered.read(variation);
  const { result } = reading;
  const laws = forOneSign(checkProtocol(host, site, lowered, reading), lowered, site, reading);
  const isOrder = consumer.protocol !== "key" && consumer.protocol !== "equality";
  const others = isOrder ? faultsInCode(host, site, lowered, reading) : [];
  const [first] = [...others, laws.fault]
    .filter((fault) => fault !== undefined)
    .sort((one, other) => precedenceOf(one) - precedenceOf(other));
  const fault =
    first ??
    (isOrder ? unless(lowered, "shared-fields", strayOperandIn(result)) : undefined) ??
    (readsRows(host, site, lowered) ? undefined : negatedTwiceIn(lowered, consumer, variation)) ??
    equalsFault(host, site, lowered, result, variation);
  if (fault) return { verdict: "broken", reason: fault.rule, fault, free: laws.free, result, styles: [] };
  const isThreeWay = isOrder && consumer.protocol !== "less-than";
  const styles = isThreeWay ? flaggedStyles(result) : [];
  return { verdict: laws.verdict, reason: laws.reason, fault: undefined, free: undefined, result, styles };
}

function checkProtocol(host: Host, site: ComparatorSite, lowered: LoweredSite, reading: Reading): LawCheck {
  const { consumer, knownBy } = site;
  const { protocol } = consumer;
  const { result } = reading;
  const isThreeWay = protocol === "three-way" || protocol === "exact" || protocol === "two-types";
  const unusable = isThreeWay ? wrongTypeIn(result, consumer) : wrongProtocolIn(result, consumer);
  if (unusable && knownBy === "name")
    return { verdict: "unknown", reason: "it is named as a comparator, but gives no number" };
  if (readsRows(host, site, lowered)) {
    const fault = unusable ?? checkSigns(result, consumer).fault;
    return fault
      ? { verdict: "broken", fault }
      : { verdict: "unknown", reason: "it reads the rows as well as the cells" };
  }
  if (unusable) {
    // The search adds an example, where it can find one.
    const searched = isThreeWay && protocol !== "two-types" ? checkLaws(lowered, site, reading) : undefined;
    return searched?.fault?.messageId === unusable.messageId ? searched : { verdict: "broken", fault: unusable };
  }
  if (protocol === "key" || protocol === "equality") return { verdict: "unknown", reason: "it is not an order" };
  if (consumer.awaitsResult) return { verdict: "unknown", reason: "it is asynchronous" };
  if (protocol === "two-types") return checkSigns(result, consumer);
  if (result.op === "order" && lowered.inlined.size === 0)
    return { verdict: "unknown", reason: "it has no visible body" };
  const laws = checkLaws(lowered, site, reading);
  // A heap may only ask whether the result is above 0.
  const needsBothSigns = isThreeWay && knownBy !== "name" && consumer.kind !== "heap";
  const fault = laws.verdict === "unknown" && needsBothSigns ? oneSidedChoiceIn(result, consumer) : undefined;
  return fault ? { verdict: "broken", fault } : laws;
}

/** Faults that need no witness. They come before a broken law of the same rule, which they would only cause. */
function faultsInCode(host: Host, site: ComparatorSite, lowered: LoweredSite, reading: Reading): (Fault | undefined)[] {
  const { consumer } = site;
  const { result } = reading;
  const keepsOneEntry = isConst(result, consumer.protocol === "less-than" ? false : 0) && consumer.ties === "dropped";
  return [
    impurityAt(lowered, site, reading),
    usesHash(result) ? hashTiebreakIn(stagesOf(lowered.terms, result, lowered.operands), consumer) : undefined,
    unless(lowered, "small-bigints", precisionLossIn(result)),
    keepsOneEntry
      ? { rule: "no-unsafe-constants", messageId: "alwaysZero", data: { consumer: consumer.name }, at: result.at }
      : undefined,
    sameOperandIn(result),
    misplacedOptionsIn(reading),
    badLocaleIn(reading),
    consumer.kind === "collection" ? outsideStateIn(host, site, reading) : undefined,
  ];
}

/** Whether this is the natural order of a class: its `compareTo`, or a `compare` declared in it. */
function isOwnOrder(
  { ts }: Host,
  { receiverIsOperand, comparator, knownBy }: ComparatorSite,
  lowered: LoweredSite,
): boolean {
  if (receiverIsOperand) return true;
  const member = ts.isPropertyDeclaration(comparator.parent) ? comparator.parent : comparator;
  if (knownBy === "use" || !ts.isClassElement(member) || member.name.getText() !== "compare") return false;
  return lowered.operands[0].shape.variants[0]?.type?.getSymbol()?.valueDeclaration === member.parent;
}

function equalsFault(
  host: Host,
  site: ComparatorSite,
  lowered: LoweredSite,
  result: Term,
  { patch }: Variation,
): Fault | undefined {
  const { consumer } = site;
  const applies = consumer.kind === "collection" ? consumer.ties === "dropped" : isOwnOrder(host, site, lowered);
  if (!applies) return undefined;
  const equality = lowered.equality(patch);
  const sign = threeWayFor(lowered, result, consumer);
  if (equality) return clashWithEquals({ lowered, result: sign, equality, consumer });
  return consumer.kind === "collection" ? droppedKeysIn(host, lowered, sign, consumer) : undefined;
}
