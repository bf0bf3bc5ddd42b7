// What the way a list is made says about its items.
import type ts from "typescript";
import { fieldsRead, isSameExpression } from "../../flow/access-paths.ts";
import type { Path, Source, Step } from "../../flow/backward/trail.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { fixedVariable, isReassigned } from "../../flow/names.ts";
import { type Question, sourcesOf, summarize } from "../../flow/sources.ts";
import type { Write } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { guardsBefore } from "../../syntax/expressions.ts";
import { isFunctionLiteral, isMemberAccess, lastName, repeatedPart, soleResultOf, unwrap } from "../../syntax/nodes.ts";
import { isInScript, isUntyped, presentMembers, typeAt } from "../../syntax/types.ts";
import {
  addedIfAbsent,
  areDistinctLiterals,
  byFirstPlace,
  bySeenSet,
  commonKeys,
  copiedBy,
  isInCollection,
  keyAt,
  keyPickedBy,
  type Keys,
  keysAfter,
  keysOfValues,
  under,
  writtenKeys,
} from "./distinct-fields.ts";

/** What the code around a sort says about the items. */
export interface ItemFacts {
  readonly keys?: Keys | undefined;
  /** Each item is a pair of a key and a value. */
  readonly areEntries?: boolean | undefined;
  /** Text that often holds numbers: object keys, or the parts of `split` or `match`. */
  readonly numericText?: boolean | undefined;
  /** The Map or object whose keys the items are. */
  readonly keysOf?: ts.Expression | undefined;
  /** The predicates of the `.filter` and `.every` calls that every item has passed. */
  readonly filters?: readonly ts.Expression[] | undefined;
}

/** Undefined for an empty list, which goes with any other. */
type Facts = ItemFacts | undefined;

const DISTINCT: ItemFacts = { keys: keyAt([]) };
const ENTRIES: ItemFacts = { keys: keyAt(["0"]), areEntries: true };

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
  if (kind === "Map" && view === "keys") return { ...DISTINCT, keysOf: container };
  return view === "entries" || (kind === "Map" && view === undefined) ? ENTRIES : DISTINCT;
}

const withKeys = (facts: ItemFacts, keys: Keys = []): ItemFacts => ({
  ...facts,
  keys: [...(facts.keys ?? []), ...keys],
});

/** The keys, values or entries of a table. */
function viewFacts({ knownBy, list, does: { items } }: ListCall, source: Source): ItemFacts {
  const ofObject = items === "keys" ? { ...DISTINCT, keysOf: list } : ENTRIES;
  const own =
    knownBy === "method"
      ? containerFacts(source.host, list, items)
      : items === "values"
        ? {}
        : { ...ofObject, numericText: true };
  if (items === "keys") return own;
  return withKeys(own, items === "entries" ? under("1", keysOfValues(list, source)) : keysOfValues(list, source));
}

/** What still holds when each item is turned into `result`. `names` stand for the item and its index. */
function derivedFacts(host: Host, given: ItemFacts, result: ts.Expression, names: readonly ts.Node[]): ItemFacts {
  const keys = keysAfter(host, given.keys ?? [], result, names);
  const copied = copiedBy(host.ts, result);
  return {
    keys,
    areEntries: host.ts.isArrayLiteralExpression(result) && keys.some(({ path }) => path.join() === "0"),
    filters: copied && fieldsRead(host, copied, names[0])?.length === 0 ? given.filters : undefined,
  };
}

function mappedFacts(host: Host, given: ItemFacts, mapper: ts.Expression | undefined): ItemFacts {
  const [code, result] = soleResultOf(host.ts, mapper);
  if (code && result) return derivedFacts(host, given, result, code.parameters);
  const isConversion = ["Number", "String"].includes(lastName(host.ts, mapper) ?? "");
  return isConversion ? { keys: given.keys?.filter(({ path }) => path.length === 0) } : {};
}

/** What is left of a list after a call drops some of its items. */
function keptFacts(host: Host, given: ItemFacts, { name, does, callback }: ListCall): ItemFacts {
  if (does.drops === "repeats") return withKeys(given, callback ? keyPickedBy(host, callback) : DISTINCT.keys);
  if (name !== "filter" || !callback) return given;
  const firstPlaces = byFirstPlace(host, callback);
  if (firstPlaces) return withKeys(given, firstPlaces);
  return withKeys({ ...given, filters: [...(given.filters ?? []), callback] }, bySeenSet(host, callback));
}

function callFacts(call: ListCall, source: Source): ItemFacts {
  const { host } = source;
  const { does, list, rest, knownBy } = call;
  const given = (): ItemFacts => (knownBy === "method" ? arrayFacts : factsOfList)(host, list, { after: source });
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
  return areDistinctLiterals(ts, elements) ? DISTINCT : { keys: writtenKeys(ts, elements) };
}

/** Nothing is known of the items of an unknown list. */
function sourceFacts(source: Source): Facts {
  const { host, node, path, kind } = source;
  const { ts } = host;
  if (path.length > 0) return {};
  // A missing list is not sorted.
  if (kind === "absent" || node.kind === ts.SyntaxKind.NullKeyword) return undefined;
  if (ts.isCallExpression(node) && lastName(ts, node.expression) === "readdirSync") return DISTINCT;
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
    keys: commonKeys([first, ...others].map(({ keys = [] }) => keys)),
    areEntries: [first, ...others].every(({ areEntries }) => areEntries),
    numericText: [first, ...others].some(({ numericText }) => numericText),
    filters: first.filters?.filter((test) => others.every((it) => it.filters?.includes(test))),
  };
}

function addsItems(ts: TypeScript, { kind, call, accesses }: Write): boolean {
  if (kind === "assigns") return accesses.slice(-1).some(ts.isElementAccessExpression);
  return kind === "adds" || (kind === "removes" && (call?.rest.length ?? 0) > (call?.does.addsFrom ?? Infinity));
}

/** `const keys = []; for (const key in table) keys.push(key);` */
function filledOncePerKey(host: Host, list: ts.Expression, added: ts.Expression, question: Question): ItemFacts {
  const { ts } = host;
  const loop = repeatedPart(ts, list);
  const variable = fixedVariable(host, list);
  if (!loop || !variable || !(ts.isForInStatement(loop) || ts.isForOfStatement(loop))) return {};
  if (repeatedPart(ts, loop.parent) !== repeatedPart(ts, variable)) return {};
  const { keys, numericText } = ts.isForInStatement(loop)
    ? { ...DISTINCT, numericText: true }
    : factsOfList(host, loop.expression, question);
  const item = ts.isVariableDeclarationList(loop.initializer) ? loop.initializer.declarations : [];
  const facts = derivedFacts(host, { keys }, unwrap(ts, added), item);
  const holdsKey = facts.areEntries === true || facts.keys?.some(({ path }) => path.length === 0);
  return numericText && holdsKey ? { ...facts, numericText } : facts;
}

function afterWrites(host: Host, facts: Facts, { node, writes = [] }: Step, question: Question): Facts {
  const { ts } = host;
  const [addition, other] = writes.filter((write) => addsItems(ts, write));
  if (!addition) return facts;
  // In JavaScript such an array's type is only inferred from some of what is put in it.
  const variable = fixedVariable(host, node as ts.Expression);
  const isInferred = variable && isInScript(variable) && !ts.getJSDocType(variable);
  const numericText =
    isInferred && (!facts || facts.numericText === true || ts.isArrayLiteralExpression(variable.initializer));
  const push = !facts && !other && addition.call?.name === "push" ? addition.call : undefined;
  const [added, second] = push?.rest ?? [];
  if (!push || !added || second) return { numericText };
  const filled = filledOncePerKey(host, push.list, added, question);
  return withKeys({ numericText, ...filled }, addedIfAbsent(host, push.list, added));
}

/** `if (rows.every(isDated)) rows.sort(…)` says as much as a filter. */
function afterTests(host: Host, facts: Facts, { node: list, path }: Step): Facts {
  const { ts } = host;
  if (path.length > 0 || !(ts.isIdentifier(list) || isMemberAccess(ts, list))) return facts;
  const confirmed = guardsBefore(ts, list).flatMap(({ test, holds }) => {
    const call = listCallAt(ts, test);
    return call?.name === (holds ? "every" : "some") && isSameExpression(host, call.list, list)
      ? call.rest.slice(0, 1)
      : [];
  });
  // A variable that is narrowed step by step is often filtered by what the user asked for, which removes no gaps.
  const earlier = facts?.filters?.filter((test) => isFunctionLiteral(ts, test) || !isReassigned(host, list)) ?? [];
  return facts && { ...facts, filters: [...earlier, ...confirmed] };
}

function arrayFacts(host: Host, list: ts.Expression, question: Question): ItemFacts {
  // A project's own `uniqBy` is taken at its word.
  const stopsAt = (node: ts.Node, path: Path): boolean =>
    isInCollection(node, path) || listCallAt(host.ts, node)?.does.drops === "repeats";
  const sources = sourcesOf(host, list, { ...question, stopsAt });
  const afterStep = (facts: Facts, step: Step): Facts =>
    step.effect ? afterWrites(host, facts, step, { after: sources[0] }) : afterTests(host, facts, step);
  return summarize(sources, { ofSource: sourceFacts, ofEither: shared, afterStep }) ?? {};
}

/** The list may also be a Set or a Map. */
export function factsOfList(host: Host, list: ts.Expression, question: Question = {}): ItemFacts {
  const facts = arrayFacts(host, list, question);
  return withKeys({ ...facts, ...containerFacts(host, list) }, facts.keys);
}
