// Finds a comparator that is wrong only for items that tie.
import type { Consumer } from "../../consumers.ts";
import { NO_TIES, TWO_WAY } from "../../edits/causes/broken-laws.ts";
import { constantResults } from "../../ir/walk.ts";
import { onTies } from "../../report/wording.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

/** What a fault on ties alone does in a consumer that keeps ties. */
function tieConsequenceIn(consumer: Consumer): string {
  if (consumer.kind === "table") return "tied rows keep no fixed order, and never reach a further sort key";
  if (consumer.needsSelfTie && consumer.kind !== "unknown") return `${consumer.name} never sees two items as equal`;
  return consumer.kind === "heap" ? "ties come out in no fixed order" : "the order of ties depends on the engine";
}

export const check: Check<OwnFault> = {
  inViolation(given) {
    const found = onTies(given);
    const consequence = tieConsequenceIn(given.consumer);
    if (!found) return undefined;
    return {
      ...found,
      messageId: "tiesNotZero",
      data: { ...found.data, consequence },
      grounds: "tie",
    };
  },
  inSigns({ site: { consumer }, reading: { result } }) {
    if (!consumer.needsSelfTie || constantResults(result)?.includes(0) !== false) return undefined;
    const data = { consumer: consumer.name };
    return { messageId: "neverZero", data, at: result.at, term: result, grounds: "tie" };
  },
  generators: { tiesNotZero: NO_TIES, neverZero: TWO_WAY },
};
