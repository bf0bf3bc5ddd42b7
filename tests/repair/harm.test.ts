// Runs each program in fixtures/harm before and after its repairs. It must print the same.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { format } from "node:util";
import { compileFunction } from "node:vm";
import { createAnalyzer, type Finding, parseSettings, type TextEdit } from "@comparator-contract/core";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, compileErrors, fileOf, programOf } from "../../scripts/property/program.ts";
import { applyEdits } from "./apply.ts";

const HARM = path.resolve(import.meta.dirname, "../../fixtures/harm");
const NAMES = readdirSync(HARM);
const ORIGINALS = new Map(NAMES.map((name) => [path.join(HARM, name), readFileSync(path.join(HARM, name), "utf8")]));
const OPTIONS = { ...COMPILER_OPTIONS, moduleDetection: ts.ModuleDetectionKind.Force };

/** As much of React as the programs use. */
const React = {
  createElement: (type: unknown, props: unknown) => ({ type, props }),
  useState: (value: unknown) => [value],
  useEffect: (effect: () => unknown) => void effect(),
  Component: class {
    constructor(readonly props: unknown) {}
  },
};

function outputOf(fileName: string, source: string): string[] {
  const compilerOptions = { ...OPTIONS, module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.React, noEmit: false };
  const { outputText } = ts.transpileModule(source, { fileName, compilerOptions });
  const lines: string[] = [];
  const console = { log: (...values: unknown[]) => lines.push(format(...values)) };
  compileFunction(outputText, ["console", "exports", "require"])(console, {}, () => React);
  return lines;
}

/** What `--fix` applies, or for a `.suggest.` program `--fix-suggestions`. */
function editsFor(name: string, finding: Finding): readonly TextEdit[] {
  const { fix, suggestions } = finding.repairs();
  return fix ?? (name.includes(".suggest.") ? suggestions[0]?.edits : undefined) ?? [];
}

const before = programOf(ORIGINALS, OPTIONS);

describe.each([
  ["recommended", undefined],
  ["strict", { report: "potential" }],
])("under %s", (config, settings) => {
  const analyzer = createAnalyzer({ ts, program: before, settings: parseSettings(settings) });

  test.each(NAMES)("%s prints the same after its repairs", (name) => {
    const file = fileOf(before, path.join(HARM, name));
    const findings = analyzer.analyzeFile(file).findings.filter(({ onlyIfAlways }) => !onlyIfAlways);
    // A program with nothing to repair would pass whatever the repairs did.
    if (config === "strict") expect(findings).not.toEqual([]);
    const edits = findings.flatMap((finding) => editsFor(name, finding)).sort((one, other) => one.start - other.start);
    const repaired = applyEdits(file.text, edits);
    const printed = outputOf(name, file.text);
    expect(printed).not.toEqual([]);
    expect(outputOf(name, repaired), repaired).toEqual(printed);
    if (edits.length === 0 || !/\.tsx?$/.test(name)) return;
    const errorsIn = (text: string): string[] => {
      const program = programOf(new Map([[file.fileName, text]]), OPTIONS);
      return compileErrors(fileOf(program, file.fileName), program);
    };
    expect(errorsIn(file.text)).toEqual(expect.arrayContaining(errorsIn(repaired)));
  });
});
