// Which catalogue entries a call or `new` reaches, through aliases and subclasses.
import type ts from "typescript";
import { type ConsumerEntry, listOf } from "../../consumers.ts";
import { classOf, hasName, isFrom, type Origin, originsOf } from "../../flow/backward/provenance.ts";
import type { Host, TypeScript } from "../../host.ts";
import { baseOf, type Invocation, isSuperCall, lastName, unwrap } from "../../syntax/nodes.ts";
import { catalogueFor } from "../catalogue/catalogue.ts";
import { OWN_COLLECTIONS } from "../catalogue/collections.ts";
import { ownSetEntry } from "../own-sets/recognise-set.ts";
import { overridesInsert } from "../own-sets/set-code.ts";

export interface Match {
  readonly entry: ConsumerEntry;
  /** As shown to users. */
  readonly name: string;
}

export interface Callee {
  readonly matches: readonly Match[];
  /** As the consumer receives them. A gap is an argument that a subclass supplies. */
  readonly arguments: readonly (ts.Expression | undefined)[];
  /** A subclass's constructor stands between the call and the consumer. */
  readonly isWrapped: boolean;
  /** Those written for the consumer itself, in the call or an `extends` clause. */
  readonly typeArguments: readonly ts.TypeNode[] | undefined;
}

const MAX_SUBCLASSES = 8;

function displayName(entry: ConsumerEntry, matched: string): string {
  const [first = matched] = listOf(entry.name);
  const name = matched.replace(/^default\b/, first.split(".")[0] ?? first);
  const [pkg] = listOf(entry.package);
  if (name === "default") return pkg ?? entry.file ?? name;
  return pkg !== undefined && /^[a-z]\w*$/.test(name) ? `${pkg}'s ${name}` : name;
}

function matchesIn(group: readonly ConsumerEntry[], origins: readonly Origin[]): Match[] {
  return group.flatMap((entry) => {
    const fitting = origins.filter((origin) => isFrom(origin, entry));
    const name = fitting.length > 0 && listOf(entry.name).find((one) => fitting.some((origin) => hasName(origin, one)));
    return name ? { entry, name: displayName(entry, name) } : [];
  });
}

function matchOrigins(host: Host, origins: readonly Origin[]): Match[] {
  for (const group of catalogueFor(host.settings).groups) {
    if (group === OWN_COLLECTIONS && origins.at(-1)?.package !== undefined) break;
    const matches = matchesIn(group, origins);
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
function matchCallee(host: Host, callee: ts.Expression, isOverridden: boolean): Match[] {
  const matches = matchOrigins(host, originsOf(host, callee));
  const entry =
    !isOverridden && matches.every((match) => OWN_COLLECTIONS.includes(match.entry))
      ? ownSetEntry(host, callee, (call) => resolveCallee(host, call)?.matches.map((it) => it.entry) ?? [])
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

/** The `extends` clause that a `super(...)` call goes to. */
export function superClassOf(ts: TypeScript, call: ts.Node): ts.ExpressionWithTypeArguments | undefined {
  return baseOf(ts, ts.findAncestor(call, ts.isClassLike));
}

/** The arguments that a constructor passes on to `super` untouched. */
function forwardedArguments(
  ts: TypeScript,
  constructor: ts.ConstructorDeclaration,
  given: Callee["arguments"],
): Callee["arguments"] {
  const superCall = constructor.body?.statements
    .flatMap((statement) => (ts.isExpressionStatement(statement) ? statement.expression : []))
    .find((expression) => isSuperCall(ts, expression));
  return (superCall?.arguments ?? []).flatMap((argument) => {
    const value = unwrap(ts, ts.isSpreadElement(argument) ? argument.expression : argument);
    const index = constructor.parameters.findIndex(
      ({ name }) => ts.isIdentifier(value) && lastName(ts, name) === value.text,
    );
    if (index < 0) return [undefined];
    return constructor.parameters[index]?.dotDotDotToken ? given.slice(index) : [given[index]];
  });
}

export function resolveCallee(host: Host, call: Invocation): Callee | undefined {
  const { ts } = host;
  const constructs = ts.isNewExpression(call) || isSuperCall(ts, call);
  let target = isSuperCall(ts, call) ? superClassOf(ts, call) : (call as Invocation | ts.ExpressionWithTypeArguments);
  let given: Callee["arguments"] = call.arguments ?? [];
  let isWrapped = false;
  let isOverridden = isSuperCall(ts, call) && overridesInsert(ts, ts.findAncestor(call, ts.isClassLike));
  for (let depth = 0; target && depth < MAX_SUBCLASSES; depth++) {
    const matches = matchCallee(host, target.expression, isOverridden);
    const subclass = constructs ? classOf(host, target.expression) : undefined;
    const base = baseOf(ts, subclass);
    const found = { matches, arguments: given, isWrapped, typeArguments: target.typeArguments };
    // A class that only has a collection's name may extend a library's, which says more.
    const isByNameAlone = matches.every(({ entry }) => OWN_COLLECTIONS.includes(entry));
    const extendsLibrary = isByNameAlone && base && matchOrigins(host, originsOf(host, base.expression)).length > 0;
    if (matches.length > 0 && !extendsLibrary) return found;

    const constructor = subclass?.members.findLast(ts.isConstructorDeclaration);
    if (constructor) [given, isWrapped] = [forwardedArguments(ts, constructor, given), true];
    isOverridden ||= overridesInsert(ts, subclass);
    target = base;
  }
  return undefined;
}
