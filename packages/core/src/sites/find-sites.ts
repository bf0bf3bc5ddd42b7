// Turns a file's candidates into sites, with the checker's help.
import type ts from "typescript";
import { functionsBehind } from "../flow/backward/members.ts";
import type { Host } from "../host.ts";
import { alternatives, type Invocation } from "../syntax/nodes.ts";
import { arraySortSite, receiverOf, type SortCall, sortsThrough } from "./arrays/array-sorts.ts";
import { type Candidate, candidatesIn } from "./candidates.ts";
import { builtSites } from "./declared/built-sites.ts";
import { declaredSite, inheritedOrderSite } from "./declared/declared-sites.ts";
import { resultCheckSite } from "./declared/result-checks.ts";
import { libraryUse, type LibraryUse } from "./libraries/library-sites.ts";
import { optionUse } from "./libraries/option-sites.ts";
import { withSetsOrderedBy } from "./own-sets/recognise-set.ts";
import { searchSitesAt } from "./searches/search-sites.ts";
import { placeOf, type Site } from "./site.ts";

function only(site: Site | undefined): LibraryUse {
  return { sites: site ? [site] : [], functions: [] };
}

function sortUse(host: Host, sort: SortCall): LibraryUse {
  const receiver = receiverOf(host, sort);
  const library = receiver === "other" || receiver === "untyped" ? libraryUse(host, sort.call) : undefined;
  if (library) return library;
  if (!sort.comparator) return only(arraySortSite(host, sort, receiver));
  const functions = functionsBehind(host, sort.comparator);
  const sites = functions.flatMap((comparator) => arraySortSite(host, { ...sort, comparator }, receiver) ?? []);
  return { sites, functions: sites.length > 0 ? [sort.comparator, ...functions] : [] };
}

/** Its comparator may still be a site of its own, by its type, which then stands back for the use. */
function helperUse(host: Host, call: Invocation): LibraryUse {
  return { sites: host.ts.isCallExpression(call) ? sortsThrough(host, call) : [], functions: [] };
}

function examine(host: Host, candidate: Candidate, taken: ReadonlySet<ts.Node>): LibraryUse | undefined {
  switch (candidate.kind) {
    case "sort":
      return sortUse(host, candidate.sort);
    case "invocation":
      return libraryUse(host, candidate.call) ?? helperUse(host, candidate.call);
    case "search":
      return { sites: searchSitesAt(host, candidate.node), functions: [] };
    case "option":
      return taken.has(candidate.option.value) ? undefined : optionUse(host, candidate.option);
    case "function": {
      const site = taken.has(candidate.node) ? undefined : declaredSite(host, candidate.node);
      return site && { sites: withSetsOrderedBy(host, site), functions: [] };
    }
    case "builder": {
      const { ts } = host;
      const sites = ts.findAncestor(candidate.node, (it) => taken.has(it))
        ? undefined
        : builtSites(host, candidate.node);
      return sites && { sites, functions: [candidate.node] };
    }
    case "equality":
      return only(inheritedOrderSite(host, candidate.node));
    case "check":
      return only(resultCheckSite(host, candidate.check));
  }
}

function startOf(site: Site): number {
  if (site.kind !== "comparator" || site.within) return placeOf(site).pos;
  return ((site.receiverIsOperand ? site.handover : undefined) ?? site.comparator).pos;
}

/** Runs the work on one node, so that a limit or a failure there costs no other its verdict. */
export type Guarded = <Result>(node: ts.Node, work: () => Result) => Result | undefined;

function nodeOf(candidate: Candidate): ts.Node {
  if (candidate.kind === "sort") return candidate.sort.comparator ?? candidate.sort.call;
  if (candidate.kind === "option") return candidate.option.value;
  return candidate.kind === "invocation"
    ? candidate.call
    : candidate.kind === "check"
      ? candidate.check.check
      : candidate.node;
}

/** In source order. The checker is touched only if the syntax shows a candidate. */
export function findSites(host: Host, file: ts.SourceFile, guarded: Guarded = (_node, work) => work()): Site[] {
  const { ts } = host;
  const candidates = candidatesIn(ts, file, host.settings);
  // Uses go first: a function that a consumer takes is judged by that consumer's protocol alone.
  const isDeclaration = ({ kind }: Candidate): boolean => kind === "function" || kind === "builder";
  const uses = candidates.filter((candidate) => !isDeclaration(candidate));
  const declarations = candidates.filter(isDeclaration);
  const taken = new Set<ts.Node>();
  const sites: Site[] = [];
  for (const candidate of [...uses, ...declarations]) {
    const use = guarded(nodeOf(candidate), () => examine(host, candidate, taken));
    sites.push(...(use?.sites ?? []));
    for (const value of use?.functions ?? []) {
      taken.add(value);
      if (!ts.isMethodDeclaration(value)) for (const branch of alternatives(ts, value)) taken.add(branch);
    }
  }
  return sites.sort((a, b) => startOf(a) - startOf(b));
}
