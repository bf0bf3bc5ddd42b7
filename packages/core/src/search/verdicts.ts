// The verdicts for a comparator in which no fault was found.
import type { Verdict } from "../results.ts";
import type { Coverage } from "./explore/explore.ts";

/** No fault was found. */
export type Clean =
  { readonly verdict: "proved" | "bounded" } | { readonly verdict: "unknown"; readonly reason: string };

export const PROVED: Clean = { verdict: "proved" };
export const BOUNDED: Clean = { verdict: "bounded" };
export const PAST_BOUND = "past the limit on loop rounds, recursion or value size";
export const NOTHING_GETS_THROUGH = "no value tried gets through the comparator";

export function verdictFrom(coverage: Coverage, samplesSuffice: boolean): Clean {
  if (coverage.unknown !== undefined) return { verdict: "unknown", reason: coverage.unknown };
  if (!coverage.isExhaustive && !samplesSuffice)
    return { verdict: "unknown", reason: "past the limit on combinations of values" };
  return coverage.isExhaustive && coverage.isComplete && !coverage.wasCut ? PROVED : BOUNDED;
}

/** For searches in which no pair got a result. */
export const withoutResults = (wasCut: boolean | undefined): Clean => ({
  verdict: "unknown",
  reason: wasCut ? PAST_BOUND : NOTHING_GETS_THROUGH,
});

export const weaker = (one: Clean, other: Clean): Clean =>
  one.verdict === "unknown" || other.verdict === "proved" ? one : other;

export const isLawful = (verdict: Verdict): boolean => verdict === "proved" || verdict === "bounded";
