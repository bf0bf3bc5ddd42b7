// What is known, and what is assumed, about the data at one site.
import type { Slot } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import type { AssumptionId } from "./assumptions.ts";
import type { ItemFacts, ListTypeFacts } from "./items/distinct-fields.ts";
import type { Producers } from "./made/producers.ts";
import type { Policy } from "./policy.ts";

export interface Evidence {
  readonly policy: Policy;
  /** A type without `null` or `undefined` can be believed. */
  readonly tracksMissing: boolean;
  /** The checker vouches for the receiver of this read or call, so it does not throw on values that the types allow. */
  readonly vouchesForReceiver: (term: Term) => boolean;
  /** The file is JavaScript, where a bare `a.range[0]` asserts what `a.range![0]` does in TypeScript. */
  readonly isScript: boolean;
  readonly skipsUndefined: boolean;
  readonly listType: ListTypeFacts;
  /** What the code that made the list shows of it as a whole. It is followed when first asked. */
  readonly items: () => ItemFacts;
  /** What the code that made the items shows of an input. It is followed when first asked. */
  readonly made: Producers;
  /** Why no two distinct items agree in this input: `true` if the code shows it, or else the assumption. */
  readonly uniqueness: Uniqueness;
  /** Whether an earlier `filter` looked at this field, and so may have removed the items that lack it. */
  readonly wasFiltered: (field: string) => boolean;
}

export type Uniqueness = (slot: Slot) => AssumptionId | boolean;

export const NOTHING_UNIQUE: Uniqueness = () => false;
