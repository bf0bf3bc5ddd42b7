import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ENTRY_FIELDS, parseSettings } from "../../packages/core/src/settings.ts";
import { DEFAULT_ORDERS, KINDS, PROTOCOLS } from "../../packages/core/src/consumers.ts";
import { renderLibrariesPage } from "./libraries-page.ts";

const settingsPage = readFileSync(new URL("../../docs/settings.md", import.meta.url), "utf8");

test("docs/libraries.md matches the catalogue (`npm run docs` rewrites it)", async () => {
  await expect(renderLibrariesPage()).toMatchFileSnapshot("../../docs/libraries.md");
});

test("docs/settings.md has every field and value of a consumer", () => {
  const terms = [...Object.keys(ENTRY_FIELDS), ...PROTOCOLS, ...KINDS, ...DEFAULT_ORDERS];
  expect(terms.filter((term) => !settingsPage.includes(`\`${term}\``))).toEqual([]);
});

test("the examples in docs/settings.md are valid", () => {
  const examples = [...settingsPage.matchAll(/```json\s([^`]+)```/g)].map(([, json = ""]): unknown => JSON.parse(json));
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) expect(parseSettings(example)).toMatchObject(example as object);
});
