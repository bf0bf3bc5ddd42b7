// The pairs of a pool that, by the evidence policy, need not tie: they look alike, or do not occur.
import type { Environment } from "./run.ts";
import type { Item } from "./world.ts";

/** Fields that name their item, so that no two items share one. */
const NAMING_FIELDS = ["path", "version"];

export function excusedTies(source: string, environment: Environment): (one: unknown, other: unknown) => boolean {
  const pins = [source.includes('"misc"') && "misc", source.includes("== favourite") && environment.favourite];
  return (one, other) => {
    if (typeof one !== "object" || one === null) return one === other;
    return Object.entries(one as Item).some(([field, value]) => {
      const theirs = (other as Item | null)?.[field];
      if (typeof value !== "string" || typeof theirs !== "string" || !source.includes(`.${field}`)) return false;
      const [mine, same] = source.includes(`.${field}.trim()`) ? [value.trim(), theirs.trim()] : [value, theirs];
      return mine === same && (NAMING_FIELDS.includes(field) || pins.includes(mine));
    });
  };
}
