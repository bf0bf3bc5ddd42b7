// Finds a key that says less, or more, than was meant: one character of a text, 0 as missing, a flag with three values.
import type { Evidence, Policy } from "../../evidence/evidence.ts";
import { isSingleLetter, mayBeZero } from "../../evidence/values/names.ts";
import type { Host } from "../../host.ts";
import { characterIn } from "../../ir/keys.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { argOf, isConst, isOneSided, partsOfCond, type Term } from "../../ir/term.ts";
import { hasPart, reachable, slotsDenoted, slotsUsed, withoutAssumptions } from "../../ir/walk.ts";
import { keyName, shown } from "../../report/names.ts";
import type { KeyInUse } from "./display-keys.ts";
import type { OwnFault } from "./rule.ts";

/** The values that a key chooses between, as with a default for missing ones. */
const choicesIn = (key: Term): Term[] =>
  reachable(key, ({ op, args }) => (op === "cond" ? args.slice(1) : op === "assume" ? args : [])).filter(isOneSided);

function firstCharacterOf(key: Term): Term | undefined {
  if (/^text\.to\w+Case$/.test(key.name)) return firstCharacterOf(argOf(key, 0));
  const [text, place] = key.args;
  const read = text && /^text\.(charCodeAt|codePointAt)$/.test(key.name) ? { text, place } : characterIn(key);
  return read && (!read.place || isConst(read.place, 0)) ? read.text : undefined;
}

/** `keys` are all those of one order. Any other key, or any other look at the text, may be there to finish the job. */
export function firstCharacterIn(policy: Policy, keys: readonly KeyInUse[]): OwnFault | undefined {
  const last = keys.at(-1);
  const [choice] = last ? choicesIn(last.key).filter(firstCharacterOf) : [];
  const text = choice && firstCharacterOf(choice);
  if (!last || !text || text.shape.variants.every(({ kind }) => kind === "literal")) return undefined;
  const slots = slotsUsed(text);
  const readsMore = ({ key }: KeyInUse): boolean =>
    key.key !== last.key.key && [...slotsUsed(key)].some((slot) => slots.has(slot));
  const mayGoOn = last.weighing && reachable(last.weighing.root).some(({ op }) => op === "order" || op === "abort");
  if (mayGoOn || keys.some(readsMore) || isSingleLetter(policy, text)) return undefined;
  return { messageId: "firstCharacter", data: { text: keyName(text) }, at: last.at };
}

/** `row.position || Infinity` */
export function zeroAsMissingIn({ policy, made }: Evidence, { key, at }: KeyInUse): OwnFault | undefined {
  if (key.op !== "cond") return undefined;
  const [test, yes, { value: fallback }] = partsOfCond(key);
  const slots = slotsDenoted(test);
  const isNumber = slots.length > 0 && (isOnly(test.shape, "number") || mayBe(test.shape, "any"));
  if (test.key !== yes.key || !isNumber || typeof fallback !== "number" || fallback <= 1) return undefined;
  if (!mayBeZero(policy, test) || slots.every((slot) => made(slot).isTruthy)) return undefined;
  return { messageId: "zeroAsMissing", data: { key: keyName(test) }, at: key.at.isModel ? at : key.at };
}

/** `row.due && row.due < now` is true, false or missing. */
export function thirdValueIn({ ts }: Host, { key: written, weighing }: KeyInUse): OwnFault | undefined {
  const key = withoutAssumptions(written);
  const { node } = key.at;
  if (key.op !== "cond" || !ts.isBinaryExpression(node) || weighing?.comparison.name === "-") return undefined;
  const [test, yes, no] = partsOfCond(key);
  if (test.key !== no.key || !isOnly(yes.shape, "boolean") || isOnly(test.shape, "boolean")) return undefined;
  // With no type, the left side may be a flag itself, unless the right side goes on to read it.
  const mayBeMissing = mayBe(test.shape, "any") ? hasPart(yes, test) : mayBe(test.shape, "missing");
  const data = { key: shown(node), missing: keyName(test) };
  return mayBeMissing ? { messageId: "thirdValue", data, at: key.at } : undefined;
}
