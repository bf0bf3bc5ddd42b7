// The verdicts for a comparator in which no fault was found.
import type { Verdict } from "../results.ts";
import type { Coverage } from "./explore/explore.ts";

/** No fault was found. */
export type Clean =
  { readonly verdict: "proved" | "bounded" } | { readonly verdict: "unknown"; readonly reason: string };

export const PROVED: Clean = { verdict: "proved" };
export const BOUNDED: Clean = { verdict: "bounded" };
export const PAST_BOUND = "past the limit on loop rounds, recursion or value size";

export const undecided = (reason: string): Clean => ({ verdict: "unknown", reason });

export function verdictFrom(coverage: Coverage, samplesSuffice: boolean): Clean {
  const { unknown, isExhaustive, isComplete, hasResults, wasCut } = coverage;
  if (unknown !== undefined) return undecided(unknown);
  if (!isExhaustive && !(samplesSuffice && hasResults)) return undecided("past the limit on combinations of values");
  if (!hasResults) return undecided(wasCut ? PAST_BOUND : "no value tried gets through the comparator");
  return isExhaustive && isComplete && !wasCut ? PROVED : BOUNDED;
}

export const weaker = (one: Clean, other: Clean): Clean =>
  one.verdict === "unknown" || other.verdict === "proved" ? one : other;

export const isLawful = (verdict: Verdict): boolean => verdict === "proved" || verdict === "bounded";

export const worstOf = (all: readonly { readonly verdict: Verdict }[]): Verdict =>
  (["broken", "unknown", "bounded"] as const).find((worst) => all.some(({ verdict }) => verdict === worst)) ?? "proved";
