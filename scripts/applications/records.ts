// Reads and writes the labelled findings that are kept for each public application.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Expected, Reported } from "../corpus/expected.ts";
import { without } from "../corpus/expected.ts";

const DIRECTORY = fileURLToPath(new URL("../../fixtures/applications", import.meta.url));

export interface Recorded extends Expected {
  /** It was reported when its batch was run for the first time, before anything was tuned on it. */
  readonly firstRun: boolean;
  /** It is still reported. */
  readonly reported: boolean;
}

export interface Application {
  /** `owner/name` on GitHub. */
  readonly repository: string;
  readonly commit: string;
  readonly batch: number;
  /** `null` until the first run. */
  readonly findings: readonly Recorded[] | null;
}

export function readApplications(): Application[] {
  return fs
    .readdirSync(DIRECTORY)
    .toSorted()
    .map((name) => JSON.parse(fs.readFileSync(path.join(DIRECTORY, name), "utf8")) as Application);
}

export function writeApplication(application: Application): void {
  const file = path.join(DIRECTORY, `${application.repository.replace("/", "+")}.json`);
  fs.writeFileSync(file, `${JSON.stringify(application, null, 2)}\n`);
}

/** The record after a run. A finding that has gone stays in it, because the first-run figures are counted from it. */
export function afterRun(application: Application, findings: readonly Reported[]): Application {
  const known = application.findings ?? [];
  const gone = new Set(without(known, findings));
  const added = without(findings, known).map(({ location, rule }): Recorded => {
    return { location, rule, label: null, reason: "", firstRun: application.findings === null, reported: true };
  });
  const kept = known
    .map((entry) => ({ ...entry, reported: !gone.has(entry) }))
    .filter(({ reported, firstRun, label }) => reported || firstRun || label === "true");
  return { ...application, findings: [...kept, ...added] };
}
