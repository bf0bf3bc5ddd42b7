// Reads and writes the labelled findings that are kept for each public application.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Grounds } from "@comparator-contract/core";
import type { Expected, Reported } from "../corpus/expected.ts";
import { without } from "../corpus/expected.ts";
import type { CloneFinding } from "./lint-clone.ts";

const DIRECTORY = fileURLToPath(new URL("../../fixtures/applications", import.meta.url));

export interface Recorded extends Expected {
  /** Set if it was reported on the newest batch's first run, before anything was tuned on that. */
  readonly firstRun?: {
    readonly grounds: Grounds;
    /** The maintainer would make the change if shown the finding in a review. `null`: not yet read. */
    readonly actedOn: boolean | null;
  };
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

const lineOf = ({ location }: Reported): string => location.replace(/:\d+$/, "");

/**
 * The record after a run. A label follows its fault to another rule or column. A finding that has gone stays if the
 * first run's figures count it, or if it is true, so that its loss keeps showing.
 */
export function afterRun(application: Application, findings: readonly CloneFinding[]): Application {
  const known = application.findings ?? [];
  const gone = without(known, findings);
  const added = without(findings, known).map((finding): Recorded => {
    const { location, rule, grounds } = finding;
    const { label = null, reason = "" } = gone.find((old) => lineOf(old) === lineOf(finding)) ?? {};
    const firstRun = application.findings === null && { firstRun: { grounds, actedOn: null } };
    return { location, rule, label, reason, reported: true, ...firstRun };
  });
  const kept = known
    .map((entry) => ({ ...entry, reported: !gone.includes(entry) }))
    .filter((entry) => entry.reported || entry.firstRun !== undefined || isLost(entry, findings));
  return { ...application, findings: [...kept, ...added] };
}

export const isLost = (entry: Recorded, findings: readonly Reported[]): boolean =>
  entry.label === "true" && !findings.some((finding) => lineOf(finding) === lineOf(entry));
