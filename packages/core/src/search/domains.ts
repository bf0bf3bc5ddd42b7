import { ANY, type Kind, kindOf, mayBe, type Primitive, type Shape, type Variant } from "../ir/shape.ts";
import { ELEMENT_STEP, ITEM_SLOT, lastStep, type Slot } from "../ir/slots.ts";
import { NEITHER, type OpaqueRole, type Term } from "../ir/term.ts";
import { LIMITS } from "../limits.ts";
import type { Assumptions } from "./assumptions.ts";
import type { Hint, Hints } from "./hints.ts";
import { hasUse, lengthsFor, letter, numbersFor, stringsFor, timesFor, valuesOf } from "./values.ts";

/** One value for a slot. For a date `value` is its time; for an object or list the contents are picked later. */
export interface Pick {
  readonly variant: Variant;
  readonly value: Primitive;
  /** A missing value that only a test of truth suggests, when that test may be meant for "" or 0. */
  readonly isGuess?: boolean;
}

export interface Domain {
  readonly picks: readonly Pick[];
  /** These are all the values that the type allows. */
  readonly isComplete: boolean;
}

export const literalPick = (value: Primitive): Pick => ({ variant: { kind: "literal", value }, value });

export const domainOf = (values: readonly Primitive[]): Domain => ({
  picks: [...new Set(values)].map(literalPick),
  isComplete: false,
});

export const isMissingPick = (pick: Pick): boolean => kindOf(pick.variant) === "missing";

export const isSamePick = (one: Pick, other: Pick): boolean =>
  Object.is(one.value, other.value) &&
  one.variant.kind === other.variant.kind &&
  (one.variant.kind !== "object" || one.variant.type === other.variant.type);

const none = (): undefined => undefined;
const UNTYPED_OBJECT: Variant = {
  kind: "object",
  name: "",
  field: none,
  entry: none,
  isPlain: () => false,
  isCallable: () => false,
  isDerived: () => false,
};
const UNTYPED: Readonly<Record<Kind, readonly Variant[]>> = {
  number: [{ kind: "number" }],
  bigint: [{ kind: "bigint" }],
  string: [{ kind: "string", numeric: true }],
  date: [{ kind: "date" }],
  boolean: [false, true].map((value) => ({ kind: "literal", value })),
  list: [{ kind: "list", element: () => ANY }],
  object: [UNTYPED_OBJECT],
  any: [],
  missing: [],
};

/** Most telling first: almost anything can be subtracted, but only a string has `localeCompare`. */
const KINDS_BY_EVIDENCE: readonly Kind[] = ["date", "object", "string", "list", "bigint", "number", "boolean"];

export interface DomainRequest {
  readonly slot: Slot;
  readonly shape: Shape;
  /** The value is the same for all items. */
  readonly isCaptured: boolean;
  readonly role?: OpaqueRole | undefined;
  /** A test for a missing value here is accounted for: by the end of a list, or by another member of a union. */
  readonly isTestExplained?: boolean | undefined;
  /** A lookup that cannot fail. */
  readonly isPresent?: boolean | undefined;
}

/** The few values that the search tries for each input, made from its type and from what the code does with it. */
export class Domains {
  readonly hints: Hints;
  readonly #assume: Assumptions;
  readonly #known = new Map<Shape, Map<string, Domain>>();

  constructor(hints: Hints, assume: Assumptions) {
    this.hints = hints;
    this.#assume = assume;
  }

  /** `read` is the term that reads the input, if one does. */
  requestFor(read: Term | undefined, slot: Slot, shape: Shape, isCaptured: boolean): DomainRequest {
    const [holder, key] = read?.args ?? [];
    const isInUnion =
      read?.op === "get" && (holder?.shape.variants.filter((it) => it.kind === "object").length ?? 0) > 1;
    const isElement = slot.startsWith(ITEM_SLOT) && lastStep(slot) === ELEMENT_STEP;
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
  uniformKinds({ slot, shape }: DomainRequest): Kind[] {
    if (!shape.uniform) return [];
    const declared = shape.variants.flatMap((variant) =>
      variant.kind === "any" ? this.#inferKinds(slot) : kindOf(variant),
    );
    return [...new Set(declared)].filter((kind) => kind !== "missing");
  }

  /** An untyped value is of the kind that its use suggests; of several only if the code asks which. */
  #inferKinds(slot: Slot): Kind[] {
    const hints = this.hints.of(slot);
    const suggested = KINDS_BY_EVIDENCE.filter((kind) => valuesOf(hints, "kind").includes(kind));
    // `a.done ? …` beside `a.done !== b.done` or `Number(a.done)`: a flag, even if it is subtracted too.
    const isFlag =
      hasUse(hints, "truthy") &&
      hasUse(hints, "equated", "parsed") &&
      !hasUse(hints, "related", "typeof") &&
      !hints.some((hint) => hint.type === "bound");
    if (isFlag && suggested.every((kind) => kind === "number")) return ["boolean"];
    if (suggested.length > 0) return hasUse(hints, "typeof") ? suggested : suggested.slice(0, 1);
    if (hasUse(hints, "called")) return ["object"];
    if (hasUse(hints, "sized", "parsed", "parsed-date")) return ["string"];
    return hasUse(hints, "truthy") && !hasUse(hints, "related") ? ["boolean"] : ["number"];
  }

  lengths(slot: Slot): Domain {
    return domainOf(lengthsFor(this.hints.of(`${slot}.length`), this.hints.of(slot)));
  }

  of(request: DomainRequest, kind?: Kind): Domain {
    const bySlot = this.#known.get(request.shape) ?? new Map<string, Domain>();
    this.#known.set(request.shape, bySlot);
    const id = `${request.slot} ${kind ?? ""} ${String([request.isCaptured, request.isTestExplained, request.isPresent])}`;
    const domain = bySlot.get(id) ?? this.#make(request, kind);
    bySlot.set(id, domain);
    return domain;
  }

  #make(request: DomainRequest, kind: Kind | undefined): Domain {
    const hints = this.hints.of(request.slot);
    const present = request.shape.variants
      .flatMap((variant) =>
        variant.kind === "any" ? UNTYPED[kind ?? this.#inferKinds(request.slot)[0] ?? "number"] : variant,
      )
      .filter((variant) => kindOf(variant) !== "missing" && (!kind || kindOf(variant) === kind));
    const missing = this.#missingValues(request, hints, present);
    const tried = withFewLiterals(withoutSentinel(present, hints), hints, request.isCaptured);
    const picks = tried.flatMap((variant) => this.#picksFor(variant, request, hints, missing));
    const mayBeFalsy = present.some((variant) => variant.kind === "string" || variant.kind === "number");
    const isGuess =
      mayBeFalsy && !mayBe(request.shape, "missing") && !hasUse(hints, "null", "undefined", "nullish", "chained");
    const all = [
      ...picks.slice(0, LIMITS.domainSize - missing.length),
      ...missing.map((value) => ({ ...literalPick(value), isGuess })),
    ];
    const isFinite = tried.every((variant) => variant.kind === "literal" || variant.kind === "object");
    const isComplete = isFinite && !mayBe(request.shape, "any") && all.length === present.length + missing.length;
    return { picks: all.length > 0 ? all : [literalPick(undefined)], isComplete };
  }

  #missingValues(
    { slot, shape, isCaptured, role, isTestExplained, isPresent }: DomainRequest,
    hints: readonly Hint[],
    present: readonly Variant[],
  ): Primitive[] {
    const { potential, tracksMissing, skipsUndefined, filtered, isFromCollection } = this.#assume;
    const isItem = slot === ITEM_SLOT;
    if (
      role === "rank" ||
      (isPresent && !declaresOwnMissing(shape)) ||
      (!isCaptured && filtered(isItem ? ITEM_SLOT : lastStep(slot)))
    )
      return [];
    const isUntrusted = !tracksMissing || mayBe(shape, "any");
    const isNeverFalsy = present.every((variant) => ["object", "list", "date"].includes(variant.kind));
    const isTested = hasUse(hints, "null", "undefined", "nullish", "chained", "truthy");
    const mayFailLookup = potential && !isCaptured && !isFromCollection && role === "entry";
    const isDoubtful = (shape.mayBeAbsent ?? false) || isCaptured;
    const declared = shape.variants.flatMap((variant) =>
      variant.kind === "literal" && variant.value == null ? [variant.value] : [],
    );
    const values = new Set<Primitive>(isDoubtful && !isTested && !mayFailLookup ? [] : declared);
    if ((declared.length === 0 || isUntrusted) && !isTestExplained) {
      if (hasUse(hints, "null") || (isItem && skipsUndefined && hasUse(hints, "nullish"))) values.add(null);
      const isFlag = present.every((variant) => kindOf(variant) === "boolean");
      const guards =
        (hasUse(hints, "chained") || (hasUse(hints, "truthy") && !isFlag && !hasUse(hints, "typeof"))) &&
        (isUntrusted || shape.mayBeAbsent);
      const suspects =
        hasUse(hints, "nullish") || guards || (hasUse(hints, "truthy") && isNeverFalsy && !isItem && !isUntrusted);
      if (hasUse(hints, "undefined") || (suspects && values.size === 0)) values.add(undefined);
    }
    if (isItem && skipsUndefined) values.delete(undefined);
    return [...values];
  }

  #picksFor(variant: Variant, request: DomainRequest, hints: readonly Hint[], missing: readonly Primitive[]): Pick[] {
    const { slot, isCaptured, role } = request;
    const { potential, numericText } = this.#assume;
    const token = this.hints.tokens.indexOf(slot);
    const isUntyped = mayBe(request.shape, "any");
    const count =
      (isUntyped || variant.kind === "string" ? unnamedCount(hints) : undefined) ??
      Math.max(3, Math.min(this.hints.tokens.length + 2, 8));
    const distinct = (values: readonly Primitive[]): readonly Pick[] => domainOf(values).picks;
    switch (variant.kind) {
      case "literal":
        return [{ variant, value: variant.value }];
      case "string": {
        // Where a value may be missing, that is what a test of its truth is for.
        const empty = hasUse(hints, "truthy") && missing.length === 0 ? [""] : [];
        if (isCaptured)
          return [
            ...distinct([
              token < 0 && hasUse(hints, "key") ? "key" : letter(Math.max(token, 0)),
              ...constantsOf(hints, "string"),
              ...empty,
            ]),
          ];
        // `<` weighs a number against text as numbers, but text against text by its letters.
        const numeral = mayBe(request.shape, "number") && hasUse(hints, "related") ? ["0"] : [];
        const mayBeText =
          (!variant.numeric || hasUse(hints, "case")) &&
          request.shape.variants.every((it) => kindOf(it) !== "number") &&
          !(numericText && slot.length <= 3);
        return [...distinct([...stringsFor(slot, this.hints, count, mayBeText, potential), ...empty, ...numeral])];
      }
      case "number":
      case "bigint": {
        const numbers = isCaptured
          ? capturedNumbers(hints, token)
          : role?.endsWith("index")
            ? indices(hints, potential)
            : numbersFor(slot, hints, count, variant.kind === "number" && variant.isSmallInteger);
        // null counts as 0 in arithmetic, and division is where NaN comes from.
        const isFalsy = hasUse(hints, "truthy") && (!isUntyped || missing.length === 0);
        if (!isCaptured && (isFalsy || missing.includes(null) || (potential && hasUse(hints, "parsed"))))
          numbers.push(0);
        if (variant.kind === "bigint") return [...distinct(numbers.filter(Number.isInteger).map(BigInt))];
        if (!isCaptured && hasUse(hints, "nan")) numbers.push(NaN);
        if (!isCaptured && hasUse(hints, "infinite")) numbers.push(Infinity);
        return [...distinct(numbers)];
      }
      case "date": {
        const times = isCaptured
          ? timesFor([]).slice(1, 2)
          : [...timesFor(hints), ...(hasUse(hints, "nan") ? [NaN] : [])];
        return [...new Set(times)].map((value) => ({ variant, value }));
      }
      default:
        return [{ variant, value: undefined }];
    }
  }
}

/** A string or untyped value that is only tested against constants is an enum: the named members, and an "else" if one is named. */
function unnamedCount(hints: readonly Hint[]): number | undefined {
  const named = new Set(valuesOf(hints, "sample"));
  const isEnum =
    hints.every((hint) => hint.type === "sample" || hint.type === "kind" || hint.value === "equated") &&
    hasMatch(hints);
  return isEnum ? Number(named.size === 1) : undefined;
}

const hasMatch = (hints: readonly Hint[]): boolean => hints.some((hint) => hint.type === "sample" && hint.isMatch);

/** In `string | false`, the `false` stands for "none", and counts only where the code tests for it. */
function withoutSentinel(variants: readonly Variant[], hints: readonly Hint[]): readonly Variant[] {
  const flags = variants.filter((variant) => kindOf(variant) === "boolean");
  const isTested = hasUse(hints, "truthy", "typeof") || valuesOf(hints, "sample").includes(false);
  return flags.length === 1 && variants.length > 1 && !isTested
    ? variants.filter((variant) => variant !== flags[0])
    : variants;
}

/** As opposed to the `undefined` of a failed lookup. */
const declaresOwnMissing = (shape: Shape): boolean =>
  shape.variants.some((it) => it.kind === "literal" && it.value === null);

function constantsOf(hints: readonly Hint[], type: "string" | "number"): Primitive[] {
  return hints.flatMap((hint) => (hint.type === "sample" && typeof hint.value === type ? [hint.value] : []));
}

function capturedNumbers(hints: readonly Hint[], token: number): number[] {
  if (token >= 0) return [token + 1];
  const bounds = hints.flatMap((hint) => (hint.type === "bound" ? [hint.value - 1, hint.value + 1] : []));
  const tested = [...constantsOf(hints, "number").map(Number), ...bounds, ...(hasUse(hints, "truthy") ? [0] : [])];
  return hasUse(hints, "factor")
    ? [1, -1, ...tested.filter(Boolean)]
    : [1, ...(hasUse(hints, "related") ? [2] : []), ...tested];
}

function indices(hints: readonly Hint[], potential: boolean): number[] {
  const expectsAbsence = hints.some((hint) => hint.type === "bound" || (hint.type === "sample" && hint.value === -1));
  return [0, 1, 2, ...(expectsAbsence || potential ? [-1] : [])];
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
