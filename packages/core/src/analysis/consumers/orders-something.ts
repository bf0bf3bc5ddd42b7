// Whether an order puts any item before another.
import type { Term } from "../../ir/term.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";

/** An order under which every pair ties, or is left out, is lawful but useless. */
export function ordersSomething(lowered: LoweredSite, sign: Term): boolean {
  const { terms, evidence } = lowered;
  const zero = terms.constant(0);
  const test = terms.or(terms.binary("<", sign, zero), terms.binary(">", sign, zero));
  return findPair(new Search(lowered, test, evidence), { test }) !== undefined;
}
