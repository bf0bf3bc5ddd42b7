// npm run measure -- generated-repairs [count] [seed]
import { wholeNumber } from "../../scripts/property/arguments.ts";
import { type Trial, tryRepairs } from "./trial.ts";

const USAGE = "Usage: npm run measure -- generated-repairs [count] [seed]";
const CASES_PER_PROGRAM = 1000;

const count = wholeNumber(process.argv[2], 5000, USAGE);
const seed = wholeNumber(process.argv[3], 1, USAGE);

const trials: Trial[] = [];
for (let done = 0; done < count; done += CASES_PER_PROGRAM) {
  trials.push(tryRepairs(Math.min(CASES_PER_PROGRAM, count - done), seed * 1009 + trials.length));
}
const reported = trials.flatMap((trial) => trial.reported);
const failures = trials.flatMap((trial) => trial.failures);
for (const failure of failures) console.log(failure);
console.table({
  reported: reported.length,
  "with an autofix": reported.filter(({ repairs }) => repairs.some(({ isFix }) => isFix)).length,
  "with any repair": reported.filter(({ repairs }) => repairs.length > 0).length,
  "repairs run": reported.flatMap(({ repairs }) => repairs).length,
  failures: failures.length,
});
if (failures.length > 0) process.exitCode = 1;
