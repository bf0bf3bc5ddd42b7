// Runs the checks on one site or sort, contains their failures, and sums them up for the inventory.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { ruleCalled } from "../checks/index.ts";
import { takesOrder, takesThreeWays } from "../consumers.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { atNode, type Origin } from "../ir/term.ts";
import { Unsupported } from "../limits.ts";
import { append, distinct } from "../memo.ts";
import { conditionsOf } from "../report/conditions.ts";
import { type Fault, groundsFor } from "../report/rule.ts";
import type { Verdict } from "../results.ts";
import { isLawful } from "../search/verdicts.ts";
import { type Sorting, sortingsIn } from "../sites/arrays/sortings.ts";
import type { Guarded } from "../sites/find-sites.ts";
import { type ComparatorSite, placeOf, type Site } from "../sites/site.ts";
import { withWrappers } from "../syntax/nodes.ts";
import type { InventoryEntry } from "./analyzer.ts";
import { allAnswers, asReported, byStrength, firstAnswer } from "./ask-checks.ts";
import { analyse, analyseEachAlternative, analyseEachCall, type Analysis } from "./variants.ts";

/** One site, and all that was found there. */
export interface Examined<Place = Site | Sorting> {
  readonly site: Place;
  readonly faults: readonly Fault[];
  /** For a comparator. */
  readonly entry?: InventoryEntry;
  readonly analysis?: Analysis;
  /** The same site, with the arguments of the helper's other calls. A repair has to suit them too. */
  readonly otherCalls?: readonly Analysis[];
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

/** `withTies((a, b) => (a < b ? -1 : 1))`: only the wrapper calls this function, and may spare it the hard pairs. */
function mendedByWrapper(host: Host, shapes: ShapeReader, site: ComparatorSite): Analysis | undefined {
  const call = withWrappers(host.ts, site.comparator).parent;
  if (site.knownBy === "use" || !host.ts.isCallExpression(call)) return undefined;
  const wrapped = analyse(host, shapes, { ...site, comparator: call });
  const { verdict } = wrapped.judgement;
  return isLawful(verdict) && wrapped.lowered.inlined.has(site.comparator) ? wrapped : undefined;
}

function examineUncompared(host: Host, shapes: ShapeReader, site: Exclude<Site, ComparatorSite>): Examined[] {
  const fault = firstAnswer((check) => check.atSite?.(host, shapes, site));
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

function examineComparator(host: Host, shapes: ShapeReader, site: ComparatorSite): Examined[] {
  const [own, ...perCall] = analyseEachCall(host, shapes, site);
  const { fault } = own.judgement;
  if (site.receiverIsOperand && site.handover && site.knownBy !== "use") {
    // An inherited order: only its clash with this class's `equals` is news, and the base class is no place to mend it.
    const at = atNode(site.handover);
    return [{ site, faults: fault?.rule === "consistent-with-equals" ? [{ ...fault, at }] : [] }];
  }
  const analyses = [(fault && mendedByWrapper(host, shapes, site)) ?? own, ...perCall].flatMap((whole) =>
    analyseEachAlternative(host, shapes, whole),
  );
  const around = allAnswers((check) => check.around?.({ ...own.judgement.comparator, site }));
  const entry = entryFor(host, site, analyses);
  const isBroken = entry.verdict === "broken";
  return analyses.map((analysis, index) => {
    const { fault: broken, comparator } = analysis.judgement;
    const faults = broken
      ? [asCalledBySet(site, broken)]
      : isBroken
        ? stylesOf(comparator)
        : remarksOn({ ...comparator, site });
    const otherCalls = analyses.filter((other) => other !== analysis);
    return index === 0
      ? { site, faults: [...faults, ...around], entry, analysis, otherCalls }
      : { site, faults, analysis, otherCalls };
  });
}

/** A sort in a helper is examined once for each call, and listed once. */
export function examine(host: Host, shapes: ShapeReader, site: Site): Examined[] {
  const isComparator = site.kind === "comparator";
  try {
    return isComparator ? examineComparator(host, shapes, site) : examineUncompared(host, shapes, site);
  } catch (error) {
    const entry = failureAt(placeOf(site), isComparator ? site.consumer.name : "a call", error);
    return [{ site, faults: [], entry }];
  }
}

const hasFault = ({ faults }: Examined): boolean => faults.some(({ messageId }) => messageId !== "always");

export function asGuessed(examined: Examined): Examined {
  const { entry, faults } = examined;
  return {
    ...examined,
    faults: faults.map((fault) => (fault.messageId === "always" ? fault : { ...fault, grounds: "guessed" })),
    ...(entry?.grounds && { entry: { ...entry, grounds: "guessed" } }),
  };
}

/** Examines again, with guesses about the data, each site at which nothing was found without them. */
export function withGuesses(certain: readonly Examined[], guess: (site: Site) => Examined[]): Examined[] {
  const bySite = new Map<Examined["site"], Examined[]>();
  for (const examined of certain) append(bySite, examined.site, examined);
  return [...bySite].flatMap(([site, all]) =>
    site.kind === "sorting" || all.some(hasFault) ? all : guess(site).map(asGuessed),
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

const WORST_FIRST: readonly Verdict[] = ["broken", "unknown", "bounded", "proved"];

function entryFor({ ts }: Host, site: ComparatorSite, analyses: readonly Analysis[]): InventoryEntry {
  const node = naturalUseOf(site) ?? site.comparator;
  const worst = WORST_FIRST.find((one) => analyses.some(({ judgement }) => judgement.verdict === one)) ?? "unknown";
  const relied = analyses.flatMap(({ lowered: { evidence }, judgement }) =>
    evidence.policy.assumptionsBehind(judgement.result, { ts, tracksMissing: evidence.tracksMissing }),
  );
  const assumptions = distinct(relied.map(({ id }) => id));
  const entry = { start: node.getStart(), end: node.end, consumer: site.consumer.name, assumptions };
  const [fault] = analyses.flatMap(({ judgement }) => judgement.fault ?? []).sort(byStrength);
  if (fault) {
    // A guess goes to the rule that fits, with no condition.
    const isGuess = analyses.some(({ lowered }) => lowered.evidence.policy.isPotential);
    return {
      ...entry,
      verdict: "broken",
      reason: (isGuess ? fault : asReported(fault)).rule,
      grounds: groundsFor(fault),
    };
  }
  const conditions = worst === "unknown" ? [] : distinct(relied.flatMap(conditionsOf));
  const isAssumed = conditions.length > 0;
  const reason =
    isAssumed && worst === "bounded"
      ? "only some values were tried"
      : analyses.find(({ judgement }) => judgement.verdict === worst)?.judgement.reason;
  const setAsideBy = analyses.map(({ lowered }) => lowered.evidence.policy.setAsideBy).find(Boolean);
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
  shapes: ShapeReader,
  file: ts.SourceFile,
  uses: readonly Examined[],
  guarded: Guarded,
): Examined<Sorting>[] {
  const byCall = new Map<ts.Node | undefined, Examined[]>();
  for (const use of uses) append(byCall, use.site.kind === "comparator" ? use.site.handover : use.site.call, use);
  const breaksContract = ({ faults }: Examined): boolean =>
    faults.some(({ rule, messageId }) => messageId !== "always" && ruleCalled(rule).breaksContract);
  const comparatorAt = (call: ts.Node): Comparator | undefined => {
    const [only, other] = byCall.get(call) ?? [];
    return other ? undefined : only?.analysis?.judgement.comparator;
  };
  const examined: Examined<Sorting>[] = [];
  for (const site of sortingsIn(host, file, guarded)) {
    if (byCall.get(site.call)?.some(breaksContract)) continue;
    const call = { host, shapes, sorting: site, comparatorAt };
    const question = site.isInPlace && site.library !== undefined ? "atMutatingHelper" : "atSorting";
    const fault = guarded(site.call, () => firstAnswer((check) => check[question]?.(call)));
    if (fault) examined.push({ site, faults: [fault] });
  }
  return examined;
}
