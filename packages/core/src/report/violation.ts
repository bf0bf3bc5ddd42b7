// A broken law with its items, as the checks are shown it, and the words that they share for it.
import type { Consumer } from "../consumers.ts";
import type { TypeScript } from "../host.ts";
import type { Term } from "../ir/term.ts";
import type { Law } from "../results.ts";
import type { Violation } from "../search/explore/violations.ts";
import type { Search } from "../search/search.ts";
import type { Fault } from "./fault.ts";
import { causeOnTies, slipIn } from "./law-causes.ts";
import type { Sorted } from "./short-sort.ts";
import { breachClause, consequenceIn, unsortedClause } from "./wording.ts";

export interface ShownViolation {
  readonly ts: TypeScript;
  readonly search: Search;
  /** The sign that the consumer ends up with. */
  readonly sign: Term;
  /** The comparator as written. */
  readonly result: Term;
  /** The part of it in which the search found the violation. */
  readonly stage: Term;
  readonly consumer: Consumer;
  readonly violation: Violation;
  /** What `Array.sort` makes of the items. */
  readonly sorts: readonly [Sorted, Sorted] | undefined;
}

/** The items, and what goes wrong with them. */
export function harmOf({ sorts, consumer, violation: { trace } }: ShownViolation, law: Law): string {
  return unsortedClause(trace, sorts?.[0]) ?? `${breachClause(law, trace)}, so ${consequenceIn(consumer)}`;
}

/** A slip of the pen says more than the general cause does, under whichever rule it falls. */
export function withSlip({ ts, violation }: ShownViolation, fault: Fault): Fault {
  const slip = "cause" in fault.data ? slipIn(ts, violation.trace) : undefined;
  if (!slip) return fault;
  const at = slip.at && slip.at.frame?.callee === fault.at.frame?.callee ? slip.at : fault.at;
  return { ...fault, data: { ...fault.data, cause: slip.cause, advice: slip.advice }, at };
}

/** What the rules on ties say of two equal items that do not get 0. */
export function onTies(given: ShownViolation): Pick<Fault, "at" | "term" | "data"> | undefined {
  const { ts, consumer, result, violation } = given;
  const { trace, kind, law } = violation;
  const isLessThan = consumer.protocol === "less-than";
  const term = isLessThan ? result : trace.runs[0]?.leaf;
  if (kind !== "ties" || !law || !term) return undefined;
  const data = {
    cause: causeOnTies(ts, trace, isLessThan ? "false" : "0"),
    example: breachClause(law, trace),
    advice: isLessThan
      ? "Return false for equal items: use < rather than <=."
      : "Return 0 when neither item goes first.",
  };
  return { data, at: term.at, term };
}
