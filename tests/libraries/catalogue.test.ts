import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseSettings } from "../../packages/core/src/settings.ts";
import { LIBRARIES } from "../../packages/core/src/sites/catalogue/catalogue.ts";
import type { Site } from "../../packages/core/src/sites/site.ts";
import { annotate, createProject, LIBRARY_FIXTURES, typeErrors } from "../../packages/core/test/sites/support.ts";
import { isUiEntry, untested } from "./coverage.ts";

const cases = readdirSync(join(LIBRARY_FIXTURES, "cases")).map((name) => {
  const text = readFileSync(join(LIBRARY_FIXTURES, "cases", name), "utf8").replaceAll("\r\n", "\n");
  return { name, text, project: createProject({ [name]: text }) };
});

/** A method of a value that a library returns can only be known by its type. */
const NEEDS_TYPES = /^(?:List\(|_\.chain\()/;

describe.each(cases)("$name", ({ name, text, project }) => {
  test("compiles against the real typings", () => {
    expect(typeErrors(project)).toEqual([]);
  });

  test("has the sites that its comments name", () => {
    expect(annotate(project)).toBe(text);
  });

  test("has the same consumers when no import resolves", () => {
    const consumer = (site: Site): string => {
      if (site.kind !== "comparator" || site.knownBy !== "use") return "";
      return `${site.consumer.kind} ${site.consumer.protocol} ${site.consumer.ties}`;
    };
    const unaliased = text.replaceAll('"effect3', '"effect').replaceAll('"table-core8', '"@tanstack/table-core');
    const alone = createProject({ [name]: unaliased }, { root: "/nowhere" });
    const lines = (annotated: string): string[] =>
      annotated.split("\n").filter((line) => !line.startsWith("import") && !NEEDS_TYPES.test(line));
    expect(lines(annotate(alone, consumer))).toEqual(lines(annotate(project, consumer)));
  });
});

test("every entry of the catalogue has a case", () => {
  const entries = LIBRARIES.filter((entry) => !isUiEntry(entry));
  expect(
    untested(
      entries,
      cases.map(({ project }) => project),
    ),
  ).toEqual([]);
});

test("the catalogue is in the form of the consumers setting", () => {
  const consumers: unknown = JSON.parse(JSON.stringify(LIBRARIES));
  expect(parseSettings({ consumers }).consumers).toEqual(LIBRARIES);
});
