// Who may be affected by a change to a comparator.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { referencesTo, symbolOf } from "../../syntax/bindings.ts";
import { occurrences } from "../../syntax/occurrences.ts";
import { contains, isMemberAccess } from "../../syntax/nodes.ts";
import type { RepairRequest } from "../request.ts";

export const sitesOf = ({ site, otherSites }: RepairRequest): RepairRequest["site"][] => [site, ...otherSites];

function isSharedBeyondFile({ ts }: Host, declaration: ts.Declaration): boolean {
  const flags = ts.getCombinedModifierFlags(declaration);
  if (ts.isClassElement(declaration))
    return !(flags & ts.ModifierFlags.Private) && !(declaration.name && ts.isPrivateIdentifier(declaration.name));
  return Boolean(flags & ts.ModifierFlags.Export);
}

/** Every use of a declaration. Nothing, if other files may have more. */
function allUsesOf(host: Host, declaration: ts.Declaration): ts.Node[] | undefined {
  const { ts } = host;
  const name = ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isMemberName(name) || ts.isObjectLiteralExpression(declaration.parent)) return undefined;
  if (isSharedBeyondFile(host, declaration)) return undefined;
  const named = occurrences(ts, name.getSourceFile(), name.text).filter((use) => use !== name);
  if (named.some(({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent))) return undefined;
  if (ts.isVariableDeclaration(declaration)) return referencesTo(host, declaration);
  if (ts.isClassElement(declaration)) return named.filter(({ parent }) => isMemberAccess(ts, parent));
  return named.filter((use) => symbolOf(host, use)?.declarations?.includes(declaration));
}

/** Whether `start` runs only as part of the comparators at the sites that reported the fault. */
export function servesOnlyItsSites(request: RepairRequest, start: ts.Node): boolean {
  const { host } = request;
  const { ts } = host;
  const uses = sitesOf(request).flatMap((site) =>
    site.kind === "comparator" && site.knownBy === "use" ? site.comparator : [],
  );
  const isDeclaration = (node: ts.Node): node is ts.Declaration =>
    ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isClassElement(node);
  const pending = new Set([start]);
  for (const node of pending) {
    if (uses.some((use) => contains(use, node))) continue;
    const declaration = ts.findAncestor(node, isDeclaration);
    const further = declaration && allUsesOf(host, declaration);
    if (!further?.length) return false;
    for (const use of further) pending.add(use);
  }
  return true;
}

export function dropsTies(request: RepairRequest): boolean {
  return sitesOf(request).some((site) => "consumer" in site && site.consumer.ties === "dropped");
}

/** Whether everything that may call `code` is known to keep both items of a tie. */
export function keepsTies(request: RepairRequest, code: ts.Node): boolean {
  const isKnown = (site: RepairRequest["site"]): boolean =>
    site.kind === "comparator" && site.consumer.kind !== "unknown";
  return sitesOf(request).every(isKnown) && !dropsTies(request) && servesOnlyItsSites(request, code);
}
