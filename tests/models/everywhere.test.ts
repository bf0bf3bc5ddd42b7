// The findings do not depend on the machine's time zone or locale.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";

const ROOT = path.resolve(import.meta.dirname, "../..");
const FILES = [
  "valid-ordering/time-zone.ts",
  "valid-ordering/zones-and-locales.ts",
  "several-rules/date-libraries.ts",
  "valid-ordering/text-and-tables.ts",
  "valid-ordering/values.ts",
].map((name) => path.join(ROOT, "fixtures/cases", name));

function findingsIn(TZ: string, locale: string) {
  const script = path.join(import.meta.dirname, "print-findings.ts");
  const env = { ...process.env, TZ, LC_ALL: `${locale.replace("-", "_")}.UTF-8` };
  return JSON.parse(
    execFileSync(process.execPath, ["--import", "tsx", script, ...FILES], { cwd: ROOT, env, encoding: "utf8" }),
  );
}

let expected;
beforeAll(() => {
  expected = findingsIn("UTC", "en-US").reports;
});

test.each([
  ["America/Los_Angeles", "sv-SE"],
  ["Pacific/Kiritimati", "tr-TR"],
  ["Australia/Lord_Howe", "th-TH"],
])("%s, in %s", (timeZone, locale) => {
  expect(expected.every(({ findings }) => findings.length > 0)).toBe(true);
  expect(findingsIn(timeZone, locale)).toEqual({ timeZone, locale, reports: expected });
});
