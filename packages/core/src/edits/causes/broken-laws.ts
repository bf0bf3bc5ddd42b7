// The repairs that several rules try for a broken law, the likeliest cause first.
import type { RepairGenerator } from "../scene.ts";
import { merged } from "../source/code.ts";
import {
  guardedPairs,
  keysChosenByOneSide,
  missingValues,
  mixedTypes,
  notNumbers,
  optionalFlags,
  optionalText,
} from "./keys/groups.ts";
import { lessThanTiebreaks } from "./keys/identity.ts";
import { keyAsComparator, mismatchedSides } from "./keys/mismatched-sides.ts";
import { commonPrefixes, keysTestedTogether } from "./keys/partial-orders.ts";
import { oneSidedFlags, pinnedItems } from "./keys/pins.ts";
import {
  addedKeys,
  dateIdentities,
  impossibleTests,
  misjoinedKeys,
  repeatedTests,
  unbracketedDefaults,
  unbracketedSums,
  wrongTokens,
} from "./keys/typos.ts";
import { absoluteDifferences, lossyConversions, tolerances } from "./results/lossy-differences.ts";
import {
  booleanResults,
  fromInequality,
  inequalities,
  inequations,
  looseInequalities,
  missingMirrors,
  mutualTests,
  tieConstants,
} from "./results/three-way.ts";

/** A comparator with another fault often never returns 0 either, and neither repair passes alone. */
export const withTies =
  (generate: RepairGenerator): RepairGenerator =>
  (scene) => {
    const ties = scene.branches.flatMap((branch) => fromInequality(scene, branch, false) ?? []);
    if (ties.length === 0) return [];
    return generate(scene).map((candidate) => ({
      ...candidate,
      description: `${candidate.description}, and return 0 for equal keys`,
      spellings: candidate.spellings.map((edits) => edits && merged([edits, ties])),
      isWitnessed: false,
    }));
  };

/** A slip of one token is mended before any guard is added. */
export const TYPOS = [impossibleTests, repeatedTests, wrongTokens];
export const TWO_WAY = [
  impossibleTests,
  inequalities,
  booleanResults,
  oneSidedFlags,
  pinnedItems,
  inequations,
  missingMirrors,
];
export const BROKEN_LAW = [
  optionalText,
  optionalFlags,
  keysTestedTogether,
  ...TWO_WAY,
  absoluteDifferences,
  unbracketedDefaults,
  unbracketedSums,
  misjoinedKeys,
  tolerances,
  commonPrefixes,
  guardedPairs,
  lossyConversions,
  mismatchedSides,
  missingValues,
  notNumbers,
  mixedTypes,
  keysChosenByOneSide,
  keyAsComparator,
  addedKeys,
  ...TYPOS,
  withTies(guardedPairs),
  withTies(missingValues),
];
export const NO_TIES = [dateIdentities, looseInequalities, lessThanTiebreaks, tieConstants, ...BROKEN_LAW, mutualTests];
