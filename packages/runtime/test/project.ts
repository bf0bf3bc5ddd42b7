// A user's project with the run-time checker installed, built from today's source under the real `package.json`.
import { cpSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../../tests/package/scratch.ts";
import { buildRuntime } from "../build.ts";

export const NAME = "eslint-plugin-comparator-contract";

export async function installRuntime(project) {
  const installed = path.join(project, "node_modules", NAME);
  await buildRuntime(path.join(installed, "dist"));
  cpSync(path.join(ROOT, "package.json"), path.join(installed, "package.json"));
  return installed;
}

/** Its sort is on line 6. Without the types it is on another, so only a source map finds it. */
export const SORT_TS = `interface Parcel {
  eta?: number;
}

export function byArrival(parcels: Parcel[]): Parcel[] {
  return parcels.sort((a, b) => a.eta! - b.eta!);
}

export const byEta = (parcels: Parcel[]) => parcels.sort((a, b) => (a.eta! < b.eta! ? -1 : 1));
`;
