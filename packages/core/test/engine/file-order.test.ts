import { expect, test } from "vitest";
import { createAnalyzer } from "../../src/index.ts";
import { createProject } from "../sites/support.ts";

const TYPES = `
export interface Cat { lives: number; name: string }
export interface Dog { name: string; tricks: number }
export enum Stage { Draft = "draft", Live = "live" }
export enum Fate { Kept = "kept", Lost = "lost" }`;

/** The members of each union that the sorts use, the other way round. */
const OTHER_WAY = `
import type { Cat, Dog, Fate, Stage } from "./types";
export type Seen = "sv" | "de" | 40 | 30 | 20 | Fate | Stage | Dog | Cat | "tricks" | "name";
export type Lists = Date[] | number[][];`;

/** What is said of the sort, by a checker that has or has not read the other file before. */
function findingsOf(sort, isSecond) {
  const files = { "case.ts": `import type { Cat, Dog, Fate, Stage } from "./types";\n${sort}` };
  const { host, file, fileNamed } = createProject({ ...files, "types.ts": TYPES, "other.ts": OTHER_WAY });
  if (isSecond) host.program.getSemanticDiagnostics(fileNamed("other.ts"));
  const { findings } = createAnalyzer(host).analyzeFile(file);
  return findings.map(({ rule, messageId, data, repairs }) => ({ rule, messageId, data, repairs: repairs() }));
}

test.each([
  'declare const rows: { title: string; lang: "de" | "sv" }[]; rows.sort((a, b) => a.title.localeCompare(b.title, b.lang));',
  "declare const rows: { size: 20 | 30 | 40 }[]; rows.sort((a, b) => (a.size > b.size ? 1 : 0));",
  "declare const rows: { state: Stage | Fate }[]; rows.sort((a, b) => (a.state > b.state ? 1 : 0));",
  "declare const pets: (Date | Cat)[]; pets.sort();",
  'declare const dogs: Pick<Dog, "name" | "tricks">[]; dogs.sort();',
])("the order of the files does not change what is said of %s", (sort) => {
  const first = findingsOf(sort, false);
  expect(first).toHaveLength(1);
  expect(findingsOf(sort, true)).toEqual(first);
});
