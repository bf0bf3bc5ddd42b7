import { parseArgs } from "node:util";
import { wholeNumber } from "./arguments.ts";
import { failuresOf, figuresByStyle, figuresOf, LEAST_FOUND_IN_STYLE, mostTolerated } from "./figures.ts";
import { generateCases, styledCase } from "./generate.ts";
import { FAILURE_KINDS, judgeCases, type Outcome } from "./judge.ts";

const USAGE = "Usage: npm run measure -- property [count] [seed] [--show <failures of each kind>] [--styled | --plain]";
const CASES_PER_PROGRAM = 1000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "string" }, styled: { type: "boolean" }, plain: { type: "boolean" } },
});
const count = wholeNumber(positionals[0], 20_000, USAGE);
const seed = wholeNumber(positionals[1], 1, USAGE);
const show = wholeNumber(values.show, 5, USAGE);

const outcomes: Outcome[] = [];
for (let batch = 0; outcomes.length < count; batch++) {
  const size = Math.min(CASES_PER_PROGRAM, count - outcomes.length);
  const plain = values.styled ? 0 : values.plain ? size : Math.ceil(size / 3);
  const cases = [
    ...generateCases(plain, seed * 1009 + batch),
    ...generateCases(size - plain, seed * 1009 + batch, styledCase),
  ];
  outcomes.push(...judgeCases(cases));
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

const percentOf = (part: number, whole: number): number => Number(((100 * part) / whole).toFixed(2));
const styles = [...figuresByStyle(outcomes)].map(([style, { lawful, faulty, found, falseAlarms }]) => {
  if (found < faulty * LEAST_FOUND_IN_STYLE) process.exitCode = 1;
  return [style, { lawful, "false alarms": falseAlarms, faulty, found, "% found": percentOf(found, faulty) }] as const;
});
console.table(Object.fromEntries(styles));

const { lawful, faulty, found, witnesses } = figures;
const percent = percentOf(found, faulty);
console.table({ seed, lawful, faulty, found, "% found": percent, "witnesses replayed": witnesses, ...counts });
