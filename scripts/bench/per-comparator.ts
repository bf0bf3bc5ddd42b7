import path from "node:path";
import { buildSync } from "esbuild";
import type { CorpusProject } from "../corpus/projects.ts";
import { markdownTable } from "./markdown.ts";
import { measure, percentile } from "./measure.ts";
import { ROOT, type Products } from "./products.ts";
import type { Timed } from "./timing-worker.ts";

const PASSES = 10;
const SLOWEST_SHOWN = 10;

/** By the second half of the passes V8 has compiled the engine, as it has in an editor that stays open. */
const warmTime = ({ milliseconds }: Timed): number => percentile(milliseconds.slice(PASSES / 2), 0.5);

const READINGS: Record<string, (timed: Timed) => number> = {
  "First pass": ({ milliseconds }) => milliseconds[0] ?? NaN,
  "Second pass": ({ milliseconds }) => milliseconds[1] ?? NaN,
  Warm: warmTime,
};

/** In a new process, from a bundle like the products' own: tsx's transform slows every closure. */
export function timeComparators(tsconfig: string, { directory }: Products, passes: number): Timed[] {
  const outfile = path.join(directory, "timing-worker.js");
  const entryPoints = [path.join(import.meta.dirname, "timing-worker.ts")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", external: ["typescript"] });
  return JSON.parse(measure([outfile, tsconfig, String(passes)], ROOT).stdout) as Timed[];
}

export function perComparator(projects: readonly CorpusProject[], products: Products): string {
  const each = projects.map(({ name, tsconfig }) => ({ name, timed: timeComparators(tsconfig, products, PASSES) }));
  const all = each.flatMap(({ timed }) => timed);
  for (const slow of all.toSorted((one, other) => warmTime(other) - warmTime(one)).slice(0, SLOWEST_SHOWN))
    console.error(`${warmTime(slow).toFixed(1)} ms when warm: ${path.relative(ROOT, slow.file)}:${slow.line}`);

  const rows = [...each, { name: "All", timed: all }].map(({ name, timed }) => [
    name,
    String(timed.length),
    ...Object.values(READINGS).map((read) => {
      const times = timed.map(read);
      return `${percentile(times, 0.5).toFixed(2)} / ${percentile(times, 0.99).toFixed(1)}`;
    }),
  ]);
  const table = markdownTable(["Project", "Comparators", ...Object.keys(READINGS)], rows);
  return `### One comparator apart from the checker: median / 99th percentile, in ms\n\n${table}`;
}
