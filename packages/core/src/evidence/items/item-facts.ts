// What the way a list is made says about its items.
import type ts from "typescript";
import { isSameExpression } from "../../flow/access-paths.ts";
import type { Path, Source, Step } from "../../flow/backward/trail.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { fixedVariable, isReassigned } from "../../flow/names.ts";
import { type Question, sourcesOf, summarize } from "../../flow/sources.ts";
import type { Write } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { declarationOf, isVariable } from "../../syntax/bindings.ts";
import { guardsBefore } from "../../syntax/expressions.ts";
import { isFunctionLiteral, isMemberAccess, lastName, repeatedPart, soleResultOf, unwrap } from "../../syntax/nodes.ts";
import { isInScript, isUntyped, presentMembers, typeAt } from "../../syntax/types.ts";
import {
  addedIfAbsent,
  byFirstPlace,
  bySeenSet,
  derivedFacts,
  distinctLiteralFields,
  factsOfValues,
  fieldPickedBy,
  isInCollection,
  type ItemFacts,
  type ListTypeFacts,
} from "./distinct-fields.ts";

/** Undefined for an empty list, which goes with any other. */
type Facts = ItemFacts | undefined;

const NUMERAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/;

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
function viewFacts({ knownBy, list, does: { items } }: ListCall, source: Source): ItemFacts {
  const { host } = source;
  const values = items === "keys" ? {} : factsOfValues(host, list, source, items === "entries" ? "1." : "");
  if (knownBy === "method") return { ...values, ...containerFacts(host, list, items) };
  if (items === "keys") return { unique: "item", numericText: true, keysOf: list };
  return items === "entries" ? { unique: "entry", numericText: true, ...values } : values;
}

function mappedFacts(host: Host, given: ItemFacts, mapper: ts.Expression | undefined): ItemFacts {
  const [code, result] = soleResultOf(host.ts, mapper);
  if (code && result) return derivedFacts(host, given, result, code.parameters);
  const isConversion = ["Number", "String"].includes(lastName(host.ts, mapper) ?? "");
  return isConversion && given.unique === "item" ? { unique: "item" } : {};
}

/** What is left of a list after a call drops some of its items. */
function keptFacts(host: Host, given: ItemFacts, { name, does, callback }: ListCall): ItemFacts {
  const withFields = (fields: readonly string[] = []): string[] => [...(given.uniqueFields ?? []), ...fields];
  if (does.drops === "repeats") {
    const field = fieldPickedBy(host, callback);
    return callback ? { ...given, uniqueFields: withFields(field ? [field] : []) } : { ...given, unique: "item" };
  }
  if (name !== "filter" || !callback) return given;
  const firstPlaces = byFirstPlace(host, callback);
  const { unique, uniqueFields } = firstPlaces ?? bySeenSet(host, callback);
  const filters = [...(given.filters ?? []), ...(firstPlaces ? [] : [callback])];
  return { ...given, unique: given.unique ?? unique, uniqueFields: withFields(uniqueFields), filters };
}

function callFacts(call: ListCall, source: Source): ItemFacts {
  const { host } = source;
  const { does, list, rest, knownBy } = call;
  const given = (): ItemFacts =>
    knownBy === "method"
      ? (arrayFacts(host, list, { after: source }) ?? {})
      : factsOfList(host, list, { after: source });
  if (does.gives !== "copy") return {};
  if (does.items === "pieces") return { numericText: true };
  if (does.items === "mapped") return does.flattens ? {} : mappedFacts(host, given(), call.callback);
  if (does.items !== "kept") return viewFacts(call, source);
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
  return {
    numericText: elements.every((it) => ts.isStringLiteralLike(it) && NUMERAL.test(it.text)),
    unique: literals.size === elements.length ? "item" : undefined,
    writtenOutFields: distinctLiteralFields(ts, elements),
  };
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
    writtenOutFields: first.writtenOutFields?.filter((field) =>
      others.every((it) => it.writtenOutFields?.includes(field)),
    ),
    numericText: [first, ...others].some(({ numericText }) => numericText),
    filters: first.filters?.filter((test) => others.every((it) => it.filters?.includes(test))),
  };
}

/** `const keys = []; for (const key in table) keys.push(key);` */
function filledOncePerKey(host: Host, list: ts.Expression, added: ts.Expression, question: Question): ItemFacts {
  const { ts } = host;
  const loop = repeatedPart(ts, list);
  const variable = fixedVariable(host, list);
  if (!loop || !variable || !(ts.isForInStatement(loop) || ts.isForOfStatement(loop))) return {};
  if (repeatedPart(ts, loop.parent) !== repeatedPart(ts, variable)) return {};
  const visited: ItemFacts = ts.isForInStatement(loop)
    ? { unique: "item", numericText: true }
    : factsOfList(host, loop.expression, question);
  const item = ts.isVariableDeclarationList(loop.initializer) ? loop.initializer.declarations : [];
  const facts = derivedFacts(host, { ...visited, filters: undefined }, unwrap(ts, added), item);
  return facts.unique && visited.numericText ? { ...facts, numericText: true } : facts;
}

function addsItems(ts: TypeScript, { kind, call, accesses }: Write): boolean {
  if (kind === "assigns") return accesses.slice(-1).some(ts.isElementAccessExpression);
  return kind === "adds" || (kind === "removes" && (call?.rest.length ?? 0) > (call?.does.addsFrom ?? Infinity));
}

function afterWrites(host: Host, facts: Facts, { node, writes = [] }: Step, question: Question): Facts {
  const { ts } = host;
  const [addition, other] = writes.filter((write) => addsItems(ts, write));
  if (!addition) return facts;
  // In JavaScript such an array's type is only inferred from some of what is put in it.
  const variable = fixedVariable(host, node as ts.Expression);
  const isInferred = variable && isInScript(variable) && !ts.getJSDocType(variable);
  const numericText = isInferred && (!facts || Object.values(facts).some(Boolean));
  const push = !facts && !other && addition.call?.name === "push" ? addition.call : undefined;
  const [added, second] = push?.rest ?? [];
  if (!push || !added || second) return { numericText };
  return {
    numericText,
    ...addedIfAbsent(host, push.list, added),
    ...filledOncePerKey(host, push.list, added, question),
  };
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

/** A project's own `uniqBy` is taken at its word. */
function endsSearch(ts: TypeScript, node: ts.Node, path: Path): boolean {
  return isInCollection(node, path) || listCallAt(ts, node)?.does.drops === "repeats";
}

function arrayFacts(host: Host, list: ts.Expression, question: Question): Facts {
  const sources = sourcesOf(host, list, { ...question, stopsAt: (node, path) => endsSearch(host.ts, node, path) });
  return summarize(sources, {
    ofSource: sourceFacts,
    ofEither: shared,
    afterStep: (facts, step) =>
      step.effect ? afterWrites(host, facts, step, { after: sources[0] }) : afterTests(host, facts, step),
  });
}

/** The list may also be a Set or a Map. */
export function factsOfList(host: Host, list: ts.Expression, question: Question = {}): ItemFacts {
  return { ...arrayFacts(host, list, question), ...containerFacts(host, list) };
}

export function factsOfListType(host: Host, list: ts.Expression): ListTypeFacts {
  const members = presentMembers(host, typeAt(host.checker, list));
  const isSmall = (member: ts.Type): boolean => /^(?:Int|Uint)(?:8|16)/.test(member.getSymbol()?.name ?? "");
  if (members.length > 0 && members.every(isSmall)) return { wholeNumbers: true };
  return members.length > 1 ? { isHomogeneous: true } : {};
}
