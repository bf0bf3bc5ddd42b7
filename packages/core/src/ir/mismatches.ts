// Finds comparisons that read the two items in different ways.
import type { TermBuilder } from "./term-builder.ts";
import { EQUALITY } from "./operators.ts";
import { isOnly } from "./shape.ts";
import { slotsUsed } from "./slots.ts";
import { argOf, BOTH, isConst, isOneSided, NEITHER, type Term } from "./term.ts";
import { comparedPair, reachable, rewrite } from "./walk.ts";

export interface Mismatch {
  readonly term: Term;
  /** The same comparison is also made the other way round, as with the ends of two intervals. */
  readonly isMutual: boolean;
  readonly isAcrossFields: boolean;
}

const isAdditive = (term: Term): boolean => term.op === "binary" && (term.name === "+" || term.name === "-");

/**
 * Leaves out what does not make one key differ from another: `!`, `?.`, casts, how a library reads its
 * argument, which call read the clock, and a tolerance added to one side.
 */
function bareKey(terms: TermBuilder, key: Term): Term {
  const strip = (root: Term): Term =>
    rewrite(terms, root, (term) => {
      if (term.op === "volatile") return terms.constant(term.name);
      const test = term.op === "cond" ? argOf(term, 0).detail : undefined;
      const isOptional = test?.isQuiet === true || (test?.chained === true && isConst(argOf(term, 1), undefined));
      const isCopy = term.at.isModel === true && term.name === "Date" && isOnly(argOf(term, 0).shape, "date");
      return term.op === "assume" || isOptional || isCopy ? strip(argOf(term, isOptional ? 2 : 0)) : undefined;
    });
  const shifted = isAdditive(key) && argOf(key, 1).sides === NEITHER ? argOf(key, 0) : key;
  return strip(shifted);
}

/** `b.name ?? ""`, against an `a.name` that was tested some other way. */
const isDefaultFor = (key: Term, other: Term): boolean =>
  key.op === "cond" && key.args.slice(1).every((branch) => branch.op === "const" || branch.key === other.mirror);

/** The comparisons in which the two operands are read in different ways. */
export function mismatchesIn(terms: TermBuilder, root: Term): Mismatch[] {
  const all = reachable(root);
  // In `a.x + a.y - b.x - b.y` the sides only match once the whole sum is read.
  const inSums = new Set(
    all
      .filter((term) => isAdditive(term) && term.args.every((arg) => arg.sides !== NEITHER))
      .flatMap((sum) => sum.args.map((arg) => arg.key)),
  );
  const comparisons = all.flatMap((term) => {
    const pair = term.sides === BOTH && !inSums.has(term.key) ? comparedPair(term) : undefined;
    return pair?.every(isOneSided) ? [{ term, left: bareKey(terms, pair[0]), right: bareKey(terms, pair[1]) }] : [];
  });
  const idOf = (one: number, other: number): string =>
    `${String(Math.min(one, other))} ${String(Math.max(one, other))}`;
  const made = new Set(comparisons.map(({ left, right }) => idOf(left.key, right.key)));
  return comparisons
    .filter(({ left, right }) => left.mirror !== right.key && !isDefaultFor(left, right) && !isDefaultFor(right, left))
    .map(({ term, left, right }) => ({
      term,
      isMutual: made.has(idOf(left.mirror, right.mirror)),
      isAcrossFields: !EQUALITY.has(term.name) && [...slotsUsed(left)].join() !== [...slotsUsed(right)].join(),
    }));
}
