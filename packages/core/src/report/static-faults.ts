// Faults that show in the code itself, with no need for example items.
import { referenceDatesIn } from "../evidence/comparator/time-hints.ts";
import type { Consumer } from "../consumers.ts";
import { isKeptPerItem } from "../evidence/comparator/model-doubts.ts";
import { isLanguageTag } from "../ir/locales.ts";
import { isOnly } from "../ir/shape.ts";
import {
  areMirrors,
  argOf,
  BOTH,
  HAS_VOLATILE,
  NEITHER,
  type Origin,
  type Reading,
  sidesOf,
  type Term,
} from "../ir/term.ts";
import { comparedPair, contains, isSubtraction, reachable, selfComparisons, withoutGuards } from "../ir/walk.ts";
import { isHashCodeName } from "../lower/calls/function-names.ts";
import type { Stage } from "../search/prove/stages.ts";
import { isGivenMismatch, outside } from "./blame.ts";
import type { Fault } from "./fault.ts";
import { liveParts } from "../checks/no-impure-comparator/live-parts.ts";

/** A key helper in another file is general code; the fault is in using it to sort. */
function inComparatorFile(origin: Origin): Origin {
  return outside(
    origin,
    (frame) => sidesOf(frame.inputs) !== BOTH && frame.callee.getSourceFile() !== frame.caller?.node.getSourceFile(),
  );
}

/** A clock or a random number that can differ from one call to the next. */
function freshVolatileIn(used: Term, notes: Reading["notes"]): Term | undefined {
  const cached = notes.flatMap((note) =>
    note.kind === "cache-write" || note.kind === "captured-write" ? [note.value] : [],
  );
  const steady = [...cached, ...referenceDatesIn(used)];
  return liveParts(used).find((term) => term.op === "volatile" && !steady.some((value) => contains(value, term)));
}

export function impurityIn({ result, notes }: Reading): Fault | undefined {
  const rule = "no-impure-comparator";
  const used = withoutGuards(result);
  const volatile = used.flags & HAS_VOLATILE ? freshVolatileIn(used, notes) : undefined;
  if (volatile)
    return {
      rule,
      messageId: volatile.name === "clock" ? "clock" : "random",
      data: {},
      at: inComparatorFile(volatile.at),
      term: volatile,
    };
  for (const note of notes) {
    const at = inComparatorFile(note.at);
    if (note.kind === "item-write") return { rule, messageId: "itemWrite", data: {}, at };
    if (note.kind === "pattern-state") return { rule, messageId: "patternState", data: {}, at };
    if (note.kind === "array-write") return { rule, messageId: "arrayWrite", data: {}, at };
    const accumulates =
      note.kind === "captured-write" &&
      note.value.op !== "cond" &&
      note.value.key !== note.old.key &&
      contains(note.value, note.old);
    if (accumulates && contains(used, note.old) && !isKeptPerItem(note.old, notes))
      return { rule, messageId: "counter", data: {}, at };
  }
  return undefined;
}

const isHash = (term: Term): boolean => term.detail.role === "hash";

function isObjectText(term: Term): boolean {
  if (term.op !== "builtin" || term.name !== "String") return false;
  const { variants } = argOf(term, 0).shape;
  return variants.length > 0 && variants.every((variant) => variant.kind === "object" && variant.isPlain());
}

export const usesHash = (result: Term): boolean => reachable(result).some((part) => isHash(part) || isObjectText(part));

/** A hash that is followed by real keys only speeds up the comparison, so only the last stage counts. */
export function hashTiebreakIn(stages: readonly Stage[], consumer: Consumer): Fault | undefined {
  const ordering = stages.filter((stage) => stage.term.sides !== NEITHER);
  const last = ordering.at(-1);
  for (const term of last ? reachable(last.term) : []) {
    const pair = comparedPair(term);
    const parts = pair && areMirrors(...pair) ? reachable(pair[0], (part) => (part.op === "get" ? [] : part.args)) : [];
    const source = parts.find((part) => isHash(part) || isObjectText(part));
    if (!source) continue;
    const isSeeded = reachable(source).some(
      (part) =>
        part.op === "outer" || (typeof part.value === "string" && part.value !== "" && source.args.includes(part)),
    );
    const isShuffle =
      ordering.length === 1 && consumer.kind === "sort" && isSeeded && !isHashCodeName(source.detail.label ?? "");
    if (isShuffle) return undefined;
    const effect = consumer.ties === "dropped" ? `${consumer.name} drops one of the two` : "the tie remains";
    const at = outside(term.at, (frame) => frame.inputs.some((input) => contains(input, source)));
    const messageId = isHash(source) ? "hash" : "objectText";
    return {
      rule: "no-hash-tiebreaker",
      messageId,
      data: { effect },
      at,
      term,
    };
  }
  return undefined;
}

/** `Number(a.big) - Number(b.big)`. */
export function precisionLossIn(result: Term): Fault | undefined {
  const isConverted = (side: Term): boolean =>
    side.name === "Number" && side.op === "builtin" && isOnly(argOf(side, 0).shape, "bigint");
  const term = reachable(result).find(
    (it) => isSubtraction(it) && areMirrors(argOf(it, 0), argOf(it, 1)) && it.args.every(isConverted),
  );
  return term && { rule: "no-unsafe-subtraction", messageId: "precision", data: {}, at: term.at, term };
}

export function sameOperandIn(result: Term): Fault | undefined {
  const term = selfComparisons(result).find(({ isDeliberate }) => !isDeliberate)?.term;
  return (
    term && {
      rule: "no-mismatched-operands",
      messageId: "sameOperand",
      data: {},
      at: outside(term.at, isGivenMismatch),
      term,
    }
  );
}

export function badLocaleIn({ notes }: Reading): Fault | undefined {
  const note = notes.find((it) => it.kind === "bad-locale");
  if (!note || notes.some(({ kind }) => kind === "catch")) return undefined;
  const meant = note.tag.replaceAll("_", "-");
  const advice = isLanguageTag(meant) ? `Write "${meant}".` : 'Pass a tag such as "en-US", or undefined.';
  return {
    rule: "valid-ordering",
    messageId: "badLocale",
    data: { tag: JSON.stringify(note.tag), advice },
    at: note.at,
  };
}

export function misplacedOptionsIn({ notes }: Reading): Fault | undefined {
  const note = notes.find((it) => it.kind === "locale-options");
  return note && { rule: "no-mismatched-operands", messageId: "localeOptions", data: {}, at: note.at };
}
