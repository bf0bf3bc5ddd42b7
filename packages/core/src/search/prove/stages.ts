// Splits a comparator into stages, one for each key that it orders by.
import { literalShape, NUMBER } from "../../ir/shape.ts";
import { type Slot, slotsUsed } from "../../ir/slots.ts";
import type { TermBuilder } from "../../ir/term-builder.ts";
import { argOf, BOTH, branchesOf, isCapturedChoice, NEITHER, partsOfCond, type Term } from "../../ir/term.ts";
import { asChain, rewrite, scaledOperand, withoutGuards } from "../../ir/walk.ts";
import { memoize } from "../../memo.ts";

/** One key's worth of a comparator. If every stage is lawful, so is the whole. */
export interface Stage {
  /** Where the stage passes on to later ones, this has `REST` in their place. */
  readonly term: Term;
  /** Its result goes through `Number`, so a bigint will do. */
  readonly isConverted: boolean;
  /** A NaN result counts as a tie and goes on to the next stage, as with `||`. */
  readonly absorbsNaN: boolean;
  /** The nearest stage whose `REST` this one is part of. */
  readonly guard: Stage | undefined;
}

/** The name of the term that stands for "any lawful order". */
const REST = "rest";
export const REST_SLOT: Slot = `#${REST}:`;

// A triple that breaks a law leaves at most two of its pairs to the later stages, and still breaks it with two ranks.
const TWO_RANKS = literalShape(1, 2);

function anyLawfulOrder(terms: TermBuilder, operands: readonly Term[]): Term {
  const ranks = operands.map((item) => terms.make("opaque", REST_SLOT, [item], TWO_RANKS, { role: "rank" }));
  return terms.make("order", REST, ranks, NUMBER);
}

export function stagesOf(terms: TermBuilder, root: Term, operands: readonly Term[]): Stage[] {
  const stages: Stage[] = [];
  const seen = new Set<number>();
  const pending: Stage[] = [{ term: root, isConverted: false, absorbsNaN: false, guard: undefined }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const source = withoutGuards(next.term);
    if (seen.has(source.key)) continue;
    seen.add(source.key);
    const scaled = source.sides === BOTH ? scaledOperand(source) : undefined;
    const isFork = source.op === "cond" && source.sides !== NEITHER;
    const chain = isFork ? asChain(source) : undefined;
    const { isConverted, absorbsNaN, guard } = next;
    const part = (term: Term): Stage => ({ term, isConverted, absorbsNaN, guard });
    if (scaled) pending.push({ term: scaled, isConverted: isConverted || source.name === "Number", absorbsNaN, guard });
    else if (chain)
      pending.push(part(chain.then), { term: chain.first, isConverted, absorbsNaN: chain.absorbsNaN, guard });
    else if (isFork && isCapturedChoice(source)) pending.push(part(argOf(source, 2)), part(argOf(source, 1)));
    else {
      const rest = isFork ? restOf(source) : undefined;
      const placeholder = rest && anyLawfulOrder(terms, operands);
      const term = rest
        ? rewrite(terms, source, (inner) =>
            inner.key === rest.key ? placeholder : inner.sides === BOTH ? undefined : inner,
          )
        : source;
      const stage = part(term);
      stages.push(stage);
      if (rest) pending.push({ term: rest, isConverted, absorbsNaN, guard: stage });
    }
  }
  return stages;
}

const MAX_ABSORBED = 8;
const MAX_LOOKAHEAD = 40;

/** The slots that a term reads before it decides anything. */
const headOf = memoize((term: Term): ReadonlySet<Slot> => {
  const scaled = scaledOperand(term);
  if (term.op !== "cond") return scaled ? headOf(scaled) : slotsUsed(term);
  const [test, yes, no] = partsOfCond(term);
  return test.sides === NEITHER ? headOf(yes.sides === NEITHER ? no : yes) : slotsUsed(test);
});

/** The later keys, which begin where the tests on one group of fields end. */
function restOf(root: Term): Term | undefined {
  const slots = new Set<Slot>();
  const inside = new Set<number>();
  const frontier = new Map<number, Term>();
  const absorb = (term: Term): void => {
    inside.add(term.key);
    frontier.delete(term.key);
    for (const slot of headOf(term)) slots.add(slot);
    for (const branch of branchesOf(term))
      if (branch.sides !== NEITHER && !inside.has(branch.key)) frontier.set(branch.key, branch);
  };
  const continues = (term: Term): boolean => term.sides !== BOTH || [...headOf(term)].some((slot) => slots.has(slot));
  absorb(root);
  for (let absorbed = 0; absorbed <= MAX_ABSORBED;) {
    const candidates = [...frontier.values()];
    const related = candidates.find(continues);
    if (!related && candidates.length < 2) return candidates[0];
    const next = related ?? sideBranch(candidates);
    if (!related) absorbed++;
    if (next) absorb(next);
  }
  return undefined;
}

function following(root: Term): Set<number> {
  const terms = new Set([root]);
  for (const term of terms) {
    if (terms.size < MAX_LOOKAHEAD && term.op === "cond") terms.add(argOf(term, 1)).add(argOf(term, 2));
  }
  return new Set([...terms].map((term) => term.key));
}

/** Of several ways on, one that rejoins another, or else the shortest. */
function sideBranch(candidates: readonly Term[]): Term | undefined {
  const paths = candidates.map((term) => ({ term, later: following(term) }));
  const rejoining = paths.find(({ term, later }) => candidates.some((other) => other !== term && later.has(other.key)));
  return (rejoining ?? paths.toSorted((one, other) => one.later.size - other.later.size)[0])?.term;
}
