// The few values to try for each input.
import type { Hint, Hints } from "../../evidence/comparator/hints.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { asMade, isOfOneKind } from "../../evidence/types/input-shapes.ts";
import { lookUpOfRank, makersOf, marked, oddityOf, pairOddities, restricted } from "../../evidence/values/oddities.ts";
import { describeInput, inferKinds, missingPicks, presentVariants } from "../../evidence/values/possible-values.ts";
import {
  type Domain,
  domainOf,
  type DomainRequest,
  isMissingPick,
  literalPick,
  type Oddity,
  type Pick,
  pickOf,
} from "../../ir/scenes.ts";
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
  readonly request: DomainRequest;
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
    const request = describeInput(read, slot, shape, isCaptured, this.#evidence);
    const kinds = this.uniformKinds(slot, shape);
    return this.#of(request, kinds.length < 2 ? kinds[0] : chooseKind(kinds));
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
    const oddityOfPair = (one: Pick, other: Pick): Oddity | undefined =>
      this.#hints.hasLoop && one.value !== other.value ? "uneven" : undefined;
    // If all lists have one length, the longest shows the most.
    const ordered = this.#evidence.policy.restriction ? picks.toReversed() : picks;
    return restricted({ picks: ordered, isComplete: false, oddityOfPair }, this.#evidence.policy);
  }

  #of(request: DomainRequest, kind: Kind | undefined): Domain {
    const isSame = ({ request: other, kind: otherKind }: Known): boolean =>
      other.shape === request.shape &&
      otherKind === kind &&
      other.isCaptured === request.isCaptured &&
      other.isTestExplained === request.isTestExplained &&
      other.isPresent === request.isPresent;
    const known = this.#known.get(request.slot)?.find(isSame);
    if (known) return known.domain;
    const domain = this.#make(request, kind);
    append(this.#known, request.slot, { request, kind, domain });
    return domain;
  }

  /** The values that have no place in an order: missing ones, NaN and the infinities. Cheaper than asking for all. */
  oddPicks(term: Term): readonly Pick[] {
    const { shape } = term;
    const known = this.#oddPicksByKey.get(sidelessKey(term));
    if (known?.shape === shape) return known.picks;
    const picks = flatMap(slotsDenoted(term), (slot) => {
      const request = describeInput(term, slot, shape, term.sides === NEITHER, this.#evidence);
      const kinds = this.uniformKinds(slot, shape);
      return flatMap(kinds.length > 0 ? kinds : [undefined], (kind) => this.#oddPicksOf(request, kind));
    });
    this.#oddPicksByKey.set(sidelessKey(term), { shape, picks });
    return picks;
  }

  #oddPicksOf(request: DomainRequest, kind: Kind | undefined): readonly Pick[] {
    const hints = this.#hints.of(request.slot);
    if (this.#evidence.policy.restriction || hints.some(mayGiveNonFinite))
      return this.#of(request, kind).picks.filter(isOdd);
    const present = presentVariants(request.shape, hints, kind);
    if (present.length === 0) return this.#of(request, kind).picks;
    return missingPicks({ request, hints, all: this.#hints, present, evidence: this.#evidence });
  }

  #make(request: DomainRequest, kind: Kind | undefined): Domain {
    const evidence = this.#evidence;
    const hints = this.#hints.of(request.slot);
    const present = presentVariants(request.shape, hints, kind);
    const missing = missingPicks({ request, hints, all: this.#hints, present, evidence });
    const tried = withFewLiterals(present, hints, request.isCaptured);
    const picks = flatMap(tried, (variant) =>
      presentPicks(variant, { request, all: this.#hints, missing, evidence }).map((pick) =>
        marked(pick, variant, request, this.#hints),
      ),
    );
    const gaps = missing.map((pick) => marked(pick, pick.variant, request, this.#hints));
    // Where a missing value shows a fault as well as "" or 0 does, it is the likelier one.
    const comesLast = ({ oddity }: Pick): boolean =>
      (oddity === "empty" || oddity === "zero") && picks.length > 1 && gaps.some(({ isGuess }) => !isGuess);
    const kept = picks.slice(0, LIMITS.domainSize - missing.length);
    const all = [...kept.filter((pick) => !comesLast(pick)), ...gaps, ...kept.filter(comesLast)];
    const isFinite = tried.every((variant) => variant.kind === "literal" || variant.kind === "object");
    const isComplete = isFinite && !mayBe(request.shape, "any") && all.length === present.length + missing.length;
    const oddityOfPair = pairOddities(request, this.#hints);
    const domain = {
      picks: all.length > 0 ? all : [literalPick(undefined)],
      isComplete,
      isOpen: !isFinite,
      lookUp: isFinite ? undefined : lookUpOfRank(request, this.#hints),
      oddityOfPair,
      makerOf: makersOf(request.slot, this.#hints, evidence),
    };
    return restricted(domain, evidence.policy);
  }
}

/** Of a long union, the members that the code names and three others. */
function withFewLiterals(
  variants: readonly Variant[],
  hints: readonly Hint[],
  isCaptured: boolean,
): readonly Variant[] {
  const literals = variants.filter((variant) => variant.kind === "literal");
  if (literals.length <= (isCaptured ? LIMITS.domainSize : 5)) return variants;
  const named = new Set(hints.flatMap((hint) => (hint.type === "sample" || hint.type === "bound" ? [hint.value] : [])));
  const others = literals.filter((variant) => !named.has(variant.value));
  const spare = new Set<Variant | undefined>([others[0], others[1], others.at(-1)]);
  return variants.filter((variant) => variant.kind !== "literal" || named.has(variant.value) || spare.has(variant));
}
