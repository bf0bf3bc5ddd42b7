// Whether a column's comparator reads the rows that a table passes after the two cells.
import type { Host } from "../host.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { occurrences } from "../syntax/bindings.ts";
import { hasBody, parametersOf } from "../syntax/nodes.ts";
import type { LoweredSite } from "./lowered-site.ts";

/** Further arguments are lowered as the same for all pairs, which rows are not, so no witness may rest on them. */
export function readsRows({ ts }: Host, site: ComparatorSite, { entry: code }: LoweredSite): boolean {
  if (!site.entry?.passesRows || !code || !hasBody(ts, code)) return false;
  const rows = parametersOf(ts, code).slice(2, 4);
  return (
    rows.length === 2 &&
    rows.some(({ name }) => !ts.isIdentifier(name) || occurrences(ts, code.body, name.text).length > 0)
  );
}
