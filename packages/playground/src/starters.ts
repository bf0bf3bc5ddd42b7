// The examples that the page offers first, one for each kind of picture. The rules' own come from their pages.
import type { Input } from "./protocol.ts";

export interface Starter extends Pick<Input, "code" | "language"> {
  readonly title: string;
}

const BROKEN_TIE = `interface Parcel {
  eta?: number;
}

export function byArrival(a: Parcel, b: Parcel): number {
  if (a.eta === undefined || b.eta === undefined) return 0;
  return a.eta - b.eta;
}
`;

const CYCLE = `// Numbers by value, and everything else by the alphabet.
export function byLabel(a: string, b: string): number {
  const gap = Number(a) - Number(b);
  return Number.isNaN(gap) ? a.localeCompare(b) : gap;
}
`;

const LOST_ENTRY = `import { OrderedSet } from "js-sdsl";

interface Player {
  id: number;
  score: number;
}

export const leaders = new OrderedSet<Player>(
  [],
  (a: Player, b: Player) => b.score - a.score,
);
`;

const PLAIN = `export function cheapestFirst(offers) {
  return offers.toSorted((a, b) => a.price > b.price);
}
`;

const SOUND = `interface Song {
  title: string;
  plays: number;
  starred: boolean;
}

export function byPopularity(a: Song, b: Song): number {
  return (
    Number(b.starred) - Number(a.starred) ||
    b.plays - a.plays ||
    a.title.localeCompare(b.title)
  );
}
`;

/** The page opens with the first, which docs/playground.png shows. */
export const STARTERS: readonly [Starter, ...Starter[]] = [
  { title: "A broken tie", language: "ts", code: BROKEN_TIE },
  { title: "A cycle", language: "ts", code: CYCLE },
  { title: "A lost entry", language: "ts", code: LOST_ENTRY },
  { title: "A boolean", language: "js", code: PLAIN },
  { title: "A sound order", language: "ts", code: SOUND },
];
