// Prints the CPU time of a sort when it is watched, and of `checkComparator`, against a plain sort.
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildRuntime } from "../../packages/runtime/build.ts";
import type * as api from "../../packages/runtime/src/api.ts";

const ROUNDS = 5;
/** Items, and the sorts in one timing. 100 is the dearest length: the longest in which every pair is compared. */
const SIZES = [
  [10, 20_000],
  [100, 500],
  [1000, 200],
  [1_000_000, 1],
] as const;

const folder = mkdtempSync(path.join(os.tmpdir(), "comparator-runtime-"));
await buildRuntime(folder);
const { checkComparator, watchSorts } = (await import(
  pathToFileURL(path.join(folder, "runtime.cjs")).href
)) as typeof api;
rmSync(folder, { recursive: true });

const byPrice = (a: { price: number }, b: { price: number }): number => a.price - b.price;

function microseconds(repeats: number, work: () => unknown): number {
  const start = process.cpuUsage();
  for (let i = 0; i < repeats; i++) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / repeats;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
const format = (time: number): string => (time < 1000 ? `${time.toFixed(1)} µs` : `${(time / 1000).toFixed(1)} ms`);

console.log("| Items | Plain sort | Watched | `checkComparator` |\n|--:|--:|--:|--:|");
for (const [length, repeats] of SIZES) {
  let seed = 1;
  const items = Array.from({ length }, () => ({ price: (seed = (seed * 48271) % 0x7fffffff) / 100 }));
  const sort = (): unknown => items.toSorted(byPrice);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const plain = microseconds(repeats, sort);
    const stop = watchSorts();
    const watched = microseconds(repeats, sort);
    stop();
    return { plain, watched, checked: microseconds(Math.ceil(repeats / 10), () => checkComparator(byPrice, items)) };
  });
  const plain = median(rounds.map((round) => round.plain));
  const cells = (["watched", "checked"] as const).map((name) => {
    const time = median(rounds.map((round) => round[name]));
    return `${format(time)} (${(time / plain).toFixed(1)}×)`;
  });
  console.log(`| ${[length.toLocaleString("en"), format(plain), ...cells].join(" | ")} |`);
}
