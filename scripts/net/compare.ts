// Finds and prints the differences between two sets of observations.
import type { Expected } from "../corpus/expected.ts";
import { type Aspect, ASPECTS, type Observations } from "./observe.ts";

export interface Difference {
  readonly place: string;
  /** From the folder that was linted. */
  readonly file: string;
  readonly aspect: Aspect;
  readonly removed: readonly string[];
  readonly added: readonly string[];
  readonly change: "new" | "gone" | "changed";
  /** The recorded labels of the findings on that line. */
  readonly label: string;
}

export function differences(
  name: string,
  before: Observations,
  after: Observations,
  labels: readonly Expected[],
): Difference[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((place) =>
    ASPECTS.flatMap((aspect): Difference[] => {
      const old = before[place]?.[aspect] ?? [];
      const now = after[place]?.[aspect] ?? [];
      const removed = old.filter((text) => !now.includes(text));
      const added = now.filter((text) => !old.includes(text));
      if (removed.length + added.length === 0) return [];
      const change = old.length === 0 ? "new" : now.length === 0 ? "gone" : "changed";
      const here = labels.filter(({ location }) => location.startsWith(`${place}:`));
      const label = [...new Set(here.map((it) => it.label ?? "unlabelled"))].join(", ");
      return [{ place: `${name}/${place}`, file: place.replace(/:\d+$/, ""), aspect, removed, added, change, label }];
    }),
  );
}

export function printDifferences(list: readonly Difference[]): void {
  list.forEach(({ place, label, aspect, removed, added }, index) => {
    if (list[index - 1]?.place !== place) console.log(label ? `${place}  [${label}]` : place);
    for (const text of removed) console.log(`  - ${aspect}: ${text}`);
    for (const text of added) console.log(`  + ${aspect}: ${text}`);
  });
}

export function printTotals(list: readonly Difference[]): void {
  const rows: Record<string, Record<Difference["change"], number>> = {};
  for (const aspect of ASPECTS) {
    for (const { label, change } of list.filter((it) => it.aspect === aspect)) {
      const row = label && aspect === "recommended" ? `${aspect}, labelled ${label}` : aspect;
      (rows[row] ??= { new: 0, gone: 0, changed: 0 })[change]++;
    }
  }
  if (list.length === 0) console.log("No differences.");
  else console.table(rows);
}
