// Says which assumptions are in force, and keeps a record of those that one verdict rests on.
import type { Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import type { Settings } from "../settings.ts";
import { type AssumptionId, ASSUMPTIONS, type Surroundings } from "./assumptions.ts";

const IDS = Object.keys(ASSUMPTIONS) as AssumptionId[];

export class Policy {
  /** Also try data that the code gives no reason to expect. Only this folder may ask. */
  readonly isPotential: boolean;
  /** The first assumption that ruled out items which would have shown a fault. */
  setAsideBy: AssumptionId | undefined;
  readonly #reliedOn = new Set<AssumptionId>();

  constructor({ report }: Pick<Settings, "report">) {
    this.isPotential = report === "potential";
  }

  holds(id: AssumptionId): boolean {
    return !(this.isPotential && ASSUMPTIONS[id].onlyIfCertain);
  }

  /** For a value that is not to be tried if the assumption holds. */
  reliesOn(id: AssumptionId): boolean {
    if (this.holds(id)) this.#reliedOn.add(id);
    return this.holds(id);
  }

  /** For a fault that is not to be reported if the assumption holds. */
  setsAside(id: AssumptionId): boolean {
    if (this.holds(id)) this.setAsideBy ??= id;
    return this.reliesOn(id);
  }

  /** All that a verdict on this comparator rests on, in the table's order. */
  assumptionsBehind(comparator: Term, surroundings: Surroundings): AssumptionId[] {
    const parts = reachable(comparator);
    return IDS.filter((id) => {
      const { appliesTo } = ASSUMPTIONS[id];
      if (this.#reliedOn.has(id)) return true;
      return appliesTo !== undefined && this.holds(id) && parts.some((part) => appliesTo(part, surroundings));
    });
  }
}
