import { type Kind, kindOf, mayBe, type Shape, type Variant } from "../ir/shape.ts";
import { CAPTURED_SLOT, childSlot, ELEMENT_STEP, lastStep, type Slot } from "../ir/slots.ts";
import { NEITHER, type Term } from "../ir/term.ts";
import { LIMITS } from "../limits.ts";
import { distinct, flatMap } from "../lists.ts";
import { append } from "../memo.ts";
import type { Assumptions } from "./assumptions.ts";
import type { Hint, Hints } from "./hints.ts";
import { missingPicks } from "./missing.ts";
import { type Domain, domainOf, type DomainRequest, isMissingPick, literalPick, type Pick } from "./picks.ts";
import { presentPicks } from "./present.ts";
import { inferKinds, UNTYPED } from "./untyped.ts";
import { hasUse, lengthsFor, valuesOf } from "./values.ts";

const isOdd = (pick: Pick): boolean =>
  isMissingPick(pick) || (typeof pick.value === "number" && !Number.isFinite(pick.value));

const mayGiveNonFinite = ({ value }: Hint): boolean =>
  typeof value === "number" ? !Number.isFinite(2 * value) : value === "nan" || value === "infinite";

interface Known {
  readonly request: DomainRequest;
  readonly kind: Kind | undefined;
  readonly domain: Domain;
}

/** The few values that the search tries for each input, made from its type and from what the code does with it. */
export class Domains {
  readonly #hints: Hints;
  readonly #assume: Assumptions;
  readonly #known = new Map<Slot, Known[]>();

  constructor(hints: Hints, assume: Assumptions) {
    this.#hints = hints;
    this.#assume = assume;
  }

  /** `read` is the term that reads the input, if one does. */
  requestFor(read: Term | undefined, slot: Slot, shape: Shape, isCaptured: boolean): DomainRequest {
    const [holder, key] = read?.args ?? [];
    const isInUnion =
      read?.op === "get" && (holder?.shape.variants.filter((it) => it.kind === "object").length ?? 0) > 1;
    const isElement = !slot.startsWith(CAPTURED_SLOT) && lastStep(slot) === ELEMENT_STEP;
    const isOwnKey =
      holder?.sides === NEITHER && key?.op === "item" && holder.detail.label === (this.#assume.keysOf ?? null);
    return {
      slot,
      shape,
      isCaptured,
      role: read?.detail.role,
      isTestExplained: isInUnion || isElement,
      isPresent: isOwnKey,
    };
  }

  /** The kinds of value between which one sort chooses once. Empty, if each item chooses for itself. */
  uniformKinds(slot: Slot, shape: Shape): Kind[] {
    if (!shape.uniform) return [];
    const declared = flatMap(shape.variants, (variant) =>
      variant.kind === "any" ? inferKinds(this.#hints.of(slot)) : [kindOf(variant)],
    );
    return distinct(declared).filter((kind) => kind !== "missing");
  }

  lengths(slot: Slot): Domain {
    return domainOf(lengthsFor(this.#hints.of(childSlot(slot, "length")), this.#hints.of(slot)));
  }

  of(request: DomainRequest, kind?: Kind): Domain {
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
  oddPicks(request: DomainRequest, kind?: Kind): readonly Pick[] {
    const hints = this.#hints.of(request.slot);
    if (hints.some(mayGiveNonFinite)) return this.of(request, kind).picks.filter(isOdd);
    const present = presentVariants(request.shape, hints, kind);
    if (present.length === 0) return this.of(request, kind).picks;
    return missingPicks({ request, hints, present, assume: this.#assume });
  }

  #make(request: DomainRequest, kind: Kind | undefined): Domain {
    const assume = this.#assume;
    const hints = this.#hints.of(request.slot);
    const present = presentVariants(request.shape, hints, kind);
    const missing = missingPicks({ request, hints, present, assume });
    const tried = withFewLiterals(withoutSentinel(present, hints), hints, request.isCaptured);
    const picks = flatMap(tried, (variant) => presentPicks(variant, { request, all: this.#hints, missing, assume }));
    const all = [...picks.slice(0, LIMITS.domainSize - missing.length), ...missing];
    const isFinite = tried.every((variant) => variant.kind === "literal" || variant.kind === "object");
    const isComplete = isFinite && !mayBe(request.shape, "any") && all.length === present.length + missing.length;
    return { picks: all.length > 0 ? all : [literalPick(undefined)], isComplete };
  }
}

function presentVariants(shape: Shape, hints: readonly Hint[], kind: Kind | undefined): Variant[] {
  return flatMap(shape.variants, (variant) =>
    variant.kind === "any" ? UNTYPED[kind ?? inferKinds(hints)[0] ?? "number"] : [variant],
  ).filter((variant) => kindOf(variant) !== "missing" && (!kind || kindOf(variant) === kind));
}

/** In `string | false`, the `false` stands for "none", and counts only where the code tests for it. */
function withoutSentinel(variants: readonly Variant[], hints: readonly Hint[]): readonly Variant[] {
  const flags = variants.filter((variant) => kindOf(variant) === "boolean");
  const isTested = hasUse(hints, "truthy", "typeof") || valuesOf(hints, "sample").includes(false);
  return flags.length === 1 && variants.length > 1 && !isTested
    ? variants.filter((variant) => variant !== flags[0])
    : variants;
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
