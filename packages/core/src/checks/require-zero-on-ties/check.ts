// Finds a comparator that is wrong only for items that tie.
import { NO_TIES, TWO_WAY } from "../../edits/causes/broken-laws.ts";
import { constantResults } from "../../ir/walk.ts";
import { onTies, tieConsequenceIn } from "../../report/wording.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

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
