import path from "node:path";
import { buildSync } from "esbuild";
import type { CorpusProject } from "../corpus/projects.ts";
import { markdownTable } from "./markdown.ts";
import { measure, percentile } from "./measure.ts";
import { ROOT, type Products } from "./products.ts";

/** In a new process, from a bundle like the products' own: tsx's transform slows every closure. */
export function timeComparators(tsconfig: string, { directory }: Products): number[] {
  const outfile = path.join(directory, "timing-worker.js");
  const entryPoints = [path.join(import.meta.dirname, "timing-worker.ts")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", external: ["typescript"] });
  return JSON.parse(measure([outfile, tsconfig], ROOT).stdout) as number[];
}

export function perComparator(projects: readonly CorpusProject[], products: Products): string {
  const timed = projects.map(({ name, tsconfig }) => ({ name, timings: timeComparators(tsconfig, products) }));
  const all = { name: "All", timings: timed.flatMap(({ timings }) => timings) };
  const rows = [...timed, all].map(({ name, timings }) => [
    name,
    String(timings.length),
    ...[0.5, 0.99, 1].map((share) => percentile(timings, share).toFixed(2)),
  ]);
  const table = markdownTable(["Project", "Comparators", "Median", "99th percentile", "Slowest"], rows);
  return `### One comparator apart from the checker, in ms\n\n${table}`;
}
