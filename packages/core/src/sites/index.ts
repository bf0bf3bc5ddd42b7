import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import type { Settings } from "../settings.ts";
import { arraySortSites, asSortCall } from "./array-sorts.ts";
import { declaredSite, mayBeDeclaredComparator } from "./declared.ts";
import type { ComparatorSite, Site } from "./site.ts";
import { isFunctionNode, linkParents, unwrap, walk } from "./syntax.ts";

export function mayHaveSites(text: string, _settings: Settings): boolean {
  return /sort|compar|cmp|order|\bby/i.test(text);
}

export function hasCandidates(_ts: TypeScript, file: ts.SourceFile, settings: Settings): boolean {
  return mayHaveSites(file.text, settings);
}

export function findSites(host: Host, file: ts.SourceFile): Site[] {
  const { ts } = host;
  if (!mayHaveSites(file.text, host.settings)) return [];
  linkParents(ts, file);
  const sites: Site[] = [];
  const used = new Set<ts.Node>();
  walk(ts, file, (node) => {
    const sort = ts.isCallExpression(node) ? asSortCall(ts, node) : undefined;
    if (sort) {
      sites.push(...(arraySortSites(host, sort) ?? []));
      if (sort.comparator) used.add(unwrap(ts, sort.comparator));
    } else if (isFunctionNode(ts, node) && !used.has(node) && mayBeDeclaredComparator(ts, node)) {
      const site = declaredSite(host, node);
      if (site) sites.push(site);
    }
  });
  return sites;
}

export function usersOf(_host: Host, _file: ts.SourceFile): readonly ts.SourceFile[] {
  return [];
}

export function storedKeyWrites(
  _host: Host,
  _site: ComparatorSite,
  _comparedFields: ReadonlySet<string>,
): { node: ts.Node; field: string }[] {
  return [];
}

export function isChangeable(
  _host: Host,
  _site: ComparatorSite,
  _reference: ts.Expression,
  _access: "value" | "lookup",
): boolean {
  return false;
}
