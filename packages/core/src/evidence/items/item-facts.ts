// What the way a list is made says about its items.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { valueOfMember } from "../../sites/libraries/handed-over.ts";
import { declarationOf, fixedVariable, type FixedVariable, referencesTo } from "../../syntax/bindings.ts";
import { confirmedOfEvery } from "../../syntax/conditions-before.ts";
import {
  asMethodCall,
  contains,
  isFunctionLiteral,
  isWritten,
  lastName,
  type MethodCall,
  methodCalledOn,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import { isUntyped, presentMembers } from "../../syntax/types.ts";

/** What the code around a sort says about the items. */
export interface ItemFacts {
  /** From a Set, a Map or `Object.keys`: no two items are equal (`item`), or no two have the same `[0]` (`entry`). */
  readonly unique?: "item" | "entry";
  /** Fields (or tuple positions) in which no two items agree: they hold the index, or a distinct key, of a `.map`. */
  readonly uniqueFields?: readonly string[];
  /** From a typed array of 8 or 16 bits: whole numbers, whose differences cannot wrap. */
  readonly wholeNumbers?: boolean;
  /** Text that often holds numbers: object keys, the parts of `split` or `match`, a literal list of numerals. */
  readonly numericText?: boolean;
  /** The Map or object whose keys the items are. */
  readonly keysOf?: ts.Expression;
  /** The array's type is a union of array types, so one sort holds one of them. */
  readonly isHomogeneous?: boolean;
  /** The predicates of the `.filter` and `.every` calls that every item has passed. */
  readonly filters?: readonly ts.Expression[];
}

const MAX_STEPS = 16;
const KEEPS_ITEMS = new Set(["slice", "reverse", "toReversed", "sort", "toSorted", "toArray"]);
const ADDS_ITEMS = new Set(["push", "unshift", "splice", "fill", "copyWithin"]);
const DEDUPLICATES = new Set(["uniq", "unique", "distinct", "dedupe", "readdirSync"]);
const NUMERAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/;

function containerKind(host: Host, expression: ts.Expression): "set" | "map" | "array" | undefined {
  const names = presentMembers(host, host.checker.getTypeAtLocation(expression)).map((type) => type.getSymbol()?.name);
  const isAlways = (name: string): boolean =>
    names.length > 0 && names.every((one) => one === name || one === `Readonly${name}`);
  if (isAlways("Set")) return "set";
  if (isAlways("Array")) return "array";
  return isAlways("Map") ? "map" : undefined;
}

function containerFacts(host: Host, container: ts.Expression, view?: string): ItemFacts {
  // Whatever has `keys()` or `entries()` lists each key once.
  const isKeyed = (view === "keys" || view === "entries") && isUntyped(host, host.checker.getTypeAtLocation(container));
  const kind = isKeyed ? "map" : containerKind(host, container);
  if (!kind || (kind !== "set" && view === "values") || (kind === "array" && view === undefined)) return {};
  if (kind === "map" && view === "keys") return { unique: "item", keysOf: container };
  return { unique: view === "entries" || (kind === "map" && view === undefined) ? "entry" : "item" };
}

/** `(item, index, all) => all.indexOf(item) === index` */
function isFirstOccurrenceTest(ts: TypeScript, predicate: ts.Expression): boolean {
  if (!isFunctionLiteral(ts, predicate)) return false;
  const [test, ...others] = returnedExpressions(ts, predicate);
  const index = lastName(ts, predicate.parameters[1]?.name);
  if (!test || others.length > 0 || index === undefined || !ts.isBinaryExpression(test)) return false;
  const { EqualsEqualsEqualsToken, EqualsEqualsToken } = ts.SyntaxKind;
  const sides = [test.left, test.right];
  return (
    [EqualsEqualsEqualsToken, EqualsEqualsToken].includes(test.operatorToken.kind) &&
    sides.some((side) => asMethodCall(ts, side)?.method === "indexOf") &&
    sides.some((side) => lastName(ts, side) === index)
  );
}

/** What stays distinct when each distinct key is turned into this value: the value, or some of its fields. */
function uniquenessOf(ts: TypeScript, value: ts.Expression, isKey: (node: ts.Node) => boolean): ItemFacts {
  const node = unwrap(ts, value);
  const isTemplate = ts.isTemplateExpression(node) && node.templateSpans.some((span) => isKey(span.expression));
  if (isKey(node) || isTemplate) return { unique: "item" };
  if (ts.isArrayLiteralExpression(node)) {
    const position = node.elements.some(ts.isSpreadElement) ? -1 : node.elements.findIndex(isKey);
    if (position < 0) return {};
    return position === 0 ? { unique: "entry" } : { uniqueFields: [String(position)] };
  }
  if (!ts.isObjectLiteralExpression(node)) return {};
  const uniqueFields = node.properties.flatMap((member) => {
    const held = valueOfMember(ts, member);
    return held && isKey(held) ? (lastName(ts, member.name) ?? []) : [];
  });
  return uniqueFields.length > 0 ? { uniqueFields } : {};
}

function mappedFacts(ts: TypeScript, source: ItemFacts, mapper: ts.Expression): ItemFacts {
  if (!isFunctionLiteral(ts, mapper)) {
    const isConversion = ["Number", "String"].includes(lastName(ts, mapper) ?? "");
    return isConversion && source.unique === "item" ? { unique: "item" } : {};
  }
  const [item, index] = mapper.parameters.map(({ name }) => name);
  const first = item && ts.isArrayBindingPattern(item) ? item.elements[0] : undefined;
  const entryKey = source.unique === "entry" && first && ts.isBindingElement(first) ? first.name : undefined;
  const keys = [index, entryKey, source.unique === "item" ? item : undefined].map((name) => lastName(ts, name));
  const [result, ...others] = returnedExpressions(ts, mapper);
  if (!result || others.length > 0) return {};
  return uniquenessOf(ts, result, (node) => ts.isIdentifier(node) && keys.includes(node.text));
}

function methodFacts(host: Host, { receiver, method, arguments: given }: MethodCall, steps: number): ItemFacts {
  const { ts } = host;
  const [first, second] = given;
  const owner = ts.isIdentifier(receiver) ? receiver.text : undefined;
  if (owner === "Object" || owner === "Reflect") {
    if (method === "entries") return { unique: "entry", numericText: true };
    const isKeys = first && ["keys", "getOwnPropertyNames", "ownKeys"].includes(method);
    return isKeys ? { unique: "item", numericText: true, keysOf: first } : {};
  }
  if (owner === "Array" && method === "from" && first) {
    return second ? mappedFacts(ts, iterableFacts(host, first, steps), second) : iterableFacts(host, first, steps);
  }
  if (KEEPS_ITEMS.has(method) || (method === "concat" && !first)) return itemFacts(host, receiver, steps);
  if (method === "split" || method === "match") return { numericText: true };
  if (method === "keys" || method === "values" || method === "entries") return containerFacts(host, receiver, method);
  if (method === "map" && first) return mappedFacts(ts, itemFacts(host, receiver, steps), first);
  if (method !== "filter" || !first) return {};
  const source = itemFacts(host, receiver, steps);
  if (isFirstOccurrenceTest(ts, first)) return { ...source, unique: source.unique ?? "item" };
  return { ...source, filters: [...(source.filters ?? []), first] };
}

/** `const keys = []; for (const key in table) keys.push(key);` */
function filledOncePerKey(host: Host, variable: FixedVariable, push: MethodCall, steps: number): ItemFacts {
  const { ts } = host;
  const repeats = (node: ts.Node): boolean => ts.isIterationStatement(node, false) || ts.isFunctionLike(node);
  const loop = ts.findAncestor(push.receiver, repeats);
  const [value, ...others] = push.arguments;
  if (!loop || !value || others.length > 0 || !(ts.isForInStatement(loop) || ts.isForOfStatement(loop))) return {};
  if (ts.findAncestor(loop.parent, repeats) !== ts.findAncestor(variable, repeats)) return {};

  const source: ItemFacts = ts.isForInStatement(loop)
    ? { unique: "item", numericText: true }
    : iterableFacts(host, loop.expression, steps);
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

function variableFacts(host: Host, variable: FixedVariable, steps: number): ItemFacts {
  const { ts } = host;
  const initializer = unwrap(ts, variable.initializer);
  const startsEmpty = ts.isArrayLiteralExpression(initializer) && initializer.elements.length === 0;
  const initial = itemFacts(host, initializer, steps);
  if (!startsEmpty && Object.keys(initial).length === 0) return {};

  const [addition, ...others] = referencesTo(host, variable).filter(
    (use) =>
      ADDS_ITEMS.has(methodCalledOn(ts, use)?.method ?? "") ||
      (ts.isElementAccessExpression(use.parent) && isWritten(ts, use.parent)),
  );
  if (!addition) return initial;
  const push = methodCalledOn(ts, addition);
  const isFilledOnce = startsEmpty && others.length === 0 && push?.method === "push";
  // In JavaScript such an array's type is only inferred from some of what is put in it.
  const isInferred = /\.[cm]?jsx?$/.test(variable.getSourceFile().fileName) && !ts.getJSDocType(variable);
  return {
    ...(isInferred && { numericText: true }),
    ...(isFilledOnce && filledOncePerKey(host, variable, push, steps)),
  };
}

/** `if (rows.every(isDated)) rows.sort(…)` says as much as a filter. */
function withConfirmed(ts: TypeScript, array: ts.Expression, facts: ItemFacts): ItemFacts {
  const confirmed = confirmedOfEvery(ts, array);
  return confirmed.length > 0 ? { ...facts, filters: [...(facts.filters ?? []), ...confirmed] } : facts;
}

/** What the way an array is made says about its items. */
function itemFacts(host: Host, array: ts.Expression, steps = 0): ItemFacts {
  const { ts } = host;
  const node = unwrap(ts, array);
  if (steps > MAX_STEPS) return {};
  if (ts.isArrayLiteralExpression(node)) {
    const [first, ...others] = node.elements;
    if (first && ts.isSpreadElement(first) && others.length === 0)
      return iterableFacts(host, first.expression, steps + 1);
    const isNumeral = (element: ts.Expression): boolean =>
      ts.isStringLiteralLike(element) && NUMERAL.test(element.text);
    const literals = new Set(node.elements.flatMap((it) => (ts.isLiteralExpression(it) ? [it.text] : [])));
    return {
      ...(first && node.elements.every(isNumeral) && { numericText: true }),
      ...(first && literals.size === node.elements.length && { unique: "item" as const }),
    };
  }
  if (ts.isNewExpression(node) && lastName(ts, node.expression) === "Set") {
    const [source] = node.arguments ?? [];
    const isOnlySource = !ts.isVariableDeclaration(node.parent);
    return { ...(source && isOnlySource && iterableFacts(host, source, steps + 1)), unique: "item" };
  }
  if (ts.isCallExpression(node) && DEDUPLICATES.has(lastName(ts, node.expression) ?? "")) return { unique: "item" };

  const call = asMethodCall(ts, node);
  if (call) return methodFacts(host, call, steps + 1);
  const variable = fixedVariable(host, node);
  return withConfirmed(ts, node, variable ? variableFacts(host, variable, steps + 1) : {});
}

/** For what may also be a Set or a Map. */
function iterableFacts(host: Host, iterable: ts.Expression, steps = 0): ItemFacts {
  return { ...itemFacts(host, iterable, steps), ...containerFacts(host, iterable) };
}

function holdsSmallIntegers(host: Host, array: ts.Type): boolean {
  return presentMembers(host, array).every((member) => /^(?:Int|Uint)(?:8|16)/.test(member.getSymbol()?.name ?? ""));
}

export function factsOfList(host: Host, list: ts.Expression): ItemFacts {
  const type = host.checker.getTypeAtLocation(list);
  const members = presentMembers(host, type);
  if (members.length > 0 && holdsSmallIntegers(host, type)) return { wholeNumbers: true };
  return { ...iterableFacts(host, list), ...(members.length > 1 && { isHomogeneous: true }) };
}
