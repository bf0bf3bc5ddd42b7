import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { ASSUMPTIONS, DROPPED_BY_POTENTIAL } from "../../src/evidence/assumptions.ts";
import { LIMITS } from "../../src/limits.ts";

const pathOf = (page) => fileURLToPath(new URL(`../../../../docs/contributing/${page}`, import.meta.url));

test("docs/contributing/assumptions.md lists the assumptions (`npm run docs` rewrites the list)", async () => {
  const rows = Object.entries(ASSUMPTIONS).map(
    ([id, says]) =>
      `| \`${id}\` | ${says.replaceAll("|", "\\|")} | ${id in DROPPED_BY_POTENTIAL ? "Dropped" : "Kept"} |`,
  );
  const table = ["| Id | It is taken that | Under `potential` |", "|---|---|---|", ...rows].join("\n");
  const list = /(<!-- begin generated assumptions -->\n)[^]*(<!-- end generated assumptions -->)/;
  const page = readFileSync(pathOf("assumptions.md"), "utf8");
  expect(page).toMatch(list);
  await expect(page.replace(list, (_, begin, end) => `${begin}${table}\n${end}`)).toMatchFileSnapshot(
    pathOf("assumptions.md"),
  );
});

test("docs/contributing/limits.md gives every limit with its value", () => {
  const page = readFileSync(pathOf("limits.md"), "utf8");
  const missing = Object.entries(LIMITS).filter(
    ([name, value]) => !page.includes(`| \`${name}\` | ${value.toLocaleString("en")} |`),
  );
  expect(missing).toEqual([]);
});
