// Reads the record of commits in which an application's maintainers fixed a wrong order.
import fs from "node:fs";

export const HALVES = ["build", "held-out"] as const;
export const CLASSES = ["decidable", "suspect", "intent"] as const;

export interface Place {
  readonly file: string;
  /** The first and the last line, in the parent of the commit. */
  readonly lines: readonly [number, number];
}

export interface Fix {
  /** `owner/name` on GitHub. */
  readonly repository: string;
  readonly commit: string;
  /** The faulty comparison, and the sort that uses it. */
  readonly places: readonly Place[];
  readonly class: (typeof CLASSES)[number];
  readonly half: (typeof HALVES)[number];
  readonly reason: string;
}

export function readFixes(half: Fix["half"]): Fix[] {
  return JSON.parse(fs.readFileSync(new URL(`../../fixtures/fixes/${half}.json`, import.meta.url), "utf8")) as Fix[];
}
