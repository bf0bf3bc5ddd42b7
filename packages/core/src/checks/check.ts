// What a rule's check is asked, and when. Each question is optional, and the first check to answer it wins.
import type ts from "typescript";
import type { Candidate, RepairRequest } from "../edits/candidate.ts";
import type { RepairGenerator } from "../edits/scene.ts";
import type { AssumptionId } from "../evidence/assumptions.ts";
import type { Host } from "../host.ts";
import type { Reading } from "../ir/term.ts";
import type { LoweredSite, Variation } from "../lower/lowered-site.ts";
import type { Fault, Found } from "../report/rule.ts";
import type { ShownViolation } from "../report/wording.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import type { ComparatorSite, Site } from "../sites/site.ts";

/** One reading of a comparator at one site. */
export interface Comparator {
  readonly host: Host;
  readonly site: ComparatorSite;
  readonly lowered: LoweredSite;
  readonly reading: Reading;
  /** Has a `patch` when the comparator is read as it would be after a repair. */
  readonly variation: Variation;
}

/** A call that sorts a list, by whatever means. */
export interface SortingCall {
  readonly host: Host;
  readonly sorting: Sorting;
  /** The comparator that this call, or another in its file, is handed. */
  readonly comparatorAt: (call: ts.Node) => Comparator | undefined;
}

export interface Check<Own extends Found = Found> {
  /** Before any search: the results are of a type that the consumer cannot use. */
  inResultType?(comparator: Comparator): Own | undefined;
  /** A fault that needs no example items. It comes before a broken law of the same rule, which it would only cause. */
  inCode?(comparator: Comparator): Own | undefined;
  /** The search found items that break a law, and this rule knows why. */
  inViolation?(violation: ShownViolation): Own | undefined;
  /** The laws do not apply, as between an element and a search value, but every sign must be possible. */
  inSigns?(comparator: Comparator): Own | undefined;
  /** The search could not decide the laws. */
  inUndecided?(comparator: Comparator): Own | undefined;
  /** No law is broken, but the order does not suit its consumer. */
  inUse?(comparator: Comparator): Own | undefined;
  /** Nothing else is wrong, but the order is not the one that was meant. The verdict stays. */
  inMeaning?(comparator: Comparator): Own | undefined;
  /** Sound forms that `{ flag: "always" }` reports. */
  styles?(comparator: Comparator): readonly Own[];
  /** Faults in the code around a comparator, whatever its own verdict. */
  around?(comparator: Comparator): readonly Own[];
  /** A call that sorts, unless its comparator breaks the contract. */
  atSorting?(call: SortingCall): Own | undefined;
  /** A call of a function from another file, which sorts its argument in place. */
  atMutatingHelper?(call: SortingCall): Own | undefined;
  /** A site with no comparator. */
  atSite?(host: Host, site: Exclude<Site, ComparatorSite>): Own | undefined;
  /** Takes over the report of another check's fault, whose message is given. The repairs stay that check's. */
  restated?(cause: Fault, message: string): Own | undefined;

  /** For each message, the repairs to try in each function that the fault passes through, the likeliest first. */
  readonly generators?: Readonly<Partial<Record<Own["messageId"], readonly RepairGenerator[]>>>;
  /** Repairs that the fault alone points to. A check has these or `generators`. */
  repairs?(request: RepairRequest, fault: Own): readonly Candidate[];
}

/** The fault, unless an assumption that is in force rules it out. */
export function unless<Own>({ evidence }: LoweredSite, id: AssumptionId, fault: Own | undefined): Own | undefined {
  return fault && !evidence.policy.setsAside(id) ? fault : undefined;
}
