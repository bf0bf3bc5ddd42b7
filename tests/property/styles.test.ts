import { beforeAll, describe, expect, it } from "vitest";
import { failuresOf, figuresByStyle, figuresOf, mostTolerated } from "../../scripts/property/figures.ts";
import { generateCases, styledCase } from "../../scripts/property/generate.ts";
import { FAILURE_KINDS, judgeCases, type Outcome } from "../../scripts/property/judge.ts";
import { STYLES } from "../../scripts/property/orders/styles.ts";

describe("400 generated comparators that use libraries and tests of text, against what they do when run", () => {
  let outcomes: Outcome[];
  beforeAll(() => {
    outcomes = judgeCases(generateCases(400, 1, styledCase));
  });

  it("has lawful ones, and reported ones, in every style", () => {
    const covered = [...figuresByStyle(outcomes)].filter(([, { lawful, found }]) => lawful > 0 && found > 0);
    expect(new Set(covered.map(([style]) => style))).toEqual(new Set(STYLES.map(({ name }) => name)));
  });

  it.each(FAILURE_KINDS)("is within its limit on: %s", (kind) => {
    const failures = failuresOf(outcomes, kind);
    expect(failures.length, failures.join("\n")).toBeLessThanOrEqual(mostTolerated(kind, figuresOf(outcomes)));
  });
});
