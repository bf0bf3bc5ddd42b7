import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";
import { describeCrash, fuzz } from "../../scripts/fuzz/fuzz.ts";
import { COMPILER_OPTIONS } from "../../scripts/property/program.ts";

it("survives damaged comparators, and so do their repairs", () => {
  const files = ts.sys.readDirectory(fileURLToPath(new URL("../../fixtures/cases", import.meta.url)), [".ts"]);
  const { analysed, findings, crashes } = fuzz(files, COMPILER_OPTIONS, 12, 1);
  expect(crashes.map(describeCrash)).toEqual([]);
  expect(analysed).toBeGreaterThan(500);
  expect(findings).toBeGreaterThan(100);
});
