// Narrows a check to the pairs whose result the consumer acts on.
import { testsOfConsumer } from "../../evidence/consumers/settled-items.ts";
import type { Term } from "../../ir/term.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { ordersSomething } from "./orders-something.ts";

/** What the code before the sort, and the consumer itself, say of the pairs that count. */
export function preconditionAt(lowered: LoweredSite, site: ComparatorSite, result: Term): Term | undefined {
  const { terms, operands } = lowered;
  const before = lowered.precondition(result);
  const tests = testsOfConsumer(site, terms, operands, result);
  if (tests.length === 0) return before;
  const all = [...(before ? [before] : []), ...tests].reduce((both, test) => terms.and(both, test));
  // A result that is always NaN is not excused by every item being set aside.
  const leavesNothing =
    site.consumer.setsNaNAside && !ordersSomething(lowered, terms.cond(all, result, terms.constant(0)));
  return leavesNothing ? before : all;
}
