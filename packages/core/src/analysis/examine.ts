// Runs the checks on one site or sort, contains their failures, and sums them up for the inventory.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { ruleCalled } from "../checks/index.ts";
import { takesOrder, takesThreeWays } from "../consumers.ts";
import type { Host } from "../host.ts";
import { atNode, type Origin } from "../ir/term.ts";
import { Unsupported } from "../limits.ts";
import { append, distinct } from "../memo.ts";
import { conditionsOf } from "../report/conditions.ts";
import { type Fault, groundsFor, isStyle } from "../report/rule.ts";
import { worstOf } from "../search/verdicts.ts";
import { type Sorting, sortingsIn } from "../sites/arrays/sortings.ts";
import type { Guarded } from "../sites/find-sites.ts";
import { type ComparatorSite, placeOf, type Site } from "../sites/site.ts";
import type { InventoryEntry } from "./analyzer.ts";
import { allAnswers, asReported, byStrength, firstAnswer } from "./ask-checks.ts";
import { type Judgement, judgeSite } from "./judge-comparator.ts";
import { variantsOf } from "./variants.ts";

/** One site, and all that was found there. */
export interface Examined<Place = Site | Sorting> {
  readonly site: Place;
  readonly faults: readonly Fault[];
  /** For a comparator. */
  readonly entry?: InventoryEntry;
  readonly judged?: Judgement;
  /** The same site, with the arguments of the helper's other calls. A repair has to suit them too. */
  readonly otherCalls?: readonly Judgement[];
}

/** A fault, and the node at which it is reported. */
export interface Placed {
  readonly fault: Fault;
  readonly node: ts.Node;
  /** False when the fault is in a file that is not linted, and the node is the use. */
  readonly isAtFault: boolean;
  readonly examined: Examined;
}

/** An error in the analysis costs one verdict, never the run. */
export function failureAt(node: ts.Node, consumer: string, error: unknown): InventoryEntry {
  const entry = { start: node.getStart(), end: node.end, consumer, verdict: "unknown", assumptions: [] } as const;
  if (error instanceof Unsupported) return { ...entry, reason: error.message };
  if (error instanceof RangeError && error.message.includes("call stack"))
    return { ...entry, reason: "past the limit on nesting" };
  const internalError = error instanceof Error ? error : new Error(String(error));
  return { ...entry, reason: `internal error: ${internalError.message}`, internalError };
}

function examineUncompared(host: Host, site: Exclude<Site, ComparatorSite>): Examined[] {
  const fault = firstAnswer((check) => check.atSite?.(host, site));
  return [{ site: fault?.site ?? site, faults: fault ? [fault] : [] }];
}

function stylesOf(comparator: Comparator): Fault[] {
  return takesThreeWays(comparator.site.consumer) ? allAnswers((check) => check.styles?.(comparator)) : [];
}

/** What there is to say of a comparator that breaks no law. */
function remarksOn(comparator: Comparator): readonly Fault[] {
  const { consumer } = comparator.site;
  const ordersItems = takesOrder(consumer) && consumer.protocol !== "two-types";
  const fault = ordersItems ? firstAnswer((check) => check.inMeaning?.(comparator)) : undefined;
  return fault ? [fault] : stylesOf(comparator);
}

function examineComparator(host: Host, site: ComparatorSite): Examined[] {
  const general = judgeSite(host, site);
  const { fault } = general;
  if (site.receiverIsOperand && site.handover && site.knownBy !== "use") {
    // An inherited order: only its clash with this class's `equals` is news, and the base class is no place to mend it.
    const at = atNode(site.handover);
    return [{ site, faults: fault?.rule === "consistent-with-equals" ? [{ ...fault, at }] : [] }];
  }
  const variants = variantsOf(general);
  const whole = variants.find((it) => !it.site.leftOut) ?? general;
  const around = allAnswers((check) => check.around?.({ ...whole, site }));
  const entry = entryFor(site, variants);
  const faultsIn = (judged: Judgement): readonly Fault[] => {
    if (judged.fault) return [asCalledBySet(site, judged.fault)];
    return entry.verdict === "broken" ? stylesOf(judged) : remarksOn({ ...judged, site });
  };
  return variants.map((judged, index) => {
    const examined = { site, judged, faults: faultsIn(judged), otherCalls: variants.filter((it) => it !== judged) };
    return index === 0 ? { ...examined, entry, faults: [...examined.faults, ...around] } : examined;
  });
}

/** A sort in a helper is examined once for each call, and listed once. */
export function examine(host: Host, site: Site): Examined[] {
  const isComparator = site.kind === "comparator";
  try {
    return isComparator ? examineComparator(host, site) : examineUncompared(host, site);
  } catch (error) {
    const entry = failureAt(placeOf(site), isComparator ? site.consumer.name : "a call", error);
    return [{ site, faults: [], entry }];
  }
}

export function asGuessed(examined: Examined): Examined {
  const { entry, faults } = examined;
  return {
    ...examined,
    faults: faults.map((fault) => (isStyle(fault) ? fault : { ...fault, grounds: "guessed" })),
    ...(entry?.grounds && { entry: { ...entry, grounds: "guessed" } }),
  };
}

/** Examines again, with guesses about the data, each site at which nothing was found without them. */
export function withGuesses(certain: readonly Examined[], guess: (site: Site) => Examined[]): Examined[] {
  const bySite = new Map<Examined["site"], Examined[]>();
  for (const examined of certain) append(bySite, examined.site, examined);
  return [...bySite].flatMap(([site, all]) =>
    site.kind === "sorting" || all.some(({ faults }) => !faults.every(isStyle)) ? all : guess(site).map(asGuessed),
  );
}

/** The `new` of a set that calls its items' method. The method itself may be in any file. */
function naturalUseOf({ receiverIsOperand, knownBy, handover }: ComparatorSite): ts.Node | undefined {
  return receiverIsOperand && knownBy === "use" ? handover : undefined;
}

function startingAt(use: ts.Node, method: ts.Node, { node, frame }: Origin): Origin {
  if (!frame) return { node: node === method || node.getSourceFile() !== use.getSourceFile() ? use : node, frame };
  const caller = frame.caller ? startingAt(use, method, frame.caller) : atNode(use);
  return { node, frame: { ...frame, caller } };
}

/** A fault in a file that will not hear of this set is reported at the set. */
function asCalledBySet(site: ComparatorSite, fault: Fault): Fault {
  const use = naturalUseOf(site);
  return use ? { ...fault, at: startingAt(use, site.comparator, fault.at) } : fault;
}

function entryFor(site: ComparatorSite, variants: readonly Judgement[]): InventoryEntry {
  const node = naturalUseOf(site) ?? site.comparator;
  const policies = variants.map(({ lowered }) => lowered.evidence.policy);
  const relied = variants.flatMap(({ host: { ts }, lowered: { evidence }, reading }) =>
    evidence.policy.assumptionsBehind(reading.result, { ts, tracksMissing: evidence.tracksMissing }),
  );
  const assumptions = distinct(relied.map(({ id }) => id));
  const entry = { start: node.getStart(), end: node.end, consumer: site.consumer.name, assumptions };
  const [fault] = variants.flatMap((judged) => judged.fault ?? []).sort(byStrength);
  if (fault) {
    // A guess goes to the rule that fits, with no condition.
    const { rule } = policies.some(({ isPotential }) => isPotential) ? fault : asReported(fault);
    return { ...entry, verdict: "broken", reason: rule, grounds: groundsFor(fault) };
  }
  const worst = worstOf(variants);
  const conditions = worst === "unknown" ? [] : distinct(relied.flatMap(conditionsOf));
  const isAssumed = conditions.length > 0;
  const isSampled = isAssumed && worst === "bounded";
  const reason = isSampled ? "only some values were tried" : variants.find(({ verdict }) => verdict === worst)?.reason;
  const setAsideBy = policies.map((policy) => policy.setAsideBy).find(Boolean);
  return {
    ...entry,
    verdict: isAssumed ? "assumed" : worst,
    ...(isAssumed && { conditions }),
    ...(reason && { reason }),
    ...(setAsideBy && { setAsideBy }),
  };
}

/** `uses` are the comparators and default orders of the same file. */
export function examineSortings(
  host: Host,
  file: ts.SourceFile,
  uses: readonly Examined[],
  guarded: Guarded,
): Examined<Sorting>[] {
  const byCall = new Map<ts.Node | undefined, Examined[]>();
  for (const use of uses) append(byCall, use.site.kind === "comparator" ? use.site.handover : use.site.call, use);
  const breaksContract = ({ faults }: Examined): boolean =>
    faults.some((fault) => !isStyle(fault) && ruleCalled(fault.rule).breaksContract);
  const comparatorAt = (call: ts.Node): Comparator | undefined => {
    const [only, other] = byCall.get(call) ?? [];
    return other ? undefined : only?.judged;
  };
  const examined: Examined<Sorting>[] = [];
  for (const site of sortingsIn(host, file, guarded)) {
    if (byCall.get(site.call)?.some(breaksContract)) continue;
    const call = { host, sorting: site, comparatorAt };
    const question = site.isInPlace && site.library !== undefined ? "atMutatingHelper" : "atSorting";
    const fault = guarded(site.call, () => firstAnswer((check) => check[question]?.(call)));
    if (fault) examined.push({ site, faults: [fault] });
  }
  return examined;
}
