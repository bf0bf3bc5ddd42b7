// Carries what is done with a value back to the inputs that it comes from.
import { SPREAD } from "../../ir/builtins.ts";
import { MONTH } from "../../ir/calendar.ts";
import { BITWISE, isBuiltin } from "../../ir/operators.ts";
import { isOnly, type Kind, mayBe, mayBeText, type Primitive } from "../../ir/shape.ts";
import { childSlot, DYNAMIC_STEP, ITEM_SLOT, overlap, type Slot, slotsDenoted } from "../../ir/slots.ts";
import { argOf, BOTH, guardedOf, isMissingConst, NEITHER, sidelessKey, type Term } from "../../ir/term.ts";
import { branchLeaves } from "../../ir/walk.ts";
import { append, getOrAdd } from "../../memo.ts";

/** Something that the code does with a value, which says what is worth trying for it. */
export type Hint =
  /** It is likely to hold this constant; `isMatch`: it is tested for being equal to it; `isNear`: to the next one. */
  | { readonly type: "sample"; readonly value: Primitive; readonly isMatch?: boolean; readonly isNear?: boolean }
  /** It is compared with this threshold; `below`: the code expects smaller values too. */
  | { readonly type: "bound"; readonly value: number; readonly below: boolean }
  /** Differences of about this size matter; `stated`: the code names a tolerance; `isWide`: larger ones matter too. */
  | { readonly type: "gap"; readonly value: number; readonly stated?: boolean; readonly isWide?: boolean }
  /** It is compared with this time. */
  | { readonly type: "time"; readonly value: number }
  | { readonly type: "kind"; readonly value: Kind }
  | { readonly type: "separator"; readonly value: string }
  /** The part at this position is read, after a split. */
  | { readonly type: "part"; readonly value: number }
  | { readonly type: "use"; readonly value: Usage };

export type Usage =
  | (typeof MISSING_TESTS)[number]
  | "nan"
  /** Its text is parsed, and the result tested for NaN. That is no reason to expect a stored NaN beside the text. */
  | "unparsable"
  /** A library makes an invalid date of it when it is missing, which is reason enough to test for one. */
  | "invalid-if-missing"
  | "infinite"
  | "negative"
  | "factor"
  | "subtracted"
  | "parsed"
  | "converted"
  | "parsed-date"
  /** Parsed as a time that must name its zone, or must not. */
  | "zoned-time"
  | "local-time"
  /** A number that is compared with a time. */
  | "timestamp"
  | "version"
  /** Tested for being a version at all. */
  | "maybe-version"
  | "locale"
  | "collated-as-number"
  /** A part of it, after a split, is tested for truth. */
  | "empty-part"
  /** Tested for a fixed prefix, suffix or piece. */
  | "affixed"
  | "calendar"
  | "case"
  | "collated"
  | "related"
  | "sized"
  | "called"
  /** Passed to a comparator whose body cannot be read. */
  | "ranked"
  /** Looked up in a table that may not list it. */
  | "open"
  /** A key of a literal table of ranks, or what a look-up of a rank finds. */
  | "ranked-by-table"
  /** Tested for being the same in both operands. */
  | "equated"
  | "key"
  /** Tested for being equal to a captured value. */
  | "matched"
  /** That captured value is named like a member of an enum. */
  | "enumerated"
  | "nested"
  | "typeof";

export const NULL_TESTS = ["null", "undefined", "nullish"] as const;
/** `chained`: by `?.` or a default value. */
export const MISSING_TESTS = [...NULL_TESTS, "chained", "truthy"] as const;

const MAX_DELIVERIES = 10_000;
const PARSERS = /^(Number|parseInt|parseFloat|Date|Date\.\w+|BigInt)$/;
/** Their results are on a scale of their own, such as a position or a part of a date. */
const OWN_SCALE =
  /\.(indexOf|lastIndexOf|search|charCodeAt|codePointAt)$|^date\.get(?!Time)|^(collate|typeof|version\.key)$/;
const READS_ALL = /^(Math\.|seq\.concat$|date\.monthsSince$)/;

export const sample = (value: Primitive): Hint => ({ type: "sample", value });

/** A constant that the value is tested for being equal to. */
export const isMatch = (hint: Hint): boolean => hint.type === "sample" && hint.isMatch === true;

export const isNearSample = (hint: Hint): boolean => hint.type === "sample" && hint.isNear === true;

/** `=== -1`, `> -1` or `< 0`, as on the result of `indexOf`. */
export const singlesOutMinusOne = (hint: Hint): boolean =>
  hint.value === -1 || (hint.type === "bound" && hint.value === 0 && hint.below);

export const isParse = (term: Term): boolean =>
  isBuiltin(term, PARSERS) && term.args.some((arg) => mayBeText(arg.shape));

/** Hints, carried down from where a value is used to the inputs that it comes from. */
export class Hints {
  /** Captured values that an item is tested against; each gets a value of its own. */
  readonly tokens: Slot[] = [];
  /** The code compares lengths, so it expects a loop to run off the end of the shorter list. */
  expectsUnevenLengths = false;
  /** The code has a loop whose length depends on the data. */
  hasLoop = false;
  /** The values that `typeof` is applied to, by their keys, so `a.x` is not `b.x`. */
  readonly testedForType = new Set<number>();
  /** Kept apart from the other hints, since it has no bearing on which values to try. */
  readonly rankedByTable = new Set<Slot>();
  /** Look-ups in a captured table, made after a test of whether both items have the same key. */
  lookUpsByEquatedKey: readonly Term[] = [];
  readonly #bySlot = new Map<Slot, Hint[]>();
  readonly #delivered = new Map<number, Set<string>>();
  #deliveries = 0;
  readonly #missingTested = new Set<number>();

  of(slot: Slot): readonly Hint[] {
    return this.#bySlot.get(slot) ?? [];
  }

  /** Moves the values to try far enough apart that no tolerance or rounding takes two of them for one. */
  widenGaps(): void {
    const widened = (hint: Hint): Hint =>
      hint.type === "gap" && !hint.isWide ? { type: "gap", value: Math.ceil(hint.value * 4), isWide: true } : hint;
    for (const [slot, hints] of this.#bySlot)
      this.#bySlot.set(slot, hints.filter((hint) => !isNearSample(hint)).map(widened));
  }

  /** Whether the comparator branches on some other field of a single item. */
  branchesBeside(slot: Slot): boolean {
    const isTest = (hint: Hint): boolean =>
      isMatch(hint) || hasUse([hint], ...MISSING_TESTS, "typeof", "matched", "equated");
    return [...this.#bySlot].some(
      ([other, hints]) => other.startsWith(ITEM_SLOT) && !overlap(other, slot) && hints.some(isTest),
    );
  }

  testsNaN(term: Term): boolean {
    return this.#delivered.get(sidelessKey(term))?.has("nan") ?? false;
  }

  testsMissing(term: Term): boolean {
    return this.#missingTested.has(sidelessKey(term));
  }

  /** Notes a hint for the inputs that a term denotes, or for this part of them, and carries it no further. */
  record(term: Term, hint: Hint, step?: string): void {
    const repeats = (known: Hint): boolean =>
      known.type === hint.type && known.value === hint.value && hint.type !== "bound";
    for (const whole of slotsDenoted(term)) {
      const slot = step === undefined ? whole : childSlot(whole, step);
      if (hint.type === "use" && hint.value === "ranked-by-table") this.rankedByTable.add(slot);
      else if (!this.of(slot).some(repeats)) append(this.#bySlot, slot, hint);
    }
  }

  give(term: Term, ...hints: readonly (Hint | Usage)[]): void {
    if (term.op === "const" || term.op === "abort") return;
    for (const hint of hints) this.#deliver(term, typeof hint === "string" ? { type: "use", value: hint } : hint);
  }

  #deliver(term: Term, hint: Hint): void {
    // Fewer values to try can hide a fault, but never invent one.
    if (hint.type !== "use" && hint.type !== "kind" && this.#deliveries > MAX_DELIVERIES) return;
    const id = idOf(hint);
    const delivered = getOrAdd(this.#delivered, sidelessKey(term), () => new Set<string>());
    if (delivered.has(id)) return;
    delivered.add(id);
    this.#deliveries++;
    const isMissingTest = hasUse([hint], ...MISSING_TESTS);
    const testsIndex = term.name === "seq.indexOf" && singlesOutMinusOne(hint);
    // A test of truth may be meant for 0, so it is no reason to run past the end of a list.
    if ((isMissingTest && hint.value !== "truthy") || testsIndex) this.#missingTested.add(sidelessKey(term));

    if (term.op === "cond") this.#giveBranches(term, hint, isMissingTest);
    else if (term.op === "assume") this.give(argOf(term, 0), hint);
    else if (slotsDenoted(term).length > 0) this.#giveInput(term, hint, isMissingTest);
    else if (!isMissingTest) this.#passDown(term, hint);
    else if (hint.value === "truthy" && term.sides !== BOTH) this.#passTruthTest(term, hint);
  }

  #giveBranches(term: Term, hint: Hint, isMissingTest: boolean): void {
    // `x && x.name` gives `x` only when that is falsy, so what is done with the name says nothing of `x`.
    const isGuard = guardedOf(term) && !isMissingTest && hint.value !== "nan";
    const branches = term.args.slice(1, isGuard ? 2 : 3);
    // A test on `done ? null : cost` is about the `null`, and says nothing of `cost`. One on `a?.job?.cost` does.
    const { chained, isQuiet } = argOf(term, 0).detail;
    const hasGap = !(chained && isQuiet) && branches.some(isMissingConst);
    if (isMissingTest && hasGap) return;
    if (hint.value === "nan" && branches.some(isInvalidDate)) this.give(term, "invalid-if-missing");
    // Nor does a test on the end of a path of unknown length say anything of where the path starts.
    const slots = isMissingTest ? slotsDenoted(term) : [];
    const isStart = (branch: Term): boolean =>
      branch.op === "item" && slots.some((slot) => slot.startsWith(childSlot(ITEM_SLOT, DYNAMIC_STEP)));
    for (const branch of branches) if (!isStart(branch)) this.give(branch, hint);
  }

  #giveInput(term: Term, hint: Hint, isMissingTest: boolean): void {
    this.record(term, hint);
    const holder = term.op === "get" ? argOf(term, 0) : undefined;
    if (holder && isOnly(holder.shape, "string") && term.name !== "length" && !isMissingTest) this.give(holder, hint);
  }

  #passTruthTest(term: Term, hint: Hint): void {
    const isParsed = isParse(term) || (term.name === "date.getTime" && term.args.every(isParse));
    if (isParsed || (term.op === "binary" && term.name === "/")) this.give(term, "nan");
    else if (/^text\.(to|trim)/.test(term.name) || term.name === "length") this.give(argOf(term, 0), sample(""));
    else if (term.op === "negate") this.give(argOf(term, 0), hint);
    else if (term.op === "get" && argOf(term, 0).name === "text.split") this.give(argOf(term, 0), "empty-part");
  }

  #passDown(term: Term, hint: Hint): void {
    const { op, name, args } = term;
    const [first, second] = args;
    if (!first) return;
    const pass = (parts: readonly Term[], hints: readonly (Hint | Usage)[]): void => {
      for (const part of parts) this.give(part, ...hints);
    };
    const isShare = op === "binary" && name === "/" && first.sides === BOTH && second?.sides !== NEITHER;
    if (isShare && hint.type === "bound") pass(args.slice(1), samplesWithin(hint.value));
    else if (op === "binary") pass(args, throughOperator(term, hint));
    else if (op === "builtin") pass(READS_ALL.test(name) ? args : [first], throughBuiltin(term, hint));
    else if (op === "negate") this.give(first, scaled(hint, -1));
    else if (op === "get" && name !== "length") this.give(first, hint);
    else if (op === "list") pass(args, [hint]);
    else if (op === "select") pass(selectable(term), [hint]);
  }
}

/** The values of a `select`, without its tests. */
const selectable = ({ args }: Term): Term[] => args.filter((_, index) => index > 0 && index % 2 === 0);

/** What a hint about a built-in's result says of its arguments. */
function throughBuiltin(term: Term, hint: Hint): readonly (Hint | Usage)[] {
  const { name } = term;
  if (name === "date.monthsSince") return asGaps(hint).map((it) => scaled(it, MONTH));
  if (OWN_SCALE.test(name) || name === SPREAD || isOnly(term.shape, "boolean")) return [];
  const { shape } = argOf(term, 0);
  if (hint.value === "nan") {
    // Text that is printed from a date may fail to parse, however valid the date is.
    if (name.startsWith("date.to")) return [];
    if (isParse(term) && mayBe(shape, "string") && mayBe(shape, "number")) return ["unparsable"];
  }
  const converts = PARSERS.test(name) || /^(String$|date\.|number\.)/.test(name);
  if (converts && (hint.type === "kind" || hint.value === "subtracted")) return [];
  return hasUse([hint], "subtracted") && !/^(Math\.|text\.(to|trim))/.test(name) ? ["parsed"] : [hint];
}

/** The same for the two sides of an operator. */
function throughOperator({ name, sides, args, shape }: Term, hint: Hint): readonly Hint[] {
  if (isOnly(shape, "boolean") || BITWISE.has(name) || name === "%") return [];
  if (name === "/" && hint.value === "nan") return [sample(0)];
  if (name === "-" && sides === BOTH && args.every((side) => side.sides !== NEITHER)) {
    // `Infinity - Infinity` is reason enough to test a difference for NaN.
    return hint.value === "nan" && args.slice(0, 1).flatMap(branchLeaves).some(isInfinite) ? [] : asGaps(hint);
  }
  const constant = args.findLast((side) => side.op === "const")?.value;
  if (typeof constant !== "number" || constant === 0 || !Number.isFinite(constant)) return [hint];
  if (name === "*") return [scaled(hint, 1 / constant)];
  return [name === "/" && args[1]?.op === "const" ? scaled(hint, constant) : hint];
}

/** A value that a difference is compared with is a tolerance. */
const asGaps = (hint: Hint): Hint[] =>
  hint.type === "bound" || hint.type === "sample" ? gapsAround(hint.value) : [hint];

const isInvalidDate = (term: Term): boolean => isBuiltin(term, "Date") && Number.isNaN(term.args[0]?.value);

const isInfinite = ({ value }: Term): boolean => value === Infinity || value === -Infinity;

function idOf(hint: Hint): string {
  if (hint.type === "use" || hint.type === "kind") return hint.value;
  return `${hint.type} ${typeof hint.value} ${String(hint.value)} ${String("below" in hint && hint.below)}`;
}

function scaled(hint: Hint, factor: number): Hint {
  if (hint.type === "gap") return { ...hint, value: Math.abs(hint.value * factor) };
  const isNumeric = (hint.type === "bound" || hint.type === "sample") && typeof hint.value === "number";
  // A sign flip alone gives no reason to expect negative data.
  return isNumeric ? { ...hint, value: hint.value * Math.abs(factor) } : hint;
}

/** Steps that fall within a tolerance once, and outside it twice. */
export function gapsAround(tolerance: Primitive): Hint[] {
  const size = Math.abs(Number(tolerance));
  if (!(size > 0 && Number.isFinite(size))) return [];
  const gaps = size >= 2 && size < 4 ? [size - 1, size] : size === 1 ? [1, 0.75] : [size * 0.75];
  return gaps.map((value) => ({ type: "gap", value, stated: size < 1 }));
}

/** The same for a tolerance that is a share of the values. */
export function samplesWithin(share: number): Hint[] {
  const values = share > 0 && share < 1 ? [0, 70, 140].map((step) => Number((100 + step * share).toPrecision(12))) : [];
  return values.map((value) => ({ type: "sample", value, isNear: true }));
}

export function hasUse(hints: readonly Hint[], ...uses: Usage[]): boolean {
  for (const hint of hints) if (hint.type === "use" && uses.includes(hint.value)) return true;
  return false;
}

type ValueByType = { [Each in Hint as Each["type"]]: Each["value"] };

export function valuesOf<Type extends Hint["type"]>(hints: readonly Hint[], type: Type): ValueByType[Type][] {
  return hints.filter((hint) => hint.type === type).map((hint) => hint.value as ValueByType[Type]);
}
