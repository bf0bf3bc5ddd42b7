// Which catalogue entries a call or `new` reaches, through aliases and subclasses.
import type ts from "typescript";
import { type ConsumerEntry, listOf } from "../../consumers.ts";
import { isFrom, nameMatching, originsOf, type Provenance } from "../../flow/backward/provenance.ts";
import { type Callee, calleesOf } from "../../flow/classes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type Invocation, lastName, unwrap } from "../../syntax/nodes.ts";
import { catalogueFor } from "../catalogue/catalogue.ts";
import { OWN_COLLECTIONS } from "../catalogue/collections.ts";
import { ownSetEntry } from "../own-sets/recognise-set.ts";
import { overridesInsert } from "../own-sets/set-code.ts";

interface Named {
  readonly entry: ConsumerEntry;
  /** As shown to users. */
  readonly name: string;
}

/** One entry that a call reaches. */
export interface Match extends Named, Pick<Callee, "given" | "isWrapped"> {
  readonly call: Invocation;
  /** Those written for the consumer itself, in the call or an `extends` clause. */
  readonly typeArguments: readonly ts.TypeNode[];
}

function displayName(entry: ConsumerEntry, matched: string): string {
  const [first = matched] = listOf(entry.name);
  const name = matched.replace(/^default\b/, first.split(".")[0] ?? first);
  const [pkg] = listOf(entry.package);
  if (name === "default") return pkg ?? entry.file ?? name;
  return pkg !== undefined && /^[a-z]\w*$/.test(name) ? `${pkg}'s ${name}` : name;
}

function matchOrigins(host: Host, origins: readonly Provenance[]): Named[] {
  for (const group of catalogueFor(host.settings).groups) {
    if (group === OWN_COLLECTIONS && origins.at(-1)?.package !== undefined) break;
    const matches = group.flatMap((entry) => {
      const name = nameMatching(entry, origins);
      return name ? { entry, name: displayName(entry, name) } : [];
    });
    // `lodash.sortby` borrows the typings of `lodash`, so the package that was imported wins.
    const nearest = origins.find(
      (origin) => origin.package !== undefined && matches.some(({ entry }) => isFrom(origin, entry)),
    );
    if (matches.length > 0)
      return matches.filter(({ entry }) => !nearest || entry.package === undefined || isFrom(nearest, entry));
  }
  return [];
}

/** The catalogue and the settings come first, then what a class does, and last what it is called. */
function matchCallee(host: Host, callee: ts.Expression, isOverridden: boolean): Named[] {
  const matches = matchOrigins(host, originsOf(host, callee));
  const entry =
    !isOverridden && matches.every((match) => OWN_COLLECTIONS.includes(match.entry))
      ? ownSetEntry(host, callee, (call) => resolveCallee(host, call).map((it) => it.entry))
      : undefined;
  if (!entry) return matches;
  const name = lastName(host.ts, callee) ?? "a sorted set";
  // A factory such as `create` is known by its class.
  const match = {
    entry,
    name: /^[a-z]/.test(name) && host.ts.isPropertyAccessExpression(callee) ? callee.getText() : name,
  };
  if (entry.argument === undefined) return [...matches, match];
  // A set that calls an object's `compare` often takes a bare function as well.
  const bare = { kind: "collection", argument: entry.argument, protocol: entry.protocol ?? "three-way" } as const;
  return entry.key === "compare" ? [match, { ...match, entry: bare }] : [match];
}

/** Empty when the callee is no consumer. */
export function resolveCallee(host: Host, call: Invocation): Match[] {
  const { ts } = host;
  const callees = calleesOf(host, call);
  for (const [index, { node, given, isWrapped, subclasses }] of callees.entries()) {
    const isOverridden = subclasses.some((it) => overridesInsert(ts, it));
    const matches = matchCallee(host, node.expression, isOverridden);
    const found = { call, given, isWrapped, typeArguments: node.typeArguments ?? [] };
    // A class that only has a collection's name may extend a library's, which says more.
    const base = matches.every(({ entry }) => OWN_COLLECTIONS.includes(entry)) ? callees[index + 1] : undefined;
    const extendsLibrary = base && matchOrigins(host, originsOf(host, base.node.expression)).length > 0;
    if (matches.length > 0 && !extendsLibrary) return matches.map((match) => ({ ...match, ...found }));
  }
  return [];
}

/** What to underline: the name of the function, method or class. */
export function nameOfCallee(ts: TypeScript, call: Invocation): ts.Node {
  const callee = unwrap(ts, call.expression);
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee;
}
