// Turns a file's candidates into sites, with the checker's help.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { candidatesIn } from "./candidates.ts";
import { placeOf, type Site, type Taken } from "./site.ts";

function startOf(site: Site): number {
  if (site.kind !== "comparator" || site.within) return placeOf(site).pos;
  return ((site.receiverIsOperand ? site.handover : undefined) ?? site.comparator).pos;
}

/** Runs the work on one node, so that a limit or a failure there costs no other its verdict. */
export type Guarded = <Result>(node: ts.Node, work: () => Result) => Result | undefined;

/** In source order. The checker is touched only if the syntax shows a candidate. */
export function findSites(host: Host, file: ts.SourceFile, guarded: Guarded = (_node, work) => work()): Site[] {
  // Uses go first: a function that a consumer takes is judged by that consumer's protocol alone.
  const candidates = candidatesIn(host.ts, file, host.settings).toSorted(
    (a, b) => Number(a.isDeclaration ?? false) - Number(b.isDeclaration ?? false),
  );
  const taken: Taken = new Set();
  return candidates
    .flatMap(({ node, sites }) => guarded(node, () => sites(host, taken)) ?? [])
    .sort((a, b) => startOf(a) - startOf(b));
}
