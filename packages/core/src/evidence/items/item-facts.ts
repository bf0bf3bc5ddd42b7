// What the way a list is made says about its items.
import type ts from "typescript";
import { calleeInSight, functionTaking, memoizedBy } from "../../flow/callers.ts";
import { fixedVariable, type FixedVariable, isReassigned } from "../../flow/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { LIMITS } from "../../limits.ts";
import type { Entered } from "../../sites/site.ts";
import { declarationOf, isVariable, referencesTo, type Variable } from "../../syntax/bindings.ts";
import { confirmedOfEvery } from "../../syntax/conditions-before.ts";
import {
  alternatives,
  asMethodCall,
  contains,
  isAssignment,
  isFunctionLiteral,
  isWritten,
  lastName,
  type MethodCall,
  methodCalledOn,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import { isInScript, isUntyped, presentMembers, typeAt } from "../../syntax/types.ts";
import { statementsBefore } from "../flow/filling-loops.ts";
import { passedTo } from "../flow/named-values.ts";
import {
  addedIfAbsent,
  byFirstPlace,
  bySeenSet,
  deduplicatedField,
  distinctLiteralFields,
  uniquenessOf,
} from "./distinct-fields.ts";
import { distinctFieldsOfValues } from "./keyed-tables.ts";
import type { ItemFacts, ListTypeFacts } from "./list-facts.ts";
import { mappedFacts } from "./mapped-items.ts";

/** Where a list is being followed from. */
interface Trail {
  readonly within: Entered | undefined;
  readonly budget: { steps: number };
}

const KEEPS_ITEMS = new Set(["slice", "reverse", "toReversed", "sort", "toSorted", "toArray"]);
const ADDS_ITEMS = new Set(["push", "unshift", "splice", "fill", "copyWithin"]);
const DEDUPLICATES = new Set(["uniq", "unique", "distinct", "dedupe", "readdirSync"]);
const NUMERAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/;

function containerKind(host: Host, expression: ts.Expression): "set" | "map" | "array" | undefined {
  const names = presentMembers(host, typeAt(host.checker, expression)).map((type) => type.getSymbol()?.name);
  const isAlways = (name: string): boolean =>
    names.length > 0 && names.every((one) => one === name || one === `Readonly${name}`);
  if (isAlways("Set")) return "set";
  if (isAlways("Array")) return "array";
  return isAlways("Map") ? "map" : undefined;
}

function containerFacts(host: Host, container: ts.Expression, view?: string): ItemFacts {
  // Whatever has `keys()` or `entries()` lists each key once.
  const isKeyed = (view === "keys" || view === "entries") && isUntyped(host, typeAt(host.checker, container));
  const kind = isKeyed ? "map" : containerKind(host, container);
  if (!kind || (kind !== "set" && view === "values") || (kind === "array" && view === undefined)) return {};
  if (kind === "map" && view === "keys") return { unique: "item", keysOf: container };
  return { unique: view === "entries" || (kind === "map" && view === undefined) ? "entry" : "item" };
}

/** `under` is where each item holds the value: `1.` in an entry. */
function valueFacts(host: Host, table: ts.Expression, under = ""): ItemFacts {
  const uniqueFields = distinctFieldsOfValues(host, table).map((field) => under + field);
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}

/** `rows.reduce((kept, row) => { if (…) kept.push(row); return kept; }, [])` */
function reducedFacts(host: Host, reducer: ts.Expression): ItemFacts {
  const [list] = isFunctionLiteral(host.ts, reducer) ? reducer.parameters : [];
  const [addition, other] = list ? additionsTo(host, list) : [];
  const push = addition && !other ? methodCalledOn(host.ts, addition) : undefined;
  return push?.method === "push" ? addedIfAbsent(host, push) : {};
}

function methodFacts(host: Host, { receiver, method, arguments: given }: MethodCall, from: Trail): ItemFacts {
  const { ts } = host;
  const [first, second] = given;
  const owner = ts.isIdentifier(receiver) ? receiver.text : undefined;
  if (owner === "Object" || owner === "Reflect") {
    if (method === "entries")
      return { unique: "entry", numericText: true, ...(first && valueFacts(host, first, "1.")) };
    if (method === "values" && first) return valueFacts(host, first);
    const isKeys = first && ["keys", "getOwnPropertyNames", "ownKeys"].includes(method);
    return isKeys ? { unique: "item", numericText: true, keysOf: first } : {};
  }
  if (owner === "Array" && method === "from" && first) {
    return second ? mappedFacts(ts, iterableFacts(host, first, from), second) : iterableFacts(host, first, from);
  }
  if (owner === "_" && method === "map" && second) return mappedFacts(ts, {}, second);
  if (method === "reduce" && first && second && unwrap(ts, second).getText() === "[]") return reducedFacts(host, first);
  if (KEEPS_ITEMS.has(method) || (method === "concat" && !first)) return itemFacts(host, receiver, from);
  if (method === "split" || method === "match") return { numericText: true };
  if (method === "values") return { ...valueFacts(host, receiver), ...containerFacts(host, receiver, method) };
  if (method === "keys" || method === "entries") return containerFacts(host, receiver, method);
  if (method === "map" && first) return mappedFacts(ts, itemFacts(host, receiver, from), first);
  if (method !== "filter" || !first) return {};
  const source = itemFacts(host, receiver, from);
  const firstPlaces = byFirstPlace(ts, first);
  const { unique, uniqueFields } = firstPlaces ?? bySeenSet(ts, first) ?? {};
  return {
    ...(unique && { unique }),
    ...source,
    ...(uniqueFields && { uniqueFields: [...(source.uniqueFields ?? []), ...uniqueFields] }),
    ...(!firstPlaces && { filters: [...(source.filters ?? []), first] }),
  };
}

/** `const keys = []; for (const key in table) keys.push(key);` */
function filledOncePerKey(host: Host, variable: FixedVariable, push: MethodCall, from: Trail): ItemFacts {
  const { ts } = host;
  const repeats = (node: ts.Node): boolean => ts.isIterationStatement(node, false) || ts.isFunctionLike(node);
  const loop = ts.findAncestor(push.receiver, repeats);
  const [value, ...others] = push.arguments;
  if (!loop || !value || others.length > 0 || !(ts.isForInStatement(loop) || ts.isForOfStatement(loop))) return {};
  if (ts.findAncestor(loop.parent, repeats) !== ts.findAncestor(variable, repeats)) return {};

  const source: ItemFacts = ts.isForInStatement(loop)
    ? { unique: "item", numericText: true }
    : iterableFacts(host, loop.expression, from);
  const isKey = (node: ts.Node): boolean => {
    const declaration = ts.isIdentifier(node) ? declarationOf(host, node) : undefined;
    if (!declaration || !contains(loop.initializer, declaration)) return false;
    if (source.unique === "item") return ts.isVariableDeclaration(declaration);
    return (
      source.unique === "entry" &&
      ts.isArrayBindingPattern(declaration.parent) &&
      declaration.parent.elements[0] === declaration
    );
  };
  const facts = uniquenessOf(ts, value, isKey);
  return facts.unique && source.numericText ? { ...facts, numericText: true } : facts;
}

function additionsTo(host: Host, variable: Variable): ts.Node[] {
  const { ts } = host;
  return referencesTo(host, variable).filter(
    (use) =>
      ADDS_ITEMS.has(methodCalledOn(ts, use)?.method ?? "") ||
      (ts.isElementAccessExpression(use.parent) && isWritten(ts, use.parent)),
  );
}

/** What holds of the items whichever of these lists they come from. An empty list goes with any other. */
function shared(host: Host, lists: readonly ts.Expression[], from: Trail): ItemFacts {
  const [first, ...others] = lists.filter((it) => it.getText() !== "[]").map((it) => iterableFacts(host, it, from));
  if (!first || others.length === 0) return first ?? {};
  const uniqueFields = first.uniqueFields?.filter((field) => others.every((it) => it.uniqueFields?.includes(field)));
  return {
    ...(first.unique && others.every(({ unique }) => unique === first.unique) && { unique: first.unique }),
    ...(uniqueFields?.length && { uniqueFields }),
    ...([first, ...others].some(({ numericText }) => numericText) && { numericText: true }),
  };
}

function returnedFacts(host: Host, call: ts.CallExpression, from: Trail): ItemFacts | undefined {
  const callee = memoizedBy(host, call) ?? calleeInSight(host, call);
  return (
    callee &&
    shared(host, returnedExpressions(host.ts, callee), { ...from, within: { callee, call, outer: from.within } })
  );
}

/** After a `rows = rows.filter(isDated)` that always runs, whatever else is assigned. */
function filtersAssigned(host: Host, variable: Variable, use: ts.Node, from: Trail): ItemFacts {
  const { ts } = host;
  const assigned = statementsBefore(ts, use).flatMap((statement) => {
    const value = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    return value && isAssignment(ts, value) && value.left.getText() === use.getText() ? value.right : [];
  });
  const values = variable.initializer ? [variable.initializer, ...assigned] : assigned;
  // A variable that is narrowed step by step is often filtered by what the user asked for, which removes no gaps.
  const filters = values
    .flatMap((value) => itemFacts(host, value, from).filters ?? [])
    .filter((test) => isFunctionLiteral(ts, test));
  return filters.length > 0 ? { filters } : {};
}

function passedFacts(host: Host, list: ts.Expression, from: Trail): ItemFacts {
  const { ts } = host;
  const parameter = ts.isIdentifier(list) ? declarationOf(host, list) : undefined;
  if (!parameter || !isVariable(ts, parameter)) return {};
  if (isReassigned(host, parameter)) return filtersAssigned(host, parameter, list, from);
  if (!functionTaking(ts, parameter)) return {};
  const passed = passedTo(host, parameter, from.within);
  const lists = passed.flatMap(({ value }) => (typeof value === "object" ? [value] : []));
  if (lists.length < passed.length || additionsTo(host, parameter).length > 0) return {};
  return shared(host, lists, { ...from, within: passed[0]?.within });
}

function variableFacts(host: Host, variable: FixedVariable, from: Trail): ItemFacts {
  const { ts } = host;
  const initializer = unwrap(ts, variable.initializer);
  const startsEmpty = ts.isArrayLiteralExpression(initializer) && initializer.elements.length === 0;
  const initial = itemFacts(host, initializer, from);
  if (!startsEmpty && Object.keys(initial).length === 0) return {};

  const [addition, ...others] = additionsTo(host, variable);
  if (!addition) return initial;
  const push = methodCalledOn(ts, addition);
  const isFilledOnce = startsEmpty && others.length === 0 && push?.method === "push";
  // In JavaScript such an array's type is only inferred from some of what is put in it.
  const isInferred = isInScript(variable) && !ts.getJSDocType(variable);
  return {
    ...(isInferred && { numericText: true }),
    ...(isFilledOnce && { ...addedIfAbsent(host, push), ...filledOncePerKey(host, variable, push, from) }),
  };
}

/** `if (rows.every(isDated)) rows.sort(…)` says as much as a filter. */
function withConfirmed(ts: TypeScript, array: ts.Expression, facts: ItemFacts): ItemFacts {
  const confirmed = confirmedOfEvery(ts, array);
  return confirmed.length > 0 ? { ...facts, filters: [...(facts.filters ?? []), ...confirmed] } : facts;
}

/** What the way an array is made says about its items. */
function itemFacts(host: Host, array: ts.Expression, from: Trail): ItemFacts {
  const { ts } = host;
  const node = unwrap(ts, array);
  if (--from.budget.steps < 0) return {};
  if (ts.isArrayLiteralExpression(node)) {
    const [first, ...others] = node.elements;
    if (first && ts.isSpreadElement(first) && others.length === 0) return iterableFacts(host, first.expression, from);
    const isNumeral = (element: ts.Expression): boolean =>
      ts.isStringLiteralLike(element) && NUMERAL.test(element.text);
    const literals = new Set(node.elements.flatMap((it) => (ts.isLiteralExpression(it) ? [it.text] : [])));
    return {
      ...(first && node.elements.every(isNumeral) && { numericText: true }),
      ...(first && literals.size === node.elements.length && { unique: "item" as const }),
      ...distinctLiteralFields(ts, node.elements),
    };
  }
  if (ts.isNewExpression(node) && lastName(ts, node.expression) === "Set") {
    const [source] = node.arguments ?? [];
    const isOnlySource = !ts.isVariableDeclaration(node.parent);
    return { ...(source && isOnlySource && iterableFacts(host, source, from)), unique: "item" };
  }
  if (ts.isCallExpression(node) && DEDUPLICATES.has(lastName(ts, node.expression) ?? "")) return { unique: "item" };

  const deduplicated = ts.isCallExpression(node) ? deduplicatedField(ts, node) : undefined;
  if (deduplicated !== undefined) return { uniqueFields: [deduplicated] };
  const call = asMethodCall(ts, node);
  const returned = ts.isCallExpression(node) ? returnedFacts(host, node, from) : undefined;
  if (returned) return returned;
  if (call) return methodFacts(host, call, from);
  const choices = alternatives(ts, ts.isAwaitExpression(node) ? node.expression : node);
  if (choices[0] !== node) return shared(host, choices, from);
  const variable = fixedVariable(host, node);
  return withConfirmed(ts, node, variable ? variableFacts(host, variable, from) : passedFacts(host, node, from));
}

/** For what may also be a Set or a Map. */
function iterableFacts(host: Host, iterable: ts.Expression, from: Trail): ItemFacts {
  return { ...itemFacts(host, iterable, from), ...containerFacts(host, iterable) };
}

function holdsSmallIntegers(host: Host, array: ts.Type): boolean {
  return presentMembers(host, array).every((member) => /^(?:Int|Uint)(?:8|16)/.test(member.getSymbol()?.name ?? ""));
}

export function factsOfListType(host: Host, list: ts.Expression): ListTypeFacts {
  const type = typeAt(host.checker, list);
  const members = presentMembers(host, type);
  if (members.length > 0 && holdsSmallIntegers(host, type)) return { wholeNumbers: true };
  return members.length > 1 ? { isHomogeneous: true } : {};
}

export function factsOfList(host: Host, list: ts.Expression, within?: Entered): ItemFacts {
  return iterableFacts(host, list, { within, budget: { steps: LIMITS.flowDepth } });
}
