// What is known, and what is assumed, about the data at one site.
import type { Host } from "../host.ts";
import { type Slot, slotsDenoted } from "../ir/slots.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import type { Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import type { Grounds } from "../results.ts";
import type { Settings } from "../settings.ts";
import { APPLIES_TO, type AssumptionId, ASSUMPTIONS, DROPPED_BY_POTENTIAL, type Surroundings } from "./assumptions.ts";
import type { ItemFacts } from "./items/item-facts.ts";
import type { Producers } from "./made/producers.ts";

export interface Evidence {
  readonly policy: Policy;
  /** A type without `null` or `undefined` can be believed. */
  readonly tracksMissing: boolean;
  /** The checker vouches for the receiver of this read or call, so it does not throw on values that the types allow. */
  readonly vouchesForReceiver: (term: Term) => boolean;
  /** The file is JavaScript, where a bare `a.range[0]` asserts what `a.range![0]` does in TypeScript. */
  readonly isScript: boolean;
  readonly skipsUndefined: boolean;
  /** What the code that made the list shows of it as a whole. It is followed when first asked. */
  readonly items: () => ItemFacts;
  /** Whether the items are the keys of this captured table, so that a look-up of one cannot fail. */
  readonly isKeyedByItems: (table: Term) => boolean;
  /** What the code that made the items shows of an input. It is followed when first asked. */
  readonly made: Producers;
  /** Why no two distinct items agree in this input: `true` if the code shows it, or else the assumption. */
  readonly uniqueness: Uniqueness;
  /** Whether an earlier `filter` looked at this input, and so may have removed the items that lack it. */
  readonly wasFiltered: (slot: Slot) => boolean;
}

/** A site whose comparator has been lowered. */
export interface TermSite {
  readonly host: Host;
  readonly terms: TermBuilder;
  readonly operands: readonly [Term, Term];
  readonly evidence: Evidence;
}

export type Uniqueness = (slot: Slot) => AssumptionId | boolean;

export const NOTHING_UNIQUE: Uniqueness = () => false;

const IDS = Object.keys(ASSUMPTIONS) as AssumptionId[];

/** An assumption, and the parts of one comparator that rest on it, as far as they are known. */
export interface Reliance {
  readonly id: AssumptionId;
  readonly parts: readonly Term[];
}

export type Restriction = Extract<Grounds, "ordinary" | "made">;

/** For a check that has no site, and so no record of what it rests on. */
export const assumes = ({ settings }: Host, id: AssumptionId): boolean => new Policy(settings).holds(id);

export class Policy {
  /** Also try data that the code gives no reason to expect. Only this folder may ask. */
  readonly isPotential: boolean;
  /** The first assumption that ruled out items which would have shown a fault. */
  setAsideBy: AssumptionId | undefined;
  /** An assumption to do without, to see what it hides. */
  dropped: AssumptionId | undefined;
  /** Set while only the values with these grounds, or stronger ones, are tried. */
  restriction: Restriction | undefined;
  readonly #reliedOn = new Map<AssumptionId, Set<Slot>>();

  constructor({ report }: Pick<Settings, "report">) {
    this.isPotential = report === "potential";
  }

  restrictedTo<Result>(grounds: Restriction, search: () => Result): Result {
    this.restriction = grounds;
    try {
      return search();
    } finally {
      this.restriction = undefined;
    }
  }

  holds(id: AssumptionId): boolean {
    return id !== this.dropped && !(this.isPotential && id in DROPPED_BY_POTENTIAL);
  }

  /** For a value that is not to be tried if the assumption holds. `slot` is the input that it is about. */
  reliesOn(id: AssumptionId, slot?: Slot): boolean {
    if (!this.holds(id)) return false;
    const slots = this.#reliedOn.get(id) ?? new Set();
    this.#reliedOn.set(id, slot === undefined ? slots : slots.add(slot));
    return true;
  }

  /** For a fault that is not to be reported if the assumption holds. */
  setsAside(id: AssumptionId, slot?: Slot): boolean {
    if (this.holds(id)) this.setAsideBy ??= id;
    return this.reliesOn(id, slot);
  }

  /** All that a verdict on this comparator rests on, in the table's order. */
  assumptionsBehind(comparator: Term, surroundings: Surroundings): Reliance[] {
    const all = reachable(comparator);
    return IDS.filter((id) => this.holds(id)).flatMap((id) => {
      const slots = this.#reliedOn.get(id);
      const isNoted = (part: Term): boolean =>
        slots !== undefined && part.op !== "cond" && slotsDenoted(part).some((slot) => slots.has(slot));
      const parts = all.filter((part) => isNoted(part) || APPLIES_TO[id]?.(part, surroundings));
      return slots || parts.length > 0 ? { id, parts } : [];
    });
  }
}
