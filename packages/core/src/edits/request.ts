// What a repair is told about the fault, and how it has its edits checked.
import type ts from "typescript";
import type { Fault } from "../report/fault.ts";
import type { Host } from "../host.ts";
import type { Term } from "../ir/term.ts";
import type { TextEdit, Verdict } from "../results.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import type { Site } from "../sites/site.ts";

/** What a repair may do besides mending the fault. */
export type Effect =
  /** Items that can be told apart now tie, and used to change places. */
  | "moved ties"
  /** Items that can be told apart now tie, and did not before. */
  | "new ties"
  /** A key goes through an operation that may throw, give NaN or order it differently if its type is untrue. */
  | "new operations";

/** The engine's view of a comparator after a repair. */
export interface Recheck {
  /** `broken` under any rule, or because the new text does not parse. */
  readonly verdict: Verdict;
  /** Every pair that the old comparator ordered consistently stays in that order. */
  readonly keepsOrder: () => boolean;
  readonly causes?: (effect: Effect) => boolean;
}

export interface RepairRequest {
  readonly host: Host;
  readonly site: Site | Sorting;
  /** Further sites that run into the same fault. */
  readonly otherSites: readonly (Site | Sorting)[];
  readonly fault: Fault;
  /** The underlined node. Edits go in its file. */
  readonly node: ts.Node;
  /** The lowered comparator, for a comparator site. */
  readonly result: Term | undefined;
  /** The edits must lie within one function, or within the expression that yields the comparator. */
  readonly recheck: (edits: readonly TextEdit[]) => Recheck;
  /** For a default-order site: checks the text of the comparator to supply. */
  readonly recheckSupplied: (comparator: string) => Recheck;
}
