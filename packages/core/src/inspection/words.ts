// The words for verdicts, grounds and keys that `--explain` and the playground share.
import type { InventoryEntry } from "../analysis/analyzer.ts";
import type { Grounds, Verdict } from "../results.ts";
import type { SortKey } from "./sort-keys.ts";

const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  proved: "This comparator gives one consistent order.",
  assumed: "No fault was found, provided that your data meets the conditions below.",
  bounded: "A search found no fault. It tried a few values of each kind, so it is no proof.",
  broken: "A fault was found.",
  unknown: "Nothing is reported, because the checker cannot tell",
};

export const GROUNDS_WORDS: Readonly<Record<Grounds, string>> = {
  ordinary: "The fault needs no unusual value.",
  made: "The fault needs an unusual value, and this code makes one.",
  admitted: "The fault needs an unusual value. A type or a test here allows it, but it may never occur.",
  tie: "The fault needs equal keys, and only their order suffers.",
  guessed: "The fault rests on a guess, so the recommended preset leaves it out.",
};

const DIRECTIONS = {
  value: { ascending: "lowest first", descending: "highest first" },
  text: { ascending: "A to Z", descending: "Z to A" },
  test: { ascending: "these go last", descending: "these go first" },
};

export function directionWords({ kind, direction }: SortKey): string {
  if (kind === "comparator") return "in that call's order";
  if (!direction) return "direction not worked out";
  return direction === "varies" ? "direction varies" : DIRECTIONS[kind][direction];
}

export const turnWords = ({ mayBeOutOfTurn }: SortKey, index: number): string =>
  mayBeOutOfTurn ? "maybe" : index === 0 ? "first" : "then";

export function verdictWords({ verdict, reason }: Pick<InventoryEntry, "verdict" | "reason">): string {
  const words = VERDICT_WORDS[verdict];
  if (verdict === "unknown") return `${words}: ${reason ?? "it gives no reason"}.`;
  return verdict === "assumed" && reason ? `${words} Only some values were tried, so it is no proof.` : words;
}

/** With the one on NaN and infinities, which even `proved` leaves aside. */
export function allConditions({ conditions = [], assumptions, verdict }: InventoryEntry): string[] {
  const hasNumbers = assumptions.includes("finite-numbers") && verdict !== "broken" && verdict !== "unknown";
  return [...conditions, ...(hasNumbers ? ["no number is NaN or infinite"] : [])];
}
