// Replaces computed keys with free inputs, to check only how a stage combines them.
import { BOOLEAN, isOnly, NUMBER, STRING } from "../../ir/shape.ts";
import { slotsDenoted, slotsUsed } from "../../ir/slots.ts";
import { BOTH, FIRST, HAS_UNKNOWN, isOneSided, sidelessKey, type Term } from "../../ir/term.ts";
import { reachable, rewrite } from "../../ir/walk.ts";
import type { Search } from "../search.ts";

const KEY_SHAPES = [
  ["boolean", BOOLEAN],
  ["number", NUMBER],
  ["string", STRING],
] as const;

/**
 * The stage with each key that is worked out from one operand replaced by a free input. Those take more combinations
 * than the real keys can, in far fewer items, so if this is lawful then so is the way the stage combines its keys.
 */
export function withFreeKeys({ terms, operands }: Search, stage: Term): Term {
  const keys = reachable(stage, (term) => (term.sides === BOTH ? term.args : [])).filter(isOneSided);
  const readAsTheyAre = new Set(keys.flatMap((key) => (key.op === "cond" ? [] : slotsDenoted(key))));
  return rewrite(terms, stage, (term) => {
    if (term.sides === BOTH) return undefined;
    const shape = KEY_SHAPES.find(([kind]) => isOnly(term.shape, kind))?.[1];
    const isComputed = isOneSided(term) && term.op !== "get" && term.op !== "item" && term.op !== "opaque";
    if (!shape || !isComputed || term.flags & HAS_UNKNOWN) return term;
    // This one takes no items beyond those that are needed anyway.
    const slots = [...slotsUsed(term, true)];
    if (slots.length > 0 && slots.every((slot) => readAsTheyAre.has(slot))) return term;
    const item = operands[term.sides === FIRST ? 0 : 1];
    return terms.make("opaque", `#key${String(sidelessKey(term))}:`, [item], shape, { role: "rank" });
  });
}
