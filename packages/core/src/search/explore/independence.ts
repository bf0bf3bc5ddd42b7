// Tries a fault with other values, to see which of them it needs.
import { areIndependent, type Claim, type Probe } from "../../evidence/witnesses/related-values.ts";
import { type Cell, type Group, isUniform, type Trace } from "../../ir/scenes.ts";
import type { Search } from "../search.ts";
import { retrace } from "./shrink.ts";

const MAX_CELLS_VARIED = 3;
const MAX_PICKS_TRIED = 6;

class Retracer implements Probe {
  readonly #search: Search;
  readonly #claim: Claim;

  constructor(search: Search, claim: Claim) {
    this.#search = search;
    this.#claim = claim;
  }

  isInert(input: Group): boolean {
    return isUniform(input) && this.#survives(this.#claim.trace, [input.cells]);
  }

  isIrrelevant({ cells }: Group): boolean {
    return this.#survives(
      this.#claim.trace,
      cells.slice(0, MAX_CELLS_VARIED).map((cell) => [cell]),
    );
  }

  #survives(from: Trace, [together, ...rest]: readonly (readonly Cell[])[]): boolean {
    const picks = together?.[0]?.domain.picks.slice(0, MAX_PICKS_TRIED) ?? [];
    return picks.every((pick) => {
      const changed = retrace(this.#search, this.#claim.term, from, together ?? [], pick);
      return this.#claim.holds(changed.runs) && this.#survives(changed, rest);
    });
  }
}

export function isIndependent(search: Search, claim: Claim): boolean {
  return areIndependent(claim, new Retracer(search, claim), search.evidence, search.hints);
}
