// Whether a comparator's result can lie between 0 and 1.
import { isOnly } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { wordsOf } from "../../syntax/words.ts";
import { isCountName, isIdName } from "../../evidence/values/field-names.ts";

const WHOLE_WORDS = new Set(
  [
    "major minor patch build version revision rank order ordinal priority position pos offset sequence seq number num no",
    "size code cents pennies age hour hours minute minutes days months years ms millis nanos ticks time timestamp at",
    "start end character char page quantity qty",
  ].flatMap((words) => words.split(" ")),
);

const isWholeName = (name: string): boolean =>
  isCountName(name) || isIdName(name) || WHOLE_WORDS.has(wordsOf(name).at(-1) ?? "");

/** The parts whose fraction would show in this term's value. */
function sourcesOf({ op, name, args }: Term): readonly Term[] {
  if (op === "cond") return args.slice(1);
  return op === "negate" || op === "assume" || (op === "binary" && ["+", "-", "*"].includes(name)) ? args : [];
}

/** A stored `number` may be a fraction, unless its name says that it counts something. */
function isFractional({ op, name, value, shape }: Term): boolean {
  if (op === "const") return typeof value === "number" && Number.isFinite(value) && !Number.isInteger(value);
  if (op === "binary") return name === "/" && !isOnly(shape, "bigint");
  const isStored = op === "item" || op === "get";
  return isStored && shape.variants.some((it) => it.kind === "number" && !it.isWhole) && !isWholeName(name);
}

export const mayBeFraction = (result: Term): boolean => reachable(result, sourcesOf).some(isFractional);
