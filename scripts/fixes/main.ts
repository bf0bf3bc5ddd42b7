// `npm run measure -- fixes`: counts how many of the wrong orders that maintainers fixed the linter would have found.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { judge, type Outcome, PRESET_NAMES, type PresetName } from "./judge.ts";
import { lintWithCommand } from "./lint.ts";
import { CLASSES, type Fix, HALVES, readFixes } from "./records.ts";

const USAGE = `Usage: npm run measure -- fixes <half> <clones> [owner/name...] [--class <name>]...

  <half>          ${HALVES.join(" or ")}
  <clones>        A folder that holds each repository as owner/name, with its history.
  --class <name>  Only this class: ${CLASSES.join(", ")}.`;

interface Result {
  readonly fix: Fix;
  /** Missing when the fix could not be linted. It then counts as not found. */
  readonly outcomes?: Record<PresetName, Outcome>;
}

function readOptions(): { clones: string; fixes: Fix[] } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { class: { type: "string", multiple: true, default: [...CLASSES] } },
    });
    const [halfName, clones, ...names] = positionals;
    const half = HALVES.find((it) => it === halfName);
    if (half === undefined || clones === undefined) throw new Error("Name a half and a folder of clones.");
    const all = readFixes(half);
    const known = [...CLASSES, ...all.map(({ repository }) => repository)];
    const stranger = [...values.class, ...names].find((name) => !known.includes(name));
    if (stranger !== undefined) throw new Error(`"${stranger}" is no class or repository of this half.`);
    const fixes = all.filter(
      (fix) => values.class.includes(fix.class) && (names.length === 0 || names.includes(fix.repository)),
    );
    if (fixes.length === 0) throw new Error("No fix fits.");
    const absent = fixes.find(({ repository }) => !fs.existsSync(path.join(clones, repository, ".git")));
    if (absent) throw new Error(`No clone: ${path.resolve(clones, absent.repository)}`);
    return { clones, fixes };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function describe({ before, cured }: Outcome): string {
  const rules = [...new Set((cured.length > 0 ? cured : before).map(({ rule }) => rule))].join(", ");
  if (cured.length > 0) return `found (${rules})`;
  return before.length > 0 ? `reported after the fix too (${rules})` : "missed";
}

function run(fix: Fix, clones: string): Result {
  const name = `${fix.repository} ${fix.commit.slice(0, 10)} ${fix.class}`;
  try {
    const outcomes = judge(path.resolve(clones, fix.repository), fix, lintWithCommand);
    console.log(`${name}: ${PRESET_NAMES.map((preset) => `${preset} ${describe(outcomes[preset])}`).join("; ")}`);
    return { fix, outcomes };
  } catch (error) {
    console.log(`${name}: failed: ${(error as Error).message}`);
    process.exitCode = 1;
    return { fix };
  }
}

function rowOf(results: readonly Result[]): Record<string, number> {
  const row: Record<string, number> = { fixes: results.length };
  for (const preset of PRESET_NAMES) {
    const found = results.filter(({ outcomes }) => outcomes?.[preset].cured.length).length;
    row[preset] = found;
    row[`% ${preset}`] = Math.round((100 * found) / results.length);
  }
  return { ...row, failed: results.filter(({ outcomes }) => !outcomes).length };
}

const { clones, fixes } = readOptions();
const results = fixes.map((fix) => run(fix, clones));
const groups: (readonly Fix["class"][])[] = [...CLASSES.map((it) => [it]), ["decidable", "suspect"]];
const rows = groups
  .filter((group) => group.every((name) => fixes.some((fix) => fix.class === name)))
  .map((group) => [group.join(" and "), rowOf(results.filter(({ fix }) => group.includes(fix.class)))]);
console.table(Object.fromEntries(rows));
