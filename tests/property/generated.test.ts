import { beforeAll, describe, expect, it } from "vitest";
import { failuresOf, figuresOf, mostTolerated } from "../../scripts/property/figures.ts";
import { generateCases } from "../../scripts/property/generate.ts";
import { FAILURE_KINDS, judgeCases, type Outcome } from "../../scripts/property/judge.ts";

describe("600 generated comparators, against what they do when run", () => {
  let outcomes: Outcome[];
  beforeAll(() => {
    outcomes = judgeCases(generateCases(600, 1));
  });

  it("has plenty of both kinds, and of witnesses", () => {
    const { lawful, faulty, witnesses } = figuresOf(outcomes);
    expect(Math.min(lawful, faulty, witnesses)).toBeGreaterThan(200);
  });

  it.each(FAILURE_KINDS)("is within its limit on: %s", (kind) => {
    const failures = failuresOf(outcomes, kind);
    expect(failures.length, failures.join("\n")).toBeLessThanOrEqual(mostTolerated(kind, figuresOf(outcomes)));
  });
});
