import type { Fault } from "../../explain/fault.ts";
import type { Generator } from "../scene.ts";
import { booleanResults } from "./booleans.ts";
import { absoluteDifferences, lossyConversions, lostPrecision } from "./conversions.ts";
import { inequalities, inequations, missingMirrors } from "./three-way.ts";

const BROKEN_LAW = [inequalities, booleanResults, missingMirrors, inequations, absoluteDifferences];

const GENERATORS: Partial<Record<Fault["messageId"], readonly Generator[]>> = {
  boolean: [booleanResults],
  wraps: [lossyConversions],
  rounded: [lossyConversions],
  precision: [lostPrecision],
  oneSided: BROKEN_LAW,
  neverTaken: BROKEN_LAW,
  neverZero: BROKEN_LAW,
  tiesNotZero: BROKEN_LAW,
  brokenLaw: BROKEN_LAW,
};

/** The causes that a fault may have, the likeliest first. */
export const generatorsFor = ({ messageId }: Fault): readonly Generator[] => GENERATORS[messageId] ?? [];
