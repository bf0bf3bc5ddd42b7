import { expect, test } from "vitest";
import { tryRepairs } from "./trial.ts";

const CASES = 240;
const SEED = 5;

test("repairs of generated comparators compile, are lawful when run, leave nothing to report, and as autofixes harm no untyped data", () => {
  const { reported, failures } = tryRepairs(CASES, SEED);
  expect(failures).toEqual([]);

  // With few repairs on offer, the check above would say little.
  const repaired = reported.filter(({ repairs }) => repairs.length > 0);
  const fixed = reported.filter(({ repairs }) => repairs.some(({ isFix }) => isFix));
  expect(reported.length).toBeGreaterThan(CASES / 2);
  expect(repaired.length / reported.length).toBeGreaterThan(0.65);
  expect(fixed.length / reported.length).toBeGreaterThan(0.05);
});
