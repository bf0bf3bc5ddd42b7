// Which repairs to try for each message, and in what order.
import type { Fault } from "../../report/fault.ts";
import { branchesIn } from "../parts/branches.ts";
import type { Generator } from "../scene.ts";
import { booleanResults } from "./results/booleans.ts";
import { clockReads } from "../../checks/no-impure-comparator/clock-repairs.ts";
import { absoluteDifferences, lossyConversions, lostPrecision } from "./results/lossy-differences.ts";
import { guardedPairs, keysChosenByOneSide } from "./keys/guarded-pairs.ts";
import { keyAsComparator, mismatchedSides } from "./keys/mismatched-sides.ts";
import {
  equalInfinities,
  missingValues,
  mixedTypes,
  notNumbers,
  optionalFlags,
  unorderedNaN,
} from "./keys/unordered-values.ts";
import { oneSidedFlags, pinnedItems } from "./keys/pins.ts";
import { booleanProtocols, comparatorAsKey, doubledDirection } from "./uses/protocols.ts";
import { keysThemselves } from "../../checks/consistent-with-equals/repairs.ts";
import { bigintResults, forgottenReturns, inexactResults, openPaths } from "./results/result-types.ts";
import { commonPrefixes, keysTestedTogether, tolerances } from "./keys/partial-orders.ts";
import {
  addedKeys,
  misjoinedKeys,
  repeatedTests,
  unbracketedDefaults,
  unbracketedSums,
  wrongTokens,
} from "./keys/typos.ts";
import { ladderAsSubtraction, subtractionAsLadder } from "./results/styles.ts";
import { localeOptions, subtractedText } from "./keys/text-keys.ts";
import { fromInequality, inequalities, inequations, missingMirrors } from "./results/three-way.ts";
import { hashTiebreaks, identityOnly, lessThanTiebreaks, omittedFields } from "./keys/tiebreaks.ts";
import { dateIdentities, idleCases, looseInequalities, mutualTests, tieConstants } from "./results/ties.ts";
import { optionalText } from "./keys/optional-text.ts";
import { shuffles } from "../../checks/no-impure-comparator/shuffle-repairs.ts";
import { merged } from "../source/text-edits.ts";

/** A comparator with another fault often never returns 0 either, and neither repair passes alone. */
const withTies =
  (generate: Generator): Generator =>
  (scene) => {
    const ties = branchesIn(scene).flatMap((branch) => fromInequality(scene, branch, false) ?? []);
    if (ties.length === 0) return [];
    return generate(scene).map((candidate) => ({
      ...candidate,
      description: `${candidate.description}, and return 0 for equal keys`,
      spellings: candidate.spellings.map((edits) => edits && merged([edits, ties])),
      isWitnessed: false,
    }));
  };

/** A slip of one token is mended before any guard is added. */
const TYPOS = [repeatedTests, wrongTokens];
const TWO_WAY = [inequalities, booleanResults, oneSidedFlags, pinnedItems, inequations, missingMirrors];
const NOT_A_NUMBER = [
  subtractedText,
  optionalFlags,
  unbracketedDefaults,
  equalInfinities,
  missingValues,
  guardedPairs,
  notNumbers,
];
const BROKEN_LAW = [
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
  unorderedNaN,
  mixedTypes,
  keysChosenByOneSide,
  keyAsComparator,
  addedKeys,
  ...TYPOS,
  withTies(guardedPairs),
  withTies(missingValues),
];

const GENERATORS: Partial<Record<Fault["messageId"], readonly Generator[]>> = {
  boolean: [booleanResults],
  bigint: [bigintResults],
  text: [keyAsComparator],
  noReturn: [forgottenReturns, openPaths],
  notExact: [inexactResults],
  threeWayForLessThan: [booleanProtocols],
  threeWayForEquality: [booleanProtocols],
  comparatorForKey: [comparatorAsKey],
  random: [shuffles],
  clock: [clockReads],
  hash: [hashTiebreaks],
  objectText: [hashTiebreaks],
  wraps: [lossyConversions, misjoinedKeys],
  rounded: [lossyConversions, misjoinedKeys],
  precision: [lostPrecision],
  nan: NOT_A_NUMBER,
  nanResult: NOT_A_NUMBER,
  oneSided: [...TYPOS, ...TWO_WAY, guardedPairs, keyAsComparator, withTies(oneSidedFlags)],
  constant: [idleCases],
  neverTaken: TWO_WAY,
  alwaysZero: [identityOnly],
  sameOperand: [mismatchedSides],
  strayOperand: [mismatchedSides],
  differentKeys: [optionalText, mismatchedSides, ...BROKEN_LAW],
  ignoredOperand: [oneSidedFlags, mismatchedSides, keyAsComparator, pinnedItems],
  localeOptions: [localeOptions],
  tiesNotZero: [dateIdentities, looseInequalities, lessThanTiebreaks, tieConstants, ...BROKEN_LAW, mutualTests],
  neverZero: TWO_WAY,
  brokenLaw: [dateIdentities, looseInequalities, ...TYPOS, ...BROKEN_LAW],
  throws: [optionalText, missingValues, mismatchedSides],
  negatedTwice: [doubledDirection],
  tiesUnequal: [omittedFields, keysThemselves, lessThanTiebreaks, identityOnly],
  splitsEqual: [identityOnly],
};

/** The causes that a fault may have, the likeliest first. */
export function generatorsFor({ rule, messageId }: Fault): readonly Generator[] {
  if (messageId === "always") return [rule === "no-unsafe-subtraction" ? subtractionAsLadder : ladderAsSubtraction];
  return GENERATORS[messageId] ?? [];
}
