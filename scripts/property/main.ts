import { parseArgs } from "node:util";
import { wholeNumber } from "./arguments.ts";
import { failuresOf, figuresOf, mostTolerated } from "./figures.ts";
import { generateCases } from "./generate.ts";
import { FAILURE_KINDS, judgeCases, type Outcome } from "./judge.ts";

const USAGE = "Usage: npm run property -- [count] [seed] [--show <failures of each kind>]";
const CASES_PER_PROGRAM = 1000;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: "string" } } });
const count = wholeNumber(positionals[0], 20_000, USAGE);
const seed = wholeNumber(positionals[1], 1, USAGE);
const show = wholeNumber(values.show, 5, USAGE);

const outcomes: Outcome[] = [];
for (let batch = 0; outcomes.length < count; batch++) {
  const size = Math.min(CASES_PER_PROGRAM, count - outcomes.length);
  outcomes.push(...judgeCases(generateCases(size, seed * 1009 + batch)));
  console.error(`${outcomes.length} of ${count}`);
}

const figures = figuresOf(outcomes);
const counts: Record<string, number> = {};
for (const kind of FAILURE_KINDS) {
  const failures = failuresOf(outcomes, kind);
  counts[kind] = failures.length;
  if (failures.length > 0) console.log(`# ${kind}: ${failures.length}\n\n${failures.slice(0, show).join("\n")}`);
  if (failures.length > mostTolerated(kind, figures)) process.exitCode = 1;
}

const { lawful, faulty, found, witnesses } = figures;
const percent = Number(((100 * found) / faulty).toFixed(2));
console.table({ seed, lawful, faulty, found, "% found": percent, "witnesses replayed": witnesses, ...counts });
