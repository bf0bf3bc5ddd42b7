// Holds `checkComparator` against brute force on tables of signs, and against the generator's comparators.
import fc from "fast-check";
import { expect, test } from "vitest";
import { generateCases } from "../../../scripts/property/generate.ts";
import { faultOf } from "../../../scripts/property/laws.ts";
import { environmentsOf, poolOf } from "../../../scripts/property/pool.ts";
import { loadComparator } from "../../../scripts/property/run.ts";
import { checkComparator } from "../src/index.ts";
import { range } from "./support.ts";

/** A sound order with a few answers replaced: one way, as a mirrored pair, or the same both ways. */
const tables = (most) =>
  fc
    .tuple(
      fc.array(fc.nat(3), { minLength: 2, maxLength: most, size: "max" }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(-1, 0, 1), fc.constantFrom(0, -1, -1, -1, 1)), {
        maxLength: 6,
      }),
    )
    .map(([keys, changes]) => {
      const table = keys.map((a) => keys.map((b) => Math.sign(a - b)));
      for (const [row, column, sign, mirror] of changes) {
        const [i, j] = [row % keys.length, column % keys.length];
        table[i][j] = sign;
        if (mirror) table[j][i] = mirror * sign;
      }
      return table;
    });

const anyTable = fc.integer({ min: 2, max: 5 }).chain((length) => {
  const exactly = { minLength: length, maxLength: length };
  return fc.array(fc.array(fc.constantFrom(-1, 0, 1), exactly), exactly);
});

const pairsOf = (items) => items.flatMap((a) => items.filter((b) => b !== a).map((b) => [a, b]));

function isSound(sign, items) {
  return pairsOf(items).every(
    ([a, b]) =>
      sign(a, b) + sign(b, a) === 0 &&
      items.every(
        (c) =>
          c === a || c === b || sign(a, b) > 0 || sign(b, c) > 0 || sign(a, c) === Math.min(sign(a, b), sign(b, c)),
      ),
  );
}

/** What brute force makes of a table: the kind of problem, and the fewest items that show it. */
function expectedOf(sign, items) {
  if (isSound(sign, items)) return undefined;
  const lenient = (a, b) => (a === b || sign(a, b) === sign(b, a) ? 0 : sign(a, b));
  if (isSound(lenient, items)) return ["ties", 2];
  // A pair that acts as a tie towards every other item shows only a fault on ties.
  const isTie = (a, b) => items.every((c) => lenient(a, c) === lenient(b, c));
  const showsIt = ([a, b]) => !isSound(sign, [a, b]) && !isTie(a, b);
  return ["order", pairsOf(items).some(showsIt) ? 2 : 3];
}

test("it agrees with brute force, and its example is real and has no item to spare", () => {
  const seen = {};
  for (const table of fc.sample(fc.noBias(fc.oneof(tables(7), tables(7), anyTable)), { seed: 1, numRuns: 6000 })) {
    const sign = (a, b) => table[a][b] + 0;
    const items = range(table.length);
    const problem = checkComparator(sign, items);
    const outcome = problem && [problem.kind, problem.items.length];
    expect(outcome, JSON.stringify(table)).toEqual(expectedOf(sign, items));
    seen[outcome] = (seen[outcome] ?? 0) + 1;
    if (!problem) continue;
    expect(isSound(sign, problem.items)).toBe(false);
    for (const spare of problem.items) {
      const others = problem.items.filter((item) => item !== spare);
      expect(isSound(sign, others)).toBe(true);
    }
  }
  for (const outcome of ["undefined", "ties,2", "order,2", "order,3"]) expect(seen[outcome]).toBeGreaterThan(100);
});

test("past the limit, every example is real too", () => {
  let found = 0;
  for (const table of fc.sample(fc.noBias(tables(25)), { seed: 2, numRuns: 500 })) {
    const sign = (a, b) => table[a][b] + 0;
    const problem = checkComparator(sign, range(table.length), { limit: 0 });
    if (problem) found++;
    expect(isSound(sign, problem?.items ?? range(table.length)), JSON.stringify(table)).toBe(!problem);
  }
  expect(found).toBeGreaterThan(200);
});

// Set GENERATED_CASES for a longer run.
test("on the generator's pool, it finds every faulty comparator and no sound one", () => {
  const counts = { sound: 0, faulty: 0 };
  for (const subject of generateCases(Number(process.env.GENERATED_CASES ?? 60), 1)) {
    const load = loadComparator(subject.source);
    for (const environment of environmentsOf(subject)) {
      const pool = () => poolOf(subject).filter((item) => item !== undefined);
      const fault = faultOf(load(environment), pool());
      const compare = load(environment);
      const problem = checkComparator(compare, pool(), { limit: 500 });
      const label = `${subject.source}\n${fault}: ${problem?.message}`;
      counts[fault ? "faulty" : "sound"]++;
      if (fault) expect(problem, label).toBeDefined();
      // The generator takes NaN for a tie, as a sort does. It is a mistake all the same, and only a mutant may make it.
      else if (problem) expect([subject.mutation, compare(...problem.items)], label).toEqual([expect.any(String), NaN]);
      if (fault === "order") expect(problem.kind, label).not.toBe("ties");
    }
  }
  expect(Math.min(counts.sound, counts.faulty)).toBeGreaterThan(20);
});
