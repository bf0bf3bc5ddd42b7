// Decides whether the linter finds the fault that a commit fixed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Fix, Place } from "./records.ts";
import { extract, placeAfter } from "./revisions.ts";

export const PRESET_NAMES = ["recommended", "strict"] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly rule: string;
}

export type Lint = (folder: string, files: readonly string[], preset: PresetName) => Finding[];

export interface Outcome {
  /** The findings at the fix's places, before it. */
  readonly before: readonly Finding[];
  /** Those of them whose rule reports less there after the fix. */
  readonly cured: readonly Finding[];
}

const isAt = ({ file, line }: Finding, place: Place): boolean =>
  file === place.file && line >= place.lines[0] && line <= place.lines[1];

const countOf = (rule: string, findings: readonly Finding[]): number =>
  findings.filter((it) => it.rule === rule).length;

export function judge(clone: string, { commit, places }: Fix, lint: Lint): Record<PresetName, Outcome> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "comparator-fixes-")));
  const files = [...new Set(places.map(({ file }) => file))];

  function findingsAt(revision: string, where: readonly Place[], preset: PresetName): Finding[] {
    const folder = path.join(scratch, revision === commit ? "after" : "before");
    if (!fs.existsSync(folder)) extract(clone, revision, files, folder);
    const present = files.filter((file) => fs.existsSync(path.join(folder, file)));
    if (revision !== commit && present.length < files.length) throw new Error("A place is not in the parent commit.");
    const findings = present.length > 0 ? lint(folder, present, preset) : [];
    return findings.filter((it) => where.some((place) => isAt(it, place)));
  }

  function outcomeUnder(preset: PresetName): Outcome {
    const before = findingsAt(`${commit}^`, places, preset);
    if (before.length === 0) return { before, cured: [] };
    const moved = places.map((place) => placeAfter(clone, commit, place));
    const after = findingsAt(commit, moved, preset);
    return { before, cured: before.filter(({ rule }) => countOf(rule, after) < countOf(rule, before)) };
  }

  try {
    return { recommended: outcomeUnder("recommended"), strict: outcomeUnder("strict") };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
