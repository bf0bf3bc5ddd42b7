// Finds a key that says less, or more, than was meant: part of a text or date, 0 as missing, a flag with three values.
import { changesCase, characterIn, shareInputs } from "../../ir/keys.ts";
import { isOfLiterals, isOnly, mayBe } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, fallbackOf, guardedOf, isConst, isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { hasPart, reachable, withoutAssumptions } from "../../ir/walk.ts";
import { firstOf } from "../../memo.ts";
import { keyName, shown } from "../../report/names.ts";
import { mayBeZero } from "./names.ts";
import type { Detector } from "./rule.ts";

/** The values that a key chooses between, as with a default for missing ones. */
const choicesIn = (key: Term): Term[] =>
  reachable(key, ({ op, args }) => (op === "cond" ? args.slice(1) : op === "assume" ? args : [])).filter(isOneSided);

function firstCharacterOf(key: Term): Term | undefined {
  if (changesCase(key)) return firstCharacterOf(argOf(key, 0));
  const [text, place] = key.args;
  const read = text && /^text\.(charCodeAt|codePointAt)$/.test(key.name) ? { text, place } : characterIn(key);
  return read && (!read.place || isConst(read.place, 0)) ? read.text : undefined;
}

/** Any other key, or any other look at the text, may be there to finish the job. */
export const firstCharacterIn: Detector = (use, { keys, sign }) => {
  const text = use === keys.at(-1) ? firstOf(choicesIn(use.key), firstCharacterOf) : undefined;
  if (!text || isOfLiterals(text.shape)) return undefined;
  const readsMore = keys.some((other) => other !== use && shareInputs(other.key, text));
  const mayGoOn = sign && reachable(sign).some(({ op }) => op === "order" || op === "abort");
  const mayBeLetter = withoutAssumptions(text).op === "item" && use.lowered.evidence.policy.holds("single-letters");
  if (readsMore || mayGoOn || mayBeLetter) return undefined;
  return { messageId: "firstCharacter", data: { text: keyName(text) } };
};

function partRead(key: Term): string | undefined {
  return key.op === "builtin" ? /^date\.get(?:UTC)?(\w+)$/.exec(key.name)?.[1] : undefined;
}

/** Each pattern is for the parts of one date in their order, with the part in question in brackets. */
const WRONG_PARTS: readonly [parts: RegExp, cause: string, later: string, earlier: string][] = [
  [/^<Milliseconds>$/, "Only the milliseconds of $ are compared", "10:00:01.100", "10:00:00.900"],
  [/^<Seconds>$/, "Only the seconds of $ are compared", "10:01:05", "10:00:30"],
  [
    /^(?!.*Date).*Month.*<Day>/,
    "After the month comes the weekday of $, not its day",
    "Monday the 6th",
    "Friday the 3rd",
  ],
  [/^<Date>.*Month/, "The day of $ is compared before its month", "1 February", "31 January"],
  [/^<Month>.*FullYear/, "The month of $ is compared before its year", "January 2025", "May 2024"],
];

export const datePartIn: Detector = (use, { keys }) => {
  const { key, comparison: term } = use;
  const part = partRead(key);
  if (part === undefined) return undefined;
  const date = withoutAssumptions(argOf(key, 0));
  const parts = keys
    .filter((other) => other === use || shareInputs(other.key, date))
    .map((other) => (other === use ? `<${part}>` : partRead(other.key)));
  const wrong = WRONG_PARTS.find(([pattern]) => pattern.test(parts.join()));
  if (!wrong) return undefined;
  const [, cause, later, earlier] = wrong;
  const data = { cause: cause.replace("$", () => keyName(date)), later, earlier };
  return { messageId: "datePart", data, term, ...(parts.length === 1 && { stands: { key, value: date } }) };
};

/** `row.position || Infinity` */
export const zeroAsMissingIn: Detector = ({ key, lowered }) => {
  const fallback = fallbackOf(key)?.value;
  if (typeof fallback !== "number" || fallback <= 1) return undefined;
  const { policy, made } = lowered.evidence;
  const test = argOf(key, 0);
  const slots = slotsDenoted(test);
  const isNumber = slots.length > 0 && (isOnly(test.shape, "number") || mayBe(test.shape, "any"));
  if (!isNumber || !mayBeZero(policy, test) || slots.every((slot) => made(slot).isTruthy)) return undefined;
  return { messageId: "zeroAsMissing", data: { key: keyName(test) }, ...(!key.at.isModel && { at: key.at }) };
};

/** `row.due && row.due < now` is true, false or missing. */
export const thirdValueIn: Detector = (use, { host: { ts } }) => {
  const key = withoutAssumptions(use.key);
  const { node } = key.at;
  const yes = guardedOf(key);
  if (!yes || !ts.isBinaryExpression(node) || use.by === "difference") return undefined;
  const test = argOf(key, 0);
  // A test that reads no item gives them all the third value, or none.
  if (!isOnly(yes.shape, "boolean") || isOnly(test.shape, "boolean") || test.sides === NEITHER) return undefined;
  // With no type, the left side may be a flag itself, unless the right side goes on to read it.
  const mayBeMissing = mayBe(test.shape, "any") ? hasPart(yes, test) : mayBe(test.shape, "missing");
  const data = { key: shown(node), missing: keyName(test) };
  return mayBeMissing ? { messageId: "thirdValue", data, at: key.at } : undefined;
};
