// Finds the sorted sets that take no comparator, and call one that is declared in or beside them.
import type ts from "typescript";
import { consumerOf } from "../../consumers.ts";
import type { Host } from "../../host.ts";
import { declarationOf, occurrences } from "../../syntax/bindings.ts";
import { baseOf, isFunctionNode, isInitialized, nameOfFunction } from "../../syntax/nodes.ts";
import type { ComparatorSite } from "../site.ts";
import { dropsTiesOf } from "./recognise-set.ts";
import { codeNamed, overridesInsert } from "./set-code.ts";

function siteIn(set: ts.ClassLikeDeclaration, comparator: ComparatorSite["comparator"]): ComparatorSite {
  const consumer = consumerOf({ kind: "collection" }, set.name?.text ?? "a sorted set");
  return { kind: "comparator", knownBy: "use", comparator, receiverIsOperand: false, consumer };
}

/** The sites that a declared comparator amounts to, given the sets in its file that it orders. */
export function withSetsOrderedBy(host: Host, declared: ComparatorSite): ComparatorSite[] {
  const { ts } = host;
  const { comparator } = declared;
  const name =
    isFunctionNode(ts, comparator) && !declared.receiverIsOperand ? nameOfFunction(ts, comparator) : undefined;
  if (name === undefined) return [declared];
  const declaration = isInitialized(ts, comparator.parent) ? comparator.parent : comparator;
  const owner = declaration.parent;
  if (ts.isClassLike(owner)) {
    // An abstract set leaves its `compare` to each subclass.
    const parent = baseOf(ts, owner);
    const makers = [owner, parent && !overridesInsert(ts, owner) ? codeNamed(host, parent.expression) : undefined];
    return [makers.some((maker) => maker && dropsTiesOf(host, maker, name)) ? siteIn(owner, comparator) : declared];
  }
  const uses = new Map<ts.ClassLikeDeclaration, ts.Expression>();
  for (const use of occurrences(ts, comparator.getSourceFile(), name)) {
    const user = ts.findAncestor(use, ts.isClassLike);
    if (user && !uses.has(user) && ts.isIdentifier(use) && declarationOf(host, use) === declaration)
      uses.set(user, use);
  }
  return [declared, ...[...uses].flatMap(([user, use]) => (dropsTiesOf(host, user, name) ? siteIn(user, use) : []))];
}
