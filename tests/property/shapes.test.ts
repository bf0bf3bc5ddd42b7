import { fileURLToPath } from "node:url";
import { createAnalyzer, parseSettings } from "@comparator-contract/core";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { compileErrors, COMPILER_OPTIONS, fileOf } from "../../scripts/property/program.ts";

const pathOf = (name: string) => fileURLToPath(new URL(`../../fixtures/shapes/${name}`, import.meta.url));

describe.each([
  {
    strict: true,
    names: [
      "model.ts",
      "lawful.ts",
      "dependent.ts",
      "language.ts",
      "precision.ts",
      "faulty.ts",
      "classes.ts",
      "variants.ts",
      "untyped.js",
      "idioms.js",
    ],
  },
  { strict: false, names: ["loose.tsx"] },
])("comparators as people write them (strict: $strict)", ({ strict, names }) => {
  const options = { ...COMPILER_OPTIONS, lib: ["lib.es2023.d.ts", "lib.dom.d.ts"], strict };
  const program = ts.createProgram(names.map(pathOf), options);
  const analyzer = createAnalyzer({ ts, program, settings: parseSettings(undefined) });

  it.each(names)("%s gets exactly the reports that it expects", (name) => {
    const file = fileOf(program, pathOf(name));
    expect(compileErrors(file, program)).toEqual([]);

    const { findings, comparators } = analyzer.analyzeFile(file);
    expect(comparators.flatMap(({ internalError }) => internalError ?? [])).toEqual([]);

    const wrong = file.text.split("\n").flatMap((text, line) => {
      const expected = /\/\/ expect: (\S+)/.exec(text)?.[1] ?? "";
      // The shapes write a sort as a bare statement, for short.
      const here = findings.filter(
        ({ start, onlyIfAlways, rule }) =>
          !onlyIfAlways && rule !== "no-discarded-sort" && file.getLineAndCharacterOfPosition(start).line === line,
      );
      const reported = here.map(({ rule }) => rule).join();
      return reported === expected ? [] : [{ line: line + 1, text, reported: here.map(({ message }) => message) }];
    });
    expect(wrong).toEqual([]);
  });
});
