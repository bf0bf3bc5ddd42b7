// The few values to try for each input.
import type { Hint, Hints } from "../../evidence/comparator/hints.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { asMade, isOfOneKind } from "../../evidence/types/input-shapes.ts";
import { lookUpOfRank, makersOf, marked, oddityOf, oddityOfPair, restricted } from "../../evidence/values/oddities.ts";
import {
  describeInput,
  inferKinds,
  type InputFacts,
  missingPicks,
  presentVariants,
} from "../../evidence/values/possible-values.ts";
import { type Domain, domainOf, isMissingPick, literalPick, type Oddity, type Pick, pickOf } from "../../ir/scenes.ts";
import { type Kind, kindOf, mayBe, type Shape, type Variant } from "../../ir/shape.ts";
import { childSlot, type Slot, slotsDenoted } from "../../ir/slots.ts";
import { NEITHER, sidelessKey, type Term } from "../../ir/term.ts";
import { LIMITS } from "../../limits.ts";
import { append, distinct, flatMap } from "../../memo.ts";
import { presentPicks } from "./present-values.ts";
import { lengthsFor } from "./samples.ts";

const isOdd = (pick: Pick): boolean =>
  isMissingPick(pick) || (typeof pick.value === "number" && !Number.isFinite(pick.value));

const mayGiveNonFinite = ({ value }: Hint): boolean =>
  typeof value === "number" ? !Number.isFinite(2 * value) : value === "nan" || value === "infinite";

type KindChooser = (kinds: readonly Kind[]) => Kind;

interface Known {
  readonly input: InputFacts;
  readonly kind: Kind | undefined;
  readonly domain: Domain;
}

/** The few values that the search tries for each input, made from its type and from what the code does with it. */
export class Domains {
  readonly #hints: Hints;
  readonly #evidence: Evidence;
  readonly #known = new Map<Slot, Known[]>();
  readonly #oddPicksByKey = new Map<number, { readonly shape: Shape; readonly picks: readonly Pick[] }>();

  constructor(hints: Hints, evidence: Evidence) {
    this.#hints = hints;
    this.#evidence = evidence;
  }

  /** `read` is the term that reads the input, if one does. `chooseKind` picks once for the whole sort. */
  forInput(read: Term | undefined, slot: Slot, declared: Shape, isCaptured: boolean, chooseKind: KindChooser): Domain {
    const shape = asMade(declared, slot, this.#evidence);
    const input = describeInput(read, slot, shape, isCaptured, this.#hints, this.#evidence);
    const kinds = this.uniformKinds(slot, shape);
    return this.#of(input, kinds.length < 2 ? kinds[0] : chooseKind(kinds));
  }

  /** The kinds of value between which one sort chooses once. Empty, if each item chooses for itself. */
  uniformKinds(slot: Slot, shape: Shape): Kind[] {
    if (!isOfOneKind(shape, this.#evidence)) return [];
    const declared = flatMap(shape.variants, (variant) =>
      variant.kind === "any" ? inferKinds(this.#hints.of(slot)) : [kindOf(variant)],
    );
    return distinct(declared).filter((kind) => kind !== "missing");
  }

  lengths(slot: Slot): Domain {
    const hints = this.#hints.of(childSlot(slot, "length"));
    const picks = domainOf(lengthsFor(hints, this.#hints.of(slot))).picks.map(({ variant, value }) =>
      pickOf(variant, value, false, oddityOf(value, hints) && "empty"),
    );
    const unevenness = (one: Pick, other: Pick): Oddity | undefined =>
      this.#hints.hasLoop && one.value !== other.value ? "uneven" : undefined;
    // If all lists have one length, the longest shows the most.
    const ordered = this.#evidence.policy.restriction ? picks.toReversed() : picks;
    return restricted({ picks: ordered, isComplete: false, oddityOfPair: unevenness }, this.#evidence.policy);
  }

  #of(input: InputFacts, kind: Kind | undefined): Domain {
    const isSame = ({ input: other, kind: otherKind }: Known): boolean =>
      other.shape === input.shape &&
      otherKind === kind &&
      other.isCaptured === input.isCaptured &&
      other.isTestExplained === input.isTestExplained &&
      other.isPresent === input.isPresent;
    const known = this.#known.get(input.slot)?.find(isSame);
    if (known) return known.domain;
    const domain = domainFor(input, kind);
    append(this.#known, input.slot, { input, kind, domain });
    return domain;
  }

  /** The values that have no place in an order: missing ones, NaN and the infinities. Cheaper than asking for all. */
  oddPicks(term: Term): readonly Pick[] {
    const { shape } = term;
    const known = this.#oddPicksByKey.get(sidelessKey(term));
    if (known?.shape === shape) return known.picks;
    const picks = flatMap(slotsDenoted(term), (slot) => {
      const input = describeInput(term, slot, shape, term.sides === NEITHER, this.#hints, this.#evidence);
      const kinds = this.uniformKinds(slot, shape);
      return flatMap(kinds.length > 0 ? kinds : [undefined], (kind) => this.#oddPicksOf(input, kind));
    });
    this.#oddPicksByKey.set(sidelessKey(term), { shape, picks });
    return picks;
  }

  #oddPicksOf(input: InputFacts, kind: Kind | undefined): readonly Pick[] {
    const present = presentVariants(input, kind);
    if (present.length === 0) return this.#of(input, kind).picks;
    const needsAll = this.#evidence.policy.restriction ?? input.hints.some(mayGiveNonFinite);
    return needsAll ? this.#of(input, kind).picks.filter(isOdd) : missingPicks(input, present);
  }
}

function domainFor(input: InputFacts, kind: Kind | undefined): Domain {
  const present = presentVariants(input, kind);
  const missing = missingPicks(input, present);
  const tried = withFewLiterals(present, input);
  const picks = flatMap(tried, (variant) =>
    presentPicks(variant, input, missing).map((it) => marked(it, variant, input)),
  );
  const gaps = missing.map((pick) => marked(pick, pick.variant, input));
  // Where a missing value shows a fault as well as "" or 0 does, it is the likelier one.
  const comesLast = ({ oddity }: Pick): boolean =>
    (oddity === "empty" || oddity === "zero") && picks.length > 1 && gaps.some(({ isGuess }) => !isGuess);
  const kept = picks.slice(0, LIMITS.domainSize - missing.length);
  const all = [...kept.filter((pick) => !comesLast(pick)), ...gaps, ...kept.filter(comesLast)];
  const isFinite = tried.every((variant) => variant.kind === "literal" || variant.kind === "object");
  const isComplete = isFinite && !mayBe(input.shape, "any") && all.length === present.length + missing.length;
  const domain: Domain = {
    picks: all.length > 0 ? all : [literalPick(undefined)],
    isComplete,
    isOpen: !isFinite,
    lookUp: isFinite ? undefined : lookUpOfRank(input),
    oddityOfPair: (one, other) => oddityOfPair(input, one, other),
    makerOf: makersOf(input.slot, input.all, input.evidence),
  };
  return restricted(domain, input.evidence.policy);
}

/** Of a long union, the members that the code names and three others. */
function withFewLiterals(variants: readonly Variant[], { hints, isCaptured }: InputFacts): readonly Variant[] {
  const literals = variants.filter((variant) => variant.kind === "literal");
  if (literals.length <= (isCaptured ? LIMITS.domainSize : 5)) return variants;
  const named = new Set(hints.flatMap((hint) => (hint.type === "sample" || hint.type === "bound" ? [hint.value] : [])));
  const others = literals.filter((variant) => !named.has(variant.value));
  const spare = new Set<Variant | undefined>([others[0], others[1], others.at(-1)]);
  return variants.filter((variant) => variant.kind !== "literal" || named.has(variant.value) || spare.has(variant));
}
