// What the way a list is made says about its items.
import type ts from "typescript";
import { isSameExpression, pathReadBy } from "../../flow/access-paths.ts";
import { ELEMENT, type Path, type Source, type Step, VALUES } from "../../flow/backward/trail.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { fixedVariable, isReassigned } from "../../flow/names.ts";
import { type Question, sourcesOf, summarize } from "../../flow/sources.ts";
import type { Write } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf, isVariable } from "../../syntax/bindings.ts";
import { guardsBefore } from "../../syntax/expressions.ts";
import { isFunctionLiteral, isMemberAccess, lastName, soleResultOf, unwrap } from "../../syntax/nodes.ts";
import { isInScript, isUntyped, presentMembers, typeAt } from "../../syntax/types.ts";
import { byFirstPlace, copiesItem, type Distinct, distinctAfter, distinctIn } from "./distinct-fields.ts";

/** What the code around a sort says about the items. */
export interface ItemFacts extends Distinct {
  /** Text that often holds numbers: object keys, or the parts of `split` or `match`. */
  readonly numericText?: boolean | undefined;
  /** The Map or object whose keys the items are. */
  readonly keysOf?: ts.Expression | undefined;
  /** The predicates of the `.filter` and `.every` calls that every item has passed. */
  readonly filters?: readonly ts.Expression[] | undefined;
}

/** Undefined for an empty list, which goes with any other. */
type Facts = ItemFacts | undefined;

function containerKind(host: Host, expression: ts.Expression): "Set" | "Map" | "Array" | undefined {
  const names = presentMembers(host, typeAt(host.checker, expression)).map((type) => type.getSymbol()?.name);
  const isAlways = (name: string): boolean =>
    names.length > 0 && names.every((one) => one === name || one === `Readonly${name}`);
  return (["Set", "Array", "Map"] as const).find(isAlways);
}

function containerFacts(host: Host, container: ts.Expression, view?: string): ItemFacts {
  // Whatever has `keys()` or `entries()` lists each key once.
  const isKeyed = (view === "keys" || view === "entries") && isUntyped(host, typeAt(host.checker, container));
  const kind = isKeyed ? "Map" : containerKind(host, container);
  if (!kind || (kind !== "Set" && view === "values") || (kind === "Array" && view === undefined)) return {};
  if (kind === "Map" && view === "keys") return { unique: "item", keysOf: container };
  return { unique: view === "entries" || (kind === "Map" && view === undefined) ? "entry" : "item" };
}

/** The keys, values or entries of a table. */
function viewFacts(host: Host, { knownBy, list, does: { items } }: ListCall): ItemFacts {
  if (knownBy === "method") return containerFacts(host, list, items);
  if (items === "keys") return { unique: "item", numericText: true, keysOf: list };
  return items === "entries" ? { unique: "entry", numericText: true } : {};
}

function mappedFacts(host: Host, given: ItemFacts, mapper: ts.Expression | undefined): ItemFacts {
  const [code, result] = soleResultOf(host.ts, mapper);
  if (code && result)
    return {
      ...distinctAfter(host, given, code, result),
      filters: copiesItem(host, code, result) ? given.filters : [],
    };
  const isConversion = ["Number", "String"].includes(lastName(host.ts, mapper) ?? "");
  return isConversion && given.unique === "item" ? { unique: "item" } : {};
}

/** What is left of a list after a call drops some of its items. */
function keptFacts(host: Host, given: ItemFacts, { name, does, callback }: ListCall): ItemFacts {
  const withDistinct = ({ unique, uniqueFields = [] }: Distinct): ItemFacts => ({
    ...given,
    unique: given.unique ?? unique,
    uniqueFields: [...(given.uniqueFields ?? []), ...uniqueFields],
  });
  if (does.drops === "repeats") {
    if (!callback) return withDistinct({ unique: "item" });
    return withDistinct(
      distinctIn(host.ts.isStringLiteralLike(callback) ? [callback.text] : pathReadBy(host, callback)),
    );
  }
  if (name !== "filter" || !callback) return given;
  const firstPlaces = byFirstPlace(host, callback);
  return firstPlaces ? withDistinct(firstPlaces) : { ...given, filters: [...(given.filters ?? []), callback] };
}

function callFacts(call: ListCall, source: Source): ItemFacts {
  const { host } = source;
  const { does, list, rest, knownBy } = call;
  const given = (): ItemFacts => (knownBy === "method" ? arrayFacts : factsOfList)(host, list, { after: source });
  if (does.gives !== "copy") return {};
  if (does.items === "pieces") return { numericText: true };
  if (does.items === "mapped") return does.flattens ? {} : mappedFacts(host, given(), call.callback);
  if (does.items !== "kept") return viewFacts(host, call);
  const gainsItems = does.addsFrom === undefined ? does.flattens : !does.mutates && rest.length > does.addsFrom;
  return gainsItems ? {} : keptFacts(host, given(), call);
}

function literalFacts({ elements }: ts.ArrayLiteralExpression, source: Source): Facts {
  const { ts } = source.host;
  const [first] = elements;
  if (!first) return undefined;
  if (ts.isSpreadElement(first) && elements.length === 1)
    return factsOfList(source.host, first.expression, { after: source });
  const literals = new Set(elements.flatMap((it) => (ts.isLiteralExpression(it) ? [it.text] : [])));
  return literals.size === elements.length ? { unique: "item" } : {};
}

/** Nothing is known of the items of an unknown list. */
function sourceFacts(source: Source): Facts {
  const { host, node, path, kind } = source;
  const { ts } = host;
  if (path.length > 0) return {};
  // A missing list is not sorted.
  if (kind === "absent" || node.kind === ts.SyntaxKind.NullKeyword) return undefined;
  if (ts.isCallExpression(node) && lastName(ts, node.expression) === "readdirSync") return { unique: "item" };
  if (kind !== "value") return {};
  if (ts.isArrayLiteralExpression(node)) return literalFacts(node, source);
  const call = listCallAt(ts, node);
  return call ? callFacts(call, source) : {};
}

/** What holds of the items whichever of these lists they come from. */
function shared(lists: readonly Facts[]): Facts {
  const [first, ...others] = lists.filter((facts) => facts !== undefined);
  if (!first || others.length === 0) return first;
  return {
    unique: others.every(({ unique }) => unique === first.unique) ? first.unique : undefined,
    uniqueFields: first.uniqueFields?.filter((field) => others.every((it) => it.uniqueFields?.includes(field))),
    numericText: [first, ...others].some(({ numericText }) => numericText),
    filters: first.filters?.filter((test) => others.every((it) => it.filters?.includes(test))),
  };
}

function addsItems(ts: TypeScript, { kind, call, accesses }: Write): boolean {
  if (kind === "assigns") return accesses.slice(-1).some(ts.isElementAccessExpression);
  return kind === "adds" || (kind === "removes" && (call?.rest.length ?? 0) > (call?.does.addsFrom ?? Infinity));
}

/** Nothing is known of a list that is added to, except that its text may well hold numbers. */
function afterWrites(host: Host, facts: Facts, { node, writes = [] }: Step, after: Source | undefined): Facts {
  const { ts } = host;
  if (!writes.some((write) => addsItems(ts, write))) return facts;
  // In JavaScript such an array's type is only inferred from some of what is put in it.
  const variable = fixedVariable(host, node as ts.Expression);
  const isInferred = variable && isInScript(variable) && !ts.getJSDocType(variable);
  if (isInferred && (!facts || Object.values(facts).some(Boolean))) return { numericText: true };
  const items = sourcesOf(host, node as ts.Expression, { path: [ELEMENT], after });
  return { numericText: items.some(({ kind }) => kind === "key") };
}

/** `if (rows.every(isDated)) rows.sort(…)` says as much as a filter. */
function afterTests(host: Host, facts: Facts, { node, path }: Step): Facts {
  const { ts } = host;
  const list = unwrap(ts, node as ts.Expression);
  if (path.length > 0 || !(ts.isIdentifier(list) || isMemberAccess(ts, list))) return facts;
  const confirmed = guardsBefore(ts, list).flatMap(({ test, holds }) => {
    const call = listCallAt(ts, test);
    return call?.name === (holds ? "every" : "some") && isSameExpression(host, call.list, list)
      ? call.rest.slice(0, 1)
      : [];
  });
  // A variable that is narrowed step by step is often filtered by what the user asked for, which removes no gaps.
  const isNarrowed = (): boolean => {
    const variable = ts.isIdentifier(list) ? declarationOf(host, list) : undefined;
    return !!variable && isVariable(ts, variable) && isReassigned(host, variable);
  };
  const earlier = facts?.filters?.filter((test) => isFunctionLiteral(ts, test) || !isNarrowed()) ?? [];
  return facts && { ...facts, filters: [...earlier, ...confirmed] };
}

function arrayFacts(host: Host, list: ts.Expression, question: Question): ItemFacts {
  // Not all that is added to a list in a collection is seen. A project's own `uniqBy` is taken at its word.
  const stopsAt = (node: ts.Node, path: Path): boolean =>
    path.includes(ELEMENT) || path.includes(VALUES) || listCallAt(host.ts, node)?.does.drops === "repeats";
  const sources = sourcesOf(host, list, { ...question, stopsAt });
  const afterStep = (facts: Facts, step: Step): Facts =>
    step.effect ? afterWrites(host, facts, step, sources[0]) : afterTests(host, facts, step);
  return summarize(sources, { ofSource: sourceFacts, ofEither: shared, afterStep }) ?? {};
}

/** The list may also be a Set or a Map. */
export function factsOfList(host: Host, list: ts.Expression, question: Question = {}): ItemFacts {
  return { ...arrayFacts(host, list, question), ...containerFacts(host, list) };
}
