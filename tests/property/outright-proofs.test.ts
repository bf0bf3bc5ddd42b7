// `proved` with no assumptions is a proof for every value, so no comparator that a fixture marks as faulty may get it.
import { readdirSync } from "node:fs";
import path from "node:path";
import { createAnalyzer, parseSettings } from "@comparator-contract/core";
import ts from "typescript";
import { expect, test } from "vitest";
import { COMPILER_OPTIONS, fileOf, PACKAGES } from "../../scripts/property/program.ts";

const FIXTURES = path.resolve(import.meta.dirname, "../../fixtures");
const FAULTY_FILE = /\.(bad|potential)\./;
const FAULTY_LINE = /\/\/ (expect:|strict:|missed\b)/;
/** These report a lawful comparator, or what is done with it. */
const OTHER_FAULTS =
  /: (valid-sort-key|no-dead-key|no-discarded-sort|no-mutating-sort|no-exact-result-check|valid-text-order|valid-direction)/;

/** Other rules also report comparators that are consistent orders. */
const ORDER_RULES =
  /^(valid-(ordering|result|edge-cases)|no-(unsafe|mismatched|impure)-.*|require-zero-on-ties|several-rules)$/;
const FOLDERS = [
  "shapes",
  ...readdirSync(path.join(FIXTURES, "cases")).flatMap((name) => (ORDER_RULES.test(name) ? [`cases/${name}`] : [])),
];

test.each([
  ["installed", { "*": [`${PACKAGES}@types/*`, `${PACKAGES}*`] }],
  ["not installed", {}],
])("no faulty comparator is proved outright, with the packages %s", (_, paths) => {
  const names = FOLDERS.flatMap((folder) =>
    readdirSync(path.join(FIXTURES, folder))
      .filter((name) => /\.[jt]s$/.test(name))
      .map((name) => path.join(FIXTURES, folder, name)),
  );
  const program = ts.createProgram(names, {
    ...COMPILER_OPTIONS,
    paths,
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
  const analyzer = createAnalyzer({ ts, program, settings: parseSettings(undefined) });
  const isOutright = ({ verdict, assumptions }) => verdict === "proved" && assumptions.length === 0;
  let faulty = 0;

  const wrong = names.flatMap((name) => {
    const file = fileOf(program, name);
    const { comparators } = analyzer.analyzeFile(file);
    const lines = file.text.split("\n");
    const lineOf = ({ start }) => lines[file.getLineAndCharacterOfPosition(start).line];
    const groups = FAULTY_FILE.test(name)
      ? [[name, comparators]]
      : lines
          .filter((line) => FAULTY_LINE.test(line) && !OTHER_FAULTS.test(line))
          .map((line) => [line, comparators.filter((entry) => lineOf(entry) === line)]);
    const judged = groups.filter(([, entries]) => entries.length > 0);
    faulty += judged.length;
    return judged.filter(([, entries]) => entries.every(isOutright)).map(([where]) => where);
  });
  expect(faulty).toBeGreaterThan(300);
  expect(wrong).toEqual([]);
});
