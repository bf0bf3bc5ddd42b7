// Says whose data a sorted list is.
import type ts from "typescript";
import { type Source, VALUES } from "../../flow/backward/trail.ts";
import { keepsOrder, methodOf, type Use } from "../../flow/direct-uses.ts";
import { declarationsNamed } from "../../flow/mentions.ts";
import { comesFrom } from "../../flow/sources.ts";
import { usesOfSorted } from "../../flow/uses.ts";
import { isReassignment, writesTo } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { isMemberAccess, scopeAround } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { nameCalled, type Owner, sharedSourcesOf } from "./shared-sources.ts";
import { ownerInReact } from "./react.ts";
import { ownerInReactive } from "./reactive.ts";
import { ownerInStore } from "./stores.ts";

const IMMUTABLE_METHOD = /^(toJS|toArray|toList|valueSeq|keySeq|entrySeq|first|last|get)$/;

const IMMUTABLE = /^(immutable|react-immutable-proptypes)$/i;

/** What says which kind of value a source holds: the first value of a state, or a field's first value or prop type. */
function declaredAs({ ts }: Host, { node, path }: Source): ts.Expression[] {
  const fields = declarationsNamed(ts, node.getSourceFile(), path.at(-1) ?? "").filter(ts.isPropertyAssignment);
  const isState = ts.isCallExpression(node) && nameCalled(ts, node) === "useState" && path.length === 1;
  return isState ? [...node.arguments] : fields.map(({ initializer }) => initializer);
}

/** An Immutable.js list has a `sort` too, which gives a copy. */
function mayBeImmutable(host: Host, { call, list, isUntyped }: Sorting, source: Source): boolean {
  const { ts, checker } = host;
  const { path, route } = source;
  if (!isUntyped || !list) return false;
  // It has a type, from a package that is not installed.
  if (typeAt(checker, list).aliasSymbol) return true;
  const isTelling = (use: Use): boolean => IMMUTABLE_METHOD.test(methodOf(use) ?? "");
  const uses = usesOfSorted(host, call, (use) => keepsOrder(use) && !isTelling(use));
  const fields = uses.flatMap((use) => (use.kind === "member" && use.name) || []);
  // Only an array has a `length` or numbered fields.
  if (fields.some((name) => /^(length|\d+)$/.test(name))) return false;
  return (
    fields.includes("size") ||
    uses.some(isTelling) ||
    // A store's whole state is never a plain Map.
    (path[0] === VALUES && route.some(({ node }) => nameCalled(ts, node) === "get")) ||
    [list, ...declaredAs(host, source)].some((value) => comesFrom(host, value, IMMUTABLE))
  );
}

/** `row.tags = [...row.tags]` may have put a copy in the list's place. */
function mayBeReplaced(host: Host, { route }: Source): boolean {
  const { ts } = host;
  const isReplaced = (field: ts.Node): boolean =>
    writesTo(host, field, scopeAround(ts, field)).some((it) => isReassignment(it) && it.node.end <= field.pos);
  return route.some(({ node }) => isMemberAccess(ts, node) && isReplaced(node));
}

/** An unknown source is nobody's. Of several owners, one whose harm is shown comes first. */
export function ownerOf(host: Host, sorting: Sorting, list: ts.Expression): (Owner & { source: Source }) | undefined {
  const { call } = sorting;
  const owners = sharedSourcesOf(host, list).flatMap((source) => {
    const owner = ownerInStore(source) ?? ownerInReactive(host, call, source) ?? ownerInReact(host, call, source);
    return owner && !mayBeReplaced(host, source) ? { ...owner, source } : [];
  });
  const owner = owners.find(({ isHarmShown }) => isHarmShown) ?? owners[0];
  return owner && !mayBeImmutable(host, sorting, owner.source) ? owner : undefined;
}
