import path from "node:path";
import { buildSync } from "esbuild";
import type { CorpusProject } from "../corpus/projects.ts";
import { markdownTable } from "./markdown.ts";
import { measure, percentile } from "./measure.ts";
import { ROOT, type Products } from "./products.ts";
import type { Timings } from "./timing-worker.ts";

/** In a new process, from a bundle like the products' own: tsx's transform slows every closure. */
export function timeComparators(tsconfig: string, { directory }: Products): Timings {
  const outfile = path.join(directory, "timing-worker.js");
  const entryPoints = [path.join(import.meta.dirname, "timing-worker.ts")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", external: ["typescript"] });
  return JSON.parse(measure([outfile, tsconfig], ROOT).stdout) as Timings;
}

export function perComparator(projects: readonly CorpusProject[], products: Products): string {
  const timed = projects.map(({ name, tsconfig }) => ({ name, ...timeComparators(tsconfig, products) }));
  const all = { name: "All", first: timed.flatMap(({ first }) => first), again: timed.flatMap(({ again }) => again) };
  const rows = [...timed, all].map(({ name, first, again }) => [
    name,
    String(first.length),
    ...[first, again].flatMap((timings) => [0.5, 0.99].map((share) => percentile(timings, share).toFixed(2))),
  ]);
  const header = ["Project", "Comparators", "Median", "99th percentile", "Median, again", "99th percentile, again"];
  return `### One comparator apart from the checker, in ms\n\n${markdownTable(header, rows)}`;
}
