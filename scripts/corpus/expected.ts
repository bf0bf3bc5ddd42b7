import fs from "node:fs";
import path from "node:path";
import type { RuleName } from "@comparator-contract/core";
import { FIXTURE_DIRECTORY } from "./install.ts";

type Label = "true" | "latent" | "false" | "needless";

export interface Reported {
  readonly location: string;
  readonly rule: RuleName;
}

export interface Expected extends Reported {
  /**
   * `true`: data that the project can meet shows the fault. `latent`: the fault is as described, for data that the types
   * or the comparator's own tests admit, but no caller was found to supply it. `false`: the data cannot exist, or the
   * message is untrue. `needless`: the claim is right, but nobody could see the effect. `null`: not yet read.
   */
  readonly label: Label | null;
  /** Why, in one line that quotes none of the project's code. */
  readonly reason: string;
}

const fileOf = (project: string): string => path.join(FIXTURE_DIRECTORY, "expected", `${project}.json`);

export function readExpected(project: string): Expected[] {
  const file = fileOf(project);
  return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, "utf8")) as Expected[]) : [];
}

export function writeExpected(project: string, expected: readonly Expected[]): void {
  fs.mkdirSync(path.dirname(fileOf(project)), { recursive: true });
  fs.writeFileSync(fileOf(project), `${JSON.stringify(expected, null, 2)}\n`);
}

/** The entries of `these` that `those` lacks. Each entry of `those` answers for one only. */
export function without<T extends Reported>(these: readonly T[], those: readonly Reported[]): T[] {
  const unmatched = [...those];
  return these.filter((entry) => {
    const index = unmatched.findIndex((other) => isSame(entry, other));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}

/** The findings as expected entries, each keeping the label it already has. */
export function carryLabels(findings: readonly Reported[], expected: readonly Expected[]): Expected[] {
  return findings.map(
    ({ location, rule }) =>
      expected.find((entry) => isSame(entry, { location, rule })) ?? { location, rule, label: null, reason: "" },
  );
}

export function countLabels(findings: readonly Expected[]): Record<Label, number> {
  const count = (label: Label): number => findings.filter((finding) => finding.label === label).length;
  return { true: count("true"), latent: count("latent"), false: count("false"), needless: count("needless") };
}

function isSame(one: Reported, other: Reported): boolean {
  return one.location === other.location && one.rule === other.rule;
}
