// Says whose data a sorted list is.
import type ts from "typescript";
import { isSameReference } from "../../flow/access-paths.ts";
import type { Source } from "../../flow/backward/trail.ts";
import type { Use } from "../../flow/direct-uses.ts";
import { usesOfSorted } from "../../flow/uses.ts";
import type { Host } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { findAll } from "../../syntax/expressions.ts";
import { importsFrom } from "../../syntax/imports.ts";
import { isAssignment, isMemberAccess, methodCalledOn, scopeAround } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { originsOf, type Owner } from "./origins.ts";
import { ownerInReact } from "./react.ts";
import { ownerInReactive } from "./reactive.ts";
import { ownerInStore } from "./stores.ts";

const IMMUTABLE_METHOD = /^(toJS|toArray|toList|valueSeq|keySeq|entrySeq|first|last|get)$/;

/** An Immutable.js list has a `sort` too, which gives a copy. */
function mayBeImmutable(host: Host, { call, list, isUntyped }: Sorting): boolean {
  const { ts, checker } = host;
  if (!isUntyped || !list) return false;
  // It has a type, from a package that is not installed.
  if (typeAt(checker, list).aliasSymbol) return true;
  if (IMMUTABLE_METHOD.test(methodCalledOn(ts, call)?.method ?? "")) return true;
  // Only an array has a `length` or numbered fields.
  const showsArray = (use: Use): boolean => use.kind === "member" && /^(length|\d+)$/.test(use.name ?? "");
  return importsFrom(ts, call.getSourceFile(), /immutable/i) && !usesOfSorted(host, call).some(showsArray);
}

/** `row.tags = [...row.tags]` may have put a copy in the list's place. */
function mayBeReplaced(host: Host, { route }: Source): boolean {
  const { ts } = host;
  return route.some(({ node }) => {
    const replaces = (it: ts.Node): it is ts.Node =>
      it.end <= node.pos && isAssignment(ts, it) && isSameReference(host, it.left, node);
    return isMemberAccess(ts, node) && findAll(ts, scopeAround(ts, node), replaces).length > 0;
  });
}

/** An unknown source is nobody's. Of several owners, one whose harm is shown comes first. */
export function ownerOf(host: Host, sorting: Sorting, list: ts.Expression): (Owner & { source: Source }) | undefined {
  const { call } = sorting;
  const owners = originsOf(host, list).flatMap((source) => {
    const owner = ownerInStore(host, source) ?? ownerInReactive(host, call, source) ?? ownerInReact(host, call, source);
    return owner && !mayBeReplaced(host, source) ? { ...owner, source } : [];
  });
  const owner = owners.find(({ isHarmShown }) => isHarmShown) ?? owners[0];
  return owner && !mayBeImmutable(host, sorting) ? owner : undefined;
}
