// Tells everyday values from those that a comparator may never meet.
import { parseTime } from "../../ir/calendar.ts";
import { type Domain, isMissingPick, type Oddity, type Pick, pickOf } from "../../ir/scenes.ts";
import { isOfLiterals, kindOf, type Primitive, type Variant } from "../../ir/shape.ts";
import { isWithin, type Slot, slotsDenoted } from "../../ir/slots.ts";
import type { OpaqueRole, Term } from "../../ir/term.ts";
import { hasUse, type Hint, type Hints, isMatch, isNearSample, valuesOf } from "../comparator/hints.ts";
import type { Evidence, Policy } from "../evidence.ts";
import { nodeMaking } from "../made/made.ts";
import type { InputFacts } from "./possible-values.ts";

/** A gap is three quarters of the tolerance that it probes. */
const TOLERANCE_PER_GAP = 4 / 3;

const isNamed = (value: Primitive, hints: readonly Hint[]): boolean =>
  hints.some((hint) => hint.value === value && (hint.type === "bound" || isMatch(hint)));

function failsToParse(text: string, hints: readonly Hint[]): boolean {
  if (hasUse(hints, "maybe-version")) return !/^\d+\.\d+\.\d+/.test(text);
  if (!hasUse(hints, "nan", "unparsable")) return false;
  return hasUse(hints, "parsed-date") ? Number.isNaN(parseTime(text)) : /\p{L}/u.test(text);
}

function oddityOfEntry({ value, oddity }: Pick, role: OpaqueRole): Oddity | undefined {
  return role === "entry" ? (oddity ?? (value === 0 ? "zero" : undefined)) : value === -1 ? "unlisted" : undefined;
}

/** A value, marked with what is odd about it. Each member of a union of literals is an everyday value. */
export function marked(pick: Pick, declared: Variant, { slot, role, hints, all }: InputFacts): Pick {
  const isRanked = all.rankedByTable.has(slot);
  const { variant, value, isGuess } = pick;
  // If the code only asks whether a key is in a table, either answer is usual.
  if (role === "entry" || role === "index" || role === "found-index")
    return { variant, value, isGuess, oddity: isRanked ? oddityOfEntry(pick, role) : undefined };
  return declared.kind === "literal" ? pick : pickOf(variant, value, isGuess, oddityOf(value, hints, isRanked));
}

/** For a value of an open type, such as `number`. */
export function oddityOf(value: Primitive, hints: readonly Hint[], isRanked = false): Oddity | undefined {
  if (value === "") return "empty";
  if (Number.isNaN(value)) return "invalid";
  if (value === undefined || isNamed(value, hints)) return undefined;
  if (value === 0 || value === 0n) return "zero";
  if (value === Infinity || value === -Infinity) return "infinite";
  if (typeof value === "string" && failsToParse(value, hints)) return "unparsable";
  return isRanked ? "unlisted" : undefined;
}

function areNear(one: Pick, other: Pick, hints: readonly Hint[]): boolean {
  const isSample = ({ value }: Pick): boolean => hints.some((hint) => isNearSample(hint) && hint.value === value);
  const amountOf = ({ value }: Pick): number =>
    typeof value === "string" && hasUse(hints, "parsed-date") ? parseTime(value) : Number(value);
  const distance = Math.abs(amountOf(one) - amountOf(other));
  const isWithin = (hint: Hint): boolean =>
    hint.type === "gap" && !hint.isWide && distance <= Math.ceil(hint.value * 1e9) * 1e-9 * TOLERANCE_PER_GAP;
  return distance > 0 && ((isSample(one) && isSample(other)) || hints.some(isWithin));
}

/** Whether text is compared piece by piece, and these two have different numbers of pieces. */
function areUnevenTexts(one: Pick, other: Pick, hints: readonly Hint[], { hasLoop }: Hints): boolean {
  if (typeof one.value !== "string" || typeof other.value !== "string") return false;
  const [separator] = valuesOf(hints, "separator");
  const isPiecewise = hasUse(hints, "nested") || (hasLoop && (separator !== undefined || hasUse(hints, "sized")));
  return isPiecewise && one.value.split(separator ?? "").length !== other.value.split(separator ?? "").length;
}

export function oddityOfPair({ shape, hints, all }: InputFacts, one: Pick, other: Pick): Oddity | undefined {
  if (isOfLiterals(shape) || isMissingPick(one) || isMissingPick(other)) return undefined;
  if (kindOf(one.variant) !== kindOf(other.variant)) return "mixed";
  return areNear(one, other, hints) ? "near" : areUnevenTexts(one, other, hints, all) ? "uneven" : undefined;
}

/** The look-up that gives this input, if the comparator counts on its value telling keys apart. */
export const lookUpOfRank = ({ slot, all }: InputFacts): Term | undefined =>
  all.lookUpsByEquatedKey.find((lookUp) => slotsDenoted(lookUp).some((entry) => isWithin(slot, entry)));

export function makersOf(slot: Slot, hints: Hints, { made }: Evidence): Domain["makerOf"] {
  return (oddity, picks) => {
    // The items that have the value may be just those that a test on another field sends elsewhere.
    if (["unparsable", "unlisted", "near", "uneven"].includes(oddity) || hints.branchesBeside(slot)) return undefined;
    const makers = picks.map(({ variant, value }) =>
      oddity === "mixed"
        ? made(slot).origins.find(({ kind }) => kind === kindOf(variant))?.node
        : nodeMaking(made(slot), value),
    );
    return makers.includes(undefined) ? undefined : makers.at(-1);
  };
}

/** The most values of a domain that can be in one sort under the policy's restriction. */
export function restricted(domain: Domain, { restriction }: Policy): Domain {
  if (!restriction) return domain;
  const isAllowed = (oddity: Oddity | undefined, ...picks: Pick[]): boolean =>
    !oddity || (restriction === "made" && domain.makerOf?.(oddity, picks) !== undefined);
  const singly = domain.picks.filter((pick) => isAllowed(pick.oddity, pick));
  const around = (first: Pick): Pick[] =>
    singly.reduce(
      (kept, pick) =>
        pick !== first && kept.every((other) => isAllowed(domain.oddityOfPair?.(other, pick), other, pick))
          ? [...kept, pick]
          : kept,
      [first],
    );
  const picks = singly.map(around).reduce((most, some) => (some.length > most.length ? some : most), []);
  return picks.length > 0 ? { ...domain, picks, isComplete: false, isOneToOne: domain.lookUp !== undefined } : domain;
}
