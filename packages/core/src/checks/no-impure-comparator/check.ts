// Decides whether a clock or a random value in a comparator is worth a report.
import { isShuffleOfTestData } from "../../evidence/results/test-data.ts";
import type { Fault } from "../../report/fault.ts";
import { impurityIn } from "../../report/static-faults.ts";
import { TermBuilder } from "../../ir/term-builder.ts";
import { argOf, HAS_VOLATILE, type Reading, type Term } from "../../ir/term.ts";
import { LoweredSite } from "../../lower/lowered-site.ts";
import { explore, type Table } from "../../search/explore/explore.ts";
import { Search } from "../../search/search.ts";
import type { ComparatorSite } from "../../sites/site.ts";

/** A term that is true for the pairs on which `root` reads `part`. */
function reaches(terms: TermBuilder, root: Term, part: Term): Term {
  const known = new Map<number, Term>();
  const visit = (term: Term): Term => {
    if (term.op === "volatile" || !(term.flags & HAS_VOLATILE))
      return terms.constant(term.op === "volatile" && term.name === part.name);
    const ways = (): Term[] =>
      term.op === "cond"
        ? [visit(argOf(term, 0)), terms.cond(argOf(term, 0), visit(argOf(term, 1)), visit(argOf(term, 2)))]
        : term.args.map(visit);
    const reached = known.get(term.key) ?? ways().reduce((any, way) => terms.or(any, way), terms.constant(false));
    known.set(term.key, reached);
    return reached;
  };
  return visit(root);
}

/** As with `date = new Date()` on a parameter that is always given. */
function isNeverRead(lowered: LoweredSite, result: Term, clock: Term): boolean {
  const term = reaches(lowered.terms, result, clock);
  if (term.op === "const") return !term.value;
  // A fallback shows that the value goes missing, whatever an earlier filter has looked at.
  const evidence = { ...lowered.evidence, wasFiltered: () => false };
  let isRead = false;
  const inspect = ({ items, outcome }: Table): boolean =>
    (isRead ||= items.some((_one, first) => items.some((_other, second) => outcome(first, second) === true)));
  const { hasResults, unknown } = explore(new Search(lowered, term, evidence), { term, inspect });
  return hasResults && unknown === undefined && !(isRead as boolean);
}

export function impurityAt(
  lowered: LoweredSite,
  { comparator, knownBy }: ComparatorSite,
  reading: Reading,
): Fault | undefined {
  const fault = impurityIn(reading);
  // `compareAndSwap` and the like write to their arguments on purpose.
  if (fault?.messageId === "itemWrite" && knownBy === "name") return undefined;
  if (fault?.messageId === "random" && isShuffleOfTestData(comparator, reading.result, lowered.evidence))
    return undefined;
  return fault?.messageId === "clock" && fault.term && isNeverRead(lowered, reading.result, fault.term)
    ? undefined
    : fault;
}
